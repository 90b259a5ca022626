package org.tamce.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTest {
  private record Sample(String name, List<Long> counts, @Nullable List<Object> extra) {}

  private static Sample bind(String text) throws IOException {
    return Json.bind(Json.object(Json.parse(text)), Sample.class, "extra");
  }

  @Test
  void nullStandsForNan() throws IOException {
    assertThat(Json.parse("null")).isEqualTo(Double.NaN);
    assertThat(Json.parse("{\"a\": null, \"b\": [null, 1, 2.5, null], /* note */ \"c\": null,}"))
        .isEqualTo(
            Json.of(
                "a", Double.NaN, "b", List.of(Double.NaN, 1, 2.5, Double.NaN), "c", Double.NaN));
    assertThat(Json.compact(Json.of("a", Double.NaN, "b", List.of(Double.POSITIVE_INFINITY, 2e23))))
        .isEqualTo("{\"a\":null,\"b\":[null,2.0E23]}");
  }

  @Test
  void recordIsWrittenInItsOrderWithoutNulls() {
    assertThat(Json.pretty(new Sample("µ", List.of(1L, 2L), null)))
        .isEqualTo("{\n  \"name\": \"\\u00B5\",\n  \"counts\": [ 1, 2 ]\n}\n");
  }

  @Test
  void bindingIgnoresUnknownMembers() throws IOException {
    assertThat(bind("{\"counts\": [1, 2.0], \"other\": {\"a\": []}, \"name\": 7}"))
        .isEqualTo(new Sample("7", List.of(1L, 2L), null));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{\"name\": \"a\", \"counts\": [1.5]}|a whole number is needed in place of '1.5'",
        "{\"name\": \"a\", \"counts\": [null]}|a whole number is needed in place of 'NaN'",
        "{\"name\": \"a\", \"counts\": 3}|a JSON list, in brackets, is needed in place of '3'",
        "{\"name\": \"a\"}|it needs the member \"counts\"",
        "{\"name\": 1, \"name\": 2}|line 1, column 19: it is not valid JSON: Duplicate field 'name'"
      })
  void wrongDocumentIsRefusedPlainly(String text, String message) {
    assertThatThrownBy(() -> bind(text)).isInstanceOf(DataException.class).hasMessage(message);
  }
}
