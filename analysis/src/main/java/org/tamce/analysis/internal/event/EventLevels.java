package org.tamce.analysis.internal.event;

import org.tamce.analysis.Event;
import org.tamce.analysis.internal.kernel.Kernel;
import org.tamce.analysis.internal.kernel.Level;

/** An event with the pedestal and the noise of each of its channels. */
public final class EventLevels {
  /** Past this gain a channel is so small that one over its noise may overflow. */
  private static final double LARGEST_GAIN = 1e280;

  /** A power of two, so that no digit of a sample changes. */
  private static final double MAGNIFICATION = 0x1p600;

  private final Event event;
  private final Level[] levels;
  private final double[] magnifications;
  private final int liveChannels;
  private final double liveFraction;

  /** Measures each channel of an event. */
  public EventLevels(Event given, LevelMeter meter, Kernel kernel) {
    Event used = given;
    levels = new Level[given.channelCount()];
    magnifications = new double[levels.length];
    boolean copied = false;
    int observed = 0;
    int withSamples = 0;
    for (int row = 0; row < levels.length; row++) {
      levels[row] = meter.measure(given.samples(row), given.length(), kernel);
      magnifications[row] = magnificationFor(levels[row].gain());
      if (magnifications[row] > 1) {
        if (!copied) {
          used = new Event();
          used.copyFrom(given);
          copied = true;
        }
        levels[row] = magnify(used.samples(row), used.length(), meter);
      }
      observed += levels[row].observed();
      withSamples += levels[row].observed() > 0 ? 1 : 0;
    }
    event = used;
    liveChannels = withSamples;
    liveFraction = observed == 0 ? 0 : (double) observed / (levels.length * given.length());
  }

  /** Returns what the samples of a channel that needs some gain must be multiplied by first. */
  public static double magnificationFor(double gain) {
    return gain > LARGEST_GAIN ? MAGNIFICATION : 1;
  }

  private static Level magnify(double[] samples, int length, LevelMeter meter) {
    for (int n = 0; n < length; n++) {
      samples[n] *= MAGNIFICATION;
    }
    return meter.forSamplesTimes(MAGNIFICATION).measure(samples, length);
  }

  /** Returns the given event, or a copy of it if a channel had to be magnified. */
  public Event event() {
    return event;
  }

  /** Returns the level of a row. */
  public Level level(int row) {
    return levels[row];
  }

  /** Returns what a row's samples were multiplied by: 1, unless they are all but subnormal. */
  public double magnification(int row) {
    return magnifications[row];
  }

  /** Returns the number of channels with an observed sample. */
  public int liveChannels() {
    return liveChannels;
  }

  /** Returns whether every sample was observed. */
  public boolean isComplete() {
    return liveFraction == 1;
  }

  /** Returns the fraction of the samples that were observed. */
  public double liveFraction() {
    return liveFraction;
  }
}
