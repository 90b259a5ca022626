package org.tamce.histograms;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.tamce.histograms.model.Headings;

/**
 * The name, title and labels of a histogram or an ntuple.
 *
 * @param folder its folder, with a slash at both ends
 * @param annotations notes by key, in order
 */
public record Heading(String folder, String name, String title, Map<String, String> annotations) {
  /** Copies the annotations. */
  public Heading {
    annotations = Collections.unmodifiableMap(new LinkedHashMap<>(annotations));
  }

  /** Returns the label of the x axis; empty if there is none. */
  public String xLabel() {
    return annotations.getOrDefault(Headings.X_LABEL, "");
  }

  /** Returns the label of the y axis; empty if there is none. */
  public String yLabel() {
    return annotations.getOrDefault(Headings.Y_LABEL, "");
  }

  /** Returns the folder and the name. */
  public String path() {
    return folder + name;
  }
}
