package org.tamce.io.internal.table;

import static org.tamce.io.internal.table.RowKind.SHORTEST_WAVEFORM;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.tamce.common.DataException;
import org.tamce.common.table.Column;
import org.tamce.common.table.Numbers;

/**
 * What a few entries of an array column look like, and whether that is like waveforms.
 *
 * <p>White noise and a list of particles' momenta differ in little but their lengths: a digitiser
 * takes the same number of samples every time. So arrays of changing length need more evidence.
 */
final class ColumnProfile {
  private static final int ROWS_PER_ENTRY = 32;
  private static final int VALUES_LOOKED_AT = 1 << 17;
  private static final int SHORTEST_NOISE = 32;
  private static final int SHORTEST_OF_CHANGING_LENGTH = 48;

  private final Column column;
  private final List<Integer> lengths = new ArrayList<>();
  private final Map<RowKind, Integer> kinds = new EnumMap<>(RowKind.class);
  private final List<RowStatistics> varying = new ArrayList<>();
  private final List<Integer> hashes = new ArrayList<>();
  private boolean rowsAgree = true;
  private boolean fourVectors = true;
  private boolean unreadable;
  private int rows;
  private int longest;
  private int values;

  /** What the name of a column suggests. */
  enum Hint {
    FOR,
    NONE,
    AGAINST
  }

  /** A judgement, with the reason for one that is {@link WaveformConfidence#NONE}. */
  record Verdict(WaveformConfidence confidence, String reason) {
    static Verdict no(String reason) {
      return new Verdict(WaveformConfidence.NONE, reason);
    }

    static Verdict of(WaveformConfidence confidence) {
      return new Verdict(confidence, "");
    }

    boolean accepts() {
      return confidence != WaveformConfidence.NONE;
    }
  }

  /** Reads a column's first entries, and some later ones if those are nearly all empty. */
  ColumnProfile(Column column, int entries) throws IOException {
    this.column = column;
    long first = Math.min(entries, column.entries());
    try {
      Waveforms.WaveformCursor cursor =
          Waveforms.of(List.of(column), Optional.empty()).open(row -> true);
      for (long entry = 0; entry < first && values < VALUES_LOOKED_AT; entry++) {
        add(cursor, entry);
      }
      boolean blank = varying.isEmpty() && (longest == 0 || longest >= SHORTEST_WAVEFORM);
      for (long entry : blank ? spread(first, column.entries(), entries) : new long[0]) {
        add(cursor, entry);
      }
    } catch (DataException e) {
      unreadable = true;
    }
  }

  /** Returns up to some number of entries at even distances, the last among them. */
  static long[] spread(long from, long to, int count) {
    return LongStream.rangeClosed(1, count)
        .map(k -> from - 1 + (long) Math.ceil((double) (to - from) * k / count))
        .filter(entry -> entry >= from && entry < to)
        .distinct()
        .toArray();
  }

  private void add(Waveforms.WaveformCursor cursor, long entry) throws IOException {
    List<Numbers> found;
    try {
      found = cursor.rows(entry);
    } catch (DataException e) {
      unreadable = true;
      return;
    }
    rows = Math.max(rows, found.size());
    List<Numbers> filled = found.stream().filter(row -> row.count() > 0).toList();
    filled.forEach(row -> longest = Math.max(longest, row.count()));
    List<Integer> own = new ArrayList<>();
    int hash = 0;
    // Without noise, most of a large detector's channels are flat.
    List<Numbers> active = filled.stream().filter(ColumnProfile::changes).toList();
    List<Numbers> pool = active.isEmpty() ? filled : active;
    for (long index : spread(0, pool.size(), ROWS_PER_ENTRY)) {
      Numbers stored = pool.get((int) index);
      double[] row = RowKind.values(stored);
      RowKind kind = RowKind.of(row);
      values += row.length;
      hash = 31 * hash + Arrays.hashCode(row);
      kinds.merge(kind, 1, Integer::sum);
      if (kind == RowKind.VARYING) {
        // Gaps are no change of length, but padding is.
        boolean padded = stored.real(stored.count() - 1) == stored.real(stored.count() - 2);
        own.add(padded ? row.length : stored.count());
        varying.add(RowStatistics.of(row));
      }
    }
    if (!own.isEmpty()) {
      fourVectors &= areFourVectors(filled);
      lengths.addAll(own);
      hashes.add(hash);
      rowsAgree &= own.size() > 2 && Collections.min(own) >= 0.9 * Collections.max(own);
    }
  }

