package org.tamce.io.internal.friend;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tamce.common.MismatchException;
import org.tamce.common.Text;
import org.tamce.common.bytes.LocalStorage;
import org.tamce.common.bytes.Storage;
import org.tamce.io.input.Input;

/**
 * Where a friend lies. Its file is always one of the input's own storage.
 *
 * @param alias empty for the name of the tree
 * @param file empty for the input's own file
 * @param tree empty for the only one of the file
 */
public record FriendName(String alias, String file, String tree) {
  private static final Pattern ALIASED = Pattern.compile("(?s)([A-Za-z_]\\w*)=(.+)");
  private static final Pattern URL = Pattern.compile("(?s)([A-Za-z][\\w+.-]+):(//[^/]*|(?=/))(.*)");
  private static final Pattern ENDING = Pattern.compile("(?i)(?<=.)\\.[^.]*(\\.gz)?$");

  /** Splits the text of {@code --friend} at its commas, but not at those after a backslash. */
  public static List<String> split(String text) {
    List<String> items =
        Arrays.stream(text.split("(?<!\\\\),", -1))
            .map(item -> item.strip().replace("\\,", ","))
            .toList();
    if (items.stream().anyMatch(item -> item.isEmpty() || item.equals(":"))) {
      throw new IllegalArgumentException("a friend needs a file, or a tree as in :TREE");
    }
    return items;
  }

  /** Returns the text that {@link #split} reads. */
  public static String join(List<String> items) {
    return items.stream().map(item -> item.replace(",", "\\,")).collect(Collectors.joining(","));
  }

  /** Reads {@code [ALIAS=]FILE[:TREE]}. A file's name may hold both signs, so the files decide. */
  static FriendName parse(String text, Input input) {
    List<FriendName> readings = new ArrayList<>();
    addReadings("", text, input, readings);
    Matcher aliased = ALIASED.matcher(text);
    if (aliased.matches()) {
      addReadings(aliased.group(1), aliased.group(2), input, readings);
    }
    return readings.stream()
        .filter(reading -> reading.asGiven(input).isPresent())
        .findFirst()
        .orElse(readings.get(readings.size() - 1));
  }

  private static void addReadings(String alias, String text, Input input, List<FriendName> into) {
    into.add(new FriendName(alias, expand(text, input), ""));
    int colon = text.lastIndexOf(':');
    if (colon >= 0 && !text.startsWith("//", colon + 1)) {
      into.add(
          new FriendName(
              alias, expand(text.substring(0, colon), input), text.substring(colon + 1)));
    }
  }

  private static String expand(String pattern, Input input) {
    Path first = input.files().get(0);
    return pattern
        .replace("{dir}", Objects.toString(first.getParent(), "."))
        .replace("{stem}", stem(first));
  }

  /** Returns the name of a file without its ending. */
  static String stem(Path file) {
    return ENDING.matcher(String.valueOf(file.getFileName())).replaceFirst("");
  }

  /** Finds the file of {@code --friend}: from the working folder, and then from the input's. */
  Optional<Path> asGiven(Input input) {
    return firstPresent(input, path -> Stream.of(path, beside(input, path)));
  }

  /**
   * Finds the file of a stored friend. Files are moved together, so the input's folder is first.
   */
  Optional<Path> asStored(Input input) {
    return firstPresent(
        input,
        path ->
            Stream.concat(
                Stream.of(beside(input, path), path),
                Stream.ofNullable(path.getFileName()).map(name -> beside(input, name))));
  }

  /** Returns this name with the full path of its file, if that lies in a folder above the input. */
  Optional<String> fromAbove(Input input) {
    Path first = input.files().get(0);
    return firstPresent(
            input,
            path ->
                Stream.iterate(first.getParent(), Objects::nonNull, Path::getParent)
                    .map(folder -> folder.resolve(path)))
        .map(
            path ->
                (alias.isEmpty() ? "" : alias + "=") + path + (tree.isEmpty() ? "" : ":" + tree));
  }

  private static Path beside(Input input, Path path) {
    return input.files().get(0).resolveSibling(path);
  }

  private Optional<Path> firstPresent(Input input, Function<Path, Stream<Path>> places) {
    if (file.isEmpty()) {
      return Optional.of(input.files().get(0));
    }
    Storage storage = input.storage();
    return path(storage).stream()
        .flatMap(places)
        .filter(path -> storage.exists(path) && !storage.isFolder(path))
        .findFirst();
  }

  /** A URL counts only if it is how the input's storage itself names one of its files. */
  private Optional<Path> path(Storage storage) {
    try {
      Matcher url = URL.matcher(file);
      if (!url.matches()) {
        return Optional.of(Path.of(file));
      }
      Path path = Path.of(url.group(3));
      String address = storage.address(path);
      boolean local = url.group(1).equals("file") && url.group(2).length() <= 2;
      return Optional.of(path)
          .filter(own -> address.equals(file) || (local && storage instanceof LocalStorage));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** Says why the file was not found. */
  MismatchException notFound() {
    return new MismatchException(
        "its friend "
            + Text.printable(file)
            + (URL.matcher(file).matches()
                ? " is a URL, which is not opened; copy the file, and name the copy with --friend"
                : " is neither in the working folder nor beside the input; give its path with"
                    + " --friend FILE[:TREE], or --friend :TREE for a tree of the same file"));
  }
}
