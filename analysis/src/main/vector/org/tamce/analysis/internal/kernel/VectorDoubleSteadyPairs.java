package org.tamce.analysis.internal.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.tamce.analysis.internal.kernel.DoubleEquations.ONE;
import static org.tamce.analysis.internal.kernel.DoubleNumbers.SINGLE;
import static org.tamce.analysis.internal.kernel.VectorDoubleTile.LANES;
import static org.tamce.analysis.internal.kernel.VectorDoubleTile.SPECIES;

import jdk.incubator.vector.DoubleVector;

/**
 * The vector loops over the pairs of a steady tile: one, or three that have the row i in common.
 */
final class VectorDoubleSteadyPairs {
  private VectorDoubleSteadyPairs() {}

  static void sumEarlyProducts(DoubleTile tile, DoubleRow i, DoubleRow j) {
    double[] earlyJ = tile.suffix[0];
    DoubleVector vvJ = DoubleVector.zero(SPECIES);
    for (int n = earlyJ.length - LANES; n >= 0; n -= LANES) {
      DoubleVector vi = fromArray(SPECIES, i.early.v, n);
      vvJ = vi.fma(fromArray(SPECIES, j.early.v, n), vvJ);
      vvJ.intoArray(earlyJ, n);
    }
  }

  static void addSquares(DoubleTile tile, DoubleRow i, DoubleRow j) {
    DoubleVector epsR = broadcast(SPECIES, tile.epsR);
    DoubleVector minusWindow = broadcast(SPECIES, -ONE * tile.window);
    double[] earlyJ = tile.suffix[0];
    DoubleVector vvJ = DoubleVector.zero(SPECIES);
    for (int n = 0, end = tile.windows * LANES; n < end; n += LANES) {
      DoubleVector vi = fromArray(SPECIES, i.late.v, n);
      DoubleVector shiftI = fromArray(SPECIES, i.shift, n);
      DoubleVector scaleI = fromArray(SPECIES, i.scale, n);
      DoubleVector vu =
          SINGLE ? shiftI.mul(minusWindow) : shiftI.fma(minusWindow, fromArray(SPECIES, i.sum, n));
      DoubleVector squares = fromArray(SPECIES, tile.squares, n);
      DoubleVector c =
          fromArray(SPECIES, j.shift, n).fma(vu, fromArray(SPECIES, earlyJ, n).add(vvJ));
      c = SINGLE ? c : shiftI.fma(fromArray(SPECIES, j.sum, n), c);
      DoubleVector scale = fromArray(SPECIES, j.scale, n);
      DoubleVector r = SINGLE ? c.mul(scaleI) : c.div(scaleI.fma(scale, epsR));
      squares = r.fma(SINGLE ? c.mul(scale) : r, squares);
      vvJ = vi.fma(fromArray(SPECIES, j.late.v, n), vvJ);
      squares.intoArray(tile.squares, n);
    }
  }

  static void sumEarlyProducts(
      DoubleTile tile, DoubleRow i, DoubleRow j, DoubleRow k, DoubleRow l) {
    double[] earlyJ = tile.suffix[0];
    double[] earlyK = tile.suffix[1];
    double[] earlyL = tile.suffix[2];
    DoubleVector vvJ = DoubleVector.zero(SPECIES);
    DoubleVector vvK = vvJ;
    DoubleVector vvL = vvJ;
    for (int n = earlyJ.length - LANES; n >= 0; n -= LANES) {
      DoubleVector vi = fromArray(SPECIES, i.early.v, n);
      vvJ = vi.fma(fromArray(SPECIES, j.early.v, n), vvJ);
      vvK = vi.fma(fromArray(SPECIES, k.early.v, n), vvK);
      vvL = vi.fma(fromArray(SPECIES, l.early.v, n), vvL);
      vvJ.intoArray(earlyJ, n);
      vvK.intoArray(earlyK, n);
      vvL.intoArray(earlyL, n);
    }
  }

  static void addSquares(DoubleTile tile, DoubleRow i, DoubleRow j, DoubleRow k, DoubleRow l) {
    DoubleVector epsR = broadcast(SPECIES, tile.epsR);
    DoubleVector minusWindow = broadcast(SPECIES, -ONE * tile.window);
    double[] earlyJ = tile.suffix[0];
    double[] earlyK = tile.suffix[1];
    double[] earlyL = tile.suffix[2];
    DoubleVector vvJ = DoubleVector.zero(SPECIES);
    DoubleVector vvK = vvJ;
    DoubleVector vvL = vvJ;
    for (int n = 0, end = tile.windows * LANES; n < end; n += LANES) {
      DoubleVector vi = fromArray(SPECIES, i.late.v, n);
      DoubleVector shiftI = fromArray(SPECIES, i.shift, n);
      DoubleVector scaleI = fromArray(SPECIES, i.scale, n);
      DoubleVector vu =
          SINGLE ? shiftI.mul(minusWindow) : shiftI.fma(minusWindow, fromArray(SPECIES, i.sum, n));
      DoubleVector squares = fromArray(SPECIES, tile.squares, n);
      DoubleVector c =
          fromArray(SPECIES, j.shift, n).fma(vu, fromArray(SPECIES, earlyJ, n).add(vvJ));
      c = SINGLE ? c : shiftI.fma(fromArray(SPECIES, j.sum, n), c);
      DoubleVector scale = fromArray(SPECIES, j.scale, n);
      DoubleVector r = SINGLE ? c.mul(scaleI) : c.div(scaleI.fma(scale, epsR));
      squares = r.fma(SINGLE ? c.mul(scale) : r, squares);
      vvJ = vi.fma(fromArray(SPECIES, j.late.v, n), vvJ);
      c = fromArray(SPECIES, k.shift, n).fma(vu, fromArray(SPECIES, earlyK, n).add(vvK));
      c = SINGLE ? c : shiftI.fma(fromArray(SPECIES, k.sum, n), c);
      scale = fromArray(SPECIES, k.scale, n);
      r = SINGLE ? c.mul(scaleI) : c.div(scaleI.fma(scale, epsR));
      squares = r.fma(SINGLE ? c.mul(scale) : r, squares);
      vvK = vi.fma(fromArray(SPECIES, k.late.v, n), vvK);
      c = fromArray(SPECIES, l.shift, n).fma(vu, fromArray(SPECIES, earlyL, n).add(vvL));
      c = SINGLE ? c : shiftI.fma(fromArray(SPECIES, l.sum, n), c);
      scale = fromArray(SPECIES, l.scale, n);
      r = SINGLE ? c.mul(scaleI) : c.div(scaleI.fma(scale, epsR));
      squares = r.fma(SINGLE ? c.mul(scale) : r, squares);
      vvL = vi.fma(fromArray(SPECIES, l.late.v, n), vvL);
      squares.intoArray(tile.squares, n);
    }
  }
}
