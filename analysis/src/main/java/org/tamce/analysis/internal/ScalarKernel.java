package org.tamce.analysis.internal;

/** The kernel in plain Java, for one event at a time. */
final class ScalarKernel implements Kernel {
  @Override
  public int lanes() {
    return 1;
  }

  @Override
  public void smooth(Block block) {
    double rho = block.parameters.rho();
    double epsX = block.parameters.epsX();
    double pedestal = block.pedestal[0];
    double gain = block.gain[0];
    double b = 0;
    double q = 0;
    for (int n = 0; n < block.length; n++) {
      long observed = Samples.observedBits(block.raw[n]);
      b = Equations.advance(b, Samples.select(observed, (block.raw[n] - pedestal) * gain), rho);
      q = Equations.advance(q, Samples.select(observed, 1), rho);
      block.state[n + 1] = Equations.state(b, q, epsX);
      block.weight[n + 1] = q;
    }
  }

  @Override
  public void align(Block block, int row, int from, int to, int whole, double fraction) {
    double[] x = block.x[row];
    double[] u = block.u[row];
    for (int n = from, k = from + whole + 1; n < to; n++, k++) {
      double q = Equations.between(block.weight[k], block.weight[k + 1], fraction);
      x[n] = Equations.between(block.state[k], block.state[k + 1], fraction);
      u[n] = Math.sqrt(q);
      block.supportProducts[n] += q * block.supportSum[n];
      block.supportSum[n] += q;
    }
  }

  @Override
  public void centre(Block block, int row, int start, int windows) {
    int window = block.parameters.window();
    double[] x = block.x[row];
    double[] u = block.u[row];
    double[] v = block.v[row];
    double[] suffix = block.suffix;
    double anchor = x[start + window - 1];
    for (int k = 0; k < window + windows; k++) {
      v[k] = u[start + k] * (x[start + k] - anchor);
    }
    sumSuffixes(v, u, v, u, start, window, suffix);
    double vv = 0;
    double uv = 0;
    double uu = 0;
    for (int n = 0, k = window; n < windows; n++, k++) {
      double sumUv = suffix[4 * n + 2] + uv;
      double sumUu = suffix[4 * n + 3] + uu;
      double mean = Equations.mean(sumUu, sumUv, anchor, block.parameters.epsR());
      block.mean[row][n] = mean;
      block.spread[row][n] = Equations.spread(sumUu, sumUv, suffix[4 * n] + vv, mean, anchor);
      vv += v[k] * v[k];
      uv += u[start + k] * v[k];
      uu += u[start + k] * u[start + k];
    }
  }

  @Override
  public void correlate(Block block, int i, int j, int start, int windows) {
    int window = block.parameters.window();
    double epsR = block.parameters.epsR();
    double[] vi = block.v[i];
    double[] ui = block.u[i];
    double[] vj = block.v[j];
    double[] uj = block.u[j];
    double[] meanI = block.mean[i];
    double[] meanJ = block.mean[j];
    double[] spreadI = block.spread[i];
    double[] spreadJ = block.spread[j];
    double[] early = block.suffix;
    double[] squares = block.coherence;
    findEarlyCovariances(block, i, j, start);
    double vv = 0;
    double vu = 0;
    double uv = 0;
    double uu = 0;
    for (int n = 0, k = window; n < windows; n++, k++) {
      double covariance = early[n] + Equations.covariance(vv, vu, uv, uu, meanI[n], meanJ[n]);
      squares[start + n] += Equations.squaredCorrelation(covariance, spreadI[n], spreadJ[n], epsR);
      vv += vi[k] * vj[k];
      vu += vi[k] * uj[start + k];
      uv += ui[start + k] * vj[k];
      uu += ui[start + k] * uj[start + k];
    }
  }

  /** Stores the part of each window's covariance that comes from up to the anchor. */
  private static void findEarlyCovariances(Block block, int i, int j, int start) {
    double[] vi = block.v[i];
    double[] ui = block.u[i];
    double[] vj = block.v[j];
    double[] uj = block.u[j];
    double[] meanI = block.mean[i];
    double[] meanJ = block.mean[j];
    double[] early = block.suffix;
    double vv = 0;
    double vu = 0;
    double uv = 0;
    double uu = 0;
    for (int k = block.parameters.window() - 1; k >= 0; k--) {
      vv += vi[k] * vj[k];
      vu += vi[k] * uj[start + k];
      uv += ui[start + k] * vj[k];
      uu += ui[start + k] * uj[start + k];
      early[k] = Equations.covariance(vv, vu, uv, uu, meanI[k], meanJ[k]);
    }
  }

  /** Stores the sums vv, vu, uv and uu from each sample of a tile up to its anchor. */
  static void sumSuffixes(
      double[] vi, double[] ui, double[] vj, double[] uj, int start, int window, double[] suffix) {
    double vv = 0;
    double vu = 0;
    double uv = 0;
    double uu = 0;
    for (int k = window - 1; k >= 0; k--) {
      vv += vi[k] * vj[k];
      vu += vi[k] * uj[start + k];
      uv += ui[start + k] * vj[k];
      uu += ui[start + k] * uj[start + k];
      suffix[4 * k] = vv;
      suffix[4 * k + 1] = vu;
      suffix[4 * k + 2] = uv;
      suffix[4 * k + 3] = uu;
    }
  }

  @Override
  public void finish(Block block, int start, int windows, double pairs) {
    int window = block.parameters.window();
    double sum = 0;
    for (int k = window - 1; k >= 0; k--) {
      sum += block.supportProducts[start + k];
      block.suffix[k] = sum;
    }
    sum = 0;
    for (int n = 0; n < windows; n++) {
      block.coherence[start + n] = Equations.coherence(block.coherence[start + n], pairs);
      block.support[start + n] = Equations.support(block.suffix[n] + sum, pairs, window);
      sum += block.supportProducts[start + window + n];
    }
  }
}
