package org.tamce.analysis.internal.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.tamce.analysis.internal.kernel.DoubleNumbers.SINGLE;
import static org.tamce.analysis.internal.kernel.VectorDoubleTile.LANES;
import static org.tamce.analysis.internal.kernel.VectorDoubleTile.SPECIES;

import jdk.incubator.vector.DoubleVector;

/**
 * The vector loops over the pairs of a steady tile: one, or the rows i and j with each of k and l.
 */
final class VectorDoubleSteadyPairs {
  private VectorDoubleSteadyPairs() {}

  static void sumEarlyProducts(DoubleTile tile, DoubleRow i, DoubleRow j) {
    double[] earlyIj = tile.suffix[0];
    DoubleVector vvIj = DoubleVector.zero(SPECIES);
    for (int n = earlyIj.length - LANES; n >= 0; n -= LANES) {
      DoubleVector vi = fromArray(SPECIES, i.early.v, n);
      DoubleVector vj = fromArray(SPECIES, j.early.v, n);
      vvIj = vi.fma(vj, vvIj);
      vvIj.intoArray(earlyIj, n);
    }
  }

  static void addSquares(DoubleTile tile, DoubleRow i, DoubleRow j) {
    DoubleVector epsR = broadcast(SPECIES, tile.epsR);
    DoubleVector perShift = broadcast(SPECIES, tile.perShift);
    DoubleVector pullI = fromArray(SPECIES, i.pull, 0);
    DoubleVector pullJ = fromArray(SPECIES, j.pull, 0);
    double[] earlyIj = tile.suffix[0];
    DoubleVector vvIj = DoubleVector.zero(SPECIES);
    for (int n = 0, end = tile.windows * LANES; n < end; n += LANES) {
      DoubleVector squares = fromArray(SPECIES, tile.squares, n);
      DoubleVector shiftI = fromArray(SPECIES, i.shift, n);
      DoubleVector scaleI = fromArray(SPECIES, i.scale, n);
      DoubleVector vuI = shiftI.fma(perShift, pullI);
      DoubleVector shift = fromArray(SPECIES, j.shift, n);
      DoubleVector scale = fromArray(SPECIES, j.scale, n);
      DoubleVector c = shift.fma(vuI, fromArray(SPECIES, earlyIj, n).add(vvIj));
      c = SINGLE ? c : shiftI.fma(pullJ, c);
      DoubleVector r = SINGLE ? c.mul(scaleI) : c.div(scaleI.fma(scale, epsR));
      squares = r.fma(SINGLE ? c.mul(scale) : r, squares);
      squares.intoArray(tile.squares, n);
      DoubleVector vi = fromArray(SPECIES, i.late.v, n);
      DoubleVector vj = fromArray(SPECIES, j.late.v, n);
      vvIj = vi.fma(vj, vvIj);
    }
  }

  static void sumEarlyProducts(
      DoubleTile tile, DoubleRow i, DoubleRow j, DoubleRow k, DoubleRow l) {
    double[] earlyIk = tile.suffix[0];
    double[] earlyJk = tile.suffix[1];
    double[] earlyIl = tile.suffix[2];
    double[] earlyJl = tile.suffix[3];
    DoubleVector vvIk = DoubleVector.zero(SPECIES);
    DoubleVector vvJk = vvIk;
    DoubleVector vvIl = vvIk;
    DoubleVector vvJl = vvIk;
    for (int n = earlyIk.length - LANES; n >= 0; n -= LANES) {
      DoubleVector vi = fromArray(SPECIES, i.early.v, n);
      DoubleVector vj = fromArray(SPECIES, j.early.v, n);
      DoubleVector vk = fromArray(SPECIES, k.early.v, n);
      DoubleVector vl = fromArray(SPECIES, l.early.v, n);
      vvIk = vi.fma(vk, vvIk);
      vvJk = vj.fma(vk, vvJk);
      vvIl = vi.fma(vl, vvIl);
      vvJl = vj.fma(vl, vvJl);
      vvIk.intoArray(earlyIk, n);
      vvJk.intoArray(earlyJk, n);
      vvIl.intoArray(earlyIl, n);
      vvJl.intoArray(earlyJl, n);
    }
  }

