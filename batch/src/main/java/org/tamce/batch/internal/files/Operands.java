package org.tamce.batch.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tamce.batch.internal.console.UsageException;
import org.tamce.io.InputException;
import org.tamce.io.internal.bytes.LocalStorage;
import org.tamce.io.internal.data.Glob;

/** The files that operands stand for: paths, globs, and {@code @list} files of either. */
public final class Operands {
  private final List<Path> paths = new ArrayList<>();
  private final List<Path> lists = new ArrayList<>();

  /** Expands operands, and refuses one that stands for nothing. */
  public Operands(List<String> words, String what) throws IOException {
    if (words.isEmpty()) {
      throw new UsageException("no " + what + " is given");
    }
    for (String word : words) {
      if (word.startsWith("@") && !Files.exists(Path.of(word))) {
        addList(Path.of(word.substring(1)));
      } else {
        paths.addAll(expand(word));
      }
    }
  }

  /** Returns the paths, in the order given, and those of each glob in natural order. */
  public List<Path> paths() {
    return paths;
  }

  /** Returns the list files that were read. */
  public List<Path> lists() {
    return lists;
  }

  private void addList(Path list) throws IOException {
    lists.add(list);
    for (String name : FileList.names(list, new LocalStorage())) {
      paths.addAll(listed(name, list));
    }
  }

  /** A name in a list is looked for from here, and then from the list's own folder. */
  private static List<Path> listed(String name, Path list) throws IOException {
    List<Path> here = matches(Path.of(name));
    List<Path> found = here.isEmpty() ? matches(list.resolveSibling(name)) : here;
    // One file of a long list may have gone since it was made; that costs only its own events.
    return found.isEmpty() ? List.of(Path.of(name)) : found;
  }

  private static List<Path> expand(String word) throws IOException {
    List<Path> found = matches(Path.of(word));
    if (found.isEmpty() || word.isEmpty()) {
      String remedy =
          word.contains("://")
              ? "only local files can be read, so copy it first"
              : "check the path";
      throw new InputException(
          word + (Glob.isPattern(word) ? ": no file matches; " : ": no such file; ") + remedy);
    }
    return found;
  }

  private static List<Path> matches(Path pattern) throws IOException {
    if (Files.exists(pattern)) {
      return List.of(pattern);
    }
    List<Path> found = List.of(pattern.isAbsolute() ? pattern.getRoot() : Path.of(""));
    for (Path level : pattern) {
      List<Path> next = new ArrayList<>();
      for (Path folder : found) {
        next.addAll(children(folder, level.toString()));
      }
      found = next;
    }
    return found;
  }

  private static List<Path> children(Path folder, String glob) throws IOException {
    if (Files.exists(folder.resolve(glob))) {
      return List.of(folder.resolve(glob));
    }
    if (!Glob.isPattern(glob) || !Files.isDirectory(folder) || !Files.isReadable(folder)) {
      return List.of();
    }
    Pattern name = Pattern.compile((glob.startsWith(".") ? "" : "(?!\\.)") + Glob.regex(glob));
    try (Stream<Path> children = Files.list(folder)) {
      return children
          .filter(child -> name.matcher(String.valueOf(child.getFileName())).matches())
          .sorted(Comparator.comparing(Path::toString, Glob.NATURAL_ORDER))
          .toList();
    }
  }
}
