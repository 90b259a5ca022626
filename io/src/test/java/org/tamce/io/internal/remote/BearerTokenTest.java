package org.tamce.io.internal.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BearerTokenTest {
  @TempDir Path shared;
  @TempDir Path runtime;

  @Test
  void eachPlaceComesBeforeTheNextUnlessItIsEmpty() throws IOException {
    Map<String, String> environment = new HashMap<>();
    assertThat(BearerToken.discover(environment, shared)).isEmpty();
    String name = "bt_u" + Files.getAttribute(shared, "unix:uid");
    Files.writeString(shared.resolve(name), "fourth\r\n");
    environment.put("XDG_RUNTIME_DIR", runtime.toString());
    assertThat(BearerToken.discover(environment, shared)).hasValue("fourth");
    Files.writeString(runtime.resolve(name), "\tthird");
    environment.put("BEARER_TOKEN_FILE", Files.writeString(runtime.resolve("own"), "\n") + "");
    assertThat(BearerToken.discover(environment, shared)).hasValue("third");
    Files.writeString(runtime.resolve("own"), "second==");
    environment.put("BEARER_TOKEN", " ");
    assertThat(BearerToken.discover(environment, shared)).hasValue("second==");
    environment.put("BEARER_TOKEN", " first ");
    assertThat(BearerToken.discover(environment, shared)).hasValue("first");
  }

  @Test
  void whatIsNoTokenIsRefusedAndNotShown() {
    for (String variable : new String[] {"BEARER_TOKEN", "BEARER_TOKEN_FILE"}) {
      assertThatThrownBy(() -> BearerToken.discover(Map.of(variable, "secret\nHost: x"), shared))
          .hasMessageContaining(variable)
          .hasMessageNotContaining("secret");
    }
  }
}
