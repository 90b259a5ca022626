package org.tamce.batch.internal.job;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tamce.analysis.Event;
import org.tamce.analysis.Method;
import org.tamce.analysis.Settings;
import org.tamce.batch.internal.console.Arguments;
import org.tamce.batch.internal.console.Setting;
import org.tamce.batch.internal.console.UsageException;
import org.tamce.histograms.internal.model.TupleColumn;
import org.tamce.histograms.internal.result.Binning;
import org.tamce.histograms.internal.result.Columns;
import org.tamce.histograms.internal.result.HealthColumns;
import org.tamce.io.internal.fadc.Auger;
import org.tamce.io.internal.options.InputOption;
import org.tamce.io.internal.options.OptionValues;
import org.tamce.io.internal.options.Selection;
import org.tamce.io.internal.text.Json;
import org.tamce.validation.internal.Dropout;
import org.tamce.validation.internal.Seeds;

/**
 * All that decides the rows of a result, apart from its inputs.
 *
 * @param signalGate whether each event's gate is the signal window that its file gives
 * @param bins the value of {@code --bins}, with the axes that a gate and the additions set
 */
public record Recipe(
    Selection selection,
    Estimators estimators,
    Additions additions,
    Optional<Dropout> dropout,
    long seed,
    boolean signalGate,
    String bins,
    String versus) {

  /** The options that set the constants of the equations. */
  public static final List<Setting> ESTIMATOR =
      List.of(
          new Setting("rho", "R", "the memory of the local state, from 0 to under 1 (0.75)"),
          new Setting("window", "W", "the samples in a correlation window (72)"),
          new Setting(
              "eps-x", "E", "the support under which the local state sinks toward zero (0.02)"));

  /** The other options that {@link #of} reads, besides those of the inputs and the methods. */
  public static final List<Setting> OPTIONS =
      List.of(
          new Setting(
              "gate",
              "A:B",
              "only windows that start at A to B - 1 may be the peak; 'signal' takes each Auger"
                  + " station's own signal window"),
          new Setting(
              "min-support", "Q", "only windows with at least this support may be the peak"),
          Setting.of(InputOption.TRUTH),
          new Setting(
              "inject",
              "MECHANISM:P",
              "drop the share P of the samples on purpose: iid, burst, correlated or signal;"
                  + " without --truth, the complete record is the truth"),
          new Setting("seed", "N", "the seed of --inject and --surrogates (0)"),
          Setting.of(InputOption.KEEP));

  /** The options that choose a result's axes. */
  public static final List<Setting> AXES =
      List.of(
          new Setting(
              "bins",
              "COLUMN=N:LO:HI",
              "the axis of a column, as in G=50:0.9:1; add :log for logarithmic bins"),
          new Setting(
              "versus",
              "COLUMN",
              "also profile G and the bias against a column, such as a kept energy"));

  private static final String SIGNAL_GATE = "signal";
  private static final int MOST_PEAK_BINS = 100;

  /** Reads the options. The delays are set apart, as they may depend on the input. */
  public static Recipe of(Arguments arguments) {
    boolean signalGate = arguments.text("gate").orElse("").equalsIgnoreCase(SIGNAL_GATE);
    Settings settings = Settings.defaults().withBaseline(arguments.baseline());
    settings =
        changed(settings, arguments, "rho", (s, text) -> s.withRho(OptionValues.number(text)));
    settings =
        changed(
            settings,
            arguments,
            "window",
            (s, text) -> s.withWindow((int) OptionValues.whole(text, 2, Event.MAX_LENGTH)));
    settings =
        changed(settings, arguments, "eps-x", (s, text) -> s.withEpsX(OptionValues.number(text)));
    settings =
        changed(
            settings,
            arguments,
            "min-support",
            (s, text) -> s.withMinSupport(OptionValues.number(text)));
    settings =
        changed(
            settings,
            arguments,
            "gate",
            (s, text) -> signalGate ? s : gated(s, OptionValues.range(text)));
    String versus = arguments.text("versus").orElse("");
    Estimators estimators = Estimators.of(arguments, settings, List.of(Method.TAMCE));
    Additions additions = Additions.of(arguments, estimators.each().get(0));
    String bins = withPeakAxis(arguments.text("bins").orElse(""), settings);
    for (Map.Entry<String, String> axis : additions.axes().entrySet()) {
      bins = withAxis(bins, axis.getKey(), axis.getValue());
    }
    checkAxes(bins, versus);
    List<TupleColumn> added = additions.columns(estimators.each(), List.of());
    Predicate<String> isOwn =
        name ->
            Columns.isOwn(name)
                || TupleColumn.indexOf(added, name) >= 0
                || (additions.health() && HealthColumns.couldHave(name));
    return new Recipe(
        withNeededFields(arguments.selection(), versus, signalGate, isOwn),
        estimators,
        additions,
        arguments.value("inject", Dropout::parse),
        arguments.whole("seed", Long.MIN_VALUE, Long.MAX_VALUE).orElse(0L),
        signalGate,
        bins,
        versus);
  }

  private static void checkAxes(String bins, String versus) {
    UsageException.checking(() -> Binning.parse(bins, versus));
  }

  private static Settings changed(
      Settings settings,
      Arguments arguments,
      String option,
      BiFunction<Settings, String, Settings> change) {
    return arguments.value(option, text -> change.apply(settings, text)).orElse(settings);
  }

  private static Settings gated(Settings settings, OptionValues.Range gate) {
    return settings.withGate(
        (int) Math.min(gate.from(), Event.MAX_LENGTH),
        (int) Math.min(gate.to(), Integer.MAX_VALUE));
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
    Estimators aligned = estimators.with(delays);
    return new Recipe(selection, aligned, additions, dropout, seed, signalGate, bins, versus);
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
    Settings settings = settings();
    Map<String, String> options = new LinkedHashMap<>();
    found.values().forEach((option, value) -> options.put(option.key(), value));
    found
        .channels()
        .ifPresent(ids -> options.put(InputOption.CHANNELS.key(), OptionValues.channelText(ids)));
    options.put("baseline", settings.baseline().toString());
    estimators.addTo(options);
    options.put("rho", Json.compact(settings.rho()));
    options.put("window", Json.compact(settings.window()));
    options.put("eps-x", Json.compact(settings.epsX()));
    String gate =
        settings.gateFrom()
            + ":"
            + (settings.gateTo() == Integer.MAX_VALUE ? "" : settings.gateTo());
    options.put("gate", signalGate ? SIGNAL_GATE : gate);
    options.put("min-support", Json.compact(settings.minSupport()));
    options.put("inject", dropout.map(Dropout::toString).orElse(""));
    options.put(
        "seed", dropout.isPresent() || additions.surrogates() > 0 ? Long.toString(seed) : "");
    additions.addTo(options);
    options.put("bins", bins);
    options.put("versus", versus);
    options.values().removeIf(String::isEmpty);
    return options;
  }

  /** Drops the samples that {@code --inject} asks for; the same ones whenever an event is read. */
  public void inject(Dropout.Injector injector, Event event, long entry) {
    injector.apply(event, Seeds.generator(seed, entry, Seeds.signature(event)));
  }
}
