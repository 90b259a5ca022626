package org.tamce.job.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.tamce.common.OptionValues;
import org.tamce.histograms.model.TupleColumn;
import org.tamce.histograms.result.Binning;
import org.tamce.histograms.result.Columns;
import org.tamce.histograms.result.SignalLabel;
import org.tamce.io.InputOptions;
import org.tamce.io.TagUnit;
import org.tamce.io.input.Field;
import org.tamce.io.options.Selection;
import org.tamce.job.DelaySource;
import org.tamce.job.Gate;
import org.tamce.job.JobConfig;
import org.tamce.job.JobOptions;
import org.tamce.job.internal.columns.NtupleLayout;
import org.tamce.option.OptionSet;

/** The options that follow from others: scalars that must be kept, and axes. */
public final class ImpliedOptions {
  private static final int MOST_PEAK_BINS = 100;

  private ImpliedOptions() {}

  /** Returns a configuration with the options that it implies. */
  public static JobConfig addTo(JobConfig config) {
    NtupleLayout layout = NtupleLayout.withoutInput(config);
    List<String> bins = new ArrayList<>(config.get(JobOptions.BINS));
    if (config.get(JobOptions.GATE) instanceof Gate.Windows gate && gate.to() < Integer.MAX_VALUE) {
      addAxis(bins, Columns.PEAK, peakAxis(gate));
    }
    layout.axes().forEach((column, axis) -> addAxis(bins, column, axis));
    JobConfig withAxes = config.with(JobOptions.BINS, bins);
    Set<String> kept = keptScalars(config, layout);
    return kept.isEmpty() ? withAxes : withAxes.with(InputOptions.KEEP, List.copyOf(kept));
  }

  /** Returns the input options of a configuration, with those that it implies. */
  public static Selection selection(JobConfig config) {
    return Selection.of(addTo(config).options());
  }

  /** Returns the time from one sample to the next, if {@code --sample-rate} is given. */
  public static Optional<Double> nanosecondsPerSample(JobConfig config) {
    return config.find(InputOptions.SAMPLE_RATE).map(rate -> TagUnit.NS.period(rate.hertz()));
  }

  /** Returns what {@code --bins}, {@code --versus} and {@code --signal} ask for. */
  public static Binning binning(OptionSet options) {
    return Binning.parse(
            String.join(",", options.get(JobOptions.BINS)),
            String.join(",", options.get(JobOptions.VERSUS)))
        .withSignal(options.find(JobOptions.SIGNAL));
  }

  /** Returns the settings of a provenance, with the input options that were found for an input. */
  public static Map<String, String> settings(JobConfig config, Selection found) {
    Map<String, String> settings =
        JobConfig.of(found.options().orElse(config.options())).toOptions();
    found
        .channels()
        .ifPresent(
            ids -> settings.put(InputOptions.CHANNELS.name(), OptionValues.channelText(ids)));
    return settings;
  }

  /** A gate says where the peaks can be, in bins of a whole number of samples. */
  private static String peakAxis(Gate.Windows gate) {
    long span = (long) gate.to() - gate.from();
    long width = (span + MOST_PEAK_BINS - 1) / MOST_PEAK_BINS;
    long count = (span + width - 1) / width;
    return count + ":" + gate.from() + ":" + (gate.from() + count * width);
  }

  /** Adds a column's axis, unless the user has chosen one. */
  private static void addAxis(List<String> bins, String column, String axis) {
    if (bins.stream().noneMatch(item -> item.matches(column + "[=:].*"))) {
      bins.add(column + "=" + axis);
    }
  }

  /** The scalars that other options need are kept without being asked for. */
  private static Set<String> keptScalars(JobConfig config, NtupleLayout layout) {
    Set<String> kept = new LinkedHashSet<>(Selection.of(config.options()).names(InputOptions.KEEP));
    Set<String> columns =
        kept.stream().map(Columns::kept).collect(Collectors.toCollection(HashSet::new));
    List<String> needed = new ArrayList<>(config.get(JobOptions.VERSUS));
    config.find(JobOptions.SIGNAL).map(SignalLabel::branchesOf).ifPresent(needed::addAll);
    // A friend with an index brings this column by itself.
    needed.removeIf(Field.FRIEND_MATCHED::equals);
    for (String name : needed) {
      if (!layout.couldHave(name) && columns.add(TupleColumn.plainName(name))) {
        kept.add(name);
      }
    }
    if (config.get(JobOptions.GATE).equals(Gate.SIGNAL)) {
      kept.addAll(EventGates.SIGNAL_SCALARS);
    }
    if (config.find(JobOptions.DELAYS).orElse(null) instanceof DelaySource.ByInterval table
        && !table.scalar().isEmpty()) {
      kept.add(table.scalar());
    }
    return kept;
  }
}
