package org.tamce.io.internal.compass;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tamce.common.Glob;
import org.tamce.io.internal.files.RunFile;

/**
 * CoMPASS continues a full file under its name plus _1, _2 and so on. It numbers new runs in the
 * same way, but those start their clock again.
 */
public final class CompassParts {
  private static final Pattern LATER = Pattern.compile("(?i)(.*)_\\d+(\\.[a-z]+(?:\\.gz)?)");

  private CompassParts() {}

  /** Returns the file that another would continue, to go by its name. */
  static Optional<Path> firstPart(Path file) {
    Matcher name = LATER.matcher(String.valueOf(file.getFileName()));
    return name.matches()
        ? Optional.of(file.resolveSibling(name.group(1) + name.group(2)))
        : Optional.empty();
  }

  /** Returns what the names of all parts of a file start with, in lower case. */
  public static String stem(Path file) {
    return String.valueOf(firstPart(file).orElse(file).getFileName())
        .toLowerCase(Locale.ROOT)
        .replaceFirst("\\.[a-z]+(\\.gz)?$", "");
  }

  /** Returns, for each of some files that is a later part, a file of the run that it continues. */
  public static Map<Path, Path> continued(Map<Path, RunFile> files) {
    Map<Path, Path> given = new HashMap<>();
    files.keySet().forEach(file -> given.put(plain(file), file));
    Map<Path, Path> firsts = new HashMap<>();
    for (Path file : files.keySet()) {
      firstPart(file).map(first -> given.get(plain(first))).ifPresent(f -> firsts.put(file, f));
    }
    Map<Path, Path> continued =
        new TreeMap<>(Comparator.comparing(Path::toString, Glob.NATURAL_ORDER));
    for (List<Path> channels : byRun(files)) {
      List<Path> named = channels.stream().filter(firsts::containsKey).toList();
      if (!named.isEmpty()
          && named.stream()
              .allMatch(file -> follows(files.get(file), files.get(firsts.get(file))))) {
        Path any = firsts.get(named.get(0));
        channels.forEach(file -> continued.put(file, firsts.getOrDefault(file, any)));
      }
    }
    // A run that was itself named after another, as run_1 after run, has parts too.
    continued.replaceAll((later, first) -> origin(first, continued));
    return continued;
  }

  private static Path origin(Path file, Map<Path, Path> continued) {
    Path earlier = continued.get(file);
    return earlier == null ? file : origin(earlier, continued);
  }

  /** The channels of one part are judged together, since one with few hits shows little. */
  private static List<List<Path>> byRun(Map<Path, RunFile> files) {
    return List.copyOf(
        files.entrySet().stream()
            .collect(
                Collectors.groupingBy(
                    file ->
                        file.getValue().run().isEmpty()
                            ? file.getKey().toString()
                            : plain(file.getKey()).getParent() + "/" + file.getValue().run(),
                    Collectors.mapping(Map.Entry::getKey, Collectors.toList())))
            .values());
  }

  private static boolean follows(@Nullable RunFile later, @Nullable RunFile first) {
    return later != null && first != null && later.times().first() > first.times().middle();
  }

  private static Path plain(Path file) {
    String name = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.gz$", "");
    return file.toAbsolutePath().normalize().resolveSibling(name);
  }
}
