package org.tamce.analysis.internal.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.tamce.analysis.internal.kernel.VectorKernel.LANES;
import static org.tamce.analysis.internal.kernel.VectorKernel.SPECIES;

import jdk.incubator.vector.DoubleVector;

/**
 * {@link VectorPair} for the pairs (i, j) and (i, k) at once. Those loops wait for the second-level
 * cache, and these read a quarter less. Four pairs at once would not fit the registers of AVX2.
 */
final class VectorPairs {
  private VectorPairs() {}

  static void findEarlyCovariances(Tile tile, ChannelRow i, ChannelRow j, ChannelRow k) {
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
      DoubleVector meanI = fromArray(SPECIES, i.mean, n);
      DoubleVector v = fromArray(SPECIES, j.early.v, n);
      DoubleVector u = fromArray(SPECIES, j.early.u, n);
      DoubleVector mean = fromArray(SPECIES, j.mean, n);
      vvJ = vvJ.add(vi.mul(v));
      vuJ = vuJ.add(vi.mul(u));
      uvJ = uvJ.add(ui.mul(v));
      uuJ = uuJ.add(ui.mul(u));
      vvJ.sub(mean.mul(vuJ)).sub(meanI.mul(uvJ.sub(mean.mul(uuJ)))).intoArray(earlyJ, n);
      v = fromArray(SPECIES, k.early.v, n);
      u = fromArray(SPECIES, k.early.u, n);
      mean = fromArray(SPECIES, k.mean, n);
      vvK = vvK.add(vi.mul(v));
      vuK = vuK.add(vi.mul(u));
      uvK = uvK.add(ui.mul(v));
      uuK = uuK.add(ui.mul(u));
      vvK.sub(mean.mul(vuK)).sub(meanI.mul(uvK.sub(mean.mul(uuK)))).intoArray(earlyK, n);
    }
  }

  static void addSquares(Tile tile, ChannelRow i, ChannelRow j, ChannelRow k) {
    DoubleVector epsR = broadcast(SPECIES, tile.parameters.epsR());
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
      DoubleVector meanI = fromArray(SPECIES, i.mean, n);
      DoubleVector spreadI = fromArray(SPECIES, i.spread, n);
      DoubleVector mean = fromArray(SPECIES, j.mean, n);
      DoubleVector late = vvJ.sub(mean.mul(vuJ)).sub(meanI.mul(uvJ.sub(mean.mul(uuJ))));
      DoubleVector scale = spreadI.mul(fromArray(SPECIES, j.spread, n)).add(epsR);
      DoubleVector r = fromArray(SPECIES, earlyJ, n).add(late).div(scale);
      DoubleVector squares = fromArray(SPECIES, tile.squares, n).add(r.mul(r));
      mean = fromArray(SPECIES, k.mean, n);
      late = vvK.sub(mean.mul(vuK)).sub(meanI.mul(uvK.sub(mean.mul(uuK))));
      scale = spreadI.mul(fromArray(SPECIES, k.spread, n)).add(epsR);
      r = fromArray(SPECIES, earlyK, n).add(late).div(scale);
      squares.add(r.mul(r)).intoArray(tile.squares, n);
      DoubleVector vi = fromArray(SPECIES, i.late.v, n);
      DoubleVector ui = fromArray(SPECIES, i.late.u, n);
      DoubleVector v = fromArray(SPECIES, j.late.v, n);
      DoubleVector u = fromArray(SPECIES, j.late.u, n);
      vvJ = vvJ.add(vi.mul(v));
      vuJ = vuJ.add(vi.mul(u));
      uvJ = uvJ.add(ui.mul(v));
      uuJ = uuJ.add(ui.mul(u));
      v = fromArray(SPECIES, k.late.v, n);
      u = fromArray(SPECIES, k.late.u, n);
      vvK = vvK.add(vi.mul(v));
      vuK = vuK.add(vi.mul(u));
      uvK = uvK.add(ui.mul(v));
      uuK = uuK.add(ui.mul(u));
    }
  }
}
