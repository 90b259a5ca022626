package org.tamce.analysis.internal.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.tamce.analysis.internal.kernel.VectorKernel.LANES;
import static org.tamce.analysis.internal.kernel.VectorKernel.SPECIES;

import jdk.incubator.vector.DoubleVector;

/** The vector loops over one pair of rows. */
final class VectorPair {
  private VectorPair() {}

  /** Stores the part of each window's covariance that comes from up to the anchor. */
  static void findEarlyCovariances(Tile tile, ChannelRow i, ChannelRow j) {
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
      vv = vv.add(vi.mul(vj));
      vu = vu.add(vi.mul(uj));
      uv = uv.add(ui.mul(vj));
      uu = uu.add(ui.mul(uj));
      DoubleVector meanI = fromArray(SPECIES, i.mean, n);
      DoubleVector meanJ = fromArray(SPECIES, j.mean, n);
      vv.sub(meanJ.mul(vu)).sub(meanI.mul(uv.sub(meanJ.mul(uu)))).intoArray(early, n);
    }
  }

  static void addSquares(Tile tile, ChannelRow i, ChannelRow j) {
    DoubleVector epsR = broadcast(SPECIES, tile.parameters.epsR());
    double[] early = tile.suffix[0];
    DoubleVector vv = DoubleVector.zero(SPECIES);
    DoubleVector vu = vv;
    DoubleVector uv = vv;
    DoubleVector uu = vv;
    for (int n = 0, end = tile.windows * LANES; n < end; n += LANES) {
      DoubleVector meanI = fromArray(SPECIES, i.mean, n);
      DoubleVector meanJ = fromArray(SPECIES, j.mean, n);
      DoubleVector late = vv.sub(meanJ.mul(vu)).sub(meanI.mul(uv.sub(meanJ.mul(uu))));
      DoubleVector scale = fromArray(SPECIES, i.spread, n).mul(fromArray(SPECIES, j.spread, n));
      DoubleVector r = fromArray(SPECIES, early, n).add(late).div(scale.add(epsR));
      DoubleVector vi = fromArray(SPECIES, i.late.v, n);
      DoubleVector ui = fromArray(SPECIES, i.late.u, n);
      DoubleVector vj = fromArray(SPECIES, j.late.v, n);
      DoubleVector uj = fromArray(SPECIES, j.late.u, n);
      vv = vv.add(vi.mul(vj));
      vu = vu.add(vi.mul(uj));
      uv = uv.add(ui.mul(vj));
      uu = uu.add(ui.mul(uj));
      fromArray(SPECIES, tile.squares, n).add(r.mul(r)).intoArray(tile.squares, n);
    }
  }
}
