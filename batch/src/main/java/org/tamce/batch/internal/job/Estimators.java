package org.tamce.batch.internal.job;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tamce.analysis.Delays;
import org.tamce.analysis.Event;
import org.tamce.analysis.Method;
import org.tamce.analysis.Settings;
import org.tamce.analysis.Statistic;
import org.tamce.analysis.internal.KalmanModel;
import org.tamce.analysis.internal.MultivariateModel;
import org.tamce.batch.internal.console.Arguments;
import org.tamce.batch.internal.console.Setting;
import org.tamce.batch.internal.console.UsageException;
import org.tamce.batch.internal.files.DelayFile;
import org.tamce.histograms.internal.model.TupleColumn;
import org.tamce.histograms.internal.result.Columns;
import org.tamce.io.internal.data.Problems;
import org.tamce.io.internal.options.OptionValues;
import org.tamce.io.internal.text.Json;

/**
 * The methods of a job, each with the job's other settings. The first fills the plain columns.
 *
 * @param kalman the value of {@code --kalman}
 * @param multivariate that of {@code --multivariate-kalman}
 */
public record Estimators(List<Settings> each, String kalman, String multivariate) {
  /** The options that choose them. */
  public static final List<Setting> OPTIONS =
      List.of(
          new Setting(
              "method",
              "M[,M...]",
              "tamce (the default), coincidence, zero-fill, pairwise, hold-last, interpolation (not"
                  + " causal), kalman or multivariate-kalman; a list gives each its own columns and"
                  + " histograms"),
          new Setting(
              "statistic", "S", "rms (the default), mean-absolute, spectral or pair-weights"),
          new Setting(
              "kalman",
              "PHI:Q:R",
              "the Kalman filter's model, in units of each channel's noise (0.96:0.05:1)"),
          new Setting(
              "multivariate-kalman",
              "PHI:Q:R:COMMON",
              "the multivariate filter's model, with the share of Q that the channels have in"
                  + " common ("
                  + text(MultivariateModel.TUNED)
                  + ")"),
          new Setting(
              "threshold",
              "SIGMA",
              "for coincidence, in units of each channel's noise; negative for negative pulses ("
                  + Settings.defaults().threshold()
                  + ")"),
          new Setting(
              "threshold-gate",
              "N",
              "for coincidence, the samples within which channels must pass it ("
                  + Settings.defaults().coincidenceGate()
                  + ")"));

  /** Reads the options, and takes the given methods if they name none. */
  public static Estimators of(Arguments arguments, Settings common, List<Method> usual) {
    List<Method> methods =
        arguments
            .value(
                "method",
                text ->
                    OptionValues.list(text).stream()
                        .map(word -> OptionValues.choice(word, Method.values()))
                        .distinct()
                        .toList())
            .orElse(usual);
    Statistic statistic =
        arguments
            .value("statistic", text -> OptionValues.choice(text, Statistic.values()))
            .orElse(Statistic.RMS);
    KalmanModel model = arguments.value("kalman", Estimators::model).orElse(KalmanModel.PAPER);
    MultivariateModel joint =
        arguments
            .value("multivariate-kalman", Estimators::jointModel)
            .orElse(MultivariateModel.TUNED);
    double threshold =
        arguments.value("threshold", OptionValues::number).orElse(common.threshold());
    int gate =
        arguments
            .whole("threshold-gate", 1, Event.MAX_LENGTH)
            .map(Long::intValue)
            .orElse(common.coincidenceGate());
    return UsageException.checking(
        () -> {
          Settings shared =
              common
                  .withStatistic(statistic)
                  .withKalman(model.phi(), model.process(), model.measurement())
                  .withMultivariateKalman(
                      joint.each().phi(),
                      joint.each().process(),
                      joint.each().measurement(),
                      joint.common())
                  .withCoincidence(threshold, gate);
          return new Estimators(
              methods.stream().map(shared::withMethod).toList(), text(model), text(joint));
        });
  }

  private static KalmanModel model(String text) {
    double[] values = numbers(text, 3, text(KalmanModel.PAPER));
    return new KalmanModel(values[0], values[1], values[2]);
  }

  private static MultivariateModel jointModel(String text) {
    double[] values = numbers(text, 4, text(MultivariateModel.TUNED));
    return new MultivariateModel(new KalmanModel(values[0], values[1], values[2]), values[3]);
  }

  private static double[] numbers(String text, int count, String example) {
    double[] values =
        Arrays.stream(text.split(":", -1)).mapToDouble(OptionValues::number).toArray();
    if (values.length != count) {
      throw new IllegalArgumentException(Problems.quote(text) + " is not like " + example);
    }
    return values;
  }

  private static String text(KalmanModel model) {
    return Stream.of(model.phi(), model.process(), model.measurement())
        .map(Json::compact)
        .collect(Collectors.joining(":"));
  }

  private static String text(MultivariateModel model) {
    return text(model.each()) + ":" + Json.compact(model.common());
  }

  /** Returns the estimators with delays by channel; none if the map is empty. */
  public Estimators with(Map<Integer, Double> byChannel) {
    Delays delays = byChannel.isEmpty() ? Delays.none() : DelayFile.asDelays(byChannel);
    return new Estimators(
        each.stream().map(settings -> settings.withDelays(delays)).toList(), kalman, multivariate);
  }

  /** Returns the columns that each method has to itself; none if there is only one. */
  List<TupleColumn> ownColumns(boolean truth) {
    return each.stream()
        .filter(settings -> each.size() > 1)
        .flatMap(settings -> Columns.ofMethod(settings.method().toString(), truth).stream())
        .toList();
  }

  /** Adds the options that give these estimators again. */
  public void addTo(Map<String, String> options) {
    List<Method> methods = each.stream().map(Settings::method).toList();
    Settings first = each.get(0);
    options.put("method", methods.stream().map(Method::toString).collect(Collectors.joining(",")));
    options.put("statistic", first.statistic().toString());
    if (methods.contains(Method.KALMAN)) {
      options.put("kalman", kalman);
    }
    if (methods.contains(Method.MULTIVARIATE_KALMAN)) {
      options.put("multivariate-kalman", multivariate);
    }
    if (methods.contains(Method.COINCIDENCE)) {
      options.put("threshold", Json.compact(first.threshold()));
      options.put("threshold-gate", Json.compact(first.coincidenceGate()));
    }
  }
}
