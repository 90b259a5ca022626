package org.tamce.jas3.internal;

import java.util.Optional;
import java.util.Properties;

/** What the plugin keeps between sessions, among JAS3's user properties. */
final class PluginPreferences {
  static final String JAVA = "java";
  static final String ENGINE = "engine";
  static final String FOLDER = "folder";

  private static final String PREFIX = "tamce.";

  private final Properties properties;

  PluginPreferences(Properties properties) {
    this.properties = properties;
  }

  /** Returns a value, or an empty text. */
  String get(String key) {
    return find(key).orElse("");
  }

  Optional<String> find(String key) {
    return Optional.ofNullable(properties.getProperty(PREFIX + key))
        .map(value -> value.replace("%7B", "{").replace("%25", "%"));
  }

  /** Hides braces, as JAS3 would put a property's value in place of what they hold. */
  void put(String key, String value) {
    properties.setProperty(PREFIX + key, value.replace("%", "%25").replace("{", "%7B"));
  }
}
