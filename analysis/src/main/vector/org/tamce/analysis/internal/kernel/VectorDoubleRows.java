package org.tamce.analysis.internal.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.tamce.analysis.internal.kernel.DoubleEquations.ONE;
import static org.tamce.analysis.internal.kernel.DoubleNumbers.SINGLE;
import static org.tamce.analysis.internal.kernel.VectorDoubleTile.LANES;
import static org.tamce.analysis.internal.kernel.VectorDoubleTile.SPECIES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/**
 * The vector loops over one row. Each waits for a division and a root, so all other work is put
 * into the same loops, where it costs little.
 */
final class VectorDoubleRows {
  private VectorDoubleRows() {}

  static void smooth(DoubleTile tile, DoubleRow row, int from, int to) {
    DoubleVector zero = DoubleVector.zero(SPECIES);
    DoubleVector rho = broadcast(SPECIES, tile.rho);
    DoubleVector intake = broadcast(SPECIES, tile.intake);
    DoubleVector epsX = broadcast(SPECIES, tile.epsX);
    DoubleVector negligible = broadcast(SPECIES, DoubleNumbers.NEGLIGIBLE);
    DoubleVector pastLargest = broadcast(SPECIES, DoubleNumbers.PAST_LARGEST);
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
      b = rho.fma(b, zero.blend(intake.mul(sample.sub(pedestal).mul(gain)), observed));
      q = rho.fma(q, zero.blend(intake, observed));
      b = b.blend(zero, b.abs().lt(negligible));
      q = q.blend(zero, q.lt(negligible));
      DoubleVector state = b.div(q.blend(epsX, q.lt(epsX)));
      DoubleVector weight = here.fma(lastWeight, next.mul(q));
      DoubleVector earlier = fromArray(SPECIES, sums, n);
      weight.fma(earlier, fromArray(SPECIES, products, n)).intoArray(products, n);
      earlier.add(weight).intoArray(sums, n);
      here.fma(lastState, next.mul(state)).intoArray(x, n);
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
  static void sumSuffixes(DoubleTile tile, DoubleRow.DoubleStretch early) {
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
      vv = v.fma(v, vv);
      uv = u.fma(v, uv);
      uu = u.fma(u, uu);
      v.intoArray(early.v, n);
      vv.intoArray(earlyVv, n);
      uv.intoArray(earlyUv, n);
      uu.intoArray(earlyUu, n);
    }
  }

  static void findMoments(DoubleTile tile, DoubleRow row) {
    DoubleVector one = broadcast(SPECIES, ONE);
    DoubleVector epsR = broadcast(SPECIES, tile.epsR);
    DoubleVector leastPower = broadcast(SPECIES, DoubleEquations.LEAST_POWER * tile.epsR);
    DoubleVector flat = broadcast(SPECIES, DoubleNumbers.FLAT);
    DoubleVector cancelled = broadcast(SPECIES, DoubleNumbers.CANCELLED);
    DoubleVector buried = broadcast(SPECIES, DoubleNumbers.BURIED);
    DoubleVector flatScale = broadcast(SPECIES, DoubleEquations.FLAT_SCALE);
    DoubleVector unknown = broadcast(SPECIES, Double.NaN);
    double[] earlyVv = tile.suffix[0];
    double[] earlyUv = tile.suffix[1];
    double[] earlyUu = tile.suffix[2];
    DoubleRow.DoubleStretch late = row.late;
    DoubleVector anchor = fromArray(SPECIES, row.early.x, earlyVv.length - LANES);
    DoubleVector pull = anchor.mul(epsR);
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
      lateVv = v.fma(v, lateVv);
      lateUv = u.fma(v, lateUv);
      lateUu = u.fma(u, lateUu);
      DoubleVector shift = pull.sub(uv).div(uu.add(epsR));
      shift.intoArray(row.shift, n);
      uu.intoArray(row.sum, n);
      DoubleVector whole = vv.mul(uu);
      DoubleVector scatter = whole.sub(uv.mul(uv));
      DoubleVector level = anchor.mul(uu);
      level = level.mul(level);
      DoubleVector lost = whole.mul(cancelled);
      DoubleVector power = shift.fma(shift.fma(uu, uv), shift.fma(uv, vv));
      DoubleVector scale =
          SINGLE ? one.div(power.add(epsR)).blend(unknown, power.lt(leastPower)) : power.sqrt();
      flatScale
          .blend(scale, level.mul(flat).lt(scatter))
          .blend(unknown, scatter.lt(SINGLE ? level.fma(buried, lost) : lost))
          .intoArray(row.scale, n);
    }
  }
}
