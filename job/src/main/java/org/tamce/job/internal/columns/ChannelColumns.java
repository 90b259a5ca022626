package org.tamce.job.internal.columns;

import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import org.tamce.analysis.Analyzer;
import org.tamce.analysis.Correlations;
import org.tamce.analysis.Event;
import org.tamce.analysis.Result;
import org.tamce.analysis.Settings;
import org.tamce.analysis.Status;
import org.tamce.histograms.model.DoubleColumn;
import org.tamce.histograms.model.Row;
import org.tamce.histograms.result.HealthColumns;
import org.tamce.histograms.result.HealthColumns.Quantity;
import org.tamce.io.input.Entry;
import org.tamce.job.JobConfig;

/** What each channel recorded, and how it relates to the others in the reported window. */
final class ChannelColumns implements ColumnGroup {
  private final HealthColumns health;
  private final List<DoubleColumn> columns;
  private final Settings settings;

  ChannelColumns(RowLayout layout, JobConfig config, List<Integer> channels) {
    health = new HealthColumns(channels);
    columns = health.columns().stream().map(layout::addDouble).toList();
    settings = config.settings().get(0);
  }

  @Override
  public Writer newWriter() {
    AnalyzerCache<Analyzer> analyzers = new AnalyzerCache<>(settings, Analyzer::new);
    return (event, row) -> write(analyzers.get(event.delays()), event, row);
  }

  private DoubleColumn column(Quantity quantity, int channel) {
    return columns.get(health.place(quantity, channel));
  }

  private void write(Analyzer analyzer, ScoredEvent event, Row into) {
    columns.forEach(column -> column.set(into, Double.NaN));
    int[] places = places(event.entry().waveforms());
    for (int row = 0; row < places.length; row++) {
      describe(event.entry(), row, places[row], into);
    }
    // Backwards, so that a channel of several groups keeps the values of its first.
    for (int group = event.groups().size() - 1; group >= 0; group--) {
      Event waveforms = event.groups().get(group).waveforms();
      Result result = event.result(group, 0);
      if (result.status() == Status.SCORED) {
        relate(analyzer.correlations(waveforms, result.peak()), places(waveforms), into);
      }
    }
  }

  /** An input may have the channels of the first in another order. */
  private int[] places(Event event) {
    return Arrays.stream(event.channels()).map(health.channels()::indexOf).toArray();
  }

  private void describe(Entry entry, int row, int place, Row into) {
    Event event = entry.waveforms();
    double[] samples = event.samples(row);
    int observed = 0;
    double value = Double.NaN;
    boolean flat = true;
    for (int n = 0; n < event.length(); n++) {
      boolean isObserved = Double.isFinite(samples[n]);
      observed += isObserved ? 1 : 0;
      if (flat && isObserved) {
        flat = observed == 1 || samples[n] == value;
        value = samples[n];
      }
    }
    double length = Math.max(1, event.length());
    column(Quantity.LIVE, place).set(into, observed / length);
    column(Quantity.SATURATED, place).set(into, entry.saturated(row) / length);
    column(Quantity.FLAT, place).set(into, flat ? value : Double.NaN);
  }

  private void relate(Correlations correlations, int[] places, Row into) {
    for (int row = 0; row < places.length; row++) {
      double sum = 0;
      int others = 0;
      for (int other = 0; other < places.length; other++) {
        double r = correlations.between(row, other);
        if (other != row && !Double.isNaN(r)) {
          columns.get(health.pairPlace(places[row], places[other])).set(into, r);
          sum += r;
          others++;
        }
      }
      column(Quantity.COHERENCE, places[row]).set(into, sum / others);
      column(Quantity.DELAY, places[row]).set(into, correlations.remainingDelay(row));
    }
  }
}
