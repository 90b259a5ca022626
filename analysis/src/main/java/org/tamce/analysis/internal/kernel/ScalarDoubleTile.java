package org.tamce.analysis.internal.kernel;

import static org.tamce.analysis.internal.kernel.DoubleEquations.advance;
import static org.tamce.analysis.internal.kernel.DoubleEquations.between;
import static org.tamce.analysis.internal.kernel.DoubleEquations.covariance;
import static org.tamce.analysis.internal.kernel.DoubleNumbers.SINGLE;
import static org.tamce.analysis.internal.kernel.DoubleNumbers.ifObserved;
import static org.tamce.analysis.internal.kernel.Fused.fma;

/**
 * The inner loops in plain Java, for one event at a time. Work that does not depend on the sample
 * before has loops of its own, which the compiler turns into vector code.
 */
final class ScalarDoubleTile extends DoubleTile {
  ScalarDoubleTile(Parameters parameters) {
    super(parameters, 1, new ScalarDoubleWindows(parameters.window()));
  }

  @Override
  void smoothWeighted(DoubleRow row, int from, int to) {
    double pedestal = row.pedestal[0];
    double gain = row.gain[0];
    double b = row.b[0];
    double q = row.q[0];
    double lastState = row.lastState[0];
    double lastWeight = row.lastWeight[0];
    for (int n = from; n < to; n++) {
      b = advance(b, ifObserved(raw[n], intake * ((raw[n] - pedestal) * gain)), rho);
      q = advance(q, ifObserved(raw[n], intake), rho);
      double state = DoubleEquations.state(b, q, epsX);
      row.late.u[n] = between(lastWeight, q, row.fraction);
      row.late.x[n] = between(lastState, state, row.fraction);
      lastState = state;
      lastWeight = q;
    }
    row.b[0] = b;
    row.q[0] = q;
    row.lastState[0] = lastState;
    row.lastWeight[0] = lastWeight;
    addSupport(row.late.u, from, to);
  }

  /** Adds the weights to the tile's sums, and replaces them by their roots. */
  private void addSupport(double[] weights, int from, int to) {
    double[] sums = supportSum;
    double[] products = lateProducts;
    for (int n = from; n < to; n++) {
      double weight = weights[n];
      products[n] = fma(weight, sums[n], products[n]);
      sums[n] += weight;
      weights[n] = DoubleEquations.root(weight);
    }
  }

  @Override
  void smoothSteady(DoubleRow row, int from, int to) {
    double pedestal = row.pedestal[0];
    double gain = row.gain[0] * intake;
    double b = row.b[0];
    for (int n = from; n < to; n++) {
      double last = b;
      b = fma(rho, b, (raw[n] - pedestal) * gain);
      row.late.x[n] = between(last, b, row.fraction);
    }
    row.b[0] = DoubleEquations.unlessNegligible(b);
    row.lastState[0] = b;
  }

  @Override
  void centreWeighted(DoubleRow row) {
    double anchor = row.early.x[window - 1];
    sumSuffixes(row.early, anchor);
    double vv = 0;
    double uv = 0;
    double uu = 0;
    for (int n = 0; n < windows; n++) {
      double sumUv = suffix[1][n] + uv;
      double sumUu = suffix[2][n] + uu;
      double shift = DoubleEquations.shift(sumUu, sumUv, anchor, epsR);
      row.shift[n] = shift;
      row.sum[n] = sumUu;
      row.scale[n] = DoubleEquations.scale(sumUu, sumUv, suffix[0][n] + vv, shift, anchor, epsR);
      double u = row.late.u[n];
      double v = u * (row.late.x[n] - anchor);
      row.late.v[n] = v;
      vv = fma(v, v, vv);
      uv = fma(u, v, uv);
      uu = fma(u, u, uu);
    }
  }

  private void sumSuffixes(DoubleRow.DoubleStretch early, double anchor) {
    double vv = 0;
    double uv = 0;
    double uu = 0;
    for (int n = window - 1; n >= 0; n--) {
      double u = early.u[n];
      double v = u * (early.x[n] - anchor);
      early.v[n] = v;
      vv = fma(v, v, vv);
      uv = fma(u, v, uv);
      uu = fma(u, u, uu);
      suffix[0][n] = vv;
      suffix[1][n] = uv;
      suffix[2][n] = uu;
    }
  }

