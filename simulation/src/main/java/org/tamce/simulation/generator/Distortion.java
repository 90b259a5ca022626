package org.tamce.simulation.generator;

import java.util.Locale;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.TSampler;
import org.tamce.analysis.Event;

/** What is done to synthetic events to take them outside a linear, Gaussian model. */
public enum Distortion {
  NONE,
  /** One sample in 30 gets a spike from Student's t with three degrees of freedom. */
  HEAVY_TAILS,
  /** Each channel's pedestal and gain wander by a fifth, over one to three records. */
  DRIFT,
  BOTH;

  private static final double SPIKED_FRACTION = 1 / 30.0;
  private static final double WANDER = 0.2;

  /** Changes an event whose noise has the given scale. */
  public void apply(Event event, double noise, UniformRandomProvider random) {
    TSampler spikes = TSampler.of(random, 3);
    for (int row = 0; row < event.channelCount(); row++) {
      double[] samples = event.samples(row);
      double rate = 2 * Math.PI / (event.length() * random.nextDouble(1, 3));
      double gainPhase = random.nextDouble(2 * Math.PI);
      double pedestalPhase = random.nextDouble(2 * Math.PI);
      for (int n = 0; n < event.length() && this != NONE; n++) {
        if (this != DRIFT && random.nextDouble() < SPIKED_FRACTION) {
          samples[n] += noise * spikes.sample();
        }
        if (this != HEAVY_TAILS) {
          samples[n] *= 1 + WANDER * StrictMath.sin(rate * n + gainPhase);
          samples[n] += WANDER * noise * StrictMath.sin(rate * n + pedestalPhase);
        }
      }
    }
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
