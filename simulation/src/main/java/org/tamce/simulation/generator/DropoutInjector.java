package org.tamce.simulation.generator;

import java.util.Arrays;
import java.util.function.Consumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.tamce.analysis.Event;
import org.tamce.simulation.Dropout;

/** Applies a dropout to events, with working memory of its own. For one thread. */
public final class DropoutInjector {
  /** The mean length of a gap, in samples. */
  private static final double MEAN_GAP = 8.4;

  /** How much of a correlated loss falls in gaps that all channels share. */
  private static final double SHARED_PART = 0.78;

  /** The percentile that {@code amplitude} takes its scale from, and its largest probability. */
  private static final double REFERENCE_QUANTILE = 0.9;

  private static final double SUREST_LOSS = 0.97;

  private final Dropout dropout;
  private double[] scratch = {};

  /** Makes an injector. */
  public DropoutInjector(Dropout dropout) {
    this.dropout = dropout;
  }

  /** Marks some of an event's samples as unobserved. */
  public void apply(Event event, UniformRandomProvider random) {
    double fraction = dropout.fraction();
    int length = event.length();
    if (scratch.length < length) {
      scratch = new double[length];
    }
    Consumer<double[]> dropFromRow =
        switch (dropout.mechanism()) {
          case IID -> samples -> dropEach(samples, length, fraction, random);
          case BURST -> samples -> dropInGaps(samples, length, fraction, random);
          case CORRELATED -> drawCommonGaps(length, random);
          case SIGNAL -> samples -> dropLargest(samples, length, random);
          case AMPLITUDE -> samples -> dropInProportion(samples, length, random);
        };
    for (int row = 0; row < event.channelCount(); row++) {
      dropFromRow.accept(event.samples(row));
    }
  }

  /** Returns what gives a row the gaps of all channels, and then losses of its own. */
  private Consumer<double[]> drawCommonGaps(int length, UniformRandomProvider random) {
    double common = SHARED_PART * dropout.fraction();
    Arrays.fill(scratch, 0, length, 1);
    dropInGaps(scratch, length, common, random);
    return samples -> {
      for (int n = 0; n < length; n++) {
        samples[n] *= scratch[n];
      }
      dropEach(samples, length, (dropout.fraction() - common) / (1 - common), random);
    };
  }

  private static void dropEach(
      double[] samples, int length, double fraction, UniformRandomProvider random) {
    for (int n = 0; n < length; n++) {
      if (random.nextDouble() < fraction) {
        samples[n] = Double.NaN;
      }
    }
  }

  /** A two-state Markov chain, started at equilibrium. Near total loss the gaps must lengthen. */
  private static void dropInGaps(
      double[] samples, int length, double fraction, UniformRandomProvider random) {
    double leave = Math.min(1 / MEAN_GAP, (1 - fraction) / fraction);
    double enter = fraction == 1 ? 1 : leave * fraction / (1 - fraction);
    boolean inGap = random.nextDouble() < fraction;
    for (int n = 0; n < length; n++) {
      if (inGap) {
        samples[n] = Double.NaN;
      }
      inGap ^= random.nextDouble() < (inGap ? leave : enter);
    }
  }

  /**
   * A sample whose distance from the median has the rank r, from 0 to 1, is lost with probability
   * r^k. That averages to 1 / (k + 1), whatever the units and the shape of the pulse.
   */
  private void dropLargest(double[] samples, int length, UniformRandomProvider random) {
    int count = gather(samples, length);
    if (count == 0 || dropout.fraction() == 0) {
      return;
    }
    double median = sortDistances(count);
    double power = (1 - dropout.fraction()) / dropout.fraction();
    for (int n = 0; n < length; n++) {
      double distance = Math.abs(samples[n] - median);
      // Counts of an ADC tie often, and equal samples share their ranks at random.
      int below = countBelow(distance, count);
      double rank =
          (below + random.nextDouble() * (countBelow(Math.nextUp(distance), count) - below))
              / count;
      if (random.nextDouble() < Math.pow(rank, power)) {
        samples[n] = Double.NaN;
      }
    }
  }

  /** The excursion is taken from the median, so that no pedestal changes the draws. */
  private void dropInProportion(double[] samples, int length, UniformRandomProvider random) {
    int count = gather(samples, length);
    if (count == 0) {
      return;
    }
    double median = sortDistances(count);
    double reference = scratch[(int) (REFERENCE_QUANTILE * count)];
    for (int n = 0; n < length; n++) {
      double chance = dropout.fraction() * Math.abs(samples[n] - median) / reference;
      if (random.nextDouble() < Math.min(SUREST_LOSS, chance)) {
        samples[n] = Double.NaN;
      }
    }
  }

  /** Copies the observed samples into the scratch, and returns their number. */
  private int gather(double[] samples, int length) {
    int count = 0;
    for (int n = 0; n < length; n++) {
      if (Double.isFinite(samples[n])) {
        scratch[count++] = samples[n];
      }
    }
    return count;
  }

  /** Replaces them by their distances from their median, in order, and returns that median. */
  private double sortDistances(int count) {
    Arrays.sort(scratch, 0, count);
    double median = scratch[count / 2];
    for (int k = 0; k < count; k++) {
      scratch[k] = Math.abs(scratch[k] - median);
    }
    Arrays.sort(scratch, 0, count);
    return median;
  }

  private int countBelow(double value, int count) {
    int low = 0;
    for (int high = count; low < high; ) {
      int middle = (low + high) >>> 1;
      if (scratch[middle] < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
