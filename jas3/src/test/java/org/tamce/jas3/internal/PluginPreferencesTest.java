package org.tamce.jas3.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Properties;
import org.junit.jupiter.api.Test;

class PluginPreferencesTest {
  @Test
  void keepsBracesFromTheHostsExpansion() {
    Properties properties = new Properties();
    PluginPreferences preferences = new PluginPreferences(properties);

    preferences.put("delays", "{user.home}/100%7B.json");

    assertThat(properties.getProperty("tamce.delays")).doesNotContain("{");
    assertThat(preferences.get("delays")).isEqualTo("{user.home}/100%7B.json");
  }
}
