package org.tamce.job.health;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tamce.common.Json;
import org.tamce.common.Text;
import org.tamce.histograms.Moments;
import org.tamce.histograms.model.Accumulator;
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
  private final int start;
  private final Accumulator[] means;
  private final Outages dead;
  private final Outages stuck;
  private final Stretches stretches;

  /** Kept until the next row, as the files, the summary and the report all ask for it. */
  private @Nullable List<ChannelHealth> judged;

  /** Starts with no rows. A result without the columns has no channels here. */
  public Health(List<TupleColumn> columns) {
    layout = HealthColumns.among(columns);
    start = layout.start(columns);
    means = new Accumulator[layout.columns().size()];
    Arrays.setAll(means, place -> new Accumulator());
    dead = new Outages(layout.size());
    stuck = new Outages(layout.size());
    stretches = new Stretches(layout.size());
  }

  @Override
  public void add(Row row) {
    if (layout.size() == 0) {
      return;
    }
    judged = null;
    for (int place = 0; place < means.length; place++) {
      if (Double.isFinite(row.real(start + place))) {
        means[place].add(0, row.real(start + place), 1);
      }
    }
    stretches.add(i -> value(row, Quantity.COHERENCE, i), i -> value(row, Quantity.DELAY, i));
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
    return row.real(start + layout.place(quantity, i));
  }

  /** Returns the ids of the channels. */
  public List<Integer> channels() {
    return layout.channels();
  }

  /** Returns the mean R of the i-th and the j-th channel; NaN if it was never measured. */
  public double correlation(int i, int j) {
    return i == j ? Double.NaN : mean(layout.pairPlace(i, j));
  }

  private double mean(int place) {
    Moments moments = means[place].moments();
    return moments.entries() == 0 ? Double.NaN : moments.meanY();
  }

  /** Returns the channels along the run. */
  public Stretches stretches() {
    return stretches;
  }

  private Kinship kinship() {
    return new Kinship(layout.size(), (i, j) -> means[layout.pairPlace(i, j)].moments());
  }

  /**
   * Returns whether some channels clearly share a signal; if not, only dead and stuck ones show.
   */
  public boolean hasSharedSignal() {
    return kinship().isClear();
  }

  /** Returns each channel's figures and its fault. */
  public List<ChannelHealth> judge() {
    if (judged == null) {
      judged = examine();
    }
    return judged;
  }

  private List<ChannelHealth> examine() {
    Kinship kinship = kinship();
    Drift drift = new Drift(stretches, layout.size(), kinship::isRelated);
    Lapses lapses = new Lapses(stretches, layout.size());
    return IntStream.range(0, layout.size())
        .mapToObj(
            i ->
                new ChannelHealth(
                    layout.channels().get(i),
                    mean(layout.place(Quantity.LIVE, i)),
                    mean(layout.place(Quantity.SATURATED, i)),
                    mean(layout.place(Quantity.COHERENCE, i)),
                    stretches.medianDelay(i, all -> true).value(),
                    outage(Fault.DEAD, dead.of(i), "no samples or only zeros")
                        .or(() -> outage(Fault.STUCK, stuck.of(i), "a single value"))
                        .or(() -> drift.of(i).map(Health::drifting))
                        .or(() -> lapses.of(i))
                        .or(() -> kinship.diagnose(i).map(found -> withDelay(found, i)))))
        .toList();
  }

  private static Optional<Diagnosis> outage(Fault fault, Optional<Double> share, String symptom) {
    return share.map(
        part ->
            new Diagnosis(fault, Text.format("%s in %.0f%% of the events", symptom, 100 * part)));
  }

  private static Diagnosis drifting(double samples) {
    return new Diagnosis(
        Fault.DRIFTING,
        Text.format("its delay moves by %.1f samples or more along the run", samples));
  }

  /** A channel that is only out of line looks unrelated. */
  private Diagnosis withDelay(Diagnosis found, int i) {
    Median delay = stretches.medianDelay(i, all -> true);
    return found.fault() == Fault.UNRELATED
            && Math.abs(delay.value()) > Math.max(2, Median.SIGNIFICANT * delay.error())
        ? new Diagnosis(
            found.fault(),
            found.evidence()
                + Text.format(
                    ", but it fits them at a delay of %+.1f samples, so calibrate", delay.value()))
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
