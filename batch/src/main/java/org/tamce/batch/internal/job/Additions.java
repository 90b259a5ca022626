package org.tamce.batch.internal.job;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tamce.analysis.Method;
import org.tamce.analysis.Settings;
import org.tamce.analysis.Statistic;
import org.tamce.analysis.WordWidths;
import org.tamce.analysis.fixed.FixedPoint;
import org.tamce.common.Json;
import org.tamce.common.MismatchException;
import org.tamce.histograms.model.TupleColumn;
import org.tamce.histograms.result.Columns;
import org.tamce.histograms.result.HealthColumns;
import org.tamce.job.JobConfig;
import org.tamce.job.JobOptions;

/**
 * What a job measures besides the paper's G and Q.
 *
 * @param surrogates for each p-value; zero for none
 * @param countSize one count of the digitiser, in the units of the samples
 */
public record Additions(
    int surrogates, boolean health, Optional<WordWidths> widths, double countSize) {
  private static final int MOST_BINS = 100;

  static Additions of(JobConfig config) {
    return new Additions(
        config.find(JobOptions.SURROGATES).orElse(0),
        config.get(JobOptions.HEALTH),
        config.find(JobOptions.FIXED_POINT),
        config.get(JobOptions.COUNT_SIZE));
  }

  /** Refuses settings that the integer model does not have, or cannot hold in some words. */
  public static FixedPoint checkModel(WordWidths widths, Settings settings) {
    if (settings.method() != Method.TAMCE || settings.statistic() != Statistic.RMS) {
      throw new IllegalArgumentException(
          "the fixed-point model has only the method tamce with the statistic rms; give that"
              + " first");
    }
    return new FixedPoint(widths, settings, 1);
  }

  /** Refuses more channels than an addition can take. */
  void admit(List<Integer> channels) throws MismatchException {
    int most = health ? HealthColumns.MOST_CHANNELS : FixedPoint.MOST_CHANNELS;
    if ((health || widths.isPresent()) && channels.size() > most) {
      throw new MismatchException(
          "it has "
              + channels.size()
              + " channels, and "
              + (health ? "--health" : "the fixed-point model")
              + " takes "
              + most
              + "; pick some with --channels");
    }
  }

  /** Returns a probe for each addition, for one thread. */
  List<Probe> probes(List<Settings> methods, List<Integer> channels, long seed) {
    List<Probe> probes = new ArrayList<>();
    if (surrogates > 0) {
      probes.add(new SurrogateProbe(methods, surrogates, seed));
    }
    widths.ifPresent(
        chosen ->
            probes.add(new FixedPointProbe(new FixedPoint(chosen, methods.get(0), countSize))));
    if (health) {
      probes.add(new HealthProbe(channels, methods.get(0)));
    }
    return probes;
  }

  List<TupleColumn> columns(List<Settings> methods, List<Integer> channels) {
    return probes(methods, channels, 0).stream()
        .flatMap(probe -> probe.columns().stream())
        .toList();
  }

  /** Returns the axes that they need, by column. Each bin of p holds as many of its values. */
  Map<String, String> axes() {
    Map<String, String> axes = new LinkedHashMap<>();
    if (surrogates > 0) {
      double values = surrogates + 1.0;
      int width = (surrogates + MOST_BINS) / MOST_BINS;
      int bins = (surrogates + width) / width;
      axes.put(
          Columns.P_VALUE,
          bins
              + ":"
              + Json.compact(0.5 / values)
              + ":"
              + Json.compact((0.5 + bins * width) / values));
    }
    widths.ifPresent(chosen -> axes.put(Columns.FIXED_ERROR, "400:-0.002:0.002"));
    return axes;
  }
}
