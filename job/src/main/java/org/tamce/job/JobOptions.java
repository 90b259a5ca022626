package org.tamce.job;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tamce.analysis.Baseline;
import org.tamce.analysis.Event;
import org.tamce.analysis.KalmanModel;
import org.tamce.analysis.Method;
import org.tamce.analysis.MultivariateModel;
import org.tamce.analysis.Precision;
import org.tamce.analysis.Settings;
import org.tamce.analysis.Statistic;
import org.tamce.analysis.WordWidths;
import org.tamce.histograms.result.SignalLabel;
import org.tamce.io.InputOptions;
import org.tamce.io.TagUnit;
import org.tamce.option.Option;
import org.tamce.option.OptionSet;
import org.tamce.option.OptionType;
import org.tamce.simulation.Dropout;

/** The options of a {@link JobConfig}, besides those of the inputs. */
public final class JobOptions {
  private static final Settings DEFAULTS = Settings.defaults();

  /** The rule for pedestals. */
  public static final Option<Baseline> BASELINE =
      Option.of(
              "baseline",
              "RULE",
              OptionType.of(Baseline::parse),
              "the pedestal: first:N observed samples, median, a number, or none")
          .withDefault(DEFAULTS.baseline());

  /** The delays that align the channels; zero if it is not given. */
  public static final Option<DelaySource> DELAYS =
      Option.of(
          "delays",
          "auto|FILE|LIST",
          OptionType.of(DelaySource::parse),
          "auto to find them from the first events; a file from tamce calibrate; or"
              + " the delays in samples: in the order of the"
              + " channels, as in 0,1.5,-3, or by channel, as in 4=0,9=1.5. A late channel"
              + " has a positive delay (default: zero)");

  /** The unit of {@link InputOptions#EVENT_DELAYS}. */
  public static final Option<TagUnit> EVENT_DELAY_UNIT =
      Option.of(
              "event-delay-unit",
              "UNIT",
              OptionType.choice(TagUnit.values()),
              "the unit of --event-delays: samples, or with a sample rate ps, ns, us, ms or s")
          .withDefault(TagUnit.SAMPLES)
          .appliesIf(options -> options.has(InputOptions.EVENT_DELAYS), "without --event-delays");

  /** The groups of channels that are scored apart. The first fills the plain columns. */
  public static final Option<GroupSource> GROUP =
      Option.of(
              "group",
              "NAME=LIST",
              OptionType.of(GroupSource::parse),
              "score some channels as a group with its own columns and histograms, as in"
                  + " deep=0-3,9; may be repeated, and the first group also fills the plain"
                  + " columns; auto finds the groups, and the delays unless they are given")
          .combinedBy(GroupSource::and);

  /** The methods. The first fills the plain columns. */
  public static final Option<List<Method>> METHOD =
      Option.of(
              "method",
              "M[,M...]",
              OptionType.choice(Method.values()).list(),
              "one or more of "
                  + names(Method.values())
                  + "; with a list, each method gets its own columns and histograms")
          .withDefault(List.of(DEFAULTS.method()));

  /** How the correlations become one G. */
  public static final Option<Statistic> STATISTIC =
      Option.of(
              "statistic",
              "S",
              OptionType.choice(Statistic.values()),
              "how the pair correlations are combined into G: " + names(Statistic.values()))
          .withDefault(DEFAULTS.statistic())
          .appliesIf(
              options ->
                  options.get(JobOptions.STATISTIC) == DEFAULTS.statistic()
                      || !options.get(METHOD).equals(List.of(Method.COINCIDENCE)),
              "on the method coincidence");

  /** The model of {@link Method#KALMAN}. */
  public static final Option<KalmanModel> KALMAN =
      Option.of(
              "kalman",
              "PHI:Q:R",
              ValueTypes.KALMAN,
              "the Kalman filter's model, in units of each channel's noise")
          .withDefault(KalmanModel.PAPER)
          .appliesIf(uses(Method.KALMAN), "without --method kalman");

  /** The model of {@link Method#MULTIVARIATE_KALMAN}. */
  public static final Option<MultivariateModel> MULTIVARIATE_KALMAN =
      Option.of(
              "multivariate-kalman",
              "PHI:Q:R:COMMON",
              ValueTypes.MULTIVARIATE_KALMAN,
              "the multivariate filter's model, with the fraction of Q that is common to all"
                  + " channels")
          .withDefault(MultivariateModel.TUNED)
          .appliesIf(uses(Method.MULTIVARIATE_KALMAN), "without --method multivariate-kalman");

