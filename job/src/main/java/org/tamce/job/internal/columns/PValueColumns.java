package org.tamce.job.internal.columns;

import java.io.Writer;
import java.util.Arrays;
import java.util.LinkedHashMap;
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

/** The p-value of each group by each method. All methods meet the same surrogates. */
final class PValueColumns implements ColumnGroup {
  /** Keeps the draws of the rotations apart from those of a dropout. */
  private static final long ROTATIONS = 1;

  private static final int MOST_BINS = 100;

  private final List<Settings> methods;
  private final int count;
  private final int stopAfter;
  private final long seed;
  private final Map<ColumnSet, DoubleColumn> columns = new LinkedHashMap<>();

  PValueColumns(RowLayout layout, JobConfig config) {
    methods = config.settings();
    count = config.get(JobOptions.SURROGATES);
    stopAfter = config.find(JobOptions.STOP_AFTER).orElse(Integer.MAX_VALUE);
    seed = config.get(JobOptions.SEED);
    for (ColumnSet set : ColumnSet.all(config)) {
      columns.put(
          set,
          set.equals(ColumnSet.PLAIN)
              ? layout.addDouble(Columns.OWN_P_VALUE)
              : layout.addDouble(set.name(Columns.P_VALUE)));
    }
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
    List<AnalyzerCache<Analyzer>> analyzers =
        methods.stream().map(each -> new AnalyzerCache<>(each, Analyzer::new)).toList();
    return (scored, row) -> {
      double[][] p = new double[scored.groups().size()][];
      Arrays.setAll(p, group -> probabilities(analyzers, scored, scored.groups().get(group)));
      columns.forEach((set, column) -> column.set(row, p[set.group()][set.method()]));
    };
  }

  private double[] probabilities(
      List<AnalyzerCache<Analyzer>> analyzers, ScoredEvent scored, ScoredGroup group) {
    Event event = group.waveforms();
    Gate.Windows gate = scored.gate();
    long own =
        Seeds.generator(seed, scored.entry().number(), Seeds.signature(event), ROTATIONS)
            .nextLong();
    double[] p = new double[analyzers.size()];
    for (int method = 0; method < p.length; method++) {
      Analyzer analyzer = analyzers.get(method).get(scored.delays());
      p[method] =
          analyzer.sequentialProbability(event, count, stopAfter, own, gate.from(), gate.to());
    }
    return p;
  }
}
