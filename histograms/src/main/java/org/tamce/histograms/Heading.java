package org.tamce.histograms;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What names and describes an object.
 *
 * @param folder its folder, with a slash at both ends
 * @param annotations notes by key, in order
 */
public record Heading(String folder, String name, String title, Map<String, String> annotations) {
  /** The key under which AIDA's plotters look for the label of the x axis. */
  public static final String X_LABEL = "xAxisLabel";

  /** The key for the label of the y axis. */
  public static final String Y_LABEL = "yAxisLabel";

  /** Returns the heading of an object in the top folder. */
  public static Heading of(String name, String title) {
    return new Heading("/", name, title, Map.of());
  }

  /** Returns the heading with one more annotation. */
  public Heading with(String key, String value) {
    Map<String, String> more = new LinkedHashMap<>(annotations);
    more.put(key, value);
    return new Heading(folder, name, title, Collections.unmodifiableMap(more));
  }

  /** Returns an annotation, or nothing but an empty string. */
  public String annotation(String key) {
    return annotations.getOrDefault(key, "");
  }

  /** Returns the folder and the name. */
  public String path() {
    return folder + name;
  }
}
