package org.tamce.analysis.fixed;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tamce.analysis.Settings;
import org.tamce.analysis.WordWidths;

/**
 * What firmware would be loaded with. These are the model's only conversions from real numbers.
 *
 * @param intake 1 - rho
 * @param floor eps_x, and at least one step of the support
 * @param wholeDelays by channel, rounded down
 * @param fractions what is left of each delay
 */
public record Constants(
    WordWidths widths,
    int window,
    long intake,
    long floor,
    List<Integer> wholeDelays,
    List<Long> fractions) {
  /** Takes the settings for some channels. */
  public static Constants of(WordWidths widths, Settings settings, int[] channels) {
    return of(widths, settings, channels, 0);
  }

  /** Takes them with a whole number added to all delays. */
  static Constants of(WordWidths widths, Settings settings, int[] channels, int shift) {
    FixedPoint.check(widths, settings.window());
    double[] delays = Arrays.stream(channels).mapToDouble(settings.delays()::forChannel).toArray();
    return new Constants(
        widths,
        settings.window(),
        scaled(1 - settings.rho(), widths.coefficient()),
        Math.max(1, scaled(settings.epsX(), widths.support())),
        Arrays.stream(delays).mapToObj(delay -> shift + (int) Math.floor(delay)).toList(),
        Arrays.stream(delays)
            .mapToObj(delay -> scaled(delay - Math.floor(delay), widths.coefficient()))
            .toList());
  }

  static long scaled(double value, int bits) {
    return Math.round(Math.scalb(value, bits));
  }

  /** Returns the number of channels. */
  public int channels() {
    return wholeDelays.size();
  }

  /** Returns the clocks that a report lags behind: the largest delay, rounded up. */
  public int latency() {
    return IntStream.range(0, channels())
        .map(i -> wholeDelays.get(i) + Long.signum(fractions.get(i)))
        .reduce(0, Math::max);
  }
}
