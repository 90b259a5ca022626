package org.tamce.analysis.internal.calibration;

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
  private final Correlogram reference;
  private final int maxLag;
  private final double threshold;

  PeakFinder(Correlogram correlogram, Correlogram reference) {
    this.correlogram = correlogram;
    this.reference = reference;
    maxLag = correlogram.maxLag();
    // The more lags and signs are tried, the higher noise reaches; this holds it near 1e-5.
    threshold = Math.max(SIGNIFICANT, Math.sqrt(2 * Math.log(2e4 * (2 * maxLag + 1))));
  }

  ChannelTiming find(int channel, Polarity polarity) {
    if (lags().findAny().isEmpty()) {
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

  private IntStream lags() {
    return IntStream.rangeClosed(-maxLag, maxLag)
        .filter(lag -> !Double.isNaN(correlogram.correlation(lag)));
  }

  private int highest(int sign) {
    return lags()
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
    double most = Math.min(1 - 1e-9, Math.max(STRONG, Math.abs(correlogram.correlation(lag))));
    double r = Math.min(sign * correlogram.centredCorrelation(lag, reference), most);
    double freedom = correlogram.independentPairs(lag, reference) - 3;
    if (r <= 0 || freedom <= 0) {
      return 0;
    }
    double z = 0.5 * Math.log((1 + r) / (1 - r)) * Math.sqrt(freedom);
    return r < FAINT ? Math.min(z, r / ripple()) : z;
  }

  /** The robust standard deviation of the centred correlation over all lags. */
  private double ripple() {
    double[] sizes =
        lags()
            .mapToDouble(lag -> Math.abs(correlogram.centredCorrelation(lag, reference)))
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
        if (crossed && (polarity == Polarity.UNKNOWN ? Math.abs(fraction) : fraction) >= RIVAL) {
          return true;
        }
      }
    }
    return false;
  }
}
