package org.tamce.validation.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.tamce.analysis.Event;

/**
 * Synthetic events after the paper's description, with constants of our own. Even entries are
 * coherent: all channels share one pulse. In odd ones half of the channels share it, and the others
 * have theirs at times of their own.
 */
public final class Generator {
  /** The paper's noise scale. */
  public static final double USUAL_NOISE = 1.2;

  /** The times below are for records of this length, and stretch with others. */
  private static final double USUAL_LENGTH = 320;

  private static final double LARGEST_DELAY = 6;
  private static final double WIDTH = 4.7;
  private static final double HEIGHT = 1.45;
  private static final double BACKGROUND_HEIGHT = 0.95;
  private static final double MEMORY = 0.8;
  private static final double INNOVATION = 0.078;

  private final int[] channels;
  private final int length;
  private final double noise;
  private final long seed;
  private final double[] delays;

  /** What is true of an event: its class, and the mean height of its pulses. */
  public record Label(boolean coherent, double amplitude) {}

  /** Draws the channels' delays, which hold for all events of a seed; the first is zero. */
  public Generator(int channels, int length, double noise, long seed) {
    Event.checkShape(channels, length);
    this.channels = IntStream.range(0, channels).toArray();
    this.length = length;
    this.noise = noise;
    this.seed = seed;
    UniformRandomProvider random = Seeds.generator(seed);
    delays = new double[channels];
    Arrays.setAll(
        delays, channel -> channel == 0 ? 0 : random.nextDouble(-LARGEST_DELAY, LARGEST_DELAY));
  }

  /** Returns the true delays. */
  public List<Double> delays() {
    return Arrays.stream(delays).boxed().toList();
  }

  /** Fills two events: one with noise, and the same without. Both carry the delays. */
  public Label generate(long entry, Event measured, Event truth) {
    UniformRandomProvider random = Seeds.generator(seed, entry);
    ZigguratSampler.NormalizedGaussian gaussian = ZigguratSampler.NormalizedGaussian.of(random);
    measured.reshape(channels, length);
    truth.reshape(channels, length);
    boolean coherent = entry % 2 == 0;
    double stretch = length / USUAL_LENGTH;
    double sharedTime = stretch * random.nextDouble(130, 190);
    int sharingLeft = coherent ? channels.length : channels.length / 2;
    double heights = 0;
    for (int row = 0; row < channels.length; row++) {
      boolean shares = random.nextInt(channels.length - row) < sharingLeft;
      sharingLeft -= shares ? 1 : 0;
      double time = shares ? sharedTime + gaussian.sample() : stretch * random.nextDouble(40, 280);
      double height = HEIGHT * random.nextDouble(0.7, 1.3) * (coherent ? 1 : BACKGROUND_HEIGHT);
      heights += height;
      double[] clean = truth.samples(row);
      double[] noisy = measured.samples(row);
      drawPulse(clean, time + delays[row], height);
      double slow = INNOVATION / Math.sqrt(1 - MEMORY * MEMORY) * gaussian.sample();
      for (int n = 0; n < length; n++) {
        noisy[n] = clean[n] + noise * (gaussian.sample() + slow);
        slow = MEMORY * slow + INNOVATION * gaussian.sample();
      }
    }
    return new Label(coherent, heights / channels.length);
  }

  /** A Gaussian, and one of half the height, 1.6 times as wide and 2.5 widths later. */
  private void drawPulse(double[] samples, double time, double height) {
    Arrays.fill(samples, 0, length, 0);
    int from = (int) Math.max(0, time - 12 * WIDTH);
    for (int n = from; n < Math.min(length, time + 17 * WIDTH); n++) {
      double early = (n - time) / WIDTH;
      double late = (early - 2.5) / 1.6;
      samples[n] =
          height * (StrictMath.exp(-early * early / 2) + StrictMath.exp(-late * late / 2) / 2);
    }
  }
}
