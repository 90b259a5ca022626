package org.tamce.simulation.generator;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.tamce.analysis.Event;

/**
 * Synthetic events after the paper's description. Even entries are coherent: all channels share one
 * pulse. In odd ones only some share it, and the others have theirs at times of their own.
 */
public final class Generator {
  /** The paper's noise scale. */
  public static final double USUAL_NOISE = 1.2;

  /** The times below are for records of this length, and stretch with others. */
  private static final double USUAL_LENGTH = 320;

  private static final double LARGEST_DELAY = 6;
  private static final double MEMORY = 0.8;
  private static final int CALIBRATION_LENGTH = 1024;
  private static final int CALIBRATION_PULSES = 40;
  private static final double CALIBRATION_WIDTH = 2;

  private final GeneratorModel model;
  private final int[] channels;
  private final int length;
  private final double noise;
  private final long seed;
  private final double[] delays;

  /** What is true of an event: its class, and the mean height of its pulses. */
  public record Label(boolean coherent, double amplitude) {}

  /** Makes a generator with the frozen constants. */
  public Generator(int channels, int length, double noise, long seed) {
    this(GeneratorModel.FROZEN, channels, length, noise, seed);
  }

  /** Draws the channels' delays, which hold for all events of a seed; the first is zero. */
  public Generator(GeneratorModel model, int channels, int length, double noise, long seed) {
    Event.checkShape(channels, length);
    this.model = model;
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
    // Rounding at random lets the mean number of sharing channels be any fraction.
    int sharingLeft =
        (int) ((coherent ? 1 : model.sharing()) * channels.length + random.nextDouble());
    double heights = 0;
    for (int row = 0; row < channels.length; row++) {
      // Every draw is made whether or not it is used, so a changed constant changes no other draw.
      boolean shares = random.nextDouble() * (channels.length - row) < sharingLeft;
      double nearTime = sharedTime + model.jitter() * gaussian.sample();
      double ownTime = stretch * random.nextDouble(40, 280);
      double height =
          model.height() * random.nextDouble(0.7, 1.3) * (coherent ? 1 : model.background());
      sharingLeft -= shares ? 1 : 0;
      heights += height;
      double time = (shares ? nearTime : ownTime) + delays[row];
      double[] clean = truth.samples(row);
      Arrays.fill(clean, 0, length, 0);
      addGaussian(clean, length, time, model.width(), height);
      addGaussian(
          clean, length, time + 2.5 * model.width(), 1.6 * model.width(), model.tail() * height);
      double slow = model.innovation() / Math.sqrt(1 - MEMORY * MEMORY) * gaussian.sample();
      double[] noisy = measured.samples(row);
      for (int n = 0; n < length; n++) {
        noisy[n] = clean[n] + noise * (gaussian.sample() + slow);
        slow = MEMORY * slow + model.innovation() * gaussian.sample();
      }
    }
    return new Label(coherent, heights / channels.length);
  }

  /**
   * Returns a record apart from the events: narrow pulses of both signs that all channels share.
   */
  public Event calibrationStream(double calibrationNoise) {
    UniformRandomProvider random = Seeds.generator(seed, -1);
    ZigguratSampler.NormalizedGaussian gaussian = ZigguratSampler.NormalizedGaussian.of(random);
    double[][] rows = new double[channels.length][CALIBRATION_LENGTH];
    for (int pulse = 0; pulse < CALIBRATION_PULSES; pulse++) {
      double time = random.nextDouble(0, CALIBRATION_LENGTH);
      double height = 2 * gaussian.sample();
      for (int row = 0; row < rows.length; row++) {
        addGaussian(rows[row], CALIBRATION_LENGTH, time + delays[row], CALIBRATION_WIDTH, height);
      }
    }
    for (double[] row : rows) {
      Arrays.setAll(row, n -> row[n] + calibrationNoise * gaussian.sample());
    }
    return Event.of(rows);
  }

  /** StrictMath gives the same bits on every machine. Past ten widths nothing is left to add. */
  private static void addGaussian(
      double[] samples, int length, double time, double width, double height) {
    for (int n = (int) Math.max(0, time - 10 * width);
        n < Math.min(length, time + 10 * width);
        n++) {
      double offset = (n - time) / width;
      samples[n] += height * StrictMath.exp(-offset * offset / 2);
    }
  }
}
