package org.tamce.analysis.internal;

import java.util.Arrays;

/**
 * The working memory for some events of one shape, and the order of the work on it. Sample n of the
 * event in lane l is at {@code n * lanes + l}.
 *
 * <p>Windows are taken in tiles of W. All windows of a tile hold the tile's sample W - 1, so each
 * window sum is a suffix sum up to that sample plus a prefix sum after it. The cost per sample does
 * not depend on W, and nothing is ever subtracted: a huge pulse leaves no trace once it has passed.
 */
public final class Block implements Windows {
  final Parameters parameters;
  final int lanes;
  int length;

  // The channel being loaded. The state has one sample of zeros before and after the record.
  double[] raw = {};
  double[] state = {};
  double[] weight = {};
  final double[] pedestal;
  final double[] gain;

  // The aligned rows, with u = sqrt(q), and for each sample the sums of q_i and of q_i q_j.
  double[][] x = {};
  double[][] u = {};
  double[] supportSum = {};
  double[] supportProducts = {};

  // The current tile.
  double[][] v = {};
  double[][] mean = {};
  double[][] spread = {};
  double[] suffix = {};

  // For each window. Until a tile is finished, coherence holds the sum of squared correlations.
  double[] coherence = {};
  double[] support = {};

  private final Kernel kernel;
  private DirectWindow direct;
  private int rows;

  /** Makes a block that grows to fit the events it is given. */
  public Block(Kernel kernel, Parameters parameters) {
    this.kernel = kernel;
    this.parameters = parameters;
    lanes = kernel.lanes();
    pedestal = new double[lanes];
    gain = new double[lanes];
    direct = new DirectWindow(parameters, 0);
  }

  /** Returns the number of events that the block holds. */
  public int lanes() {
    return lanes;
  }

  /** Starts on events of at least one window, with at most the given number of channels. */
  public void begin(int channels, int length) {
    this.length = length;
    rows = 0;
    // The loops over a tile read one sample past its last window.
    int size = (length + 1) * lanes;
    if (x.length < channels || raw.length < size) {
      allocate(channels, size);
    }
    Arrays.fill(state, size, size + lanes, 0);
    Arrays.fill(weight, size, size + lanes, 0);
    Arrays.fill(supportSum, 0, size, 0);
    Arrays.fill(supportProducts, 0, size, 0);
    Arrays.fill(coherence, 0, size, 0);
  }

  private void allocate(int channels, int size) {
    int tile = parameters.window() * lanes;
    raw = new double[size];
    state = new double[size + lanes];
    weight = new double[size + lanes];
    x = new double[channels][size];
    u = new double[channels][size];
    supportSum = new double[size];
    supportProducts = new double[size];
    v = new double[channels][Math.min(2 * tile, size)];
    mean = new double[channels][tile];
    spread = new double[channels][tile];
    suffix = new double[4 * tile];
    coherence = new double[size];
    support = new double[size];
    direct = new DirectWindow(parameters, channels);
  }

  /** Puts one event's samples of the next channel into a lane. */
  public void load(int lane, double[] samples, Level level) {
    pedestal[lane] = level.pedestal();
    gain[lane] = level.gain();
    for (int n = 0, k = lane; n < length; n++, k += lanes) {
      raw[k] = samples[n];
    }
  }

  /** Smooths and aligns the channel that was loaded into every lane. */
  public void addChannel(double delay) {
    kernel.smooth(this);
    align(delay);
  }

  /** Aligns a state and its weights that were made elsewhere, in a block of one lane. */
  public void addState(double[] states, double[] weights, double delay) {
    System.arraycopy(states, 0, state, 1, length);
    System.arraycopy(weights, 0, weight, 1, length);
    align(delay);
  }

  private void align(double delay) {
    int whole = (int) Math.floor(delay);
    int from = Math.max(0, Math.min(length, -1 - whole));
    int to = Math.max(from, Math.min(length, length - whole));
    clearOutside(x[rows], from, to);
    clearOutside(u[rows], from, to);
    kernel.align(this, rows++, from, to, whole, delay - whole);
  }

  private void clearOutside(double[] row, int from, int to) {
    Arrays.fill(row, 0, from * lanes, 0);
    Arrays.fill(row, to * lanes, (length + 1) * lanes, 0);
  }

  /** Computes only Q of every window. */
  public void evaluateSupport(int channels) {
    for (int start = 0; start < windows(); start += parameters.window()) {
      kernel.finish(
          this, start, Math.min(parameters.window(), windows() - start), Equations.pairs(channels));
    }
  }

  int rows() {
    return rows;
  }

  /** Computes G and Q of every window. Channels that were not added count as dead. */
  public void evaluate(int channels) {
    double pairs = Equations.pairs(channels);
    for (int start = 0; start < windows(); start += parameters.window()) {
      int count = Math.min(parameters.window(), windows() - start);
      for (int i = 0; i < rows; i++) {
        kernel.centre(this, i, start, count);
      }
      for (int i = 0; i < rows; i++) {
        for (int j = i + 1; j < rows; j++) {
          kernel.correlate(this, i, j, start, count);
        }
      }
      kernel.finish(this, start, count, pairs);
    }
    for (int k = 0; k < windows() * lanes; k++) {
      if (Double.isNaN(coherence[k])) {
        coherence[k] = Equations.coherence(direct.squares(x, u, rows, k, lanes), pairs);
      }
    }
  }

  @Override
  public int windows() {
    return length - parameters.window() + 1;
  }

  @Override
  public double g(int lane, int window) {
    return coherence[window * lanes + lane];
  }

  @Override
  public double q(int lane, int window) {
    return support[window * lanes + lane];
  }
}