  /** The threshold of {@link Method#COINCIDENCE}. */
  public static final Option<Double> THRESHOLD =
      Option.of(
              "threshold",
              "SIGMA",
              OptionType.NUMBER.checked(sigma -> DEFAULTS.withCoincidence(sigma, 1)),
              "for coincidence, the threshold in units of each channel's noise; negative"
                  + " for negative pulses")
          .withDefault(DEFAULTS.threshold())
          .appliesIf(uses(Method.COINCIDENCE), "without --method coincidence");

  /** The gate of {@link Method#COINCIDENCE}. */
  public static final Option<Integer> THRESHOLD_GATE =
      Option.of(
              "threshold-gate",
              "N",
              OptionType.ints(1, Event.MAX_LENGTH),
              "for coincidence, the number of samples within which channels must pass the"
                  + " threshold")
          .withDefault(DEFAULTS.coincidenceGate())
          .appliesIf(uses(Method.COINCIDENCE), "without --method coincidence");

  /** The memory of the local state. */
  public static final Option<Double> RHO =
      Option.of(
              "rho",
              "R",
              OptionType.NUMBER.checked(DEFAULTS::withRho),
              "the smoothing factor of the state: at least 0, and below 1")
          .withDefault(DEFAULTS.rho());

  /** W. */
  public static final Option<Integer> WINDOW =
      Option.of(
              "window",
              "W",
              OptionType.ints(2, Event.MAX_LENGTH).checked(DEFAULTS::withWindow),
              "the number of samples in a correlation window")
          .withDefault(DEFAULTS.window());

  /** The floor under the support. */
  public static final Option<Double> EPS_X =
      Option.of(
              "eps-x",
              "E",
              OptionType.NUMBER.checked(DEFAULTS::withEpsX),
              "the support below which the state decays toward zero")
          .withDefault(DEFAULTS.epsX())
          .appliesIf(
              uses(Method.TAMCE).or(options -> options.get(JobOptions.EPS_X) == DEFAULTS.epsX()),
              "without the method tamce");

  /** The precision of the arithmetic. */
  public static final Option<Precision> PRECISION =
      Option.of(
              "precision",
              "P",
              OptionType.choice(Precision.values()),
              "double, or single, which is faster and gives G and Q to 1e-4")
          .withDefault(DEFAULTS.precision())
          .appliesIf(
              uses(Method.TAMCE)
                  .and(options -> options.get(STATISTIC) == Statistic.RMS)
                  .or(options -> options.get(JobOptions.PRECISION) == DEFAULTS.precision()),
              "without the method tamce and the statistic rms");

  /** The windows that may be the peak. */
  public static final Option<Gate> GATE =
      Option.of(
              "gate",
              "A:B",
              OptionType.of(Gate::parse),
              "only windows that start at A to B - 1 may be the peak; 'signal' selects each"
                  + " Auger station's own signal window")
          .withDefault(Gate.ALL);

  /** The least Q of the peak; empty for the rule that adapts to each event. */
  public static final Option<OptionalDouble> MIN_SUPPORT =
      Option.of(
              "min-support",
              "Q",
              ValueTypes.MIN_SUPPORT,
              "'auto' excludes windows with too little data from the peak search; with a"
                  + " number, the peak is the largest G among the windows with at least this Q")
          .withDefault(OptionalDouble.empty());

  /** The samples to drop on purpose. */
  public static final Option<Dropout> INJECT =
      Option.of(
          "inject",
          "MECHANISM:P",
          OptionType.of(Dropout::parse),
          "drop the fraction P of the samples on purpose, with one of the mechanisms "
              + names(Dropout.Mechanism.values())
              + "; without --truth, the complete record is the truth");

  /** The seed of the random draws. */
  public static final Option<Long> SEED =
      Option.of(
              "seed",
              "N",
              OptionType.longs(Long.MIN_VALUE, Long.MAX_VALUE),
              "the seed of --inject and --surrogates")
          .withDefault(0L)
          .appliesIf(
              options -> options.has(INJECT) || options.find(JobOptions.SURROGATES).orElse(0) > 0,
              "without --inject or --surrogates");

