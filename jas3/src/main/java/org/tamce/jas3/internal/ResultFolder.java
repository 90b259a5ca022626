package org.tamce.jas3.internal;

import hep.aida.IBaseHistogram;
import hep.aida.IHistogram1D;
import hep.aida.ITree;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The objects of a result in a tree. Their names tell which options made it. */
final class ResultFolder {
  private final ITree tree;
  private final String folder;

  ResultFolder(ITree tree, String folder) {
    this.tree = tree;
    this.folder = folder;
  }

  boolean isResult() {
    return Stream.of("G", "G_vs_Q", "Q", "live")
        .allMatch(name -> find(name, IBaseHistogram.class).isPresent());
  }

  <T> Optional<T> find(String name, Class<T> type) {
    try {
      return Optional.<Object>ofNullable(tree.find(folder + "/" + name))
          .filter(type::isInstance)
          .map(type::cast);
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** Returns a histogram, unless it is absent or empty. */
  Optional<IHistogram1D> filled(String name) {
    return find(name, IHistogram1D.class).filter(histogram -> histogram.entries() > 0);
  }

  /** Returns the first group of a pattern in each name that matches it. */
  List<String> matches(String pattern) {
    Pattern compiled = Pattern.compile(pattern);
    return Arrays.stream(tree.listObjectNames(folder))
        .map(path -> compiled.matcher(path.substring(path.lastIndexOf('/') + 1)))
        .filter(Matcher::matches)
        .map(matcher -> matcher.group(1))
        .distinct()
        .collect(Collectors.toList());
  }

  List<String> groups() {
    return matches("status_(.+)");
  }

  /** Returns the methods as the names of columns spell them; none if there was only one. */
  List<String> methods() {
    List<String> groups = groups();
    return matches("Q_(.+)").stream()
        .filter(name -> groups.stream().noneMatch(group -> (name + "_").startsWith(group + "_")))
        .collect(Collectors.toList());
  }
}
