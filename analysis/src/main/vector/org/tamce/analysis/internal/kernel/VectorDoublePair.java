package org.tamce.analysis.internal.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.tamce.analysis.internal.kernel.DoubleNumbers.SINGLE;
import static org.tamce.analysis.internal.kernel.VectorDoubleTile.LANES;
import static org.tamce.analysis.internal.kernel.VectorDoubleTile.SPECIES;

import jdk.incubator.vector.DoubleVector;

/** The vector loops over one pair of rows. */
final class VectorDoublePair {
  private VectorDoublePair() {}

  /** Stores the part of each window's covariance that comes from up to the anchor. */
  static void findEarlyCovariances(DoubleTile tile, DoubleRow i, DoubleRow j) {
    double[] early = tile.suffix[0];
    DoubleVector vv = DoubleVector.zero(SPECIES);
    DoubleVector vu = vv;
    DoubleVector uv = vv;
    DoubleVector uu = vv;
    for (int n = early.length - LANES; n >= 0; n -= LANES) {
      DoubleVector vi = fromArray(SPECIES, i.early.v, n);
      DoubleVector ui = fromArray(SPECIES, i.early.u, n);
      DoubleVector vj = fromArray(SPECIES, j.early.v, n);
      DoubleVector uj = fromArray(SPECIES, j.early.u, n);
      vv = vi.fma(vj, vv);
      vu = vi.fma(uj, vu);
      uv = ui.fma(vj, uv);
      uu = ui.fma(uj, uu);
      DoubleVector shift = fromArray(SPECIES, j.shift, n);
      fromArray(SPECIES, i.shift, n).fma(shift.fma(uu, uv), shift.fma(vu, vv)).intoArray(early, n);
    }
  }

  static void addSquares(DoubleTile tile, DoubleRow i, DoubleRow j) {
    DoubleVector epsR = broadcast(SPECIES, tile.epsR);
    double[] early = tile.suffix[0];
    DoubleVector vv = DoubleVector.zero(SPECIES);
    DoubleVector vu = vv;
    DoubleVector uv = vv;
    DoubleVector uu = vv;
    for (int n = 0, end = tile.windows * LANES; n < end; n += LANES) {
      DoubleVector shift = fromArray(SPECIES, j.shift, n);
      DoubleVector late = fromArray(SPECIES, i.shift, n).fma(shift.fma(uu, uv), shift.fma(vu, vv));
      DoubleVector c = fromArray(SPECIES, early, n).add(late);
      DoubleVector scaleI = fromArray(SPECIES, i.scale, n);
      DoubleVector scale = fromArray(SPECIES, j.scale, n);
      DoubleVector r = SINGLE ? c.mul(scaleI) : c.div(scaleI.fma(scale, epsR));
      DoubleVector squares = r.fma(SINGLE ? c.mul(scale) : r, fromArray(SPECIES, tile.squares, n));
      DoubleVector vi = fromArray(SPECIES, i.late.v, n);
      DoubleVector ui = fromArray(SPECIES, i.late.u, n);
      DoubleVector vj = fromArray(SPECIES, j.late.v, n);
      DoubleVector uj = fromArray(SPECIES, j.late.u, n);
      vv = vi.fma(vj, vv);
      vu = vi.fma(uj, vu);
      uv = ui.fma(vj, uv);
      uu = ui.fma(uj, uu);
      squares.intoArray(tile.squares, n);
    }
  }
}