  @Override
  void centreSteady(DoubleRow row) {
    double anchor = row.early.x[window - 1];
    double vv = 0;
    double uv = 0;
    for (int n = window - 1; n >= 0; n--) {
      double v = row.early.x[n] - anchor;
      row.early.v[n] = v;
      vv = fma(v, v, vv);
      uv += v;
      suffix[0][n] = vv;
      suffix[1][n] = uv;
    }
    double uu = window;
    double perWeight = 1 / (uu + epsR);
    row.pull[0] = anchor * epsR;
    vv = 0;
    uv = 0;
    for (int n = 0; n < windows; n++) {
      double sumUv = suffix[1][n] + uv;
      double shift = (row.pull[0] - sumUv) * perWeight;
      row.shift[n] = shift;
      row.scale[n] = DoubleEquations.scale(uu, sumUv, suffix[0][n] + vv, shift, anchor, epsR);
      double v = row.late.x[n] - anchor;
      row.late.v[n] = v;
      vv = fma(v, v, vv);
      uv += v;
    }
  }

  @Override
  void correlateWeighted(DoubleRow i, DoubleRow j) {
    findEarlyCovariances(i, j);
    double[] covariances = suffix[0];
    double vv = 0;
    double vu = 0;
    double uv = 0;
    double uu = 0;
    for (int n = 0; n < windows; n++) {
      covariances[n] += covariance(vv, vu, uv, uu, i.shift[n], j.shift[n]);
      vv = fma(i.late.v[n], j.late.v[n], vv);
      vu = fma(i.late.v[n], j.late.u[n], vu);
      uv = fma(i.late.u[n], j.late.v[n], uv);
      uu = fma(i.late.u[n], j.late.u[n], uu);
    }
    addSquares(covariances, i.scale, j.scale);
  }

  /** Stores the part of each window's covariance that comes from up to the anchor. */
  private void findEarlyCovariances(DoubleRow i, DoubleRow j) {
    double[] early = suffix[0];
    double vv = 0;
    double vu = 0;
    double uv = 0;
    double uu = 0;
    for (int n = window - 1; n >= 0; n--) {
      vv = fma(i.early.v[n], j.early.v[n], vv);
      vu = fma(i.early.v[n], j.early.u[n], vu);
      uv = fma(i.early.u[n], j.early.v[n], uv);
      uu = fma(i.early.u[n], j.early.u[n], uu);
      early[n] = covariance(vv, vu, uv, uu, i.shift[n], j.shift[n]);
    }
  }

  @Override
  void correlateSteady(DoubleRow i, DoubleRow j) {
    double[] covariances = suffix[0];
    double vv = 0;
    for (int n = window - 1; n >= 0; n--) {
      vv = fma(i.early.v[n], j.early.v[n], vv);
      covariances[n] = vv;
    }
    double pullI = i.pull[0];
    double pullJ = j.pull[0];
    vv = 0;
    for (int n = 0; n < windows; n++) {
      double c = fma(j.shift[n], fma(i.shift[n], perShift, pullI), covariances[n] + vv);
      // This term matters only for a level that single precision leaves to the other.
      covariances[n] = SINGLE ? c : fma(i.shift[n], pullJ, c);
      vv = fma(i.late.v[n], j.late.v[n], vv);
    }
    addSquares(covariances, i.scale, j.scale);
  }

  private void addSquares(double[] covariances, double[] scaleI, double[] scaleJ) {
    double[] sums = squares;
    for (int n = 0; n < windows; n++) {
      sums[n] = DoubleEquations.addSquare(sums[n], covariances[n], scaleI[n], scaleJ[n], epsR);
    }
  }

  @Override
  boolean writeCoherence() {
    double sum = 0;
    for (int n = 0; n < windows; n++) {
      results.coherence[start + n] = DoubleEquations.coherence(squares[n], perPair);
      sum += squares[n];
    }
    return Double.isNaN(sum);
  }

  @Override
  void writeSupport() {
    double[] early = suffix[0];
    double sum = 0;
    for (int n = window - 1; n >= 0; n--) {
      sum += earlyProducts[n];
      early[n] = sum;
    }
    sum = 0;
    for (int n = 0; n < windows; n++) {
      results.support[start + n] = DoubleEquations.atMostOne((early[n] + sum) * perTerm);
      sum += lateProducts[n];
    }
  }
}
