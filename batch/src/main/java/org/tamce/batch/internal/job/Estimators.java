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
import org.tamce.batch.internal.console.Arguments;
import org.tamce.batch.internal.console.Setting;
import org.tamce.batch.internal.console.UsageException;
import org.tamce.histograms.internal.model.TupleColumn;
import org.tamce.histograms.internal.result.Columns;
import org.tamce.io.internal.data.Problems;
import org.tamce.io.internal.options.OptionValues;
import org.tamce.io.internal.text.Json;

/**
 * The methods of a job, each with the job's other settings. The first fills the plain columns.
 *
 * @param kalman the value of {@code --kalman}
 */
public record Estimators(List<Settings> each, String kalman) {
  /** The options that choose them. */
  public static final List<Setting> OPTIONS =
      List.of(
          new Setting(
              "method",
              "M[,M...]",
              "tamce (the default), coincidence, zero-fill, pairwise, hold-last, interpolation (not"
                  + " causal) or kalman; a list gives each its own columns and histograms"),
          new Setting(
              "statistic", "S", "rms (the default), mean-absolute, spectral or pair-weights"),
          new Setting(
              "kalman",
              "PHI:Q:R",
              "the Kalman filter's model, in units of each channel's noise (0.96:0.05:1)"),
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
                  .withCoincidence(threshold, gate);
          return new Estimators(
              methods.stream().map(shared::withMethod).toList(),
              Stream.of(model.phi(), model.process(), model.measurement())
                  .map(Json::compact)
                  .collect(Collectors.joining(":")));
        });
  }

  private static KalmanModel model(String text) {
    double[] values =
        Arrays.stream(text.split(":", -1)).mapToDouble(OptionValues::number).toArray();
    if (values.length != 3) {
      throw new IllegalArgumentException(Problems.quote(text) + " is not like 0.96:0.05:1");
    }
    return new KalmanModel(values[0], values[1], values[2]);
  }

  /** Returns the estimators with delays. */
  public Estimators with(Delays delays) {
    return new Estimators(
        each.stream().map(settings -> settings.withDelays(delays)).toList(), kalman);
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
    if (methods.contains(Method.COINCIDENCE)) {
      options.put("threshold", Json.compact(first.threshold()));
      options.put("threshold-gate", Json.compact(first.coincidenceGate()));
    }
  }
}