  static void addSquares(DoubleTile tile, DoubleRow i, DoubleRow j, DoubleRow k, DoubleRow l) {
    DoubleVector epsR = broadcast(SPECIES, tile.epsR);
    DoubleVector perShift = broadcast(SPECIES, tile.perShift);
    DoubleVector pullI = fromArray(SPECIES, i.pull, 0);
    DoubleVector pullJ = fromArray(SPECIES, j.pull, 0);
    DoubleVector pullK = fromArray(SPECIES, k.pull, 0);
    DoubleVector pullL = fromArray(SPECIES, l.pull, 0);
    double[] earlyIk = tile.suffix[0];
    double[] earlyJk = tile.suffix[1];
    double[] earlyIl = tile.suffix[2];
    double[] earlyJl = tile.suffix[3];
    DoubleVector vvIk = DoubleVector.zero(SPECIES);
    DoubleVector vvJk = vvIk;
    DoubleVector vvIl = vvIk;
    DoubleVector vvJl = vvIk;
    for (int n = 0, end = tile.windows * LANES; n < end; n += LANES) {
      DoubleVector squares = fromArray(SPECIES, tile.squares, n);
      DoubleVector shiftI = fromArray(SPECIES, i.shift, n);
      DoubleVector scaleI = fromArray(SPECIES, i.scale, n);
      DoubleVector vuI = shiftI.fma(perShift, pullI);
      DoubleVector shiftJ = fromArray(SPECIES, j.shift, n);
      DoubleVector scaleJ = fromArray(SPECIES, j.scale, n);
      DoubleVector vuJ = shiftJ.fma(perShift, pullJ);
      DoubleVector shift = fromArray(SPECIES, k.shift, n);
      DoubleVector scale = fromArray(SPECIES, k.scale, n);
      DoubleVector c = shift.fma(vuI, fromArray(SPECIES, earlyIk, n).add(vvIk));
      c = SINGLE ? c : shiftI.fma(pullK, c);
      DoubleVector r = SINGLE ? c.mul(scaleI) : c.div(scaleI.fma(scale, epsR));
      squares = r.fma(SINGLE ? c.mul(scale) : r, squares);
      c = shift.fma(vuJ, fromArray(SPECIES, earlyJk, n).add(vvJk));
      c = SINGLE ? c : shiftJ.fma(pullK, c);
      r = SINGLE ? c.mul(scaleJ) : c.div(scaleJ.fma(scale, epsR));
      squares = r.fma(SINGLE ? c.mul(scale) : r, squares);
      shift = fromArray(SPECIES, l.shift, n);
      scale = fromArray(SPECIES, l.scale, n);
      c = shift.fma(vuI, fromArray(SPECIES, earlyIl, n).add(vvIl));
      c = SINGLE ? c : shiftI.fma(pullL, c);
      r = SINGLE ? c.mul(scaleI) : c.div(scaleI.fma(scale, epsR));
      squares = r.fma(SINGLE ? c.mul(scale) : r, squares);
      c = shift.fma(vuJ, fromArray(SPECIES, earlyJl, n).add(vvJl));
      c = SINGLE ? c : shiftJ.fma(pullL, c);
      r = SINGLE ? c.mul(scaleJ) : c.div(scaleJ.fma(scale, epsR));
      squares = r.fma(SINGLE ? c.mul(scale) : r, squares);
      squares.intoArray(tile.squares, n);
      DoubleVector vi = fromArray(SPECIES, i.late.v, n);
      DoubleVector vj = fromArray(SPECIES, j.late.v, n);
      DoubleVector vk = fromArray(SPECIES, k.late.v, n);
      DoubleVector vl = fromArray(SPECIES, l.late.v, n);
      vvIk = vi.fma(vk, vvIk);
      vvJk = vj.fma(vk, vvJk);
      vvIl = vi.fma(vl, vvIl);
      vvJl = vj.fma(vl, vvJl);
    }
  }
}
