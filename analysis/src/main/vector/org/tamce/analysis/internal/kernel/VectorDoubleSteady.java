package org.tamce.analysis.internal.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.tamce.analysis.internal.kernel.DoubleEquations.ONE;
import static org.tamce.analysis.internal.kernel.DoubleNumbers.SINGLE;
import static org.tamce.analysis.internal.kernel.VectorDoubleTile.LANES;
import static org.tamce.analysis.internal.kernel.VectorDoubleTile.SPECIES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/** The vector loops over one row of a steady tile, where u is 1. */
final class VectorDoubleSteady {
  private VectorDoubleSteady() {}

  static void smooth(DoubleTile tile, DoubleRow row, int from, int to) {
    DoubleVector rho = broadcast(SPECIES, tile.rho);
    DoubleVector here = broadcast(SPECIES, 1 - row.fraction);
    DoubleVector next = broadcast(SPECIES, row.fraction);
    DoubleVector pedestal = fromArray(SPECIES, row.pedestal, 0);
    DoubleVector gain = fromArray(SPECIES, row.gain, 0).mul(broadcast(SPECIES, tile.intake));
    DoubleVector b = fromArray(SPECIES, row.b, 0);
    double[] raw = tile.raw;
    double[] x = row.late.x;
    for (int n = from; n < to; n += LANES) {
      DoubleVector last = b;
      b = rho.fma(b, fromArray(SPECIES, raw, n).sub(pedestal).mul(gain));
      here.fma(last, next.mul(b)).intoArray(x, n);
    }
    b.intoArray(row.lastState, 0);
    VectorMask<Double> negligible = b.abs().lt(broadcast(SPECIES, DoubleNumbers.NEGLIGIBLE));
    b.blend(DoubleVector.zero(SPECIES), negligible).intoArray(row.b, 0);
  }

  static void sumSuffixes(DoubleTile tile, DoubleRow.DoubleStretch early) {
    double[] earlyVv = tile.suffix[0];
    double[] earlyUv = tile.suffix[1];
    int last = earlyVv.length - LANES;
    DoubleVector anchor = fromArray(SPECIES, early.x, last);
    DoubleVector vv = DoubleVector.zero(SPECIES);
    DoubleVector uv = vv;
    for (int n = last; n >= 0; n -= LANES) {
      DoubleVector v = fromArray(SPECIES, early.x, n).sub(anchor);
      vv = v.fma(v, vv);
      uv = uv.add(v);
      v.intoArray(early.v, n);
      vv.intoArray(earlyVv, n);
      uv.intoArray(earlyUv, n);
    }
  }

  static void findMoments(DoubleTile tile, DoubleRow row) {
    double window = tile.window;
    DoubleVector one = broadcast(SPECIES, ONE);
    DoubleVector uu = broadcast(SPECIES, window);
    DoubleVector perWeight = broadcast(SPECIES, 1 / (window + tile.epsR));
    DoubleVector epsR = broadcast(SPECIES, tile.epsR);
    DoubleVector leastPower = broadcast(SPECIES, DoubleEquations.LEAST_POWER * tile.epsR);
    DoubleVector cancelled = broadcast(SPECIES, DoubleNumbers.CANCELLED);
    DoubleVector buried = broadcast(SPECIES, DoubleNumbers.BURIED);
    DoubleVector flatScale = broadcast(SPECIES, DoubleEquations.FLAT_SCALE);
    DoubleVector unknown = broadcast(SPECIES, Double.NaN);
    double[] earlyVv = tile.suffix[0];
    double[] earlyUv = tile.suffix[1];
    DoubleRow.DoubleStretch late = row.late;
    DoubleVector anchor = fromArray(SPECIES, row.early.x, earlyVv.length - LANES);
    DoubleVector pull = anchor.mul(epsR);
    pull.intoArray(row.pull, 0);
    DoubleVector level = anchor.mul(uu).mul(anchor.mul(uu));
    DoubleVector flat = level.mul(broadcast(SPECIES, DoubleNumbers.FLAT));
    DoubleVector lateVv = DoubleVector.zero(SPECIES);
    DoubleVector lateUv = lateVv;
    for (int n = 0, end = tile.windows * LANES; n < end; n += LANES) {
      DoubleVector vv = fromArray(SPECIES, earlyVv, n).add(lateVv);
      DoubleVector uv = fromArray(SPECIES, earlyUv, n).add(lateUv);
      DoubleVector v = fromArray(SPECIES, late.x, n).sub(anchor);
      v.intoArray(late.v, n);
      lateVv = v.fma(v, lateVv);
      lateUv = lateUv.add(v);
      DoubleVector shift = pull.sub(uv).mul(perWeight);
      DoubleVector sum = shift.fma(uu, uv);
      shift.intoArray(row.shift, n);
      DoubleVector whole = vv.mul(uu);
      DoubleVector scatter = whole.sub(uv.mul(uv));
      DoubleVector lost = whole.mul(cancelled);
      DoubleVector power = shift.fma(sum, shift.fma(uv, vv));
      DoubleVector scale =
          SINGLE ? one.div(power.add(epsR)).blend(unknown, power.lt(leastPower)) : power.sqrt();
      flatScale
          .blend(scale, flat.lt(scatter))
          .blend(unknown, scatter.lt(SINGLE ? level.fma(buried, lost) : lost))
          .intoArray(row.scale, n);
    }
  }
}