  private static boolean changes(Numbers row) {
    for (int n = 1; n < Math.min(row.count(), RowKind.VALUES_LOOKED_AT); n++) {
      if (row.real(n) != row.real(0)) {
        return true;
      }
    }
    return false;
  }

  /** The first or the last row is an energy if it is never less than the momentum in the others. */
  private static boolean areFourVectors(List<Numbers> rows) {
    if (rows.size() != 4 || rows.stream().anyMatch(row -> row.count() != rows.get(0).count())) {
      return false;
    }
    return IntStream.of(0, 3)
        .anyMatch(
            energy ->
                IntStream.range(0, rows.get(0).count())
                    .allMatch(
                        n ->
                            2.001 * Math.pow(rows.get(energy).real(n), 2)
                                >= rows.stream()
                                    .mapToDouble(row -> Math.pow(row.real(n), 2))
                                    .sum()));
  }

  Column column() {
    return column;
  }

  /** Returns the most rows in an entry. */
  int rows() {
    return rows;
  }

  /** Returns the length of the longest row, as it is declared or else as it was found. */
  int length() {
    return Math.max(longest, column.shape().get(column.depth() - 1));
  }

  /** Returns whether the column has values that go up and down. */
  boolean varies() {
    return !varying.isEmpty();
  }

  /** Returns the kind of most of the rows, leaving out those that say nothing. */
  RowKind kind() {
    int ordered = count(RowKind.RAMP) + count(RowKind.SORTED) + count(RowKind.IDS);
    if (varies() && 2 * ordered <= 3 * varying.size()) {
      return RowKind.VARYING;
    }
    if (ordered == 0) {
      return count(RowKind.CONSTANT) > 0 ? RowKind.CONSTANT : RowKind.EMPTY;
    }
    return Collections.max(
        List.of(RowKind.RAMP, RowKind.SORTED, RowKind.IDS), (a, b) -> count(a) - count(b));
  }

  private int count(RowKind kind) {
    return kinds.getOrDefault(kind, 0);
  }

  /** Returns the median of a statistic over the rows that vary. */
  double median(ToDoubleFunction<RowStatistics> statistic) {
    return RowStatistics.median(varying.stream().mapToDouble(statistic).toArray());
  }

  private boolean mostly(Predicate<RowStatistics> test) {
    return 2 * varying.stream().filter(test).count() > varying.size();
  }

  private double usualLength() {
    return RowStatistics.median(lengths.stream().mapToDouble(n -> n).toArray());
  }

  /** Returns whether the rows have the same length in nearly every entry. */
  boolean hasOneLength() {
    double usual = usualLength();
    long alike = lengths.stream().filter(length -> Math.abs(length - usual) <= usual / 50).count();
    boolean declared = usual == column.shape().get(column.depth() - 1);
    return alike >= 0.75 * lengths.size() && (declared || hashes.size() > 1);
  }

  /** Returns whether the rows have one length, at least within each entry. */
  boolean hasSteadyLength() {
    return rowsAgree || hasOneLength();
  }

  boolean isUnreadable() {
    return unreadable;
  }

  /** Returns whether the rows have one level, to within their noise, as one channel's have. */
  boolean hasSteadyBaseline() {
    double level = median(RowStatistics::level);
    long near = varying.stream().filter(r -> Math.abs(r.level() - level) <= r.step()).count();
    return near >= 0.75 * varying.size();
  }

  /** Returns whether the rows have noise, which a calculated curve has not. */
  boolean isNoisy() {
    return mostly(row -> row.turns() > 0.15);
  }

