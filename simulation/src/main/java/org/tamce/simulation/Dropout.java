package org.tamce.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.commons.rng.UniformRandomProvider;
import org.tamce.analysis.Event;
import org.tamce.common.OptionValues;

/**
 * A way to lose samples on purpose.
 *
 * @param share the fraction of samples that is lost, on average; for {@code amplitude}, the chance
 *     of losing a sample at the 90th percentile of the excursions
 */
public record Dropout(Dropout.Mechanism mechanism, double share) {
  /** The mean length of a gap, in samples. */
  private static final double MEAN_GAP = 8.4;

  /** How much of a correlated loss falls in gaps that all channels share. */
  private static final double SHARED_PART = 0.78;

  /** The percentile that {@code amplitude} takes its scale from, and its largest probability. */
  private static final double REFERENCE_QUANTILE = 0.9;

  private static final double SUREST_LOSS = 0.97;

  /** The paper's four mechanisms, in the versions that lose exactly the fraction that is asked. */
  public static final List<Mechanism> EXACT =
      List.of(Mechanism.IID, Mechanism.BURST, Mechanism.CORRELATED, Mechanism.SIGNAL);

  /** The paper's four mechanisms, with two readings of its signal-dependent one. */
  public enum Mechanism {
    /** Each sample by itself. */
    IID,
    /** In gaps, each channel by itself. */
    BURST,
    /** Mostly in gaps that all channels share. */
    CORRELATED,
    /** The larger a sample's excursion, the likelier. */
    SIGNAL,
    /** In proportion to a sample's excursion; the fraction lost depends on the waveform. */
    AMPLITUDE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Refuses a share that is no probability. */
  public Dropout {
    if (!(share >= 0 && share <= 1)) {
      throw new IllegalArgumentException("the share to lose must be 0 to 1, not " + share);
    }
  }

  /** Returns each exact mechanism at each of some shares. */
  public static List<Dropout> eachAt(double... shares) {
    return EXACT.stream()
        .flatMap(
            mechanism -> Arrays.stream(shares).mapToObj(share -> new Dropout(mechanism, share)))
        .toList();
  }

  /** Reads {@code MECHANISM:P}. */
  public static Dropout parse(String text) {
    List<String> parts = OptionValues.ends(text, "MECHANISM:P, as in iid:0.3");

    return new Dropout(
        OptionValues.choice(parts.get(0), Mechanism.values()), OptionValues.number(parts.get(1)));
  }

  @Override
  public String toString() {
    return mechanism + ":" + share;
  }

  /** Applies a dropout to events, with working memory of its own. For one thread. */
  public static final class Injector {
    private final Dropout dropout;
    private double[] scratch = {};

    /** Makes an injector. */
    public Injector(Dropout dropout) {
      this.dropout = dropout;
    }

    /** Marks some of an event's samples as unobserved. */
    public void apply(Event event, UniformRandomProvider random) {
      double share = dropout.share();
      int length = event.length();
      if (scratch.length < length) {
        scratch = new double[length];
      }
      double shared = SHARED_PART * share;
      if (dropout.mechanism() == Mechanism.CORRELATED) {
        Arrays.fill(scratch, 0, length, 1);
        dropInGaps(scratch, length, shared, random);
      }
      for (int row = 0; row < event.channelCount(); row++) {
        double[] samples = event.samples(row);
        switch (dropout.mechanism()) {
          case IID -> dropEach(samples, length, share, random);
          case BURST -> dropInGaps(samples, length, share, random);
          case SIGNAL -> dropLargest(samples, length, random);
          case AMPLITUDE -> dropInProportion(samples, length, random);
          case CORRELATED -> {
            for (int n = 0; n < length; n++) {
              samples[n] *= scratch[n];
            }
            dropEach(samples, length, (share - shared) / (1 - shared), random);
          }
        }
      }
    }

    private static void dropEach(
        double[] samples, int length, double share, UniformRandomProvider random) {
      for (int n = 0; n < length; n++) {
        if (random.nextDouble() < share) {
          samples[n] = Double.NaN;
        }
      }
    }

    /** A two-state Markov chain, started at equilibrium. Near total loss the gaps must lengthen. */
    private static void dropInGaps(
        double[] samples, int length, double share, UniformRandomProvider random) {
      double leave = Math.min(1 / MEAN_GAP, (1 - share) / share);
      double enter = share == 1 ? 1 : leave * share / (1 - share);
      boolean inGap = random.nextDouble() < share;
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
      if (count == 0 || dropout.share() == 0) {
        return;
      }
      double median = sortDistances(count);
      double power = (1 - dropout.share()) / dropout.share();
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
        double chance = dropout.share() * Math.abs(samples[n] - median) / reference;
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
}
