package org.tamce.analysis.internal.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.tamce.analysis.internal.kernel.VectorKernel.LANES;
import static org.tamce.analysis.internal.kernel.VectorKernel.SPECIES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/**
 * The vector loops over one row. Each waits for a division and a root, so all other work is put
 * into the same loops, where it costs little.
 */
final class VectorRows {
  private VectorRows() {}

  static void smooth(Tile tile, ChannelRow row, int from, int to) {
    DoubleVector zero = DoubleVector.zero(SPECIES);
    DoubleVector rho = broadcast(SPECIES, tile.parameters.rho());
    DoubleVector intake = broadcast(SPECIES, 1 - tile.parameters.rho());
    DoubleVector epsX = broadcast(SPECIES, tile.parameters.epsX());
    DoubleVector negligible = broadcast(SPECIES, Equations.NEGLIGIBLE);
    DoubleVector pastLargest = broadcast(SPECIES, Math.nextUp(Samples.LARGEST));
    DoubleVector here = broadcast(SPECIES, 1 - row.fraction);
    DoubleVector next = broadcast(SPECIES, row.fraction);
    double[] raw = tile.raw;
    double[] sums = tile.supportSum;
    double[] products = tile.lateProducts;
    double[] x = row.late.x;
    double[] u = row.late.u;
    DoubleVector pedestal = fromArray(SPECIES, row.pedestal, 0);
    DoubleVector gain = fromArray(SPECIES, row.gain, 0);
    DoubleVector b = fromArray(SPECIES, row.b, 0);
    DoubleVector q = fromArray(SPECIES, row.q, 0);
    DoubleVector lastState = fromArray(SPECIES, row.lastState, 0);
    DoubleVector lastWeight = fromArray(SPECIES, row.lastWeight, 0);
    for (int n = from; n < to; n += LANES) {
      DoubleVector sample = fromArray(SPECIES, raw, n);
      VectorMask<Double> observed = sample.abs().lt(pastLargest);
      b = rho.mul(b).add(zero.blend(intake.mul(sample.sub(pedestal).mul(gain)), observed));
      q = rho.mul(q).add(zero.blend(intake, observed));
      b = b.blend(zero, b.abs().lt(negligible));
      q = q.blend(zero, q.lt(negligible));
      DoubleVector state = b.div(q.blend(epsX, q.lt(epsX)));
      DoubleVector weight = here.mul(lastWeight).add(next.mul(q));
      DoubleVector earlier = fromArray(SPECIES, sums, n);
      fromArray(SPECIES, products, n).add(weight.mul(earlier)).intoArray(products, n);
      earlier.add(weight).intoArray(sums, n);
      here.mul(lastState).add(next.mul(state)).intoArray(x, n);
      weight.sqrt().intoArray(u, n);
      lastState = state;
      lastWeight = q;
    }
    b.intoArray(row.b, 0);
    q.intoArray(row.q, 0);
    lastState.intoArray(row.lastState, 0);
    lastWeight.intoArray(row.lastWeight, 0);
  }

  /** Stores the sums vv, uv and uu from each sample up to the anchor. */
  static void sumSuffixes(Tile tile, ChannelRow.AlignedSamples early) {
    double[] earlyVv = tile.suffix[0];
    double[] earlyUv = tile.suffix[1];
    double[] earlyUu = tile.suffix[2];
    int last = earlyVv.length - LANES;
    DoubleVector anchor = fromArray(SPECIES, early.x, last);
    DoubleVector vv = DoubleVector.zero(SPECIES);
    DoubleVector uv = vv;
    DoubleVector uu = vv;
    for (int n = last; n >= 0; n -= LANES) {
      DoubleVector u = fromArray(SPECIES, early.u, n);
      DoubleVector v = u.mul(fromArray(SPECIES, early.x, n).sub(anchor));
      vv = vv.add(v.mul(v));
      uv = uv.add(u.mul(v));
      uu = uu.add(u.mul(u));
      v.intoArray(early.v, n);
      vv.intoArray(earlyVv, n);
      uv.intoArray(earlyUv, n);
      uu.intoArray(earlyUu, n);
    }
  }

  static void findMoments(Tile tile, ChannelRow row) {
    DoubleVector epsR = broadcast(SPECIES, tile.parameters.epsR());
    DoubleVector flat = broadcast(SPECIES, Equations.FLAT);
    DoubleVector cancelled = broadcast(SPECIES, Equations.CANCELLED);
    DoubleVector infinite = broadcast(SPECIES, Double.POSITIVE_INFINITY);
    DoubleVector unknown = broadcast(SPECIES, Double.NaN);
    double[] earlyVv = tile.suffix[0];
    double[] earlyUv = tile.suffix[1];
    double[] earlyUu = tile.suffix[2];
    ChannelRow.AlignedSamples late = row.late;
    DoubleVector anchor = fromArray(SPECIES, row.early.x, earlyVv.length - LANES);
    DoubleVector lateVv = DoubleVector.zero(SPECIES);
    DoubleVector lateUv = lateVv;
    DoubleVector lateUu = lateVv;
    for (int n = 0, end = tile.windows * LANES; n < end; n += LANES) {
      DoubleVector vv = fromArray(SPECIES, earlyVv, n).add(lateVv);
      DoubleVector uv = fromArray(SPECIES, earlyUv, n).add(lateUv);
      DoubleVector uu = fromArray(SPECIES, earlyUu, n).add(lateUu);
      DoubleVector u = fromArray(SPECIES, late.u, n);
      DoubleVector v = u.mul(fromArray(SPECIES, late.x, n).sub(anchor));
      v.intoArray(late.v, n);
      lateVv = lateVv.add(v.mul(v));
      lateUv = lateUv.add(u.mul(v));
      lateUu = lateUu.add(u.mul(u));
      DoubleVector mean = uv.sub(anchor.mul(epsR)).div(uu.add(epsR));
      mean.intoArray(row.mean, n);
      uu.intoArray(row.support, n);
      DoubleVector whole = vv.mul(uu);
      DoubleVector scatter = whole.sub(uv.mul(uv));
      DoubleVector level = anchor.mul(uu);
      DoubleVector spread = vv.sub(mean.mul(uv)).sub(mean.mul(uv.sub(mean.mul(uu)))).sqrt();
      infinite
          .blend(spread, level.mul(level).mul(flat).lt(scatter))
          .blend(unknown, scatter.lt(whole.mul(cancelled)))
          .intoArray(row.spread, n);
    }
  }
}
