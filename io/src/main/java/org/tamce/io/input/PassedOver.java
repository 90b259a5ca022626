package org.tamce.io.input;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.tamce.common.Text;

/** A file or folder that was among those given, or in a folder that was, and is not an input. */
public record PassedOver(Path path, PassedOver.Reason reason) {
  private static final int MOST_NAMED = 3;

  /** Why it is not an input. */
  public enum Reason {
    OTHER_FORMAT("not in the folder's main format"),
    COMPANION("beside a NumPy array"),
    FRIEND("read as a friend"),
    OUTPUT("written by a job");

    private final String description;

    Reason(String description) {
      this.description = description;
    }
  }

  /** Returns the summary's row, if any, with the count and the first names for each reason. */
  public static List<List<String>> summary(List<PassedOver> all) {
    return all.isEmpty() ? List.of() : List.of(List.of("Passed over", describe(all)));
  }

  private static String describe(List<PassedOver> all) {
    return Text.count(all.size(), "file")
        + ": "
        + Arrays.stream(Reason.values())
            .map(reason -> all.stream().filter(file -> file.reason() == reason).toList())
            .filter(alike -> !alike.isEmpty())
            .map(PassedOver::describeAlike)
            .collect(Collectors.joining("; "));
  }

  private static String describeAlike(List<PassedOver> alike) {
    String names =
        alike.stream()
            .limit(MOST_NAMED)
            .map(file -> String.valueOf(file.path().getFileName()))
            .collect(Collectors.joining(", "));
    return Text.format(
        "%d %s (%s%s)",
        alike.size(),
        alike.get(0).reason().description,
        names,
        alike.size() > MOST_NAMED ? ", ..." : "");
  }
}
