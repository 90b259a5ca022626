package org.tamce.io.internal.table;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tamce.common.Glob;
import org.tamce.common.MismatchException;
import org.tamce.common.Notices;
import org.tamce.common.table.ColumnNames;
import org.tamce.common.table.Table;
import org.tamce.io.InputOptions;
import org.tamce.io.SampleAxis;
import org.tamce.io.options.Selection;

/** Chooses among the tables of a file that has several: ROOT's trees, or HDF5's groups. */
public final class TreeChoice {
  private TreeChoice() {}

  /** Returns the only one with waveforms, or else refuses with the names of all. */
  public static Table only(List<Table> trees, Stream<String> all, Selection selection)
      throws IOException {
    List<Table> fitting = withWaveforms(trees, selection);
    if (fitting.size() != 1) {
      Stream<String> names = fitting.isEmpty() ? all : fitting.stream().map(Table::name);
      throw new MismatchException(
          "it has several trees"
              + (fitting.isEmpty() && !selection.has(InputOptions.WAVEFORMS)
                  ? ", and no branch of them looks like waveforms"
                  : "")
              + "; pick one with --tree: "
              + names.collect(Collectors.joining(", "))
              + "; or give --channel-trees if each is one channel");
    }
    return fitting.get(0);
  }

  /** Joins the trees that --channel-trees names. */
  public static Table joined(List<Table> trees, Selection selection) throws MismatchException {
    if (selection.sampleAxis() != SampleAxis.LAST) {
      throw new MismatchException(
          "--channel-trees needs one waveform in each entry; leave out --sample-axis");
    }
    return ChannelTrees.join(selection.text(InputOptions.CHANNEL_TREES).orElseThrow(), trees);
  }

  /** Returns the option that chooses a table again, with the cycle that a user has given. */
  public static Selection option(Table table, Selection given) {
    if (ChannelTrees.isJoined(table)) {
      return Selection.of(InputOptions.CHANNEL_TREES, List.of(table.name()));
    }
    String cycle = given.text(InputOptions.TREE).orElse("").replaceFirst("(?s).*?(;\\d+)?$", "$1");
    return Selection.of(InputOptions.TREE, table.name() + cycle);
  }

  /** Returns what a glob for trees matches, in any folder. */
  public static Pattern pattern(String glob) {
    return Pattern.compile("(.*/)?" + Glob.regex(glob));
  }

  private static List<Table> withWaveforms(List<Table> trees, Selection selection)
      throws IOException {
    List<String> names = selection.names(InputOptions.WAVEFORMS);
    if (names.isEmpty()) {
      return new TreeSurvey(trees, Notices.IGNORED)
          .best().stream().map(TreeSurvey.Choice::table).distinct().toList();
    }
    return trees.stream().filter(tree -> has(tree, names)).toList();
  }

  private static boolean has(Table tree, List<String> names) {
    try {
      return !ObjectWaveforms.find(new ColumnNames(tree), names).isEmpty();
    } catch (MismatchException e) {
      return false;
    }
  }
}
