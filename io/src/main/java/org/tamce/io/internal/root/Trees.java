package org.tamce.io.internal.root;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tamce.common.DataException;
import org.tamce.common.Glob;
import org.tamce.common.MismatchException;
import org.tamce.common.Problems;
import org.tamce.common.table.Table;
import org.tamce.io.InputOptions;
import org.tamce.io.input.OpenInput;
import org.tamce.io.internal.table.Suggestions;
import org.tamce.io.internal.table.TreeChoice;
import org.tamce.io.internal.table.TreeSuggestions;
import org.tamce.io.options.Selection;
import org.tamce.rootio.read.RootFile;
import org.tamce.rootio.rntuple.Rntuple;

/** Picks the tree of a ROOT file that the options mean. */
final class Trees {
  private Trees() {}

  /** Returns the newest cycle of each tree. */
  static List<RootFile.Item> all(RootFile file) throws IOException {
    List<RootFile.Item> trees = new ArrayList<>();
    for (RootFile.Item item : file.items()) {
      if (item.newest() && RootTables.isTable(file, item)) {
        trees.add(item);
      }
    }
    return trees;
  }

  /** Returns the options that {@code inspect} is to try. */
  static Suggestions suggest(OpenInput open, Selection given) throws IOException {
    RootFile file = RootFormat.file(open);
    List<Table> trees = new ArrayList<>();
    for (RootFile.Item item : all(file)) {
      try {
        trees.add(RootTables.read(file, item));
      } catch (DataException e) {
        open.notices().damage(Problems.describe(e));
      }
    }
    trees.addAll(LooseObjects.guessed(file));
    return TreeSuggestions.of(open, trees, all(file).size() > 1, LooseObjects::remark, given);
  }

  static Table choose(RootFile file, Selection selection) throws IOException {
    if (selection.has(InputOptions.CHANNEL_TREES)) {
      return joined(file, selection);
    }
    Optional<String> name = selection.text(InputOptions.TREE);
    List<Table> loose = loose(file, name);
    if (!loose.isEmpty()) {
      return loose.size() == 1
          ? loose.get(0)
          : TreeChoice.only(loose, loose.stream().map(Table::name), selection);
    }
    List<RootFile.Item> candidates = name.isPresent() ? named(file, name.get()) : all(file);
    if (candidates.isEmpty()) {
      throw new MismatchException(
          "it holds no TTree or RNTuple" + contents(file) + LooseObjects.advice(file));
    }
    if (candidates.size() == 1) {
      return RootTables.read(file, candidates.get(0));
    }
    List<Table> trees = new ArrayList<>();
    for (RootFile.Item item : candidates) {
      unlessChain(file, item).ifPresent(trees::add);
    }
    return TreeChoice.only(trees, candidates.stream().map(RootFile.Item::path), selection);
  }

  /** Returns the tables of histograms and graphs that are meant, which none are where a tree is. */
  private static List<Table> loose(RootFile file, Optional<String> name) throws IOException {
    if (name.isEmpty()) {
      return all(file).isEmpty() ? LooseObjects.guessed(file) : List.of();
    }
    return !LooseObjects.isPattern(name.get()) || namesTree(file, name.get())
        ? List.of()
        : LooseObjects.table(file, name.get()).stream().toList();
  }

  private static boolean namesTree(RootFile file, String name) throws IOException {
    try {
      return !named(file, name).isEmpty();
    } catch (MismatchException e) {
      return false;
    }
  }

  /** A TChain beside the trees is no reason to refuse them. */
  private static Optional<Table> unlessChain(RootFile file, RootFile.Item item) throws IOException {
    try {
      return Optional.of(RootTables.read(file, item));
    } catch (MismatchException e) {
      return Optional.empty();
    }
  }

  private static Table joined(RootFile file, Selection selection) throws IOException {
    List<Table> trees = new ArrayList<>();
    for (String name : selection.names(InputOptions.CHANNEL_TREES)) {
      List<RootFile.Item> items = new ArrayList<>(named(file, name));
      items.sort(Comparator.comparing(RootFile.Item::path, Glob.NATURAL_ORDER));
      for (RootFile.Item item : items) {
        trees.add(RootTables.read(file, item));
      }
    }
    return TreeChoice.joined(trees, selection);
  }

  /** Returns the first entries of the clusters of the one tree that the options name, if any. */
  static @Nullable NavigableSet<Long> clusters(RootFile file, Selection selection)
      throws IOException {
    String name = selection.text(InputOptions.TREE).orElseThrow();
    return namesTree(file, name) ? RootTables.clusters(file, named(file, name).get(0)) : null;
  }

  static boolean namesRntuple(RootFile file, Selection selection) throws IOException {
    Optional<String> name = selection.text(InputOptions.TREE);
    return name.isPresent()
        && namesTree(file, name.get())
        && Rntuple.is(named(file, name.get()).get(0));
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
      Pattern glob = TreeChoice.pattern(name);
      found = ofCycle.stream().filter(item -> glob.matcher(item.path()).matches()).toList();
    }
    List<RootFile.Item> trees = new ArrayList<>();
    for (RootFile.Item item : found) {
      if (RootTables.isTable(file, item)) {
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
        found.get(0).path()
            + " is a "
            + found.get(0).key().className()
            + ", not a TTree or an RNTuple");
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
