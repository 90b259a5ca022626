package org.tamce.batch.internal.job;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tamce.analysis.Method;
import org.tamce.analysis.Settings;
import org.tamce.analysis.Statistic;
import org.tamce.batch.internal.console.Arguments;
import org.tamce.batch.internal.console.Setting;
import org.tamce.batch.internal.console.UsageException;
import org.tamce.histograms.internal.model.TupleColumn;
import org.tamce.histograms.internal.result.Columns;
import org.tamce.histograms.internal.result.HealthColumns;
import org.tamce.io.internal.data.MismatchException;
import org.tamce.io.internal.data.Problems;
import org.tamce.io.internal.options.OptionValues;
import org.tamce.io.internal.text.Json;
import org.tamce.validation.internal.fixed.FixedPoint;
import org.tamce.validation.internal.fixed.Widths;

/**
 * What a job measures besides the paper's G and Q.
 *
 * @param surrogates for each p-value; zero for none
 * @param countSize one count of the digitiser, in the units of the samples
 */
public record Additions(int surrogates, boolean health, Optional<Widths> widths, double countSize) {
  /** Chooses the words of the integer model. */
  public static final Setting FIXED_POINT =
      new Setting(
          "fixed-point",
          "WIDTHS",
          "the bits of the integer model: usual, or those that differ from " + Widths.USUAL);

  /** Scales samples that are not counts. */
  public static final Setting COUNT_SIZE =
      new Setting(
          "count-size",
          "X",
          "for the integer model, one count of the digitiser in the units of the samples (1)");

  /** The options that ask for them. */
  public static final List<Setting> OPTIONS =
      List.of(
          new Setting(
              "surrogates",
              "K",
              "add a p_value to each event, from K copies with rotated channels; the least is 1 /"
                  + " (K + 1)"),
          new Setting(
              "health",
              "",
              "describe each channel and each pair, and name channels that are dead, stuck,"
                  + " inverted, unrelated or drifting"),
          FIXED_POINT,
          COUNT_SIZE);

  private static final int MOST_SURROGATES = 999_999;
  private static final int MOST_BINS = 100;

  /** Reads the options, for a job whose first method has some settings. */
  static Additions of(Arguments arguments, Settings settings) {
    Optional<Widths> widths = arguments.value(FIXED_POINT.name(), Widths::parse);
    widths.ifPresent(chosen -> checkModel(chosen, settings));
    return new Additions(
        arguments.whole("surrogates", 0, MOST_SURROGATES).orElse(0L).intValue(),
        arguments.flag("health"),
        widths,
        arguments.value(COUNT_SIZE.name(), Additions::positive).orElse(1.0));
  }

  /** Refuses settings that the integer model does not have, or cannot hold in some words. */
  public static void checkModel(Widths widths, Settings settings) {
    if (settings.method() != Method.TAMCE || settings.statistic() != Statistic.RMS) {
      throw new UsageException(
          "the fixed-point model has only the method tamce with the statistic rms; give that"
              + " first");
    }
    UsageException.checking(() -> new FixedPoint(widths, settings, 1));
  }

  private static double positive(String text) {
    double number = OptionValues.number(text);
    if (!(number > 0 && Double.isFinite(number))) {
      throw new IllegalArgumentException(Problems.quote(text) + " is not a number over 0");
    }
    return number;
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

  /** Adds the options that give these again. */
  void addTo(Map<String, String> options) {
    options.put("surrogates", surrogates > 0 ? Integer.toString(surrogates) : "");
    options.put("health", health ? "true" : "");
    options.put(FIXED_POINT.name(), widths.map(Widths::toString).orElse(""));
    options.put(COUNT_SIZE.name(), widths.isPresent() ? Json.compact(countSize) : "");
  }
}
