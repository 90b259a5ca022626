package org.tamce.analysis.internal.calibration;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tamce.analysis.ChannelTiming;
import org.tamce.analysis.ChannelTiming.Quality;
import org.tamce.analysis.internal.event.LevelMeter;

/** Finds the peak of a correlogram, refines it with a parabola, and judges it. */
final class PeakFinder {
  /** The fewest standard deviations that count as a signal. */
  private static final double SIGNIFICANT = 5;

  /** Under this height, pickup that repeats in every event can pass for a signal. */
  private static final double FAINT = 0.1;

  /** Over this, a correlation counts for no more than its peak is high. */
  private static final double STRONG = 0.9;

  /** A second peak of this fraction of the first is a rival. */
  private static final double RIVAL = 0.95;

  enum Polarity {
    SAME,
    OPPOSITE,
    UNKNOWN
  }

  private final Correlogram correlogram;
  private final int maxLag;
  private final double threshold;

  /** The lags that can be a peak or its rival, in rising order. */
  private final int[] candidates;

  PeakFinder(Correlogram correlogram) {
    this.correlogram = correlogram;
    maxLag = correlogram.maxLag();
    // The more lags and signs are tried, the higher noise reaches; this holds it near 1e-5.
    threshold = Math.max(SIGNIFICANT, Math.sqrt(2 * Math.log(2e4 * (2 * maxLag + 1))));
    candidates = lagsAround(0, maxLag).filter(this::isCandidate).toArray();
  }

  /**
   * Noise reaches higher where fewer samples overlap, and would hide a weak peak. So a far lag
   * counts only if it is significant.
   */
  private boolean isCandidate(int lag) {
    return isNear(lag) || significance(lag, correlogram.correlation(lag) < 0 ? -1 : 1) >= threshold;
  }

  private static boolean isNear(int lag) {
    return Math.abs(lag) <= Correlogram.NEAR;
  }

  /** G ignores the sign, so for scoring, a trough that is as deep as the peak is no rival. */
  ChannelTiming findForScoring() {
    return find(candidates.length > 0 && inverted() ? Polarity.OPPOSITE : Polarity.SAME);
  }

  ChannelTiming find(Polarity polarity) {
    int channel = correlogram.second();
    if (candidates.length == 0) {
      return new ChannelTiming(channel, 0, Double.NaN, Double.NaN, Quality.NO_DATA);
    }
    int sign =
        polarity == Polarity.OPPOSITE || (polarity == Polarity.UNKNOWN && inverted()) ? -1 : 1;
    int lag = highest(sign);
    double before = lag > -maxLag ? correlogram.correlation(lag - 1) : Double.NaN;
    double height = correlogram.correlation(lag);
    double after = lag < maxLag ? correlogram.correlation(lag + 1) : Double.NaN;
    double curvature = before - 2 * height + after;
    boolean atEdge = Double.isNaN(curvature);
    double shift = atEdge || curvature == 0 ? 0 : 0.5 * (before - after) / curvature;
    double significance = significance(lag, sign);
    Quality quality = Quality.GOOD;
    if (significance < threshold) {
      quality = Quality.NOISE;
    } else if (atEdge) {
      quality = Quality.EDGE;
    } else if (hasRival(lag, polarity)) {
      quality = Quality.AMBIGUOUS;
    }
    double delay = lag + Math.max(-1, Math.min(1, shift));
    return new ChannelTiming(channel, delay, height, significance, quality);
  }

  private IntStream lagsAround(int centre, int reach) {
    return IntStream.rangeClosed(
            Math.max(-maxLag, centre - reach), Math.min(maxLag, centre + reach))
        .filter(lag -> !Double.isNaN(correlogram.correlation(lag)));
  }

  private int highest(int sign) {
    return Arrays.stream(candidates)
        .reduce(
            (best, lag) ->
                sign * correlogram.correlation(lag) > sign * correlogram.correlation(best)
                    ? lag
                    : best)
        .orElseThrow();
  }

  private boolean inverted() {
    int trough = highest(-1);
    return -correlogram.correlation(trough) * RIVAL > correlogram.correlation(highest(1))
        && significance(trough, -1) >= threshold;
  }

  /** Fisher's z for the independent samples; a faint peak must also stand out from other lags. */
  private double significance(int lag, int sign) {
    // At a long lag a pulse is averaged over fewer samples, which can take this r past one.
    double height = Math.abs(correlogram.correlation(lag));
    double most = Math.min(1 - 1e-9, isNear(lag) ? Math.max(STRONG, height) : height);
    double r = Math.min(sign * correlogram.centredCorrelation(lag), most);
    double freedom = correlogram.independentPairs(lag) - 3;
    if (r <= 0 || freedom <= 0) {
      return 0;
    }
    double z = 0.5 * Math.log((1 + r) / (1 - r)) * Math.sqrt(freedom);
    boolean matters = isNear(lag) || z >= threshold;
    return r < FAINT && matters ? Math.min(z, r / ripple(isNear(lag) ? 0 : lag)) : z;
  }

  /** The robust standard deviation of the centred correlation at the lags around one. */
  private double ripple(int centre) {
    double[] sizes =
        lagsAround(centre, Correlogram.NEAR)
            .mapToDouble(lag -> Math.abs(correlogram.centredCorrelation(lag)))
            .sorted()
            .toArray();
    return LevelMeter.DEVIATION_PER_MEDIAN * sizes[sizes.length / 2];
  }

  /** Whether the correlation rises to nearly the peak's height again after it has crossed zero. */
  private boolean hasRival(int peak, Polarity polarity) {
    double height = correlogram.correlation(peak);
    for (int step = -1; step <= 1; step += 2) {
      boolean crossed = false;
      for (int lag = peak + step; Math.abs(lag) <= maxLag; lag += step) {
        double fraction = correlogram.correlation(lag) / height;
        crossed |= fraction < 0;
        if (crossed
            && (polarity == Polarity.UNKNOWN ? Math.abs(fraction) : fraction) >= RIVAL
            && Arrays.binarySearch(candidates, lag) >= 0) {
          return true;
        }
      }
    }
    return false;
  }
}
