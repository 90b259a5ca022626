package org.tamce.io.input;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tamce.common.DataException;
import org.tamce.common.Glob;
import org.tamce.common.Urls;
import org.tamce.common.UsageException;
import org.tamce.common.bytes.LocalStorage;
import org.tamce.common.bytes.Storage;
import org.tamce.common.bytes.UrlPath;
import org.tamce.io.internal.files.ListFile;

/** The files that operands stand for: paths, globs, and {@code @list} files of either. */
public final class NamedFiles {
  private static final Pattern ALTERNATIVES = Pattern.compile("(.*)\\{([^{}]*,[^{}]*)}(.*)");
  private static final Comparator<Path> NATURAL_ORDER =
      Comparator.comparing(Path::toString, Glob.NATURAL_ORDER);

  private final Locator locator;
  private final List<Location> locations = new ArrayList<>();
  private final List<Path> lists = new ArrayList<>();

  /** A path, or a glob, within a storage. */
  public record Location(Storage storage, Path path) {}

  /** Says which storage a name belongs to. */
  public interface Locator {
    /** Returns where a name points, whether or not anything is there. */
    Location locate(String name) throws IOException;
  }

  /** Expands operands on this machine, and refuses one that stands for nothing. */
  public NamedFiles(List<String> words, String what) throws IOException {
    this(words, what, name -> new Location(new LocalStorage(), Path.of(name)));
  }

  /** The same, with URLs. */
  public NamedFiles(List<String> words, String what, UrlStorage storage) throws IOException {
    this(words, what, name -> new Location(storage, storage.name(name)));
  }

  /** The same, in any storages. */
  public NamedFiles(List<String> words, String what, Locator locator) throws IOException {
    this.locator = locator;
    if (words.isEmpty()) {
      throw new UsageException("no " + what + " is given");
    }
    List<Location> urls = new ArrayList<>();
    for (String word : words) {
      if (word.startsWith("@") && !isFileName(word)) {
        addList(locate(word.substring(1)));
      } else if (Urls.isUrl(word)) {
        urls.addAll(addUrls(word));
      } else {
        add(word);
      }
    }
    if (!urls.isEmpty() && urls.get(0).storage() instanceof UrlStorage storage) {
      storage.requireUrls(urls.stream().map(Location::path).toList());
    }
  }

  private Location locate(String name) throws IOException {
    Location location = locator.locate(name);
    if (Urls.isUrl(name) && !(location.path() instanceof UrlPath)) {
      throw new DataException(
          Urls.withoutSecrets(name) + ": this must be a local file, so copy it first");
    }
    return location;
  }

  /** Of a glob, only the braces work without listing a folder. */
  private List<Location> addUrls(String name) throws IOException {
    int from = locations.size();
    String[] parts = name.split("(?=\\?)", 2);
    Matcher braces = ALTERNATIVES.matcher(parts[0]);
    if (braces.matches()) {
      for (String alternative : braces.group(2).split(",", -1)) {
        addUrls(braces.group(1) + alternative + name.substring(braces.start(3)));
      }
    } else {
      locations.add(locate(name));
    }
    return List.copyOf(locations.subList(from, locations.size()));
  }

  /** Returns the files and folders in the order given, and those of each glob in natural order. */
  public List<Location> locations() {
    return locations;
  }

  /** Returns their paths. */
  public List<Path> paths() {
    return locations.stream().map(Location::path).toList();
  }

  /** Returns the list files that were read. */
  public List<Path> lists() {
    return lists;
  }

  /** Returns the paths and the list files that are local. */
  public List<Path> pathsAndLists() {
    return Stream.concat(paths().stream(), lists.stream())
        .filter(path -> !(path instanceof UrlPath))
        .toList();
  }

  private boolean isFileName(String word) throws IOException {
    if (word.contains(":/")) {
      return false;
    }
    Location literal = locator.locate(word);
    return literal.storage().exists(literal.path());
  }

  private void addList(Location list) throws IOException {
    lists.add(list.path());
    for (String name : ListFile.names(list.path(), list.storage())) {
      if (list.path() instanceof UrlPath) {
        // Whoever wrote it has no say over local files, nor over which servers are trusted.
        Path folder = name.startsWith("/") ? list.path().getRoot() : list.path().getParent();
        String url =
            requireNonNull(folder).toString().replaceFirst("/?$", "/")
                + name.replaceFirst("^/", "");
        locations.add(new Location(list.storage(), UrlStorage.path(Urls.isUrl(name) ? name : url)));
        continue;
      }
      if (Urls.isUrl(name)) {
        addUrls(name);
        continue;
      }
      // A name is looked for from here, and then from the list's own folder.
      Location here = locator.locate(name);
      List<Location> found = matches(here);
      if (found.isEmpty() && !name.contains(":/")) {
        found = matches(new Location(list.storage(), list.path().resolveSibling(name)));
      }
      // One file of a long list may have gone since it was made; that costs only its own events.
      locations.addAll(found.isEmpty() ? List.of(here) : found);
    }
  }

  private void add(String word) throws IOException {
    Location pattern = locator.locate(word);
    List<Location> found = matches(pattern);
    if (found.isEmpty() || word.isEmpty()) {
      String remedy =
          word.contains("://") && !pattern.path().isAbsolute()
              ? "URLs must start with http://, https://, davs://, root:// or roots://"
              : "check the path";
      throw new DataException(
          word.replaceFirst("(?s)(://.*?)\\?.*=.*", "$1")
              + (Glob.isPattern(word) ? ": no file matches; " : ": no such file; ")
              + remedy);
    }
    locations.addAll(found);
  }

  private static List<Location> matches(Location pattern) throws IOException {
    return matches(pattern.path(), pattern.storage()).stream()
        .map(path -> new Location(pattern.storage(), path))
        .toList();
  }

  private static List<Path> matches(Path pattern, Storage storage) throws IOException {
    if (storage.exists(pattern)) {
      return List.of(pattern);
    }
    Matcher braces = ALTERNATIVES.matcher(pattern.toString());
    if (braces.matches()) {
      List<Path> all = new ArrayList<>();
      for (String alternative : braces.group(2).split(",", -1)) {
        all.addAll(matches(Path.of(braces.group(1) + alternative + braces.group(3)), storage));
      }
      return all.stream().distinct().sorted(NATURAL_ORDER).toList();
    }
    List<Path> found = List.of(pattern.isAbsolute() ? pattern.getRoot() : Path.of(""));
    for (Path level : pattern) {
      List<Path> next = new ArrayList<>();
      for (Path folder : found) {
        next.addAll(children(folder, level.toString(), storage));
      }
      found = next;
    }
    // What a listing gave is known to exist, and to ask again is slow on a remote storage.
    return Glob.isPattern(String.valueOf(pattern.getFileName()))
        ? found
        : found.stream().filter(storage::exists).toList();
  }

  private static List<Path> children(Path folder, String glob, Storage storage) throws IOException {
    if (!Glob.isPattern(glob) || storage.exists(folder.resolve(glob))) {
      return List.of(folder.resolve(glob));
    }
    if (!storage.isFolder(folder)) {
      return List.of();
    }
    Pattern name =
        Pattern.compile(
            (glob.startsWith(".") ? "" : "(?!\\.)") + Glob.regex(glob.replace("[^", "[!")));
    try {
      return storage.children(folder).stream()
          .filter(child -> name.matcher(String.valueOf(child.getFileName())).matches())
          .sorted(NATURAL_ORDER)
          .toList();
    } catch (AccessDeniedException e) {
      // As in a shell, a folder that cannot be listed has no matches.
      return List.of();
    }
  }
}
