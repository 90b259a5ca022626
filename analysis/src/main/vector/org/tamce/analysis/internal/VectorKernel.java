package org.tamce.analysis.internal;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link ScalarKernel} and {@link Equations} with one event in each SIMD lane.
 *
 * <p>The loops are written out in full: a vector that is passed to a method that the compiler does
 * not inline is boxed on the heap, which costs more than the arithmetic.
 */
final class VectorKernel implements Kernel {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  @Override
  public int lanes() {
    return LANES;
  }

  @Override
  public void smooth(Block block) {
    DoubleVector zero = DoubleVector.zero(SPECIES);
    DoubleVector rho = DoubleVector.broadcast(SPECIES, block.parameters.rho());
    DoubleVector intake = DoubleVector.broadcast(SPECIES, 1 - block.parameters.rho());
    DoubleVector epsX = DoubleVector.broadcast(SPECIES, block.parameters.epsX());
    DoubleVector negligible = DoubleVector.broadcast(SPECIES, Equations.NEGLIGIBLE);
    DoubleVector pastLargest = DoubleVector.broadcast(SPECIES, Math.nextUp(Samples.LARGEST));
    DoubleVector pedestal = load(block.pedestal, 0);
    DoubleVector gain = load(block.gain, 0);
    double[] raw = block.raw;
    double[] state = block.state;
    double[] weight = block.weight;
    DoubleVector b = load(state, 0);
    DoubleVector q = load(weight, 0);
    for (int k = 0, end = block.length * LANES; k < end; k += LANES) {
      DoubleVector sample = load(raw, k);
      VectorMask<Double> observed = sample.abs().lt(pastLargest);
      b = rho.mul(b).add(zero.blend(intake.mul(sample.sub(pedestal).mul(gain)), observed));
      q = rho.mul(q).add(zero.blend(intake, observed));
      b = b.blend(zero, b.abs().lt(negligible));
      q = q.blend(zero, q.lt(negligible));
      b.div(q.blend(epsX, q.lt(epsX))).intoArray(state, k + LANES);
      q.intoArray(weight, k + LANES);
    }
  }

  @Override
  public void align(Block block, int row, int from, int to, int whole, double fraction) {
    DoubleVector here = DoubleVector.broadcast(SPECIES, 1 - fraction);
    DoubleVector next = DoubleVector.broadcast(SPECIES, fraction);
    double[] x = block.x[row];
    double[] u = block.u[row];
    double[] state = block.state;
    double[] weight = block.weight;
    double[] sums = block.supportSum;
    double[] products = block.supportProducts;
    int shift = (whole + 1) * LANES;
    for (int n = from * LANES; n < to * LANES; n += LANES) {
      int k = n + shift;
      DoubleVector q = here.mul(load(weight, k)).add(next.mul(load(weight, k + LANES)));
      here.mul(load(state, k)).add(next.mul(load(state, k + LANES))).intoArray(x, n);
      q.sqrt().intoArray(u, n);
      DoubleVector earlier = load(sums, n);
      load(products, n).add(q.mul(earlier)).intoArray(products, n);
      earlier.add(q).intoArray(sums, n);
    }
  }

  @Override
  public void centre(Block block, int row, int start, int windows) {
    int tile = block.parameters.window() * LANES;
    int origin = start * LANES;
    double[] u = block.u[row];
    double[] v = block.v[row];
    subtractAnchor(block.x[row], u, v, origin, tile, tile + windows * LANES);
    sumSuffixes(v, u, origin, tile, block.suffix);
    addPrefixes(v, u, origin, tile, windows * LANES, block.suffix);
    findMoments(block, row, origin + tile - LANES, windows * LANES);
  }

  private static void subtractAnchor(
      double[] x, double[] u, double[] v, int origin, int tile, int span) {
    DoubleVector anchor = load(x, origin + tile - LANES);
    for (int k = 0; k < span; k += LANES) {
      load(u, origin + k).mul(load(x, origin + k).sub(anchor)).intoArray(v, k);
    }
  }

