package org.tamce.batch.internal.job;

import java.util.List;
import java.util.stream.Stream;
import org.tamce.analysis.Analyzer;
import org.tamce.analysis.Event;
import org.tamce.analysis.Result;
import org.tamce.analysis.Settings;
import org.tamce.histograms.model.Row;
import org.tamce.histograms.model.TupleColumn;
import org.tamce.histograms.result.Columns;
import org.tamce.io.input.Entry;
import org.tamce.job.Gate;
import org.tamce.simulation.generator.Seeds;

/** The p-value of each method. All methods meet the same surrogates. */
final class SurrogateProbe implements Probe {
  /** Parts the draws of the rotations from those of a dropout. */
  private static final long ROTATIONS = 1;

  private final List<Settings> methods;
  private final List<Analyzer> analyzers;
  private final int count;
  private final long seed;

  SurrogateProbe(List<Settings> methods, int count, long seed) {
    this.methods = methods;
    this.count = count;
    this.seed = seed;
    analyzers = methods.stream().map(Analyzer::new).toList();
  }

  @Override
  public List<TupleColumn> columns() {
    Stream<String> own =
        methods.stream()
            .filter(each -> methods.size() > 1)
            .map(each -> Columns.ofMethod(Columns.P_VALUE, each.method().toString()));
    return Stream.concat(Stream.of(Columns.P_VALUE), own)
        .map(name -> new TupleColumn(name, TupleColumn.Type.DOUBLE))
        .toList();
  }

  @Override
  public void measure(Entry entry, Result result, Gate gate, Row into) {
    Event event = entry.waveforms();
    long own = Seeds.generator(seed, entry.number(), Seeds.signature(event), ROTATIONS).nextLong();
    for (int method = 0; method < analyzers.size(); method++) {
      double p = analyzers.get(method).probability(event, count, own, gate.from(), gate.to());
      if (method == 0) {
        into.setReal(0, p);
      }
      if (analyzers.size() > 1) {
        into.setReal(1 + method, p);
      }
    }
  }
}
