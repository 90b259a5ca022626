package org.tamce.analysis.fixed;

import static org.tamce.analysis.fixed.Arithmetic.divide;
import static org.tamce.analysis.fixed.Arithmetic.multiply;
import static org.tamce.analysis.fixed.Arithmetic.root;

import java.util.Arrays;
import java.util.List;
import org.tamce.analysis.WordWidths;

/**
 * The stream in integers. Their sums are exact, so a sample is simply added as it enters the window
 * and taken away as it leaves, and no guard is needed but that a channel with no spread adds zero.
 */
final class FixedStream {

  private final WordWidths widths;
  private final int window;
  private final int latency;
  private final Arithmetic arithmetic = new Arithmetic();
  private final FixedChannel[] channels;
  private final long pairs;

  // The window's samples, by their time modulo W, with u = sqrt(q) and v = u x.
  private final long[][] u;
  private final long[][] v;
  private final long[] supportProducts;

  // The window sums of v_i v_j and u_i u_j for i <= j, and of v_i u_j for all.
  private final long[][] vv;
  private final long[][] uu;
  private final long[][] vu;
  private long support;

  private final long[] mean;
  private final long[] spread;
  private long clock;
  private long g;

  FixedStream(Constants constants, List<Long> pedestals) {
    int count = constants.channels();
    widths = constants.widths();
    window = constants.window();
    latency = constants.latency();
    channels = new FixedChannel[count];
    Arrays.setAll(
        channels, row -> new FixedChannel(constants, row, pedestals.get(row), arithmetic));
    pairs = (long) count * (count - 1) / 2;
    u = new long[window][count];
    v = new long[window][count];
    supportProducts = new long[window];
    vv = new long[count][count];
    uu = new long[count][count];
    vu = new long[count][count];
    mean = new long[count];
    spread = new long[count];
  }

  /** Zeroes b and q, which marks the end of a record. */
  void clear() {
    Arrays.stream(channels).forEach(FixedChannel::clear);
  }

  /** Takes a sample of each channel, and returns whether a full window is ready. */
  boolean push(long[] samples, boolean[] observed) {
    for (int i = 0; i < channels.length; i++) {
      channels[i].push(samples[i], observed[i]);
    }
    long time = clock++ - latency;
    if (time >= 0) {
      slide((int) (time % window));
    }
    boolean ready = time >= window - 1;
    g = ready ? coherence() : 0;
    return ready;
  }

  private void slide(int slot) {
    accumulate(slot, -1);
    int bits = widths.support();
    supportProducts[slot] = 0;
    long earlier = 0;
    for (int i = 0; i < channels.length; i++) {
      long q = channels[i].q();
      u[slot][i] = root(q << bits);
      v[slot][i] = multiply(u[slot][i], channels[i].x(), bits);
      supportProducts[slot] += multiply(q, earlier, bits);
      earlier += q;
    }
    accumulate(slot, 1);
  }

  private void accumulate(int slot, long sign) {
    support += sign * supportProducts[slot];
    for (int i = 0; i < channels.length; i++) {
      for (int j = 0; j < channels.length; j++) {
        vu[i][j] += sign * v[slot][i] * u[slot][j];
      }
      for (int j = i; j < channels.length; j++) {
        vv[i][j] += sign * v[slot][i] * v[slot][j];
        uu[i][j] += sign * u[slot][i] * u[slot][j];
      }
    }
  }

  private long coherence() {
    for (int i = 0; i < channels.length; i++) {
      long weight = sum(uu[i][i], 2 * widths.support());
      long moment = sum(vu[i][i], widths.state() + widths.support());
      mean[i] =
          weight == 0
              ? 0
              : arithmetic.clip(
                  divide(moment, widths.support(), weight), widths.input() + widths.state());
      spread[i] = root(covariance(sum(vv[i][i], 2 * widths.state()), moment, moment, weight, i, i));
    }
    long squares = 0;
    for (int i = 0; i < channels.length; i++) {
      for (int j = i + 1; j < channels.length; j++) {
        long r = correlation(i, j);
        squares += r * r;
      }
    }
    return root(divide(squares, 0, pairs));
  }

  /** The size of R. Rounding can take it past one, which is no overflow. */
  private long correlation(int i, int j) {
    int mixed = widths.state() + widths.support();
    long covariance =
        covariance(
            sum(vv[i][j], 2 * widths.state()),
            sum(vu[i][j], mixed),
            sum(vu[j][i], mixed),
            sum(uu[i][j], 2 * widths.support()),
            i,
            j);
    long scale = spread[i] * spread[j];
    return scale == 0 ? 0 : divide(Math.min(Math.abs(covariance), scale), widths.result(), scale);
  }

  private long covariance(long sumVv, long sumVu, long sumUv, long sumUu, int i, int j) {
    int bits = widths.support();
    return sumVv
        - multiply(mean[j], sumVu, bits)
        - multiply(mean[i], sumUv - multiply(mean[j], sumUu, bits), bits);
  }

  private long sum(long exact, int fractionBits) {
    return arithmetic.clip(exact, widths.sum() - 1 + fractionBits);
  }

  long g() {
    return g;
  }

  long q() {
    return divide(support, widths.result(), (pairs * window) << widths.support());
  }

  long overflows() {
    return arithmetic.overflows();
  }
}
