package org.tamce.io.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.tamce.common.DataException;
import org.tamce.common.Glob;
import org.tamce.common.Notices;
import org.tamce.common.Problems;
import org.tamce.common.table.Table;

/** The ways to read waveforms from some trees: from each alone, or from one for each channel. */
final class TreeSurvey {
  private final List<Choice> choices = new ArrayList<>();
  private final List<String> passedOver = new ArrayList<>();
  private final Notices notices;

  /** A way to read a tree, or several that have been joined. */
  record Choice(Table table, LayoutCandidate candidate) {}

  TreeSurvey(List<Table> trees, Notices notices) throws IOException {
    this.notices = notices;
    Map<List<String>, List<Table>> alike = new LinkedHashMap<>();
    for (Table tree : trees) {
      if (add(tree).stream().noneMatch(LayoutCandidate::isSerious)) {
        List<String> branches = tree.columns().stream().map(c -> c.path() + c.depth()).toList();
        alike.computeIfAbsent(branches, key -> new ArrayList<>()).add(tree);
      }
    }
    for (List<Table> group : alike.values()) {
      if (group.size() > 1 && choices.stream().anyMatch(choice -> group.contains(choice.table()))) {
        group.sort(Comparator.comparing(Table::name, Glob.NATURAL_ORDER));
        add(ChannelTrees.join(name(group, trees), group));
      }
    }
    choices.sort(Comparator.comparing(Choice::candidate, LayoutCandidate.LIKELIEST_FIRST));
  }

  private List<LayoutCandidate> add(Table table) throws IOException {
    try {
      LayoutGuess guess = new LayoutGuess(table);
      List<LayoutCandidate> candidates = guess.candidates();
      candidates.forEach(candidate -> choices.add(new Choice(table, candidate)));
      passedOver.addAll(guess.passedOver());
      return candidates;
    } catch (DataException e) {
      notices.damage(Problems.describe(e));
      return List.of();
    }
  }

  /** Returns a glob that finds just the trees of a group, or else a list of them. */
  private static String name(List<Table> group, List<Table> all) {
    String glob = group.get(0).name().replaceAll("\\d+", "*").replace(',', '?');
    Pattern pattern = TreeChoice.pattern(glob);
    boolean exact =
        all.stream()
            .allMatch(tree -> pattern.matcher(tree.name()).matches() == group.contains(tree));
    return exact
        ? glob
        : String.join(",", group.stream().map(tree -> tree.name().replace(',', '?')).toList());
  }

  /** Returns every choice, the likeliest first. */
  List<Choice> all() {
    return choices;
  }

  /** Returns the choices that give several channels of likely waveforms, or else all. */
  List<Choice> best() {
    List<Choice> serious = choices.stream().filter(one -> one.candidate().isSerious()).toList();
    return serious.isEmpty() ? choices : serious;
  }

  /** Returns why some arrays are no waveforms. */
  List<String> passedOver() {
    return passedOver.stream().distinct().toList();
  }
}
