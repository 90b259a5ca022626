package org.tamce.analysis.internal.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.tamce.analysis.Precision;

/** The kernel with one event in each SIMD lane. */
final class VectorKernel extends Kernel {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  VectorKernel() {
    super("Vector");
  }

  @Override
  public int lanes() {
    return LANES;
  }

  @Override
  int lanes(Precision precision) {
    return precision == Precision.SINGLE ? 2 * LANES : LANES;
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
  public double sumOfMagnitudes(double[] samples, int length) {
    DoubleVector sum = DoubleVector.zero(SPECIES);
    int whole = length - length % (2 * LANES);
    for (int n = 0; n < whole; n += 2 * LANES) {
      DoubleVector next = fromArray(SPECIES, samples, n + LANES).abs();
      sum = sum.add(fromArray(SPECIES, samples, n).abs().add(next));
    }
    return sum.reduceLanes(VectorOperators.ADD) + Samples.sumOfMagnitudes(samples, whole, length);
  }
}
