package org.tamce.io.internal.friend;

import java.io.IOException;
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
import org.tamce.common.DataException;
import org.tamce.common.MismatchException;
import org.tamce.common.Problems;
import org.tamce.common.Text;
import org.tamce.common.Urls;
import org.tamce.common.bytes.Storage;
import org.tamce.common.bytes.UrlPath;
import org.tamce.io.input.Input;
import org.tamce.io.input.UrlStorage;

/**
 * Where a friend lies. Its file is one of the input's own storage, or a URL.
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
    List<FriendName> readings =
        readings(text).stream()
            .map(name -> new FriendName(name.alias, expand(name.file, input), name.tree))
            .toList();
    return readings.stream()
        .filter(reading -> reading.asGiven(input).isPresent())
        .findFirst()
        .orElse(readings.get(readings.size() - 1));
  }

  /** Returns all that some text may mean. */
  static List<FriendName> readings(String text) {
    List<FriendName> readings = new ArrayList<>();
    addReadings("", text, readings);
    Matcher aliased = ALIASED.matcher(text);
    if (aliased.matches()) {
      addReadings(aliased.group(1), aliased.group(2), readings);
    }
    return readings;
  }

  private static void addReadings(String alias, String text, List<FriendName> into) {
    into.add(new FriendName(alias, text, ""));
    // In a URL the tree stands between the path and the query, as a token may hold colons.
    boolean url = Urls.isUrl(text);
    int end = url && text.contains("?") ? text.indexOf('?') : text.length();
    int colon = text.lastIndexOf(':', end);
    boolean ofServer = url && !text.substring(0, colon).matches("(?s)\\w+:/+[^/]+/.*");
    if (colon >= 0 && !ofServer && !text.startsWith("//", colon + 1)) {
      into.add(
          new FriendName(
              alias,
              text.substring(0, colon) + text.substring(end),
              text.substring(colon + 1, end)));
    }
  }

  private static String expand(String pattern, Input input) {
    Path first = input.files().get(0);
    String folder = Objects.toString(first.getParent(), ".");
    return pattern
        .replace("{dir}/", folder.endsWith("/") ? folder : "{dir}/")
        .replace("{dir}", folder)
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
        .flatMap(path -> path instanceof UrlPath ? Stream.of(path) : places.apply(path))
        .filter(path -> storage.exists(path) && !storage.isFolder(path))
        .findFirst();
  }

  /** A URL of another scheme counts only if it is how the storage names one of its own files. */
  private Optional<Path> path(Storage storage) {
    try {
      if (Urls.isUrl(file) && storage instanceof UrlStorage) {
        return Optional.of(UrlPath.parse(file));
      }
      Matcher url = URL.matcher(file);
      if (!url.matches()) {
        return Optional.of(Path.of(file));
      }
      Path path = Path.of(url.group(3));
      String address = storage.address(path);
      boolean local = url.group(1).equals("file") && url.group(2).length() <= 2;
      return Optional.of(path)
          .filter(own -> address.equals(file) || (local && address.startsWith("/")));
    } catch (IllegalArgumentException | DataException e) {
      return Optional.empty();
    }
  }

  /** Says why the file was not found. */
  MismatchException notFound(Input input) {
    if (Urls.isUrl(file) && input.storage() instanceof UrlStorage storage) {
      try {
        storage.requireUrls(List.of(UrlPath.parse(file)));
      } catch (IOException e) {
        return new MismatchException("its friend " + Problems.describe(e), e);
      }
    }
    return new MismatchException(
        "its friend "
            + Text.printable(Urls.withoutSecrets(file))
            + (URL.matcher(file).matches()
                ? " is a URL, which is not opened; copy the file, and name the copy with --friend"
                : " is neither in the working folder nor beside the input; give its path with"
                    + " --friend FILE[:TREE], or --friend :TREE for a tree of the same file"));
  }
}
