package org.tamce.simulation.generator;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.tamce.analysis.Event;

/**
 * Gives each event a generator of its own, so that no draw depends on threads or on other events.
 */
public final class Seeds {
  private static final int SAMPLES_IN_A_SIGNATURE = 64;

  private Seeds() {}

  /** Returns a generator that depends on every one of some numbers, and on their order. */
  public static UniformRandomProvider generator(long... keys) {
    long state = 0;
    for (long key : keys) {
      state = new SplitMix64(state ^ key).nextLong();
    }
    SplitMix64 mixer = new SplitMix64(state);
    return new XoRoShiRo128PlusPlus(mixer.nextLong(), mixer.nextLong());
  }

  /**
   * Returns a number that tells an event from those at the same entry of other files. It is made of
   * where the first samples rise, so it does not depend on the file's name, its format, its place
   * in a job, or the pedestal and gain.
   */
  public static long signature(Event event) {
    long signature = 0;
    for (int row = 0; row < event.channelCount(); row++) {
      double[] samples = event.samples(row);
      long rises = 0;
      for (int n = 1; n < Math.min(event.length(), SAMPLES_IN_A_SIGNATURE); n++) {
        rises = rises << 1 | (samples[n] > samples[n - 1] ? 1 : 0);
      }
      signature = 31 * signature + rises;
    }
    return signature;
  }
}
