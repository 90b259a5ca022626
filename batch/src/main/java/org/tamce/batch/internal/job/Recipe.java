package org.tamce.batch.internal.job;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tamce.analysis.Delays;
import org.tamce.analysis.Event;
import org.tamce.analysis.Settings;
import org.tamce.batch.internal.files.DelayFile;
import org.tamce.common.OptionValues;
import org.tamce.histograms.model.TupleColumn;
import org.tamce.histograms.result.Binning;
import org.tamce.histograms.result.Columns;
import org.tamce.histograms.result.HealthColumns;
import org.tamce.io.input.Format;
import org.tamce.io.internal.fadc.Auger;
import org.tamce.io.options.InputOption;
import org.tamce.io.options.Selection;
import org.tamce.job.Gate;
import org.tamce.job.JobConfig;
import org.tamce.job.JobOptions;
import org.tamce.simulation.Dropout;
import org.tamce.simulation.generator.Seeds;

/**
 * All that decides the rows of a result, apart from its inputs.
 *
 * @param signalGate whether each event's gate is the signal window that its file gives
 * @param bins the value of {@code --bins}, with the axes that a gate and the additions set
 */
public record Recipe(
    JobConfig config,
    Selection selection,
    Estimators estimators,
    Additions additions,
    Optional<Dropout> dropout,
    long seed,
    boolean signalGate,
    String bins,
    String versus) {

  private static final int MOST_PEAK_BINS = 100;

  /** Works out what follows from the options. */
  public static Recipe of(JobConfig config) {
    boolean signalGate = config.get(JobOptions.GATE).equals(Gate.SIGNAL);
    String versus = String.join(",", config.get(JobOptions.VERSUS));
    Estimators estimators = new Estimators(config.settings());
    Additions additions = Additions.of(config);
    String bins =
        withPeakAxis(String.join(",", config.get(JobOptions.BINS)), config.settings().get(0));
    for (Map.Entry<String, String> axis : additions.axes().entrySet()) {
      bins = withAxis(bins, axis.getKey(), axis.getValue());
    }

    List<TupleColumn> added = additions.columns(estimators.each(), List.of());
    Predicate<String> isOwn =
        name ->
            Columns.isOwn(name)
                || TupleColumn.indexOf(added, name) >= 0
                || (additions.health() && HealthColumns.couldHave(name));
    return new Recipe(
        config,
        withNeededFields(Format.selection(config.options()), versus, signalGate, isOwn),
        estimators,
        additions,
        config.find(JobOptions.INJECT),
        config.get(JobOptions.SEED),
        signalGate,
        bins,
        versus);
  }

  /** A gate says where the peaks can be, in bins of a whole number of samples. */
  private static String withPeakAxis(String bins, Settings settings) {
    if (settings.gateTo() == Integer.MAX_VALUE) {
      return bins;
    }
    long span = (long) settings.gateTo() - settings.gateFrom();
    long width = (span + MOST_PEAK_BINS - 1) / MOST_PEAK_BINS;
    long count = (span + width - 1) / width;
    return withAxis(
        bins,
        Columns.PEAK,
        count + ":" + settings.gateFrom() + ":" + (settings.gateFrom() + count * width));
  }

  /** Adds a column's axis, unless the user has chosen one. */
  private static String withAxis(String bins, String column, String axis) {
    return bins.matches("(.*,)?\\s*" + column + "[=:].*")
        ? bins
        : (bins.isEmpty() ? "" : bins + ",") + column + "=" + axis;
  }

  /** A column to profile against, and a gate from the file, are kept without being asked for. */
  private static Selection withNeededFields(
      Selection selection, String versus, boolean signalGate, Predicate<String> isOwn) {
    Set<String> kept = new LinkedHashSet<>(selection.names(InputOption.KEEP));
    Set<String> columns = kept.stream().map(Columns::kept).collect(Collectors.toSet());
    for (String name : versus.isEmpty() ? List.<String>of() : OptionValues.list(versus)) {
      if (!isOwn.test(name) && !columns.contains(TupleColumn.plainName(name))) {
        kept.add(name);
      }
    }
    kept.addAll(signalGate ? List.of(Auger.SIGNAL_START, Auger.SIGNAL_STOP) : List.of());
    return kept.isEmpty()
        ? selection
        : new Selection(Map.of(InputOption.KEEP, String.join(",", kept))).orElse(selection);
  }

  /** Returns the recipe with delays; none if the map is empty. */
  public Recipe withDelays(Map<Integer, Double> delays) {
    return of(config.withDelays(delays.isEmpty() ? Delays.none() : DelayFile.asDelays(delays)));
  }

  /** Returns the settings of the first method. */
  public Settings settings() {
    return estimators.each().get(0);
  }

  /** Returns the columns of the ntuple, up to those that are kept from the input. */
  List<TupleColumn> columns(List<Integer> channels) {
    return Stream.of(
            Columns.ALWAYS,
            hasTruth() ? Columns.WITH_TRUTH : List.<TupleColumn>of(),
            estimators.ownColumns(hasTruth()),
            additions.columns(estimators.each(), channels))
        .flatMap(List::stream)
        .toList();
  }

  /** Returns whether the result has a truth and a bias. */
  boolean hasTruth() {
    return dropout.isPresent() || selection.has(InputOption.TRUTH);
  }

  /** Returns the axes. */
  public Binning binning() {
    return Binning.parse(bins, versus);
  }

  /** Returns the options that give this recipe again, with the input options as they were found. */
  public Map<String, String> toOptions(Selection found) {
    JobConfig whole =
        bins.isEmpty() ? config : config.with(JobOptions.BINS, OptionValues.list(bins));
    for (Map.Entry<InputOption, String> option : found.values().entrySet()) {
      whole = whole.with(option.getKey().option(), option.getValue());
    }
    Map<String, String> options = whole.toOptions();
    found
        .channels()
        .ifPresent(ids -> options.put(InputOption.CHANNELS.key(), OptionValues.channelText(ids)));
    return options;
  }

  /** Drops the samples that {@code --inject} asks for; the same ones whenever an event is read. */
  public void inject(Dropout.Injector injector, Event event, long entry) {
    injector.apply(event, Seeds.generator(seed, entry, Seeds.signature(event)));
  }
}