  /**
   * Classifies the column.
   *
   * @param steady whether its rows are taken to have one length
   */
  Verdict classify(Hint hint, boolean steady) {
    if (longest == 0 && (unreadable || column.entries() == 0)) {
      return judgeDeclaration(hint);
    }
    Optional<String> objection = objection();
    if (objection.isPresent()) {
      return Verdict.no(objection.get());
    }
    if (hint != Hint.FOR && median(RowStatistics::ties) > 0.7) {
      return Verdict.no("made of runs of one value");
    }
    boolean smooth = median(RowStatistics::correlation) > 0.5;
    if (fourVectors && !smooth && hint != Hint.FOR && !mostly(RowStatistics::isPedestal)) {
      return Verdict.no("a list of four-vectors");
    }
    Verdict verdict = steady ? judgeSteady(hint, smooth) : judgeChanging(hint, smooth);
    return verdict.accepts() && repeatsItself() ? judgeRepeated(hint, smooth) : verdict;
  }

  /** Returns what rules a column out, whatever its name. */
  private Optional<String> objection() {
    if (longest > 0 && longest < SHORTEST_WAVEFORM) {
      return Optional.of("too short");
    }
    if (kind() != RowKind.VARYING) {
      return Optional.of(kind().description());
    }
    if (varying.stream().allMatch(RowStatistics::twoLevels)) {
      return Optional.of("a list of flags");
    }
    return usualLength() < SHORTEST_WAVEFORM ? Optional.of("too short") : Optional.empty();
  }

  private boolean repeatsItself() {
    return hashes.size() > 1 && hashes.stream().distinct().count() == 1;
  }

  /** It is a table of constants, or else a test pattern. */
  private Verdict judgeRepeated(Hint hint, boolean smooth) {
    return hint == Hint.FOR || (smooth && column.depth() > 1)
        ? Verdict.of(WaveformConfidence.WEAK)
        : Verdict.no("the same in every entry");
  }

  /** A run may have a file with no entries, or one that starts with damage. */
  private Verdict judgeDeclaration(Hint hint) {
    int declared = column.shape().get(column.depth() - 1);
    boolean fixed = declared >= SHORTEST_WAVEFORM;
    boolean possible =
        hint == Hint.FOR ? fixed || declared == Column.VARIABLE : hint == Hint.NONE && fixed;
    return possible
        ? Verdict.of(WaveformConfidence.WEAK)
        : Verdict.no(unreadable ? "unreadable" : "empty");
  }

  private Verdict judgeSteady(Hint hint, boolean smooth) {
    if (hint == Hint.FOR) {
      return Verdict.of(smooth ? WaveformConfidence.SIGNAL : WaveformConfidence.NOISE);
    }
    if (smooth && hint == Hint.NONE) {
      boolean pulse = isNoisy() || mostly(RowStatistics::startsAtBaseline);
      return Verdict.of(pulse ? WaveformConfidence.SIGNAL : WaveformConfidence.WEAK);
    }
    if (hint == Hint.AGAINST) {
      return smooth && isNoisy() && mostly(RowStatistics::startsAtBaseline)
          ? Verdict.of(WaveformConfidence.SIGNAL)
          : Verdict.no("like a list of times or of properties");
    }
    if (usualLength() < SHORTEST_NOISE) {
      return Verdict.no("short, with no sign of a pulse");
    }
    return isSymmetric()
        ? Verdict.of(WaveformConfidence.NOISE)
        : Verdict.no("neither pulses nor noise");
  }

  private Verdict judgeChanging(Hint hint, boolean smooth) {
    boolean named = hint == Hint.FOR;
    boolean measured =
        hint == Hint.NONE
            && usualLength() >= SHORTEST_OF_CHANGING_LENGTH
            && median(RowStatistics::turns) > 0.3
            // Hits of several channels have several baselines, so a clear pulse must do.
            && (hasSteadyBaseline() || median(RowStatistics::correlation) > 0.9);
    if (smooth && (named || (measured && mostly(RowStatistics::startsAtBaseline)))) {
      return Verdict.of(WaveformConfidence.SIGNAL);
    }
    boolean digitised = measured && mostly(RowStatistics::isPedestal);
    return !smooth && isSymmetric() && (digitised || (named && usualLength() >= SHORTEST_NOISE))
        ? Verdict.of(WaveformConfidence.NOISE)
        : Verdict.no("of changing length, like a list of particles or hits");
  }

  private boolean isSymmetric() {
    return Math.abs(median(RowStatistics::skew)) < 0.3 && !mostly(RowStatistics::sparse);
  }
}
