package org.tamce.analysis.internal.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link ScalarKernel} and {@link Equations} with one event in each SIMD lane.
 *
 * <p>The loops are written out in full, with no helper of ours: a vector that goes through a method
 * that the compiler does not inline is boxed on the heap, which costs more than the arithmetic.
 */
final class VectorKernel extends Kernel {
  static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  static final int LANES = SPECIES.length();

  @Override
  public int lanes() {
    return LANES;
  }

  /**
   * Here the lanes run along one record. Magnitudes order as their bits do, and the sign of a
   * difference of bits is much cheaper to count on Java 17 than a mask is.
   */
  @Override
  public int countWithin(double[] samples, int length, double centre, double reach) {
    DoubleVector middle = broadcast(SPECIES, centre);
    LongVector pastReach = broadcast(SPECIES, Math.nextUp(reach)).reinterpretAsLongs();
    LongVector pastLargest = broadcast(SPECIES, Math.nextUp(Samples.LARGEST)).reinterpretAsLongs();
    LongVector within = LongVector.zero(LongVector.SPECIES_PREFERRED);
    LongVector observed = within;
    int whole = SPECIES.loopBound(length);
    for (int n = 0; n < whole; n += LANES) {
      DoubleVector sample = fromArray(SPECIES, samples, n);
      LongVector distance = sample.sub(middle).abs().reinterpretAsLongs();
      LongVector magnitude = sample.abs().reinterpretAsLongs();
      within = within.add(distance.sub(pastReach).lanewise(VectorOperators.LSHR, 63));
      observed = observed.add(magnitude.sub(pastLargest).lanewise(VectorOperators.LSHR, 63));
    }
    long count = observed.reduceLanes(VectorOperators.ADD);
    int rest = Samples.countWithin(samples, whole, length, centre, reach);
    return within.reduceLanes(VectorOperators.ADD) < count || rest < 0 ? -1 : (int) count + rest;
  }

  @Override
  void interleave(double[][] byLane, int first, double[] into, int from, int to) {
    for (int lane = 0; lane < LANES; lane += 2) {
      double[] one = byLane[lane];
      double[] other = byLane[lane + 1];
      for (int n = from; n < to; n++) {
        into[n * LANES + lane] = one[first + n];
        into[n * LANES + lane + 1] = other[first + n];
      }
    }
  }

  @Override
  void smooth(Tile tile, ChannelRow row, int from, int to) {
    VectorRows.smooth(tile, row, from * LANES, to * LANES);
  }

  @Override
  void centre(Tile tile, ChannelRow row) {
    VectorRows.sumSuffixes(tile, row.early);
    VectorRows.findMoments(tile, row);
  }

  @Override
  void correlate(Tile tile, ChannelRow i, ChannelRow j) {
    VectorPair.findEarlyCovariances(tile, i, j);
    VectorPair.addSquares(tile, i, j);
  }

  @Override
  void correlateWithTwo(Tile tile, ChannelRow i, ChannelRow j, ChannelRow k) {
    VectorPairs.findEarlyCovariances(tile, i, j, k);
    VectorPairs.addSquares(tile, i, j, k);
  }

  @Override
  void findCoherence(Tile tile, double pairs, double[] into) {
    DoubleVector one = broadcast(SPECIES, 1.0);
    DoubleVector pairCount = broadcast(SPECIES, pairs);
    double[] squares = tile.squares;
    int origin = tile.start * LANES;
    for (int n = 0, end = tile.windows * LANES; n < end; n += LANES) {
      DoubleVector g = fromArray(SPECIES, squares, n).div(pairCount).sqrt();
      g.blend(one, one.lt(g)).intoArray(into, origin + n);
    }
  }

  @Override
  void findSupport(Tile tile, double pairs, double[] into) {
    DoubleVector one = broadcast(SPECIES, 1.0);
    DoubleVector termCount = broadcast(SPECIES, pairs * tile.parameters.window());
    double[] early = tile.suffix[0];
    double[] products = tile.earlyProducts;
    DoubleVector sum = DoubleVector.zero(SPECIES);
    for (int n = early.length - LANES; n >= 0; n -= LANES) {
      sum = sum.add(fromArray(SPECIES, products, n));
      sum.intoArray(early, n);
    }
    products = tile.lateProducts;
    sum = DoubleVector.zero(SPECIES);
    int origin = tile.start * LANES;
    for (int n = 0, end = tile.windows * LANES; n < end; n += LANES) {
      DoubleVector q = fromArray(SPECIES, early, n).add(sum).div(termCount);
      q.blend(one, one.lt(q)).intoArray(into, origin + n);
      sum = sum.add(fromArray(SPECIES, products, n));
    }
  }
}
