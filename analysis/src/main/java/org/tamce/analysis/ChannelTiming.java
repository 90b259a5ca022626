package org.tamce.analysis;

/**
 * One channel's calibration against the reference.
 *
 * @param channel the channel's id
 * @param delay how late it is, in samples
 * @param height the normalised cross-correlation at the peak; negative for an inverted channel
 * @param significance the peak in standard deviations of what unrelated noise would give
 * @param quality whether the delay can be trusted
 */
public record ChannelTiming(
    int channel, double delay, double height, double significance, Quality quality) {

  /** The verdict on a peak. */
  public enum Quality {
    /** The channel that the others are measured against. */
    REFERENCE,
    /** A clear peak inside the range of lags. */
    GOOD,
    /** Another peak is nearly as high, as with a periodic signal. */
    AMBIGUOUS,
    /** The peak is at the largest lag, so the true delay may lie past it. */
    EDGE,
    /** The peak is no better than noise. */
    NOISE,
    /** The channel is flat, or was never observed together with the reference; the delay is 0. */
    NO_DATA
  }

  /** Returns whether the channel's pulses have the opposite sign to the reference's. */
  public boolean inverted() {
    return height < 0;
  }
}
