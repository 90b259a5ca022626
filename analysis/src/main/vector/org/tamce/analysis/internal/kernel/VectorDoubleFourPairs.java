package org.tamce.analysis.internal.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.tamce.analysis.internal.kernel.DoubleNumbers.SINGLE;
import static org.tamce.analysis.internal.kernel.VectorDoubleTile.LANES;
import static org.tamce.analysis.internal.kernel.VectorDoubleTile.SPECIES;

import jdk.incubator.vector.DoubleVector;

/**
 * {@link VectorDoubleTwoPairs} for the rows k and l at once. These loops read least for a pair, but
 * their 16 sums need the 32 registers of AVX-512.
 */
final class VectorDoubleFourPairs {
  private VectorDoubleFourPairs() {}

  static void findEarlyCovariances(
      DoubleTile tile, DoubleRow i, DoubleRow j, DoubleRow k, DoubleRow l) {
    double[] earlyIk = tile.suffix[0];
    double[] earlyJk = tile.suffix[1];
    double[] earlyIl = tile.suffix[2];
    double[] earlyJl = tile.suffix[3];
    DoubleVector zero = DoubleVector.zero(SPECIES);
    DoubleVector vvIk = zero;
    DoubleVector vuIk = zero;
    DoubleVector uvIk = zero;
    DoubleVector uuIk = zero;
    DoubleVector vvJk = zero;
    DoubleVector vuJk = zero;
    DoubleVector uvJk = zero;
    DoubleVector uuJk = zero;
    DoubleVector vvIl = zero;
    DoubleVector vuIl = zero;
    DoubleVector uvIl = zero;
    DoubleVector uuIl = zero;
    DoubleVector vvJl = zero;
    DoubleVector vuJl = zero;
    DoubleVector uvJl = zero;
    DoubleVector uuJl = zero;
    for (int n = earlyIk.length - LANES; n >= 0; n -= LANES) {
      DoubleVector vi = fromArray(SPECIES, i.early.v, n);
      DoubleVector ui = fromArray(SPECIES, i.early.u, n);
      DoubleVector shiftI = fromArray(SPECIES, i.shift, n);
      DoubleVector vj = fromArray(SPECIES, j.early.v, n);
      DoubleVector uj = fromArray(SPECIES, j.early.u, n);
      DoubleVector shiftJ = fromArray(SPECIES, j.shift, n);
      DoubleVector v = fromArray(SPECIES, k.early.v, n);
      DoubleVector u = fromArray(SPECIES, k.early.u, n);
      DoubleVector shift = fromArray(SPECIES, k.shift, n);
      vvIk = vi.fma(v, vvIk);
      vuIk = vi.fma(u, vuIk);
      uvIk = ui.fma(v, uvIk);
      uuIk = ui.fma(u, uuIk);
      shiftI.fma(shift.fma(uuIk, uvIk), shift.fma(vuIk, vvIk)).intoArray(earlyIk, n);
      vvJk = vj.fma(v, vvJk);
      vuJk = vj.fma(u, vuJk);
      uvJk = uj.fma(v, uvJk);
      uuJk = uj.fma(u, uuJk);
      shiftJ.fma(shift.fma(uuJk, uvJk), shift.fma(vuJk, vvJk)).intoArray(earlyJk, n);
      v = fromArray(SPECIES, l.early.v, n);
      u = fromArray(SPECIES, l.early.u, n);
      shift = fromArray(SPECIES, l.shift, n);
      vvIl = vi.fma(v, vvIl);
      vuIl = vi.fma(u, vuIl);
      uvIl = ui.fma(v, uvIl);
      uuIl = ui.fma(u, uuIl);
      shiftI.fma(shift.fma(uuIl, uvIl), shift.fma(vuIl, vvIl)).intoArray(earlyIl, n);
      vvJl = vj.fma(v, vvJl);
      vuJl = vj.fma(u, vuJl);
      uvJl = uj.fma(v, uvJl);
      uuJl = uj.fma(u, uuJl);
      shiftJ.fma(shift.fma(uuJl, uvJl), shift.fma(vuJl, vvJl)).intoArray(earlyJl, n);
    }
  }