  /** The surrogates for each p-value; none if it is zero or not given. */
  public static final Option<Integer> SURROGATES =
      Option.of(
          "surrogates",
          "K",
          OptionType.ints(0, 999_999),
          "add a p_value to each event, from K copies with randomly shifted channels;"
              + " the smallest value is 1 / (K + 1)");

  /** How many surrogates must reach an event's G for its draws to stop early. */
  public static final Option<Integer> STOP_AFTER =
      Option.of(
              "stop-after",
              "H",
              OptionType.ints(1, 999_999),
              "stop drawing an event's surrogates once H of them have reached its G;"
                  + " with 5, noise needs about 30 of 999")
          .appliesIf(options -> options.find(SURROGATES).orElse(0) > 0, "without --surrogates");

  /** Whether the channels' health is measured. */
  public static final Option<Boolean> HEALTH =
      Option.flag(
          "health",
          "add statistics for each channel and pair, and report channels that are dead,"
              + " stuck, inverted, unrelated or drifting");

  /** The word widths of the integer model, which runs only if they are given. */
  public static final Option<WordWidths> FIXED_POINT =
      Option.of(
          "fixed-point",
          "WIDTHS",
          ValueTypes.WORD_WIDTHS,
          "the word widths of the integer model: usual, or those that differ from "
              + WordWidths.USUAL);

  /** One count of the digitiser, in the units of the samples. */
  public static final Option<Double> COUNT_SIZE =
      Option.of(
              "count-size",
              "X",
              ValueTypes.POSITIVE,
              "for the integer model, the size of one ADC count in the units of the samples")
          .withDefault(1.0)
          .appliesIf(options -> options.has(FIXED_POINT), "without --fixed-point");

  /** The axes of some columns, each as in {@code G=50:0.9:1}. */
  public static final Option<List<String>> BINS =
      Option.repeatable(
          "bins",
          "COLUMN=N:LO:HI",
          ValueTypes.ITEMS,
          "the axis of a column, as in G=50:0.9:1; add :log for logarithmic bins");

  /** The columns to profile G and the bias against. */
  public static final Option<List<String>> VERSUS =
      Option.repeatable(
          "versus",
          "COLUMN",
          ValueTypes.ITEMS,
          "also profile G and the bias against a column, such as a kept energy");

  /** The expression that is true for the signal; see {@link JobResult#separations}. */
  public static final Option<String> SIGNAL =
      Option.of(
          "signal",
          "EXPR",
          OptionType.of(SignalLabel::parse),
          "the events that are signal, as in 'label == 1'; adds the ROC curve of a cut on G, its"
              + " working points, and its efficiency against each --versus column");

  /** The part of the inputs to score; all if it is not given. */
  public static final Option<Shard> SHARD =
      Option.of(
          "shard",
          "I/N",
          OptionType.of(Shard::parse),
          "run only part I of N equal parts of the inputs, counted from 0; tamce merge"
              + " joins them");

  /** Every option of a {@link JobConfig}, in the order of the help and the provenance. */
  public static final List<Option<?>> ALL =
      Stream.concat(
              InputOptions.all().stream(),
              Stream.of(
                  BASELINE,
                  DELAYS,
                  EVENT_DELAY_UNIT,
                  GROUP,
                  METHOD,
                  STATISTIC,
                  KALMAN,
                  MULTIVARIATE_KALMAN,
                  THRESHOLD,
                  THRESHOLD_GATE,
                  RHO,
                  WINDOW,
                  EPS_X,
                  PRECISION,
                  GATE,
                  MIN_SUPPORT,
                  INJECT,
                  SEED,
                  SURROGATES,
                  STOP_AFTER,
                  HEALTH,
                  FIXED_POINT,
                  COUNT_SIZE,
                  BINS,
                  VERSUS,
                  SIGNAL,
                  SHARD))
          .toList();

  /** Those of the options that a calibration has too: how events are read, and their pedestal. */
  public static final List<Option<?>> OF_READING =
      Stream.<Option<?>>concat(InputOptions.ofReading().stream(), Stream.of(BASELINE)).toList();

  private JobOptions() {}

  private static Predicate<OptionSet> uses(Method method) {
    return options -> options.get(METHOD).contains(method);
  }

  private static String names(Object[] choices) {
    return Arrays.stream(choices).map(Object::toString).collect(Collectors.joining(", "));
  }
}
