package org.tamce.jas3.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class EngineLauncherTest {
  @Test
  void takesTheUsersFlagsAndNeverNamesTwoCollectors() {
    assertThat(EngineLauncher.flags(Map.of())).contains("-XX:+UseSerialGC").doesNotContain("");
    assertThat(EngineLauncher.flags(Map.of("TAMCE_JAVA_OPTS", "-XX:+UseGCOverheadLimit")))
        .contains("-XX:+UseSerialGC");
    assertThat(EngineLauncher.flags(Map.of("TAMCE_JAVA_OPTS", " -Xmx8g  -XX:+UseG1GC")))
        .endsWith("-Xmx8g", "-XX:+UseG1GC")
        .doesNotContain("-XX:+UseSerialGC", "");
  }

  @Test
  void replacesOnlyTheCLocaleAndOneThatIsNotInstalled() {
    Map<String, String> bare = new HashMap<>(Map.of("LC_ALL", "", "LANG", "POSIX"));
    Map<String, String> french = new HashMap<>(Map.of("LANG", "fr_FR.ISO-8859-1"));

    EngineLauncher.allowAnyFileName(bare, "UTF-8");
    EngineLauncher.allowAnyFileName(french, "ISO-8859-1");

    assertThat(bare).containsEntry("LC_ALL", "C.UTF-8");
    assertThat(french).doesNotContainKey("LC_ALL");

    EngineLauncher.allowAnyFileName(french, "ANSI_X3.4-1968");
    assertThat(french).containsEntry("LC_ALL", "C.UTF-8");
  }
}
