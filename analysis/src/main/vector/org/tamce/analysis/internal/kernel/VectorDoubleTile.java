package org.tamce.analysis.internal.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.tamce.analysis.internal.kernel.DoubleEquations.ONE;
import static org.tamce.analysis.internal.kernel.DoubleNumbers.intoLane;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link ScalarDoubleTile} and {@link DoubleEquations} with one event in each SIMD lane.
 *
 * <p>The loops are written out in full, with no helper of ours: a vector that goes through a method
 * that the compiler does not inline is boxed on the heap, which costs more than the arithmetic.
 */
final class VectorDoubleTile extends DoubleTile {
  static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  static final int LANES = SPECIES.length();
  private static final boolean HAS_32_REGISTERS = SPECIES.vectorBitSize() >= 512;

  VectorDoubleTile(Parameters parameters) {
    super(parameters, LANES, new VectorDoubleWindows(parameters.window()));
  }

  @Override
  void readFourLanes(ChannelRow channel, int lane, int first, int from, int to) {
    var a = channel.samples[lane];
    var b = channel.samples[lane + 1];
    var c = channel.samples[lane + 2];
    var d = channel.samples[lane + 3];
    var pedestalA = channel.pedestals[lane];
    var pedestalB = channel.pedestals[lane + 1];
    var pedestalC = channel.pedestals[lane + 2];
    var pedestalD = channel.pedestals[lane + 3];
    double[] into = raw;
    for (int n = from; n < to; n++) {
      into[n * LANES + lane] = intoLane(a[first + n], pedestalA);
      into[n * LANES + lane + 1] = intoLane(b[first + n], pedestalB);
      into[n * LANES + lane + 2] = intoLane(c[first + n], pedestalC);
      into[n * LANES + lane + 3] = intoLane(d[first + n], pedestalD);
    }
  }

  @Override
  void smoothWeighted(DoubleRow row, int from, int to) {
    VectorDoubleRows.smooth(this, row, from * LANES, to * LANES);
  }

  @Override
  void smoothSteady(DoubleRow row, int from, int to) {
    VectorDoubleSteady.smooth(this, row, from * LANES, to * LANES);
  }

  @Override
  void centreWeighted(DoubleRow row) {
    VectorDoubleRows.sumSuffixes(this, row.early);
    VectorDoubleRows.findMoments(this, row);
  }

  @Override
  void centreSteady(DoubleRow row) {
    VectorDoubleSteady.sumSuffixes(this, row.early);
    VectorDoubleSteady.findMoments(this, row);
  }

  @Override
  void correlateWeighted(DoubleRow i, DoubleRow j) {
    VectorDoublePair.findEarlyCovariances(this, i, j);
    VectorDoublePair.addSquares(this, i, j);
  }

  @Override
  void correlateSteady(DoubleRow i, DoubleRow j) {
    VectorDoubleSteadyPairs.sumEarlyProducts(this, i, j);
    VectorDoubleSteadyPairs.addSquares(this, i, j);
  }

  @Override
  public void correlateTwo(int i, int k) {
    if (isSteady()) {
      super.correlateTwo(i, k);
    } else {
      VectorDoubleTwoPairs.findEarlyCovariances(this, rows[i], rows[i + 1], rows[k]);
      VectorDoubleTwoPairs.addSquares(this, rows[i], rows[i + 1], rows[k]);
    }
  }

  @Override
  public void correlateFour(int i, int k) {
    if (isSteady()) {
      VectorDoubleSteadyPairs.sumEarlyProducts(this, rows[i], rows[i + 1], rows[k], rows[k + 1]);
      VectorDoubleSteadyPairs.addSquares(this, rows[i], rows[i + 1], rows[k], rows[k + 1]);
    } else if (HAS_32_REGISTERS) {
      VectorDoubleFourPairs.findEarlyCovariances(this, rows[i], rows[i + 1], rows[k], rows[k + 1]);
      VectorDoubleFourPairs.addSquares(this, rows[i], rows[i + 1], rows[k], rows[k + 1]);
    } else {
      super.correlateFour(i, k);
    }
  }

  @Override
  boolean writeCoherence() {
    DoubleVector one = broadcast(SPECIES, ONE);
    DoubleVector factor = broadcast(SPECIES, perPair);
    DoubleVector sum = DoubleVector.zero(SPECIES);
    double[] into = results.coherence;
    int origin = start * LANES;
    for (int n = 0, end = windows * LANES; n < end; n += LANES) {
      DoubleVector g = fromArray(SPECIES, squares, n).mul(factor).sqrt();
      g.blend(one, one.lt(g)).intoArray(into, origin + n);
      sum = sum.add(g);
    }
    return Double.isNaN(sum.reduceLanes(VectorOperators.ADD));
  }

  @Override
  void writeSupport() {
    DoubleVector one = broadcast(SPECIES, ONE);
    DoubleVector factor = broadcast(SPECIES, perTerm);
    double[] early = suffix[0];
    double[] products = earlyProducts;
    DoubleVector sum = DoubleVector.zero(SPECIES);
    for (int n = early.length - LANES; n >= 0; n -= LANES) {
      sum = sum.add(fromArray(SPECIES, products, n));
      sum.intoArray(early, n);
    }
    products = lateProducts;
    sum = DoubleVector.zero(SPECIES);
    double[] into = results.support;
    int origin = start * LANES;
    for (int n = 0, end = windows * LANES; n < end; n += LANES) {
      DoubleVector q = fromArray(SPECIES, early, n).add(sum).mul(factor);
      q.blend(one, one.lt(q)).intoArray(into, origin + n);
      sum = sum.add(fromArray(SPECIES, products, n));
    }
  }
}
