package org.tamce.job.engine;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tamce.common.DataException;
import org.tamce.common.Json;
import org.tamce.common.Problems;
import org.tamce.common.Text;
import org.tamce.common.UsageException;
import org.tamce.job.JobOptions;
import org.tamce.job.RunOptions;
import org.tamce.option.Option;

/** Options in a JSON object, under their names on the command line. */
public final class ConfigFile {
  private static final int VERSION = 1;

  private ConfigFile() {}

  /**
   * Reads the options that a command has. Those of other commands are passed over, so that one file
   * can describe a detector to all of them.
   */
  public static Map<String, List<String>> read(
      Path path, List<Option<?>> wanted, List<Option<?>> others) throws DataException {
    Set<String> own = names(wanted.stream());
    Set<String> known = names(Stream.concat(wanted.stream(), others.stream()));
    known.removeAll(Set.of("config", RunOptions.PROTECT.name()));
    Map<String, Object> members;
    try {
      members = Json.readObject(path);
    } catch (DataException e) {
      throw new DataException(
          e.getMessage() + (Files.exists(path) ? "; a config file is like {\"window\": 96}" : ""),
          e);
    }
    Map<String, List<String>> values = new HashMap<>();
    for (Map.Entry<String, Object> member : members.entrySet()) {
      String name =
          member
              .getKey()
              .strip()
              .toLowerCase(Locale.ROOT)
              .replace('_', '-')
              .replaceFirst("^--", "");
      Object value = member.getValue();
      if (name.equals("version")) {
        checkVersion(path, value);
      } else if (!known.contains(name)) {
        throw new UsageException(
            path
                + ": "
                + Problems.quote(name)
                + " is not an option of a config file"
                + Text.suggestion(name, known, ""));
      } else if (own.contains(name) && !value.equals(Double.NaN) && !isOfSimulate(name, value)) {
        if (values.put(name, texts(path, name, value)) != null) {
          throw new UsageException(path + ": it gives " + name + " twice");
        }
      }
    }
    return values;
  }

  private static Set<String> names(Stream<Option<?>> options) {
    return options.map(Option::name).collect(Collectors.toCollection(TreeSet::new));
  }

  /** Returns the text of a file with some options. */
  public static String text(Map<String, ?> options) {
    Map<String, Object> members = Json.of("version", VERSION);
    members.putAll(options);
    return Json.pretty(members);
  }

  /** A plain number of samples is the option of simulate; the input option is a range. */
  private static boolean isOfSimulate(String name, Object value) {
    return name.equals("samples") && value.toString().matches("\\s*\\d[\\d.eE+]*\\s*");
  }

  private static void checkVersion(Path path, Object version) throws DataException {
    if (!version.toString().matches(VERSION + "(\\.0)?")) {
      throw new DataException(
          path
              + ": it has version "
              + version
              + ", and this release reads up to "
              + VERSION
              + "; use a newer tamce");
    }
  }

  private static List<String> texts(Path path, String name, Object value) {
    List<?> items = value instanceof List<?> list ? list : List.of(value);
    if (items.stream().anyMatch(item -> item instanceof Map || item instanceof List)) {
      throw new UsageException(
          path + ": " + name + " must be text, a number, true, false, or a list of those");
    }
    List<String> texts = items.stream().map(Object::toString).toList();
    if (name.equals(RunOptions.OUTPUT.name()) || texts.isEmpty()) {
      return texts;
    }
    String joined = String.join(",", texts);
    // A delay file that lies beside the config file is found from any folder.
    boolean beside =
        name.equals(JobOptions.DELAYS.name())
            && joined.indexOf(0) < 0
            && Files.isRegularFile(path.resolveSibling(joined));
    return List.of(beside ? path.resolveSibling(joined).toString() : joined);
  }
}
