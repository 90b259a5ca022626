package org.tamce.jas3.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonValueTest {
  @Test
  void readsNestedValuesAndEscapes() {
    JsonValue json =
        JsonValue.parse(
            " {\"a\": [ -1.5e3, true, null, [ ] ], \"b\": {\"\\u00b5\": \"\\\"x\\\\\\n\\/\"}}\n");

    assertThat(json.get("a").texts()).containsExactly("-1.5e3", "true", "", "");
    assertThat(json.get("b").textsByName()).isEqualTo(Map.of("µ", "\"x\\\n/"));
    assertThat(json.get("absent").get("too").items()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "{", "[1,]", "{\"a\" 1}", "\"open", "\"\\u12", "\"\\uxxxx\"", "{} {}", "word"})
  void refusesWhatIsNotJson(String text) {
    assertThatIllegalArgumentException().isThrownBy(() -> JsonValue.parse(text));
  }
}