  /** Stores a row's sums vv, uv and uu from each sample of a tile up to its anchor. */
  private static void sumSuffixes(double[] v, double[] u, int origin, int tile, double[] sums) {
    DoubleVector vv = DoubleVector.zero(SPECIES);
    DoubleVector uv = vv;
    DoubleVector uu = vv;
    for (int k = tile - LANES; k >= 0; k -= LANES) {
      DoubleVector nextV = load(v, k);
      DoubleVector nextU = load(u, origin + k);
      vv = vv.add(nextV.mul(nextV));
      uv = uv.add(nextU.mul(nextV));
      uu = uu.add(nextU.mul(nextU));
      vv.intoArray(sums, 3 * k);
      uv.intoArray(sums, 3 * k + LANES);
      uu.intoArray(sums, 3 * k + 2 * LANES);
    }
  }

  /** Completes a row's suffix sums vv, uv and uu into window sums, in place. */
  private static void addPrefixes(
      double[] v, double[] u, int origin, int tile, int span, double[] sums) {
    DoubleVector vv = DoubleVector.zero(SPECIES);
    DoubleVector uv = vv;
    DoubleVector uu = vv;
    for (int n = 0; n < span; n += LANES) {
      load(sums, 3 * n).add(vv).intoArray(sums, 3 * n);
      load(sums, 3 * n + LANES).add(uv).intoArray(sums, 3 * n + LANES);
      load(sums, 3 * n + 2 * LANES).add(uu).intoArray(sums, 3 * n + 2 * LANES);
      DoubleVector nextV = load(v, tile + n);
      DoubleVector nextU = load(u, origin + tile + n);
      vv = vv.add(nextV.mul(nextV));
      uv = uv.add(nextU.mul(nextV));
      uu = uu.add(nextU.mul(nextU));
    }
  }

  private static void findMoments(Block block, int row, int anchorAt, int span) {
    DoubleVector anchor = load(block.x[row], anchorAt);
    DoubleVector epsR = DoubleVector.broadcast(SPECIES, block.parameters.epsR());
    DoubleVector flat = DoubleVector.broadcast(SPECIES, Equations.FLAT);
    DoubleVector cancelled = DoubleVector.broadcast(SPECIES, Equations.CANCELLED);
    DoubleVector infinite = DoubleVector.broadcast(SPECIES, Double.POSITIVE_INFINITY);
    DoubleVector unknown = DoubleVector.broadcast(SPECIES, Double.NaN);
    double[] sums = block.suffix;
    double[] means = block.mean[row];
    double[] spreads = block.spread[row];
    for (int n = 0; n < span; n += LANES) {
      DoubleVector vv = load(sums, 3 * n);
      DoubleVector uv = load(sums, 3 * n + LANES);
      DoubleVector uu = load(sums, 3 * n + 2 * LANES);
      DoubleVector mean = uv.sub(anchor.mul(epsR)).div(uu.add(epsR));
      mean.intoArray(means, n);
      DoubleVector whole = vv.mul(uu);
      DoubleVector scatter = whole.sub(uv.mul(uv));
      DoubleVector level = anchor.mul(uu);
      DoubleVector spread = vv.sub(mean.mul(uv)).sub(mean.mul(uv.sub(mean.mul(uu)))).sqrt();
      infinite
          .blend(spread, level.mul(level).mul(flat).lt(scatter))
          .blend(unknown, scatter.lt(whole.mul(cancelled)))
          .intoArray(spreads, n);
    }
  }

  @Override
  public void correlate(Block block, int i, int j, int start, int windows) {
    int tile = block.parameters.window() * LANES;
    findEarlyCovariances(block, i, j, start * LANES, tile);
    addSquares(block, i, j, start * LANES, tile, windows * LANES);
  }

