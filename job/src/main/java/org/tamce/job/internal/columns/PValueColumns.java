package org.tamce.job.internal.columns;

import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.tamce.analysis.Analyzer;
import org.tamce.analysis.Event;
import org.tamce.analysis.Settings;
import org.tamce.common.Json;
import org.tamce.histograms.model.DoubleColumn;
import org.tamce.histograms.result.Columns;
import org.tamce.job.Gate;
import org.tamce.job.JobConfig;
import org.tamce.job.JobOptions;
import org.tamce.simulation.generator.Seeds;

/** The p-value of each method. All methods meet the same surrogates. */
final class PValueColumns implements ColumnGroup {
  /** Keeps the draws of the rotations apart from those of a dropout. */
  private static final long ROTATIONS = 1;

  private static final int MOST_BINS = 100;

  private final List<Settings> methods;
  private final int count;
  private final int stopAfter;
  private final long seed;
  private final DoubleColumn first;
  private final List<DoubleColumn> byMethod;

  PValueColumns(RowLayout layout, JobConfig config) {
    methods = config.settings();
    count = config.get(JobOptions.SURROGATES);
    stopAfter = config.find(JobOptions.STOP_AFTER).orElse(Integer.MAX_VALUE);
    seed = config.get(JobOptions.SEED);
    first = layout.addDouble(Columns.OWN_P_VALUE);
    byMethod =
        methods.size() == 1
            ? List.of(first)
            : methods.stream()
                .map(
                    each ->
                        layout.addDouble(
                            Columns.ofMethod(Columns.P_VALUE, each.method().toString())))
                .toList();
  }

  /** Each bin holds equally many of the values that p can have. */
  @Override
  public Map<String, String> axes() {
    double values = count + 1.0;
    int width = (count + MOST_BINS) / MOST_BINS;
    int bins = (count + width) / width;
    return Map.of(
        Columns.P_VALUE,
        bins
            + ":"
            + Json.compact(0.5 / values)
            + ":"
            + Json.compact((0.5 + bins * width) / values));
  }

  @Override
  public Writer newWriter() {
    List<Analyzer> analyzers = methods.stream().map(Analyzer::new).toList();
    return (scored, row) -> {
      Event event = scored.entry().waveforms();
      Gate.Windows gate = scored.gate();
      long own =
          Seeds.generator(seed, scored.entry().number(), Seeds.signature(event), ROTATIONS)
              .nextLong();
      for (int method = 0; method < analyzers.size(); method++) {
        double p =
            analyzers
                .get(method)
                .sequentialProbability(event, count, stopAfter, own, gate.from(), gate.to());
        byMethod.get(method).set(row, p);
        if (method == 0) {
          first.set(row, p);
        }
      }
    };
  }
}
