package org.tamce.analysis.internal.calibration;

import java.util.List;
import org.tamce.analysis.ChannelTiming;

/**
 * What two halves of some events say of one pair of channels, which are counted from 0.
 *
 * @param peaks the second channel's peak behind the first, in each half
 * @param confirmed whether both halves have a clear peak, and it is the same one
 */
record PairEvidence(int first, int second, List<ChannelTiming> peaks, boolean confirmed) {
  /** At the other half's delay, a half must keep this fraction of its own peak's height. */
  private static final double AGREEMENT = 0.5;

  static PairEvidence of(List<Integer> channels, Correlogram one, Correlogram other) {
    List<ChannelTiming> peaks =
        List.of(new PeakFinder(one).findForScoring(), new PeakFinder(other).findForScoring());
    return new PairEvidence(
        channels.indexOf(one.first()),
        channels.indexOf(one.second()),
        peaks,
        confirms(one, peaks.get(0), peaks.get(1)) && confirms(other, peaks.get(1), peaks.get(0)));
  }

  private static boolean confirms(Correlogram half, ChannelTiming own, ChannelTiming others) {
    return own.quality() == ChannelTiming.Quality.GOOD
        && Math.abs(half.correlation((int) Math.round(others.delay())))
            >= AGREEMENT * Math.abs(own.height());
  }

  /**
   * Returns the mean height of the two peaks, whatever their sign; 0 unless both are significant.
   */
  double height() {
    return peaks.stream()
            .anyMatch(
                peak ->
                    peak.quality() == ChannelTiming.Quality.NOISE
                        || peak.quality() == ChannelTiming.Quality.NO_DATA)
        ? 0
        : (Math.abs(peaks.get(0).height()) + Math.abs(peaks.get(1).height())) / 2;
  }
}
