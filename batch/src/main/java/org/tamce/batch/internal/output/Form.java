package org.tamce.batch.internal.output;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.tamce.common.UsageException;

/** The forms of output, each picked by the ending of its file. */
public enum Form {
  AIDA,
  ROOT,
  CSV,
  HTML;

  /** Returns the form that a path's ending picks among some. */
  public static Form of(Path path, List<Form> allowed) {
    String name = path.toString().toLowerCase(Locale.ROOT);
    return allowed.stream()
        .filter(form -> name.endsWith(form.ending()))
        .findAny()
        .orElseThrow(
            () ->
                new UsageException(
                    path
                        + ": the ending picks the form, and must be one of "
                        + allowed.stream().map(Form::ending).collect(Collectors.joining(", "))));
  }

  private String ending() {
    return "." + name().toLowerCase(Locale.ROOT);
  }
}
