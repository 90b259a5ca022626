package org.tamce.analysis.internal.kernel;

/**
 * The kernel in plain Java, for one event at a time. Work that does not depend on the sample before
 * has loops of its own, which the compiler turns into vector code.
 */
final class ScalarKernel extends Kernel {
  @Override
  public int lanes() {
    return 1;
  }

  @Override
  public int countWithin(double[] samples, int length, double centre, double reach) {
    return Samples.countWithin(samples, 0, length, centre, reach);
  }

  @Override
  void interleave(double[][] byLane, int first, double[] into, int from, int to) {
    if (from < to) {
      System.arraycopy(byLane[0], first + from, into, from, to - from);
    }
  }

  @Override
  void smooth(Tile tile, ChannelRow row, int from, int to) {
    double rho = tile.parameters.rho();
    double epsX = tile.parameters.epsX();
    double pedestal = row.pedestal[0];
    double gain = row.gain[0];
    double b = row.b[0];
    double q = row.q[0];
    double lastState = row.lastState[0];
    double lastWeight = row.lastWeight[0];
    for (int n = from; n < to; n++) {
      long observed = Samples.observedBits(tile.raw[n]);
      b = Equations.advance(b, Samples.select(observed, (tile.raw[n] - pedestal) * gain), rho);
      q = Equations.advance(q, Samples.select(observed, 1), rho);
      double state = Equations.state(b, q, epsX);
      row.late.u[n] = Equations.between(lastWeight, q, row.fraction);
      row.late.x[n] = Equations.between(lastState, state, row.fraction);

      lastState = state;
      lastWeight = q;
    }
    row.b[0] = b;
    row.q[0] = q;
    row.lastState[0] = lastState;
    row.lastWeight[0] = lastWeight;
    addSupport(tile, row.late.u, from, to);
  }

  /** Adds the weights to the tile's sums, and replaces them by their roots. */
  private static void addSupport(Tile tile, double[] weights, int from, int to) {
    double[] sums = tile.supportSum;
    double[] products = tile.lateProducts;
    for (int n = from; n < to; n++) {
      double weight = weights[n];
      products[n] += weight * sums[n];
      sums[n] += weight;
      weights[n] = Math.sqrt(weight);
    }
  }

  @Override
  void centre(Tile tile, ChannelRow row) {
    double anchor = row.early.x[tile.parameters.window() - 1];
    sumSuffixes(tile, row.early, anchor);
    double[] earlyVv = tile.suffix[0];
    double[] earlyUv = tile.suffix[1];
    double[] earlyUu = tile.suffix[2];
    double vv = 0;
    double uv = 0;
    double uu = 0;
    for (int n = 0; n < tile.windows; n++) {
      double sumUv = earlyUv[n] + uv;
      double sumUu = earlyUu[n] + uu;
      double mean = Equations.mean(sumUu, sumUv, anchor, tile.parameters.epsR());
      row.mean[n] = mean;
      row.support[n] = sumUu;
      row.spread[n] = Equations.spread(sumUu, sumUv, earlyVv[n] + vv, mean, anchor);
      double u = row.late.u[n];
      double v = u * (row.late.x[n] - anchor);
      row.late.v[n] = v;
      vv += v * v;
      uv += u * v;
      uu += u * u;
    }
  }

  private static void sumSuffixes(Tile tile, ChannelRow.AlignedSamples early, double anchor) {
    double[] earlyVv = tile.suffix[0];
    double[] earlyUv = tile.suffix[1];
    double[] earlyUu = tile.suffix[2];
    double vv = 0;
    double uv = 0;
    double uu = 0;
    for (int n = tile.parameters.window() - 1; n >= 0; n--) {
      double u = early.u[n];
      double v = u * (early.x[n] - anchor);
      early.v[n] = v;
      vv += v * v;
      uv += u * v;
      uu += u * u;
      earlyVv[n] = vv;
      earlyUv[n] = uv;
      earlyUu[n] = uu;
    }
  }

  @Override
  void correlate(Tile tile, ChannelRow i, ChannelRow j) {
    findEarlyCovariances(tile, i, j);
    addLateCovariances(tile, i, j);

    double epsR = tile.parameters.epsR();
    double[] covariance = tile.suffix[0];
    double[] spreadI = i.spread;
    double[] spreadJ = j.spread;
    double[] squares = tile.squares;
    for (int n = 0; n < tile.windows; n++) {
      squares[n] += Equations.squaredCorrelation(covariance[n], spreadI[n], spreadJ[n], epsR);
    }
  }

  private static void addLateCovariances(Tile tile, ChannelRow i, ChannelRow j) {
    double[] covariance = tile.suffix[0];
    double vv = 0;
    double vu = 0;
    double uv = 0;
    double uu = 0;
    for (int n = 0; n < tile.windows; n++) {
      double late = Equations.covariance(vv, vu, uv, uu, i.mean[n], j.mean[n]);
      vv += i.late.v[n] * j.late.v[n];
      vu += i.late.v[n] * j.late.u[n];
      uv += i.late.u[n] * j.late.v[n];
      uu += i.late.u[n] * j.late.u[n];
      covariance[n] += late;
    }
  }

  /** Stores the part of each window's covariance that comes from up to the anchor. */
  private static void findEarlyCovariances(Tile tile, ChannelRow i, ChannelRow j) {
    int windows = tile.windows;
    double[] early = tile.suffix[0];
    double vv = 0;
    double vu = 0;
    double uv = 0;
    double uu = 0;
    for (int n = tile.parameters.window() - 1; n >= 0; n--) {
      vv += i.early.v[n] * j.early.v[n];
      vu += i.early.v[n] * j.early.u[n];
      uv += i.early.u[n] * j.early.v[n];
      uu += i.early.u[n] * j.early.u[n];
      if (n < windows) {
        early[n] = Equations.covariance(vv, vu, uv, uu, i.mean[n], j.mean[n]);
      }
    }
  }

  @Override
  void findCoherence(Tile tile, double pairs, double[] into) {
    for (int n = 0; n < tile.windows; n++) {
      into[tile.start + n] = Equations.coherence(tile.squares[n], pairs);
    }
  }

  @Override
  void findSupport(Tile tile, double pairs, double[] into) {
    int window = tile.parameters.window();
    double[] early = tile.suffix[0];
    double sum = 0;
    for (int n = window - 1; n >= 0; n--) {
      sum += tile.earlyProducts[n];
      early[n] = sum;
    }
    sum = 0;
    for (int n = 0; n < tile.windows; n++) {
      into[tile.start + n] = Equations.support(early[n] + sum, pairs, window);
      sum += tile.lateProducts[n];
    }
  }
}
