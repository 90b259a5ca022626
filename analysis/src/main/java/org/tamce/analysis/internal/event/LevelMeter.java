package org.tamce.analysis.internal.event;

import org.tamce.analysis.Baseline;
import org.tamce.analysis.internal.kernel.Kernel;
import org.tamce.analysis.internal.kernel.Kernels;
import org.tamce.analysis.internal.kernel.Level;
import org.tamce.analysis.internal.kernel.Samples;

/**
 * Measures a channel's pedestal and noise. A pedestal left in makes shared gaps look coherent, and
 * eps_R is absolute, so the equations need centred samples in units of the noise.
 */
public final class LevelMeter {
  /** For Gaussian noise, the standard deviation over the median and the mean distance. */
  public static final double DEVIATION_PER_MEDIAN = 1.4826;

  private static final double DEVIATION_PER_MEAN = 1.2533;
  private static final int PROBES = 4;
  private static final int TURNS_PER_PROBE = 4;

  /** So many samples of white noise nearly always have those turns. */
  private static final int USUAL_PROBE = 12;

  /** Keeps rescaled samples under 1e12, so that no product of them overflows. */
  private static final double FINEST_SCALE = 1e-12;

  private final Baseline.PedestalRule rule;
  private final int sampleCount;
  private final double fixedPedestal;
  private final boolean noiseFree;

  private double[] observed = {};
  private int count;

  /** Whether all samples of the channel in hand, or else of the last one, are known to be there. */
  private boolean complete = true;

  /** Noise-free waveforms have no noise to be scaled by, so their range stands in for it. */
  public LevelMeter(Baseline baseline, boolean noiseFree) {
    rule = baseline.rule();
    sampleCount = baseline.sampleCount().orElse(0);
    fixedPedestal = baseline.fixedPedestal().orElse(0);
    this.noiseFree = noiseFree;
  }

  /** Returns the meter for samples that were multiplied by a factor. */
  LevelMeter forSamplesTimes(double factor) {
    return rule == Baseline.PedestalRule.FIXED
        ? new LevelMeter(Baseline.fixed(fixedPedestal * factor), noiseFree)
        : this;
  }

  /** Measures the first samples of an array. */
  public Level measure(double[] samples, int length) {
    return measure(samples, length, Kernels.scalar());
  }

  /** Does the same with a kernel, to the same bits. */
  public Level measure(double[] samples, int length, Kernel kernel) {
    // Channels are mostly alike, so after one with gaps the test for a complete one is left out.
    double bound = complete ? kernel.sumOfMagnitudes(samples, length) : Double.NaN;
    complete = bound <= Samples.LARGEST;
    double noise = noiseFree ? Double.MAX_VALUE : noise(samples, length);
    double pedestal = pedestal(samples, length);
    // Nearly every channel has noise, and no sample so far out that it would set the scale.
    double reach = noise / FINEST_SCALE;
    if (noise >= Double.MIN_NORMAL && reach + Math.abs(pedestal) < Samples.LARGEST) {
      boolean surelyWithin = complete && 2 * (bound + Math.abs(pedestal)) < reach;
      int within = surelyWithin ? length : kernel.countWithin(samples, length, pedestal, reach);
      if (within >= 0) {
        complete = within == length;
        return new Level(pedestal, 1 / noise, within, false);
      }
    }
    return measureRange(samples, length, pedestal, noise);
  }

  private Level measureRange(double[] samples, int length, double pedestal, double noise) {
    gather(samples, 0, length, length);
    double lowest = count == 0 ? 0 : observed[0];
    double highest = lowest;
    for (int n = 1; n < count; n++) {
      if (observed[n] < lowest || observed[n] > highest) {
        lowest = Math.min(lowest, observed[n]);
        highest = Math.max(highest, observed[n]);
      }
    }
    if (highest == lowest) {
      // Whatever the rule, a stuck channel must come out as zero, or its gaps would be a signal.
      return new Level(lowest, 1, count, true);
    }
    double finest = FINEST_SCALE * Math.max(highest - pedestal, pedestal - lowest);
    double scale = Math.max(Math.min(highest - lowest, noise), finest);
    return new Level(pedestal, 1 / Math.max(scale, Double.MIN_NORMAL), count, false);
  }

  /** Takes the observed samples from a place on, up to a wanted number. */
  private void gather(double[] samples, int from, int length, int wanted) {
    if (observed.length < Math.min(length, wanted)) {
      observed = new double[Math.min(length, wanted)];
    }
    if (complete) {
      count = Math.min(length - from, wanted);
      System.arraycopy(samples, from, observed, 0, count);
      return;
    }
    int next = 0;
    for (int n = from; n < length && next < wanted; n++) {
      observed[next] = samples[n];
      next -= (int) Samples.observedBits(samples[n]);
    }
    count = next;
  }

  private double pedestal(double[] samples, int length) {
    return switch (rule) {
      case FIXED -> fixedPedestal;
      case FIRST -> {
        gather(samples, 0, length, sampleCount);
        yield count == 0 ? 0 : mean();
      }
      case MEDIAN -> {
        gather(samples, 0, length, length);
        yield count == 0 ? 0 : SampleMedian.of(observed, count);
      }
    };
  }

  /** Summing offsets from the first sample keeps the mean of equal samples exact. */
  private double mean() {
    double sum = 0;
    for (int n = 1; n < count; n++) {
      sum += observed[n] - observed[0];
    }
    return observed[0] + sum / count;
  }

  /** The quietest of a few places along the record, so that no pulse sets the scale. */
  private double noise(double[] samples, int length) {
    double quietest = Double.MAX_VALUE;
    for (int probe = 0; probe < PROBES; probe++) {
      double found = Double.MAX_VALUE;
      boolean more = true;
      for (int wanted = USUAL_PROBE; more && found == Double.MAX_VALUE; wanted *= 4) {
        gather(samples, probe * length / PROBES, length, wanted);
        more = count == wanted;
        found = zigzag();
      }
      quietest = Math.min(quietest, found);
    }
    return quietest;
  }

  /**
   * The mean of the smaller step at the first few turning points. Noise turns all the time, while a
   * slope or the smooth tail of a pulse does not turn at all.
   */
  private double zigzag() {
    double previous = 0;
    double sum = 0;
    int turns = 0;
    for (int n = 1; n < count && turns < TURNS_PER_PROBE; n++) {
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
  public double gainPerDeviation(double[] samples, int length, Level level) {
    if (level.flat()) {
      return level.gain();
    }
    complete = level.observed() == length;
    gather(samples, 0, length, length);
    double median = SampleMedian.of(observed, count);
    double sum = 0;
    for (int n = 0; n < count; n++) {
      observed[n] = Math.abs(observed[n] - median);
      sum += observed[n];
    }
    double typical = SampleMedian.of(observed, count);
    double deviation =
        typical > FINEST_SCALE * sum / count
            ? DEVIATION_PER_MEDIAN * typical
            : DEVIATION_PER_MEAN * sum / count;
    return 1 / Math.max(deviation, FINEST_SCALE / level.gain());
  }
}
