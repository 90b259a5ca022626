package org.tamce.job.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tamce.histograms.Histogram;
import org.tamce.histograms.Moments;
import org.tamce.histograms.model.Accumulator;
import org.tamce.histograms.model.DoubleColumn;
import org.tamce.histograms.model.Row;
import org.tamce.histograms.model.RowSink;
import org.tamce.histograms.model.TupleColumn;
import org.tamce.histograms.result.Binning;
import org.tamce.histograms.result.Booking;
import org.tamce.histograms.result.Columns;
import org.tamce.histograms.result.RowWeight;
import org.tamce.job.health.Health;
import org.tamce.job.health.RowSegments;
import org.tamce.job.signal.SignalStudy;

/** What the figures need from a result's rows, gathered in memory that does not grow with them. */
public final class ResultStatistics implements RowSink {
  private static final int EVENTS_SHOWN = 3;
  private static final int MOST_SEGMENTS = 80;
  private static final int SUPPORT_STEPS = 1000;

  private final Booking booking;
  private final ResultTotals totals;
  private final GroupSummary groups;
  private final RowCuts rowCuts;
  private final RowWeight weight;
  private final WeightTotals weightTotals;
  private final Health health;
  private final @Nullable SignalStudy signal;
  private final List<String> methods;
  private final DoubleColumn g;
  private final DoubleColumn q;
  private final @Nullable DoubleColumn bias;
  private final List<Row> highest = new ArrayList<>();
  private final List<Row> lowest = new ArrayList<>();
  private final List<Row> mostBiased = new ArrayList<>();
  private final FineHistograms fine;
  private final List<Row> weakest = new ArrayList<>();
  private final RowSegments<SegmentMeans> segments =
      new RowSegments<>(
          MOST_SEGMENTS,
          () -> new SegmentMeans(new Accumulator(), new Accumulator()),
          SegmentMeans::add);
  private final double[] weightBySupport = new double[SUPPORT_STEPS + 1];
  private final double[] squaredBiasBySupport = new double[SUPPORT_STEPS + 1];

  /** Some consecutive rows, with the row's number as x. */
  private record SegmentMeans(Accumulator g, Accumulator q) {
    void add(SegmentMeans later) {
      g.add(later.g);
      q.add(later.q);
    }
  }

  /** What a cut on Q keeps: a fraction of the events, and the root mean square of their bias. */
  public record Cut(double support, double coverage, double risk) {}

  /** Starts with no rows. */
  public ResultStatistics(List<TupleColumn> columns, Binning binning) {
    this(columns, binning, List.of());
  }

  /** The same, and treats the rows that fail some terms as if the job's cut had removed them. */
  public ResultStatistics(List<TupleColumn> columns, Binning binning, List<String> cut) {
    rowCuts = new RowCuts(columns, cut);
    weight = new RowWeight(columns);
    weightTotals = new WeightTotals(columns);
    booking = new Booking(columns, binning);
    fine = new FineHistograms(columns, binning);
    totals = new ResultTotals(columns);
    groups = new GroupSummary(columns);
    health = new Health(columns);
    signal = binning.signal().isEmpty() ? null : new SignalStudy(columns, binning);
    methods = Columns.methods(columns);
    g = DoubleColumn.named(columns, Columns.G);
    q = DoubleColumn.named(columns, Columns.Q);
    bias = DoubleColumn.find(columns, Columns.BIAS).orElse(null);
  }

  @Override
  public void add(Row stored) {
    Row row = rowCuts.apply(stored);
    weightTotals.add(row);
    booking.add(row);
    fine.add(row, weight.of(row));
    totals.add(row);
    groups.add(row);
    health.add(row);
    if (signal != null) {
      signal.add(row);
    }
    double number = (double) segments.rows();
    SegmentMeans segment = segments.ofNextRow();
    if (Double.isFinite(g.get(row)) && q.get(row) >= 0 && q.get(row) <= 1) {
      double w = weight.of(row);
      segment.g().add(number, g.get(row), w);
      segment.q().add(number, q.get(row), w);
      rank(highest, row, candidate -> -g.get(candidate));
      rank(lowest, row, g::get);
      rank(weakest, row, q::get);
      if (bias != null && Double.isFinite(bias.get(row))) {
        rank(mostBiased, row, candidate -> -Math.abs(bias.get(candidate)));
      }
      if (bias != null && Double.isFinite(bias.get(row)) && Double.isFinite(w)) {
        int step = (int) (q.get(row) * SUPPORT_STEPS);
        weightBySupport[step] += w;
        squaredBiasBySupport[step] += w * bias.get(row) * bias.get(row);
      }
    }
  }

