package org.tamce.batch.internal.job;

import java.util.Arrays;
import java.util.List;
import org.tamce.analysis.Analyzer;
import org.tamce.analysis.Correlations;
import org.tamce.analysis.Event;
import org.tamce.analysis.Result;
import org.tamce.analysis.Settings;
import org.tamce.analysis.Status;
import org.tamce.analysis.internal.Samples;
import org.tamce.histograms.model.Row;
import org.tamce.histograms.model.TupleColumn;
import org.tamce.histograms.result.HealthColumns;
import org.tamce.histograms.result.HealthColumns.Quantity;
import org.tamce.io.input.Entry;
import org.tamce.job.Gate;

/** What each channel recorded, and how it relates to the others in the reported window. */
final class HealthProbe implements Probe {
  private final HealthColumns layout;
  private final Analyzer analyzer;

  HealthProbe(List<Integer> channels, Settings settings) {
    layout = new HealthColumns(channels);
    analyzer = new Analyzer(settings);
  }

  @Override
  public List<TupleColumn> columns() {
    return layout.columns();
  }

  @Override
  public void measure(Entry entry, Result result, Gate gate, Row into) {
    for (int column = 0; column < into.columns().size(); column++) {
      into.setReal(column, Double.NaN);
    }
    Event event = entry.waveforms();
    // An input may have the channels of the first in another order.
    int[] places = Arrays.stream(event.channels()).map(layout.channels()::indexOf).toArray();
    for (int row = 0; row < places.length; row++) {
      describe(entry, row, places[row], into);
    }
    if (result.status() == Status.SCORED) {
      relate(analyzer.correlations(event, result.peak()), places, into);
    }
  }

  private void describe(Entry entry, int row, int place, Row into) {
    Event event = entry.waveforms();
    double[] samples = event.samples(row);
    int observed = 0;
    double value = Double.NaN;
    boolean flat = true;
    for (int n = 0; n < event.length(); n++) {
      observed -= (int) Samples.observedBits(samples[n]);
      if (flat && Samples.isObserved(samples[n])) {
        flat = observed == 1 || samples[n] == value;
        value = samples[n];
      }
    }
    double length = Math.max(1, event.length());
    into.setReal(layout.place(Quantity.LIVE, place), observed / length);
    into.setReal(layout.place(Quantity.SATURATED, place), entry.saturated(row) / length);
    into.setReal(layout.place(Quantity.FLAT, place), flat ? value : Double.NaN);
  }

  private void relate(Correlations correlations, int[] places, Row into) {
    for (int row = 0; row < places.length; row++) {
      double sum = 0;
      int others = 0;
      for (int other = 0; other < places.length; other++) {
        double r = correlations.between(row, other);
        if (other != row && !Double.isNaN(r)) {
          into.setReal(layout.pairPlace(places[row], places[other]), r);
          sum += r;
          others++;
        }
      }
      into.setReal(layout.place(Quantity.COHERENCE, places[row]), sum / others);
      into.setReal(layout.place(Quantity.DELAY, places[row]), correlations.remainingDelay(row));
    }
  }
}
