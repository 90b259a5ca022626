package org.tamce.analysis;

import java.util.Arrays;
import org.tamce.analysis.internal.Level;
import org.tamce.analysis.internal.Samples;

/**
 * Measures a channel's pedestal and noise. A pedestal left in makes shared gaps look coherent, and
 * eps_R is absolute, so the equations need centred samples in units of the noise.
 */
final class LevelMeter {
  /** For Gaussian noise, the standard deviation over the median and the mean distance. */
  static final double DEVIATION_PER_MEDIAN = 1.4826;

  private static final double DEVIATION_PER_MEAN = 1.2533;
  private static final int PROBES = 4;
  private static final int TURNS_PER_PROBE = 4;

  /** Keeps rescaled samples under 1e12, so that no product of them overflows. */
  private static final double FINEST_SCALE = 1e-12;

  private final Baseline baseline;
  private final boolean noiseFree;
  private double[] gathered = {};
  private double[] observed = {};
  private int count;
  private double lowest;
  private double highest;

  /** Noise-free waveforms have no noise to be scaled by, so their range stands in for it. */
  LevelMeter(Baseline baseline, boolean noiseFree) {
    this.baseline = baseline;
    this.noiseFree = noiseFree;
  }

  Level measure(double[] samples, int length) {
    // Most records are complete, and can be measured where they are.
    if (baseline.rule() == Baseline.Rule.MEDIAN || !findRange(samples, length)) {
      gather(samples, length);
      findRange(gathered, count);
    }
    if (highest == lowest) {
      // Whatever the rule, a stuck channel must come out as zero, or its gaps would be a signal.
      return new Level(lowest, 1, count, true);
    }
    double scale = noiseFree ? highest - lowest : Math.min(highest - lowest, noise());
    double pedestal =
        switch (baseline.rule()) {
          case FIRST -> leadingMean(Math.min(count, (int) baseline.number()));
          case MEDIAN -> sortForMedian();
          case FIXED -> baseline.number();
        };
    double finest = FINEST_SCALE * Math.max(highest - pedestal, pedestal - lowest);
    double gain = 1 / Math.max(Math.max(scale, finest), Double.MIN_NORMAL);
    return new Level(pedestal, gain, count, false);
  }

  /** Takes some samples as the observed ones, unless one of them is not. */
  private boolean findRange(double[] samples, int length) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int n = 0; n < length; n++) {
      double sample = samples[n];
      if (!(sample >= low && sample <= high)) {
        if (!Samples.isObserved(sample)) {
          return false;
        }
        low = Math.min(low, sample);
        high = Math.max(high, sample);
      }
    }
    observed = samples;
    count = length;
    lowest = length == 0 ? 0 : low;
    highest = length == 0 ? 0 : high;
    return true;
  }

  private void gather(double[] samples, int length) {
    if (gathered.length < length) {
      gathered = new double[length];
    }
    observed = gathered;
    int next = 0;
    for (int n = 0; n < length; n++) {
      observed[next] = samples[n];
      next -= (int) Samples.observedBits(samples[n]);
    }
    count = next;
  }

  /** Summing offsets from the first sample keeps the mean of equal samples exact. */
  private double leadingMean(int taken) {
    double sum = 0;
    for (int n = 1; n < taken; n++) {
      sum += observed[n] - observed[0];
    }
    return observed[0] + sum / taken;
  }

  private double sortForMedian() {
    Arrays.sort(observed, 0, count);
    return (observed[(count - 1) / 2] + observed[count / 2]) / 2;
  }

  /** The quietest of a few places along the record, so that no pulse sets the scale. */
  private double noise() {
    double quietest = Double.MAX_VALUE;
    for (int probe = 0; probe < PROBES; probe++) {
      quietest = Math.min(quietest, zigzag(probe * count / PROBES));
    }
    return quietest;
  }

  /**
   * The mean of the smaller step at the next few turning points. Noise turns all the time, while a
   * slope or the smooth tail of a pulse does not turn at all.
   */
  private double zigzag(int from) {
    double previous = 0;
    double sum = 0;
    int turns = 0;
    for (int n = from + 1; n < count && turns < TURNS_PER_PROBE; n++) {
      double step = observed[n] - observed[n - 1];
      if (step != 0) {
        long signsDiffer =
            (Double.doubleToRawLongBits(step) ^ Double.doubleToRawLongBits(previous)) >> 63;
        long turned = previous == 0 ? 0 : signsDiffer;
        sum += Samples.select(turned, Math.min(Math.abs(step), Math.abs(previous)));
        turns -= (int) turned;
        previous = step;
      }
    }
    return turns == TURNS_PER_PROBE ? sum / turns : Double.MAX_VALUE;
  }

  /**
   * Returns one over the standard deviation of a channel's noise. That comes from the median
   * distance from the median, which a pulse hardly moves, or where most samples are equal from the
   * mean one.
   */
  double gainPerDeviation(double[] samples, int length, Level level) {
    if (level.flat()) {
      return level.gain();
    }
    gather(samples, length);
    double median = sortForMedian();
    double sum = 0;
    for (int n = 0; n < count; n++) {
      observed[n] = Math.abs(observed[n] - median);
      sum += observed[n];
    }
    double typical = sortForMedian();
    double deviation =
        typical > FINEST_SCALE * sum / count
            ? DEVIATION_PER_MEDIAN * typical
            : DEVIATION_PER_MEAN * sum / count;
    return 1 / Math.max(deviation, FINEST_SCALE / level.gain());
  }
}
