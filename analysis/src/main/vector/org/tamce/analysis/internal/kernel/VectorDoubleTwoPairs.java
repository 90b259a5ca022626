package org.tamce.analysis.internal.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.tamce.analysis.internal.kernel.DoubleNumbers.SINGLE;
import static org.tamce.analysis.internal.kernel.VectorDoubleTile.LANES;
import static org.tamce.analysis.internal.kernel.VectorDoubleTile.SPECIES;

import jdk.incubator.vector.DoubleVector;

/**
 * {@link VectorDoublePair} for the pairs (i, k) and (j, k) at once. Those loops wait for the
 * second-level cache, and these read a quarter less.
 */
final class VectorDoubleTwoPairs {
  private VectorDoubleTwoPairs() {}

  static void findEarlyCovariances(DoubleTile tile, DoubleRow i, DoubleRow j, DoubleRow k) {
    double[] earlyIk = tile.suffix[0];
    double[] earlyJk = tile.suffix[1];
    DoubleVector zero = DoubleVector.zero(SPECIES);
    DoubleVector vvIk = zero;
    DoubleVector vuIk = zero;
    DoubleVector uvIk = zero;
    DoubleVector uuIk = zero;
    DoubleVector vvJk = zero;
    DoubleVector vuJk = zero;
    DoubleVector uvJk = zero;
    DoubleVector uuJk = zero;
    for (int n = earlyIk.length - LANES; n >= 0; n -= LANES) {
      DoubleVector vk = fromArray(SPECIES, k.early.v, n);
      DoubleVector uk = fromArray(SPECIES, k.early.u, n);
      DoubleVector shiftK = fromArray(SPECIES, k.shift, n);
      DoubleVector v = fromArray(SPECIES, i.early.v, n);
      DoubleVector u = fromArray(SPECIES, i.early.u, n);
      vvIk = v.fma(vk, vvIk);
      vuIk = v.fma(uk, vuIk);
      uvIk = u.fma(vk, uvIk);
      uuIk = u.fma(uk, uuIk);
      DoubleVector c =
          fromArray(SPECIES, i.shift, n).fma(shiftK.fma(uuIk, uvIk), shiftK.fma(vuIk, vvIk));
      c.intoArray(earlyIk, n);
      v = fromArray(SPECIES, j.early.v, n);
      u = fromArray(SPECIES, j.early.u, n);
      vvJk = v.fma(vk, vvJk);
      vuJk = v.fma(uk, vuJk);
      uvJk = u.fma(vk, uvJk);
      uuJk = u.fma(uk, uuJk);
      c = fromArray(SPECIES, j.shift, n).fma(shiftK.fma(uuJk, uvJk), shiftK.fma(vuJk, vvJk));
      c.intoArray(earlyJk, n);
    }
  }

  static void addSquares(DoubleTile tile, DoubleRow i, DoubleRow j, DoubleRow k) {
    DoubleVector epsR = broadcast(SPECIES, tile.epsR);
    double[] earlyIk = tile.suffix[0];
    double[] earlyJk = tile.suffix[1];
    DoubleVector zero = DoubleVector.zero(SPECIES);
    DoubleVector vvIk = zero;
    DoubleVector vuIk = zero;
    DoubleVector uvIk = zero;
    DoubleVector uuIk = zero;
    DoubleVector vvJk = zero;
    DoubleVector vuJk = zero;
    DoubleVector uvJk = zero;
    DoubleVector uuJk = zero;
    for (int n = 0, end = tile.windows * LANES; n < end; n += LANES) {
      DoubleVector shiftK = fromArray(SPECIES, k.shift, n);
      DoubleVector scaleK = fromArray(SPECIES, k.scale, n);
      DoubleVector c =
          fromArray(SPECIES, i.shift, n).fma(shiftK.fma(uuIk, uvIk), shiftK.fma(vuIk, vvIk));
      c = fromArray(SPECIES, earlyIk, n).add(c);
      DoubleVector scale = fromArray(SPECIES, i.scale, n);
      DoubleVector r = SINGLE ? c.mul(scale) : c.div(scale.fma(scaleK, epsR));
      DoubleVector squares = r.fma(SINGLE ? c.mul(scaleK) : r, fromArray(SPECIES, tile.squares, n));
      c = fromArray(SPECIES, j.shift, n).fma(shiftK.fma(uuJk, uvJk), shiftK.fma(vuJk, vvJk));
      c = fromArray(SPECIES, earlyJk, n).add(c);
      scale = fromArray(SPECIES, j.scale, n);
      r = SINGLE ? c.mul(scale) : c.div(scale.fma(scaleK, epsR));
      r.fma(SINGLE ? c.mul(scaleK) : r, squares).intoArray(tile.squares, n);
      DoubleVector vk = fromArray(SPECIES, k.late.v, n);
      DoubleVector uk = fromArray(SPECIES, k.late.u, n);
      DoubleVector v = fromArray(SPECIES, i.late.v, n);
      DoubleVector u = fromArray(SPECIES, i.late.u, n);
      vvIk = v.fma(vk, vvIk);
      vuIk = v.fma(uk, vuIk);
      uvIk = u.fma(vk, uvIk);
      uuIk = u.fma(uk, uuIk);
      v = fromArray(SPECIES, j.late.v, n);
      u = fromArray(SPECIES, j.late.u, n);
      vvJk = v.fma(vk, vvJk);
      vuJk = v.fma(uk, vuJk);
      uvJk = u.fma(vk, uvJk);
      uuJk = u.fma(uk, uuJk);
    }
  }
}
