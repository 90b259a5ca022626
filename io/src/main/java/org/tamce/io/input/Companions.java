package org.tamce.io.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tamce.common.bytes.UrlPath;
import org.tamce.io.InputOptions;
import org.tamce.io.internal.event.ComputedFields;
import org.tamce.io.options.Selection;

/** The files that play the part of branches for a NumPy array: x.truth.npy is x.npy's "truth". */
public final class Companions {
  /** The name of the array itself. */
  public static final String WAVEFORMS = "waveforms";

  private static final String ENDING = ".npy";

  private Companions() {}

  /** Returns the path of an array's companion. */
  public static Path path(Path array, String name) {
    return array.resolveSibling(stem(array) + "." + name + ENDING);
  }

  private static String stem(Path array) {
    return String.valueOf(array.getFileName()).replaceFirst("(?i)\\.npy(\\.gz)?$", "");
  }

  /** Returns the companions that the options name; a name that ends in .npy is a path. */
  public static Map<String, Path> named(Path array, Selection selection) {
    Map<String, Path> paths = new LinkedHashMap<>();
    Stream.concat(
            Stream.of(
                    InputOptions.WAVEFORMS,
                    InputOptions.LENGTH,
                    InputOptions.MASK,
                    InputOptions.EVENT_DELAYS,
                    InputOptions.TRUTH,
                    InputOptions.KEEP)
                .flatMap(option -> selection.names(option).stream()),
            Stream.of(
                    InputOptions.EVENT_ID,
                    InputOptions.CHANNEL_ID,
                    InputOptions.BOARD_ID,
                    InputOptions.TIME)
                .flatMap(option -> selection.text(option).stream()))
        .filter(name -> !name.equals(WAVEFORMS))
        .forEach(
            name -> paths.put(name, name.endsWith(ENDING) ? Path.of(name) : path(array, name)));
    for (String name : ComputedFields.namesIn(selection)) {
      if (!List.of(WAVEFORMS, "pi").contains(name) && name.matches("\\w+")) {
        paths.putIfAbsent(name, path(array, name));
      }
    }
    return paths;
  }

  /** Returns the names of the companions that lie beside an array. */
  public static List<String> present(Path array) throws IOException {
    if (array instanceof UrlPath) {
      return List.of();
    }
    Pattern name = Pattern.compile(Pattern.quote(stem(array)) + "\\.(\\w+)\\.npy");
    try (Stream<Path> files = Files.list(array.resolveSibling(""))) {
      return files
          .map(file -> name.matcher(String.valueOf(file.getFileName())))
          .filter(Matcher::matches)
          .map(match -> match.group(1))
          .sorted()
          .toList();
    }
  }
}
