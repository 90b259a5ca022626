package org.tamce.analysis;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tamce.analysis.internal.AlignedStates;
import org.tamce.analysis.internal.Completion;
import org.tamce.analysis.internal.Level;
import org.tamce.analysis.internal.MultivariateFilter;
import org.tamce.analysis.internal.Samples;
import org.tamce.analysis.internal.WindowRange;

/** Turns an event's samples into aligned states and weights, in the way of each method. */
final class StateMaker {
  private final Settings settings;
  private final Method method;
  private final LevelMeter meter;
  private final MultivariateFilter filter;
  private double[][] allSamples = {};
  private double[][] allWeights = {};
  private double[] samples = {};
  private double[] weights = {};

  StateMaker(Settings settings, LevelMeter meter) {
    this.settings = settings;
    this.meter = meter;
    method = settings.method();
    filter = new MultivariateFilter(settings.estimator().multivariate());
  }

  void make(Measured measured, Alignment alignment, WindowRange windows, AlignedStates into) {
    Event event = measured.event;
    int length = event.length();
    into.begin(event.channelCount(), length, windows, settings.window());
    if (method == Method.MULTIVARIATE_KALMAN) {
      filterTogether(measured, alignment, into);
      return;
    }
    for (int row = 0; row < event.channelCount(); row++) {
      double delay = alignment.delay(row);
      condition(measured, row);
      Arrays.fill(weights, 0, length, 1);
      switch (method) {
        case TAMCE -> Completion.smooth(samples, weights, length, settings.parameters());
        case KALMAN -> settings.estimator().kalman().filter(samples, weights, length);
        case HOLD_LAST -> Completion.hold(samples, length);
        case INTERPOLATION -> Completion.interpolate(samples, length);
        case PAIRWISE -> {
          for (int n = 0; n < length; n++) {
            weights[n] = Samples.select(Samples.observedBits(samples[n]), 1);
          }
          Completion.zeros(samples, length);
          delay = alignment.roundedDelay(row);
        }
        default -> Completion.zeros(samples, length);
      }
      into.add(samples, weights, delay);
    }
  }

  /** A dead or flat channel is left out, as the filter would give it the others' signal. */
  private void filterTogether(Measured measured, Alignment alignment, AlignedStates into) {
    Event event = measured.event;
    int length = event.length();
    if (allSamples.length < event.channelCount() || allSamples[0].length < length) {
      allSamples = new double[event.channelCount()][length];
      allWeights = new double[event.channelCount()][length];
    }
    int[] rows =
        IntStream.range(0, event.channelCount())
            .filter(row -> !measured.levels[row].flat())
            .toArray();
    for (int i = 0; i < rows.length; i++) {
      System.arraycopy(condition(measured, rows[i]), 0, allSamples[i], 0, length);
    }
    int[] shifts = Arrays.stream(rows).map(alignment::roundedDelay).toArray();
    if (settings.hasAutoSupport()) {
      filter.filter(allSamples, allWeights, shifts, length);
    } else {
      filter.filterFromZero(allSamples, allWeights, shifts, length);
    }
    for (int i = 0; i < rows.length; i++) {
      into.add(allSamples[i], allWeights[i], alignment.delay(rows[i]));
    }
    while (into.rows() < event.channelCount()) {
      into.addDead();
    }
  }

  /**
   * Returns a channel centred and rescaled, until the next call. A filter's variances and a
   * threshold mean something only in units of the real noise.
   */
  double[] condition(Measured measured, int row) {
    int length = measured.event.length();
    if (samples.length < length) {
      samples = new double[length];
      weights = new double[length];
    }
    boolean absolute =
        method == Method.KALMAN
            || method == Method.MULTIVARIATE_KALMAN
            || method == Method.COINCIDENCE;
    double[] raw = measured.event.samples(row);
    Level level = measured.levels[row];
    double gain = absolute ? meter.gainPerDeviation(raw, length, level) : level.gain();
    for (int n = 0; n < length; n++) {
      long observed = Samples.observedBits(raw[n]);
      samples[n] = (raw[n] - level.pedestal()) * gain + Samples.select(~observed, Double.NaN);
    }
    return samples;
  }
}
