package org.tamce.job.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.tamce.histograms.Histogram;
import org.tamce.histograms.Moments;
import org.tamce.histograms.model.Accumulator;
import org.tamce.histograms.model.Row;
import org.tamce.histograms.model.RowSink;
import org.tamce.histograms.model.RowStretches;
import org.tamce.histograms.model.TupleColumn;
import org.tamce.histograms.result.Binning;
import org.tamce.histograms.result.Booking;
import org.tamce.histograms.result.Columns;
import org.tamce.histograms.result.Tally;
import org.tamce.job.health.Health;

/** What the figures need from a result's rows, gathered in memory that does not grow with them. */
public final class ResultStatistics implements RowSink {
  private static final int EVENTS_SHOWN = 3;
  private static final int MOST_STRETCHES = 80;
  private static final int SUPPORT_STEPS = 1000;

  private final Booking booking;
  private final Tally tally;
  private final Health health;
  private final List<String> methods;
  private final int g;
  private final int q;
  private final int bias;
  private final List<Row> highest = new ArrayList<>();
  private final List<Row> weakest = new ArrayList<>();
  private final RowStretches<Stretch> stretches =
      new RowStretches<>(
          MOST_STRETCHES, () -> new Stretch(new Accumulator(), new Accumulator()), Stretch::add);
  private final long[] countBySupport = new long[SUPPORT_STEPS + 1];
  private final double[] squaredBiasBySupport = new double[SUPPORT_STEPS + 1];

  /** Some consecutive rows, with the row's number as x. */
  private record Stretch(Accumulator g, Accumulator q) {
    void add(Stretch later) {
      g.add(later.g);
      q.add(later.q);
    }
  }

  /** What a cut on Q keeps: a share of the events, and the root mean square of their bias. */
  public record Cut(double support, double coverage, double risk) {}

  /** Starts with no rows. */
  public ResultStatistics(List<TupleColumn> columns, Binning binning) {
    booking = new Booking(columns, binning);
    tally = new Tally(columns);
    health = new Health(columns);
    methods = Columns.methods(columns);
    g = TupleColumn.indexOf(columns, Columns.G);
    q = TupleColumn.indexOf(columns, Columns.Q);
    bias = TupleColumn.indexOf(columns, Columns.BIAS);
  }

  @Override
  public void add(Row row) {
    booking.add(row);
    tally.add(row);
    health.add(row);
    double number = (double) stretches.rows();
    Stretch stretch = stretches.ofNextRow();
    if (Double.isFinite(row.real(g)) && row.real(q) >= 0 && row.real(q) <= 1) {
      stretch.g().add(number, row.real(g), 1);
      stretch.q().add(number, row.real(q), 1);
      rank(highest, row, candidate -> -candidate.real(g));
      rank(weakest, row, candidate -> candidate.real(q));
      if (bias >= 0 && Double.isFinite(row.real(bias))) {
        int step = (int) (row.real(q) * SUPPORT_STEPS);
        countBySupport[step]++;
        squaredBiasBySupport[step] += row.real(bias) * row.real(bias);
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
  public Tally tally() {
    return tally;
  }

  /** Returns what the rows say of the channels. */
  public Health health() {
    return health;
  }

  /** Returns the rows with the highest G, highest first. */
  public List<Row> highest() {
    return highest;
  }

  /** Returns the scored rows with the lowest Q, lowest first. */
  public List<Row> weakest() {
    return weakest;
  }

  /** Returns G or Q as y, in stretches of consecutive rows. */
  public List<Moments> alongRun(String column) {
    return stretches.contents().stream()
        .map(stretch -> (column.equals(Columns.G) ? stretch.g() : stretch.q()).moments())
        .filter(moments -> moments.entries() > 0)
        .toList();
  }

  /** Returns what each cut on Q keeps, from the hardest to none; nothing without a truth. */
  public List<Cut> cuts() {
    double total = (double) Arrays.stream(countBySupport).sum();
    List<Cut> cuts = new ArrayList<>();
    double kept = 0;
    double squares = 0;
    for (int step = SUPPORT_STEPS; step >= 0; step--) {
      kept += (double) countBySupport[step];
      squares += squaredBiasBySupport[step];
      if (countBySupport[step] > 0) {
        cuts.add(new Cut(step / (double) SUPPORT_STEPS, kept / total, Math.sqrt(squares / kept)));
      }
    }
    return cuts;
  }

  /** Returns the hardest cuts that keep a quarter, half, three quarters and all of the events. */
  public List<Cut> quartileCuts() {
    List<Cut> cuts = cuts();
    return Stream.of(0.25, 0.5, 0.75, 1.0)
        .flatMap(share -> cuts.stream().filter(cut -> cut.coverage() >= share).limit(1))
        .distinct()
        .toList();
  }

  /** Returns the methods that have columns of their own. */
  public List<String> methods() {
    return methods;
  }
}