  private static void rank(List<Row> best, Row row, ToDoubleFunction<Row> key) {
    if (best.size() < EVENTS_SHOWN
        || key.applyAsDouble(row) < key.applyAsDouble(best.get(EVENTS_SHOWN - 1))) {
      best.add(row.copy());
      best.sort(Comparator.comparingDouble(key));
      best.subList(Math.min(best.size(), EVENTS_SHOWN), best.size()).clear();
    }
  }

  /** Returns the result's histograms. */
  public List<Histogram> histograms() {
    return booking.histograms();
  }

  /** Returns a warning for each axis of the binning that no histogram has. */
  public List<String> unusedAxes() {
    return booking.unusedAxes();
  }

  /** Returns the counts and means. */
  public ResultTotals totals() {
    return totals;
  }

  RowCuts rowCuts() {
    return rowCuts;
  }

  WeightTotals weightTotals() {
    return weightTotals;
  }

  GroupSummary groupSummary() {
    return groups;
  }

  /** Returns the counts and means of each group of channels, by name and in their order. */
  public Map<String, ResultTotals> groups() {
    return groups.totals();
  }

  /** Returns what the rows say of the channels. */
  public Health health() {
    return health;
  }

  /** Returns how well G selects the signal, if one was named. */
  public Optional<SignalStudy> signal() {
    return Optional.ofNullable(signal);
  }

  /** Returns the rows with the highest G, highest first. */
  public List<Row> highest() {
    return highest;
  }

  /** Returns the scored rows with the lowest G, lowest first. */
  public List<Row> lowest() {
    return lowest;
  }

  /** Returns the rows with the largest bias of either sign, largest first. */
  public List<Row> mostBiased() {
    return mostBiased;
  }

  /** Returns the histogram of a column with each bin divided, if it is one of the main ones. */
  public Optional<Histogram> fineHistogram(String column) {
    return fine.of(column);
  }

  /** Returns the scored rows with the lowest Q, lowest first. */
  public List<Row> weakest() {
    return weakest;
  }

  /** Returns G or Q as y, in segments of consecutive rows. */
  public List<Moments> alongRun(String column) {
    return segments.contents().stream()
        .map(segment -> (column.equals(Columns.G) ? segment.g() : segment.q()).moments())
        .filter(moments -> moments.weight() != 0)
        .toList();
  }

  /** Returns what each cut on Q keeps, from the tightest to none; nothing without a truth. */
  public List<Cut> cuts() {
    double total = 0;
    // In the order of the loop below, so that the last cut keeps exactly all.
    for (int step = SUPPORT_STEPS; step >= 0; step--) {
      total += weightBySupport[step];
    }
    List<Cut> cuts = new ArrayList<>();
    double kept = 0;
    double squares = 0;
    for (int step = SUPPORT_STEPS; step >= 0; step--) {
      kept += weightBySupport[step];
      squares += squaredBiasBySupport[step];
      if (weightBySupport[step] != 0 && total != 0 && kept != 0 && squares / kept >= 0) {
        cuts.add(new Cut(step / (double) SUPPORT_STEPS, kept / total, Math.sqrt(squares / kept)));
      }
    }
    return cuts;
  }

  /** Returns the tightest cuts that keep a quarter, half, three quarters and all of the events. */
  public List<Cut> quartileCuts() {
    List<Cut> cuts = cuts();
    return Stream.of(0.25, 0.5, 0.75, 1.0)
        .flatMap(fraction -> cuts.stream().filter(cut -> cut.coverage() >= fraction).limit(1))
        .distinct()
        .toList();
  }

  /** Returns the methods that have columns of their own. */
  public List<String> methods() {
    return methods;
  }
}
