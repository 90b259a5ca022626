package org.tamce.io.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tamce.io.internal.data.ColumnNames;
import org.tamce.io.internal.data.Glob;
import org.tamce.io.internal.data.MismatchException;
import org.tamce.io.internal.data.Table;
import org.tamce.io.internal.options.InputOption;
import org.tamce.io.internal.options.Selection;
import org.tamce.io.internal.root.Clusters;
import org.tamce.io.internal.root.RootFile;
import org.tamce.io.internal.table.Guess;

/** Picks the tree of a ROOT file that the options mean. */
final class Trees {
  private Trees() {}

  /** Returns the newest cycle of each tree. */
  static List<RootFile.Item> all(RootFile file) throws IOException {
    List<RootFile.Item> trees = new ArrayList<>();
    for (RootFile.Item item : file.items()) {
      if (item.newest() && file.isTree(item)) {
        trees.add(item);
      }
    }
    return trees;
  }

  static Table choose(RootFile file, Selection selection) throws IOException {
    Optional<String> name = selection.text(InputOption.TREE);
    List<RootFile.Item> candidates = name.isPresent() ? named(file, name.get()) : all(file);
    if (candidates.isEmpty()) {
      throw new MismatchException(
          file.items().stream().anyMatch(Trees::isRntuple)
              ? rntuple("it holds")
              : "it holds no TTree" + contents(file));
    }
    if (candidates.size() == 1) {
      return file.tree(candidates.get(0));
    }
    List<Table> fitting = new ArrayList<>();
    for (RootFile.Item item : candidates) {
      withWaveforms(file, item, selection).ifPresent(fitting::add);
    }
    if (fitting.size() != 1) {
      Stream<String> names =
          fitting.isEmpty()
              ? candidates.stream().map(RootFile.Item::path)
              : fitting.stream().map(Table::name);
      throw new MismatchException(
          "it has several trees; pick one with --tree: " + names.collect(Collectors.joining(", ")));
    }
    return fitting.get(0);
  }

  /** Returns the first entries of the clusters of the one tree that the options name. */
  static NavigableSet<Long> clusters(RootFile file, Selection selection) throws IOException {
    String name = selection.text(InputOption.TREE).orElseThrow();
    return Clusters.starts(file.object(named(file, name).get(0)));
  }

  private static Optional<Table> withWaveforms(
      RootFile file, RootFile.Item item, Selection selection) throws IOException {
    try {
      Table table = file.tree(item);
      List<String> names = selection.names(InputOption.WAVEFORMS);
      boolean fits =
          names.isEmpty()
              ? !new Guess(table).layouts().isEmpty()
              : !new ColumnNames(table).findAll(names).isEmpty();
      return Optional.of(table).filter(found -> fits);
    } catch (MismatchException e) {
      return Optional.empty();
    }
  }

  private static List<RootFile.Item> named(RootFile file, String text) throws IOException {
    Matcher cycled = Pattern.compile("/?(.*?)(?:;(\\d{1,5}))?", Pattern.DOTALL).matcher(text);
    String name = cycled.matches() ? cycled.group(1) : text;
    String cycle = cycled.group(2);
    List<RootFile.Item> ofCycle =
        file.items().stream()
            .filter(
                item ->
                    cycle == null ? item.newest() : item.key().cycle() == Integer.parseInt(cycle))
            .toList();
    List<RootFile.Item> found = ofCycle.stream().filter(item -> item.path().equals(name)).toList();
    if (found.isEmpty()) {
      Pattern glob = Pattern.compile("(.*/)?" + Glob.regex(name));
      found = ofCycle.stream().filter(item -> glob.matcher(item.path()).matches()).toList();
    }
    List<RootFile.Item> trees = new ArrayList<>();
    for (RootFile.Item item : found) {
      if (file.isTree(item)) {
        trees.add(item);
      }
    }
    if (!trees.isEmpty()) {
      return trees;
    }
    if (found.isEmpty()) {
      throw new MismatchException("it has no tree '" + text + "'" + contents(file));
    }
    throw new MismatchException(
        isRntuple(found.get(0))
            ? rntuple(text + " is")
            : found.get(0).path() + " is a " + found.get(0).key().className() + ", not a TTree");
  }

  private static boolean isRntuple(RootFile.Item item) {
    return item.key().className().endsWith("RNTuple");
  }

  private static String rntuple(String subject) {
    return subject
        + " an RNTuple, which cannot be read; write it as a TTree with RDataFrame's Snapshot";
  }

  private static String contents(RootFile file) throws IOException {
    List<RootFile.Item> trees = all(file);
    return (trees.isEmpty() ? file.items() : trees)
        .stream()
            .limit(12)
            .map(item -> item.path() + " (" + item.key().className() + ")")
            .reduce((earlier, later) -> earlier + ", " + later)
            .map(list -> "; it holds " + list)
            .orElse("; it has no keys at all");
  }
}