  static void addSquares(DoubleTile tile, DoubleRow i, DoubleRow j, DoubleRow k, DoubleRow l) {
    DoubleVector epsR = broadcast(SPECIES, tile.epsR);
    double[][] early = tile.suffix;
    DoubleVector vvIk = DoubleVector.zero(SPECIES);
    DoubleVector vuIk = vvIk;
    DoubleVector uvIk = vvIk;
    DoubleVector uuIk = vvIk;
    DoubleVector vvJk = vvIk;
    DoubleVector vuJk = vvIk;
    DoubleVector uvJk = vvIk;
    DoubleVector uuJk = vvIk;
    DoubleVector vvIl = vvIk;
    DoubleVector vuIl = vvIk;
    DoubleVector uvIl = vvIk;
    DoubleVector uuIl = vvIk;
    DoubleVector vvJl = vvIk;
    DoubleVector vuJl = vvIk;
    DoubleVector uvJl = vvIk;
    DoubleVector uuJl = vvIk;
    for (int n = 0, end = tile.windows * LANES; n < end; n += LANES) {
      DoubleVector shiftI = fromArray(SPECIES, i.shift, n);
      DoubleVector scaleI = fromArray(SPECIES, i.scale, n);
      DoubleVector shiftJ = fromArray(SPECIES, j.shift, n);
      DoubleVector scaleJ = fromArray(SPECIES, j.scale, n);
      DoubleVector shift = fromArray(SPECIES, k.shift, n);
      DoubleVector scale = fromArray(SPECIES, k.scale, n);
      DoubleVector c = shiftI.fma(shift.fma(uuIk, uvIk), shift.fma(vuIk, vvIk));
      c = c.add(fromArray(SPECIES, early[0], n));
      DoubleVector r = SINGLE ? c.mul(scaleI) : c.div(scaleI.fma(scale, epsR));
      DoubleVector squares = r.fma(SINGLE ? c.mul(scale) : r, fromArray(SPECIES, tile.squares, n));
      c = shiftJ.fma(shift.fma(uuJk, uvJk), shift.fma(vuJk, vvJk));
      c = c.add(fromArray(SPECIES, early[1], n));
      r = SINGLE ? c.mul(scaleJ) : c.div(scaleJ.fma(scale, epsR));
      squares = r.fma(SINGLE ? c.mul(scale) : r, squares);
      shift = fromArray(SPECIES, l.shift, n);
      scale = fromArray(SPECIES, l.scale, n);
      c = shiftI.fma(shift.fma(uuIl, uvIl), shift.fma(vuIl, vvIl));
      c = c.add(fromArray(SPECIES, early[2], n));
      r = SINGLE ? c.mul(scaleI) : c.div(scaleI.fma(scale, epsR));
      squares = r.fma(SINGLE ? c.mul(scale) : r, squares);
      c = shiftJ.fma(shift.fma(uuJl, uvJl), shift.fma(vuJl, vvJl));
      c = c.add(fromArray(SPECIES, early[3], n));
      r = SINGLE ? c.mul(scaleJ) : c.div(scaleJ.fma(scale, epsR));
      r.fma(SINGLE ? c.mul(scale) : r, squares).intoArray(tile.squares, n);
      DoubleVector vi = fromArray(SPECIES, i.late.v, n);
      DoubleVector ui = fromArray(SPECIES, i.late.u, n);
      DoubleVector vj = fromArray(SPECIES, j.late.v, n);
      DoubleVector uj = fromArray(SPECIES, j.late.u, n);
      DoubleVector v = fromArray(SPECIES, k.late.v, n);
      DoubleVector u = fromArray(SPECIES, k.late.u, n);
      vvIk = vi.fma(v, vvIk);
      vuIk = vi.fma(u, vuIk);
      uvIk = ui.fma(v, uvIk);
      uuIk = ui.fma(u, uuIk);
      vvJk = vj.fma(v, vvJk);
      vuJk = vj.fma(u, vuJk);
      uvJk = uj.fma(v, uvJk);
      uuJk = uj.fma(u, uuJk);
      v = fromArray(SPECIES, l.late.v, n);
      u = fromArray(SPECIES, l.late.u, n);
      vvIl = vi.fma(v, vvIl);
      vuIl = vi.fma(u, vuIl);
      uvIl = ui.fma(v, uvIl);
      uuIl = ui.fma(u, uuIl);
      vvJl = vj.fma(v, vvJl);
      vuJl = vj.fma(u, vuJl);
      uvJl = uj.fma(v, uvJl);
      uuJl = uj.fma(u, uuJl);
    }
  }
}