  /** Stores the part of each window's covariance that comes from up to the anchor. */
  private static void findEarlyCovariances(Block block, int i, int j, int origin, int tile) {
    double[] vi = block.v[i];
    double[] ui = block.u[i];
    double[] vj = block.v[j];
    double[] uj = block.u[j];
    double[] meansI = block.mean[i];
    double[] meansJ = block.mean[j];
    double[] early = block.suffix;
    DoubleVector vv = DoubleVector.zero(SPECIES);
    DoubleVector vu = vv;
    DoubleVector uv = vv;
    DoubleVector uu = vv;
    for (int k = tile - LANES; k >= 0; k -= LANES) {
      DoubleVector vOfI = load(vi, k);
      DoubleVector uOfI = load(ui, origin + k);
      DoubleVector vOfJ = load(vj, k);
      DoubleVector uOfJ = load(uj, origin + k);
      vv = vv.add(vOfI.mul(vOfJ));
      vu = vu.add(vOfI.mul(uOfJ));
      uv = uv.add(uOfI.mul(vOfJ));
      uu = uu.add(uOfI.mul(uOfJ));
      DoubleVector meanJ = load(meansJ, k);
      vv.sub(meanJ.mul(vu)).sub(load(meansI, k).mul(uv.sub(meanJ.mul(uu)))).intoArray(early, k);
    }
  }

  private static void addSquares(Block block, int i, int j, int origin, int tile, int span) {
    DoubleVector epsR = DoubleVector.broadcast(SPECIES, block.parameters.epsR());
    double[] vi = block.v[i];
    double[] ui = block.u[i];
    double[] vj = block.v[j];
    double[] uj = block.u[j];
    double[] meansI = block.mean[i];
    double[] meansJ = block.mean[j];
    double[] spreadsI = block.spread[i];
    double[] spreadsJ = block.spread[j];
    double[] early = block.suffix;
    double[] squares = block.coherence;
    DoubleVector vv = DoubleVector.zero(SPECIES);
    DoubleVector vu = vv;
    DoubleVector uv = vv;
    DoubleVector uu = vv;
    for (int n = 0; n < span; n += LANES) {
      DoubleVector meanJ = load(meansJ, n);
      DoubleVector late = vv.sub(meanJ.mul(vu)).sub(load(meansI, n).mul(uv.sub(meanJ.mul(uu))));
      DoubleVector r =
          load(early, n).add(late).div(load(spreadsI, n).mul(load(spreadsJ, n)).add(epsR));
      load(squares, origin + n).add(r.mul(r)).intoArray(squares, origin + n);
      DoubleVector vOfI = load(vi, tile + n);
      DoubleVector uOfI = load(ui, origin + tile + n);
      DoubleVector vOfJ = load(vj, tile + n);
      DoubleVector uOfJ = load(uj, origin + tile + n);
      vv = vv.add(vOfI.mul(vOfJ));
      vu = vu.add(vOfI.mul(uOfJ));
      uv = uv.add(uOfI.mul(vOfJ));
      uu = uu.add(uOfI.mul(uOfJ));
    }
  }

  @Override
  public void finish(Block block, int start, int windows, double pairs) {
    int tile = block.parameters.window() * LANES;
    int origin = start * LANES;
    DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
    DoubleVector pairCount = DoubleVector.broadcast(SPECIES, pairs);
    DoubleVector termCount = DoubleVector.broadcast(SPECIES, pairs * block.parameters.window());
    double[] products = block.supportProducts;
    DoubleVector sum = DoubleVector.zero(SPECIES);
    for (int k = tile - LANES; k >= 0; k -= LANES) {
      sum = sum.add(load(products, origin + k));
      sum.intoArray(block.suffix, k);
    }
    sum = DoubleVector.zero(SPECIES);
    for (int n = 0; n < windows * LANES; n += LANES) {
      DoubleVector g = load(block.coherence, origin + n).div(pairCount).sqrt();
      DoubleVector q = load(block.suffix, n).add(sum).div(termCount);
      g.blend(one, one.lt(g)).intoArray(block.coherence, origin + n);
      q.blend(one, one.lt(q)).intoArray(block.support, origin + n);
      sum = sum.add(load(products, origin + tile + n));
    }
  }

  private static DoubleVector load(double[] array, int index) {
    return DoubleVector.fromArray(SPECIES, array, index);
  }
}
