package org.tamce.job.health;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tamce.common.Json;
import org.tamce.common.Text;
import org.tamce.histograms.Moments;
import org.tamce.histograms.model.Accumulator;
import org.tamce.histograms.model.DoubleColumn;
import org.tamce.histograms.model.Row;
import org.tamce.histograms.model.RowSink;
import org.tamce.histograms.model.TupleColumn;
import org.tamce.histograms.result.HealthColumns;
import org.tamce.histograms.result.HealthColumns.Quantity;
import org.tamce.job.health.ChannelHealth.Diagnosis;
import org.tamce.job.health.ChannelHealth.Fault;

/** Gathers the channels' columns in memory that does not grow with the rows, and judges them. */
public final class Health implements RowSink {
  private final HealthColumns layout;
  private final Map<Quantity, List<ColumnMean>> byChannel = new EnumMap<>(Quantity.class);
  private final List<ColumnMean> pairs;
  private final List<ColumnMean> allColumns = new ArrayList<>();
  private final SymptomCounter dead;
  private final SymptomCounter stuck;
  private final ChannelHistory history;

  /** Kept until the next row, as the files, the summary and the report all ask for it. */
  private @Nullable List<ChannelHealth> judged;

  /** A column, and the mean of its finite values. */
  private record ColumnMean(DoubleColumn column, Accumulator values) {
    ColumnMean(DoubleColumn column) {
      this(column, new Accumulator());
    }

    void add(Row row) {
      double value = column.get(row);
      if (Double.isFinite(value)) {
        values.add(0, value, 1);
      }
    }

    double mean() {
      Moments moments = values.moments();
      return moments.entries() == 0 ? Double.NaN : moments.meanY();
    }
  }

  /** Starts with no rows. A result without the columns has no channels here. */
  public Health(List<TupleColumn> columns) {
    layout = HealthColumns.among(columns);
    for (Quantity quantity : Quantity.values()) {
      byChannel.put(
          quantity, layout.find(quantity, columns).stream().map(ColumnMean::new).toList());
    }
    pairs = layout.findPairs(columns).stream().map(ColumnMean::new).toList();
    byChannel.values().forEach(allColumns::addAll);
    allColumns.addAll(pairs);
    dead = new SymptomCounter(layout.size());
    stuck = new SymptomCounter(layout.size());
    history = new ChannelHistory(layout.size());
  }

  @Override
  public void add(Row row) {
    if (layout.size() == 0) {
      return;
    }
    judged = null;
    for (ColumnMean column : allColumns) {
      column.add(row);
    }
    history.add(i -> value(row, Quantity.COHERENCE, i), i -> value(row, Quantity.DELAY, i));
    if (!Double.isNaN(value(row, Quantity.LIVE, 0))) {
      dead.add(i -> isDead(row, i));
      stuck.add(
          i ->
              !isDead(row, i)
                  && (value(row, Quantity.LIVE, i) == 0
                      || !Double.isNaN(value(row, Quantity.FLAT, i))));
    }
  }

  private boolean isDead(Row row, int i) {
    return value(row, Quantity.FLAT, i) == 0
        || value(row, Quantity.LIVE, i) + value(row, Quantity.SATURATED, i) == 0;
  }

  private double value(Row row, Quantity quantity, int i) {
    return of(quantity, i).column().get(row);
  }

  private ColumnMean of(Quantity quantity, int i) {
    return Objects.requireNonNull(byChannel.get(quantity)).get(i);
  }

  private ColumnMean pair(int i, int j) {
    return pairs.get(HealthColumns.pairIndex(i, j));
  }

  /** Returns the ids of the channels. */
  public List<Integer> channels() {
    return layout.channels();
  }

  /** Returns the mean R of the i-th and the j-th channel; NaN if it was never measured. */
  public double correlation(int i, int j) {
    return i == j ? Double.NaN : pair(i, j).mean();
  }

  /** Returns the channels along the run. */
  public ChannelHistory history() {
    return history;
  }

  private CommonSignal commonSignal() {
    return new CommonSignal(layout.size(), (i, j) -> pair(i, j).values().moments());
  }

  /**
   * Returns whether some channels clearly share a signal; if not, only dead and stuck ones show.
   */
  public boolean hasSharedSignal() {
    return commonSignal().isClear();
  }

  /** Returns each channel's figures and its fault. */
  public List<ChannelHealth> judge() {
    if (judged == null) {
      judged = examine();
    }
    return judged;
  }

  private List<ChannelHealth> examine() {
    CommonSignal commonSignal = commonSignal();
    Drift drift = new Drift(history, layout.size(), commonSignal::isRelated);
    SignalLoss signalLoss = new SignalLoss(history, layout.size());
    return IntStream.range(0, layout.size())
        .mapToObj(
            i ->
                new ChannelHealth(
                    layout.channels().get(i),
                    of(Quantity.LIVE, i).mean(),
                    of(Quantity.SATURATED, i).mean(),
                    of(Quantity.COHERENCE, i).mean(),
                    history.medianDelay(i, all -> true).value(),
                    outage(Fault.DEAD, dead.of(i), "no samples or only zeros")
                        .or(() -> outage(Fault.STUCK, stuck.of(i), "a constant value"))
                        .or(() -> drift.of(i).map(Health::drifting))
                        .or(() -> signalLoss.of(i))
                        .or(() -> commonSignal.diagnose(i).map(found -> withDelay(found, i)))))
        .toList();
  }

  private static Optional<Diagnosis> outage(
      Fault fault, Optional<Double> fraction, String symptom) {
    return fraction.map(
        part ->
            new Diagnosis(fault, Text.format("%s in %.0f%% of the events", symptom, 100 * part)));
  }

  private static Diagnosis drifting(double samples) {
    return new Diagnosis(
        Fault.DRIFTING,
        Text.format("its delay changes by %.1f samples or more during the run", samples));
  }

  /** A channel that is only misaligned looks unrelated. */
  private Diagnosis withDelay(Diagnosis found, int i) {
    Median delay = history.medianDelay(i, all -> true);
    return found.fault() == Fault.UNRELATED
            && Math.abs(delay.value()) > Math.max(2, Median.SIGNIFICANT * delay.error())
        ? new Diagnosis(
            found.fault(),
            found.evidence()
                + Text.format(
                    ", but it matches them at a delay of %+.1f samples; calibrate the delays",
                    delay.value()))
        : found;
  }

  /** Returns the figures and the faults as a JSON object. */
  public Map<String, Object> toJson() {
    List<ChannelHealth> all = judge();
    return Json.of(
        "channels",
        channels(),
        "live",
        all.stream().map(ChannelHealth::live).toList(),
        "saturated",
        all.stream().map(ChannelHealth::saturated).toList(),
        "coherence",
        all.stream().map(ChannelHealth::coherence).toList(),
        "delays",
        all.stream().map(ChannelHealth::delay).toList(),
        "faults",
        all.stream()
            .map(one -> one.diagnosis().map(found -> found.fault().toString()).orElse(""))
            .toList(),
        "pair_correlation",
        IntStream.range(0, all.size())
            .mapToObj(i -> IntStream.range(0, all.size()).mapToObj(j -> correlation(i, j)).toList())
            .toList());
  }
}
