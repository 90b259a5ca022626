package org.tamce.io.internal.table;

import static org.tamce.io.internal.table.RowKind.SHORTEST_WAVEFORM;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tamce.common.table.Column;
import org.tamce.common.table.ColumnNames;
import org.tamce.io.Shape;
import org.tamce.io.internal.table.ColumnProfile.Hint;
import org.tamce.io.internal.table.ColumnProfile.Verdict;

/** Decides whether a column holds waveforms, and along which of its levels. */
final class ArrayClassifier {
  private static final int MOST_ENTRIES = 12;
  private static final int FEWEST_ENTRIES = 3;
  private static final int ENTRIES_OF_ALL_COLUMNS = 12_000;

  private final ColumnNames names;
  private final int entries;

  /**
   * A column as it looks along one of its levels.
   *
   * @param samplesFirst whether that is the first of two
   */
  record ClassifiedArray(
      Column column, boolean samplesFirst, ColumnProfile profile, Verdict verdict) {
    WaveformConfidence confidence() {
      return verdict.confidence();
    }
  }

  ArrayClassifier(ColumnNames names) {
    this.names = names;
    long arrays = names.columns().stream().filter(ArrayClassifier::mayHoldWaveforms).count();
    entries =
        (int)
            Math.max(FEWEST_ENTRIES, Math.min(MOST_ENTRIES, ENTRIES_OF_ALL_COLUMNS / (arrays + 1)));
  }

  /** Returns whether a column's declaration leaves room for waveforms. */
  private static boolean mayHoldWaveforms(Column column) {
    List<Integer> shape = column.shape();
    return column.depth() >= 1
        && column.depth() <= 3
        && shape.subList(column.depth() == 3 ? 2 : 0, column.depth()).stream()
            .anyMatch(size -> size == Column.VARIABLE || size >= SHORTEST_WAVEFORM);
  }

  /** Classifies every column that may hold waveforms. */
  List<ClassifiedArray> classifyAll() throws IOException {
    List<ClassifiedArray> all = new ArrayList<>();
    for (Column column : names.columns()) {
      if (mayHoldWaveforms(column) && !ObjectWaveforms.isBesideSamples(names, column)) {
        all.addAll(classify(column));
      }
    }
    // Among the many properties of a list of hits or particles, a few pass by chance.
    Map<Integer, Integer> votes = new HashMap<>();
    for (ClassifiedArray array : all) {
      if (isList(array.column()) && array.profile().varies()) {
        votes.merge(array.profile().length(), array.verdict().accepts() ? 1 : -1, Integer::sum);
      }
    }
    Verdict outvoted = Verdict.no("one of many properties of a list");
    return all.stream()
        .map(
            array ->
                isList(array.column())
                        && array.verdict().accepts()
                        && hint(array.column()) != Hint.FOR
                        && votes.getOrDefault(array.profile().length(), 0) < 0
                    ? new ClassifiedArray(array.column(), false, array.profile(), outvoted)
                    : array)
        .toList();
  }

  private static boolean isList(Column column) {
    return column.shape().equals(List.of(Column.VARIABLE));
  }

  /** Returns whether the channels of a flat array take turns, which makes it rough as stored. */
  boolean isInterleaved(Column flat, Shape shape) throws IOException {
    ColumnProfile stored = new ColumnProfile(flat, entries);
    ColumnProfile apart =
        new ColumnProfile(SampleMajor.reordered(flat, Optional.of(shape)), entries);
    return stored.median(RowStatistics::step) > 1.2 * apart.median(RowStatistics::step);
  }

  Hint hint(Column column) {
    if (Stream.of(BranchRole.PROPERTY, BranchRole.TIME_AXIS).anyMatch(r -> r.fits(names, column))) {
      return Hint.AGAINST;
    }
    return BranchRole.SAMPLES.fits(names, column) ? Hint.FOR : Hint.NONE;
  }

  /** Returns one judgement, or two where either level could be the samples. */
  List<ClassifiedArray> classify(Column column) throws IOException {
    ColumnProfile rows = new ColumnProfile(column, entries);
    ClassifiedArray stored =
        new ClassifiedArray(
            column, false, rows, rows.classify(hint(column), rows.hasSteadyLength()));
    boolean tall = rows.rows() >= SHORTEST_WAVEFORM && rows.rows() > rows.length();
    if (column.depth() != 2 || !tall || rows.length() < 2) {
      return List.of(stored);
    }
    ColumnProfile across = new ColumnProfile(SampleMajor.transposed(column), entries);
    ClassifiedArray turned =
        new ClassifiedArray(
            column, true, across, across.classify(hint(column), across.hasOneLength()));
    if (across.isUnreadable() || !turned.verdict().accepts()) {
      return List.of(stored);
    }
    if (!stored.verdict().accepts()) {
      return List.of(turned);
    }
    // A pulse shows along time. Without one, steps between channels hold their unequal pedestals.
    double gain =
        across.median(RowStatistics::correlation) - rows.median(RowStatistics::correlation);
    if (Math.abs(gain) > 0.3) {
      return List.of(gain > 0 ? turned : stored);
    }
    double steps = rows.median(RowStatistics::step) / across.median(RowStatistics::step);
    if (steps > 1.5 || steps < 1 / 1.5) {
      return List.of(steps > 1 ? turned : stored);
    }
    return List.of(stored, turned);
  }
}
