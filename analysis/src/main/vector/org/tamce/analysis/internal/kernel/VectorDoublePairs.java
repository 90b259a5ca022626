package org.tamce.analysis.internal.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.tamce.analysis.internal.kernel.DoubleNumbers.SINGLE;
import static org.tamce.analysis.internal.kernel.VectorDoubleTile.LANES;
import static org.tamce.analysis.internal.kernel.VectorDoubleTile.SPECIES;

import jdk.incubator.vector.DoubleVector;

/**
 * {@link VectorDoublePair} for the pairs (i, j) and (i, k) at once. Those loops wait for the
 * second-level cache, and these read a quarter less. Four pairs at once would not fit the registers
 * of AVX2.
 */
final class VectorDoublePairs {
  private VectorDoublePairs() {}

  static void findEarlyCovariances(DoubleTile tile, DoubleRow i, DoubleRow j, DoubleRow k) {
    double[] earlyJ = tile.suffix[0];
    double[] earlyK = tile.suffix[1];
    DoubleVector vvJ = DoubleVector.zero(SPECIES);
    DoubleVector vuJ = vvJ;
    DoubleVector uvJ = vvJ;
    DoubleVector uuJ = vvJ;
    DoubleVector vvK = vvJ;
    DoubleVector vuK = vvJ;
    DoubleVector uvK = vvJ;
    DoubleVector uuK = vvJ;
    for (int n = earlyJ.length - LANES; n >= 0; n -= LANES) {
      DoubleVector vi = fromArray(SPECIES, i.early.v, n);
      DoubleVector ui = fromArray(SPECIES, i.early.u, n);
      DoubleVector shiftI = fromArray(SPECIES, i.shift, n);
      DoubleVector v = fromArray(SPECIES, j.early.v, n);
      DoubleVector u = fromArray(SPECIES, j.early.u, n);
      DoubleVector shift = fromArray(SPECIES, j.shift, n);
      vvJ = vi.fma(v, vvJ);
      vuJ = vi.fma(u, vuJ);
      uvJ = ui.fma(v, uvJ);
      uuJ = ui.fma(u, uuJ);
      shiftI.fma(shift.fma(uuJ, uvJ), shift.fma(vuJ, vvJ)).intoArray(earlyJ, n);
      v = fromArray(SPECIES, k.early.v, n);
      u = fromArray(SPECIES, k.early.u, n);
      shift = fromArray(SPECIES, k.shift, n);
      vvK = vi.fma(v, vvK);
      vuK = vi.fma(u, vuK);
      uvK = ui.fma(v, uvK);
      uuK = ui.fma(u, uuK);
      shiftI.fma(shift.fma(uuK, uvK), shift.fma(vuK, vvK)).intoArray(earlyK, n);
    }
  }

  static void addSquares(DoubleTile tile, DoubleRow i, DoubleRow j, DoubleRow k) {
    DoubleVector epsR = broadcast(SPECIES, tile.epsR);
    double[] earlyJ = tile.suffix[0];
    double[] earlyK = tile.suffix[1];
    DoubleVector vvJ = DoubleVector.zero(SPECIES);
    DoubleVector vuJ = vvJ;
    DoubleVector uvJ = vvJ;
    DoubleVector uuJ = vvJ;
    DoubleVector vvK = vvJ;
    DoubleVector vuK = vvJ;
    DoubleVector uvK = vvJ;
    DoubleVector uuK = vvJ;
    for (int n = 0, end = tile.windows * LANES; n < end; n += LANES) {
      DoubleVector shiftI = fromArray(SPECIES, i.shift, n);
      DoubleVector scaleI = fromArray(SPECIES, i.scale, n);
      DoubleVector shift = fromArray(SPECIES, j.shift, n);
      DoubleVector scale = fromArray(SPECIES, j.scale, n);
      DoubleVector late = shiftI.fma(shift.fma(uuJ, uvJ), shift.fma(vuJ, vvJ));
      DoubleVector c = fromArray(SPECIES, earlyJ, n).add(late);
      DoubleVector r = SINGLE ? c.mul(scaleI) : c.div(scaleI.fma(scale, epsR));
      DoubleVector squares = r.fma(SINGLE ? c.mul(scale) : r, fromArray(SPECIES, tile.squares, n));
      shift = fromArray(SPECIES, k.shift, n);
      scale = fromArray(SPECIES, k.scale, n);
      late = shiftI.fma(shift.fma(uuK, uvK), shift.fma(vuK, vvK));
      c = fromArray(SPECIES, earlyK, n).add(late);
      r = SINGLE ? c.mul(scaleI) : c.div(scaleI.fma(scale, epsR));
      r.fma(SINGLE ? c.mul(scale) : r, squares).intoArray(tile.squares, n);
      DoubleVector vi = fromArray(SPECIES, i.late.v, n);
      DoubleVector ui = fromArray(SPECIES, i.late.u, n);
      DoubleVector v = fromArray(SPECIES, j.late.v, n);
      DoubleVector u = fromArray(SPECIES, j.late.u, n);
      vvJ = vi.fma(v, vvJ);
      vuJ = vi.fma(u, vuJ);
      uvJ = ui.fma(v, uvJ);
      uuJ = ui.fma(u, uuJ);
      v = fromArray(SPECIES, k.late.v, n);
      u = fromArray(SPECIES, k.late.u, n);
      vvK = vi.fma(v, vvK);
      vuK = vi.fma(u, vuK);
      uvK = ui.fma(v, uvK);
      uuK = ui.fma(u, uuK);
    }
  }
}
