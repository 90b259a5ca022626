package org.tamce.analysis.internal.kernel;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * G and Q of the last W aligned samples. It keeps the sums of a {@link Tile} a sample at a time, so
 * no sum lives longer than 2 W samples and nothing can drift.
 */
public final class SlidingWindow {
  private static final long LARGEST = 1L << 27;

  private final Parameters parameters;
  private final int channels;
  private final int window;
  private final DirectWindow direct;

  // The samples up to the anchor, then those since.
  private final double[][] x;
  private final double[][] u;
  private final double[][] v;
  private final double[] supportProducts;
  private int sinceAnchor;
  private boolean full;

  // The sums vv, vu, uv and uu for each pair i <= j.
  private final double[][][] suffix;
  private final double[][][] prefix;
  private final double[] supportSuffix;
  private double supportPrefix;

  private final double[] shift;
  private final double[] scale;
  private final PairOrder.Visitor squareAdder = this::addSquare;
  private double squares;

  /** Makes an empty window. */
  public SlidingWindow(Parameters parameters, int channels) {
    this.parameters = parameters;
    this.channels = channels;
    window = parameters.window();
    if (2L * channels * (channels + 1) * window > LARGEST) {
      throw new IllegalArgumentException(
          "a stream of "
              + channels
              + " channels with a window of "
              + window
              + " needs over 1 GiB; take fewer channels or a shorter window");
    }
    direct = new DirectWindow(parameters, channels);
    x = new double[channels][2 * window];
    u = new double[channels][2 * window];
    v = new double[channels][2 * window];
    supportProducts = new double[2 * window];
    suffix = new double[channels][][];
    prefix = new double[channels][][];
    Arrays.setAll(suffix, j -> new double[j + 1][4 * window]);
    Arrays.setAll(prefix, j -> new double[j + 1][4]);
    supportSuffix = new double[window];
    shift = new double[channels];
    scale = new double[channels];
  }

  /** Takes the next aligned sample of each channel, and returns whether a window is full. */
  public boolean push(DelayLine[] lines) {
    int k = window + sinceAnchor++;
    double supportSum = 0;
    supportProducts[k] = 0;
    for (int i = 0; i < channels; i++) {
      double q = lines[i].q();
      x[i][k] = lines[i].x();
      u[i][k] = Math.sqrt(q);
      v[i][k] = u[i][k] * (x[i][k] - x[i][window - 1]);
      supportProducts[k] = Fused.fma(q, supportSum, supportProducts[k]);
      supportSum += q;
    }
    if (sinceAnchor == window) {
      startTile();
    } else {
      extendPrefixes(k);
    }
    return full;
  }

  private void startTile() {
    for (int j = 0; j < channels; j++) {
      System.arraycopy(x[j], window, x[j], 0, window);
      System.arraycopy(u[j], window, u[j], 0, window);
      for (int k = 0; k < window; k++) {
        v[j][k] = u[j][k] * (x[j][k] - x[j][window - 1]);
      }
      for (int i = 0; i <= j; i++) {
        sumSuffixes(i, j);
        Arrays.fill(prefix[j][i], 0);
      }
    }
    double sum = 0;
    for (int k = window - 1; k >= 0; k--) {
      sum += supportProducts[window + k];
      supportSuffix[k] = sum;
    }
    supportPrefix = 0;
    sinceAnchor = 0;
    full = true;
  }

  private void sumSuffixes(int i, int j) {
    double[] sums = suffix[j][i];
    double vv = 0;
    double vu = 0;
    double uv = 0;
    double uu = 0;
    for (int k = window - 1; k >= 0; k--) {
      vv = Fused.fma(v[i][k], v[j][k], vv);
      vu = Fused.fma(v[i][k], u[j][k], vu);
      uv = Fused.fma(u[i][k], v[j][k], uv);
      uu = Fused.fma(u[i][k], u[j][k], uu);
      sums[4 * k] = vv;
      sums[4 * k + 1] = vu;
      sums[4 * k + 2] = uv;
      sums[4 * k + 3] = uu;
    }
  }

  private void extendPrefixes(int k) {
    for (int j = 0; j < channels; j++) {
      for (int i = 0; i <= j; i++) {
        double[] sums = prefix[j][i];
        sums[0] = Fused.fma(v[i][k], v[j][k], sums[0]);
        sums[1] = Fused.fma(v[i][k], u[j][k], sums[1]);
        sums[2] = Fused.fma(u[i][k], v[j][k], sums[2]);
        sums[3] = Fused.fma(u[i][k], u[j][k], sums[3]);
      }
    }
    supportPrefix += supportProducts[k];
  }

  /** Returns G of the current window. */
  public double g() {
    double epsR = parameters.epsR();
    for (int i = 0; i < channels; i++) {
      double anchor = x[i][window - 1];
      shift[i] = DoubleEquations.shift(sum(i, 3), sum(i, 2), anchor, epsR);
      scale[i] = DoubleEquations.scale(sum(i, 3), sum(i, 2), sum(i, 0), shift[i], anchor, epsR);
    }
    squares = 0;
    PairOrder.visit(channels, IntUnaryOperator.identity(), squareAdder);
    if (Double.isNaN(squares)) {
      for (int i = 0; i < channels; i++) {
        System.arraycopy(x[i], sinceAnchor, direct.x[i], 0, window);
        System.arraycopy(u[i], sinceAnchor, direct.u[i], 0, window);
      }
      squares = direct.squares(channels);
    }
    return DoubleEquations.coherence(squares, DoubleEquations.perTerm(Equations.pairs(channels)));
  }

  private void addSquare(int i, int j) {
    double covariance =
        covariance(suffix[j][i], 4 * sinceAnchor, i, j) + covariance(prefix[j][i], 0, i, j);
    squares = DoubleEquations.addSquare(squares, covariance, scale[i], scale[j], parameters.epsR());
  }

  /** Returns Q of the current window. */
  public double q() {
    double products = supportSuffix[sinceAnchor] + supportPrefix;
    return DoubleEquations.atMostOne(
        products * DoubleEquations.perTerm(Equations.pairs(channels) * window));
  }

  private double covariance(double[] sums, int at, int i, int j) {
    return DoubleEquations.covariance(
        sums[at], sums[at + 1], sums[at + 2], sums[at + 3], shift[i], shift[j]);
  }

  private double sum(int i, int product) {
    return suffix[i][i][4 * sinceAnchor + product] + prefix[i][i][product];
  }
}
