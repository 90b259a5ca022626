package org.tamce.analysis.internal.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.tamce.analysis.internal.kernel.DoubleEquations.ONE;
import static org.tamce.analysis.internal.kernel.DoubleNumbers.SINGLE;
import static org.tamce.analysis.internal.kernel.VectorDoubleTile.LANES;
import static org.tamce.analysis.internal.kernel.VectorDoubleTile.SPECIES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/** {@link ScalarDoubleWindows} with one event in each SIMD lane. */
final class VectorDoubleWindows extends DoubleWindows {
  VectorDoubleWindows(int window) {
    super(LANES, window);
  }

  /** One loop, so that the sums over the rows fill the wait for its divisions and its root. */
  @Override
  void measure(DoubleTile tile) {
    DoubleVector zero = DoubleVector.zero(SPECIES);
    DoubleVector perProduct = broadcast(SPECIES, tile.perTerm / tile.window);
    DoubleVector perPair = broadcast(SPECIES, tile.perPair / 4);
    DoubleVector tiny = broadcast(SPECIES, DoubleNumbers.TINY);
    DoubleVector fraction = broadcast(SPECIES, DEPLETED);
    DoubleVector least = broadcast(SPECIES, LEAST);
    DoubleVector tooClose = broadcast(SPECIES, TOO_CLOSE);
    DoubleVector unknown = broadcast(SPECIES, Double.NaN);
    DoubleRow[] rows = tile.rows;
    int used = tile.used;
    int origin = tile.start * LANES;
    for (int n = 0, end = tile.windows * LANES; n < end; n += LANES) {
      DoubleVector sum = zero;
      DoubleVector squares = zero;
      DoubleVector products = zero;
      for (int i = 0; i < used; i++) {
        DoubleVector s = fromArray(SPECIES, rows[i].sum, n);
        products = s.fma(sum, products);
        squares = s.fma(s, squares);
        sum = sum.add(s);
      }
      DoubleVector m = products.mul(perProduct);
      DoubleVector q = fromArray(SPECIES, support, origin + n);
      DoubleVector duration = q.blend(m, m.lt(q)).div(q.add(tiny));
      DoubleVector found = duration.mul(m.sqrt()).blend(zero, duration.lt(least));
      if (SINGLE) {
        found = found.blend(unknown, duration.sub(least).abs().lt(tooClose));
      }
      found.intoArray(size, origin + n);
      products = zero;
      if (used > 2) {
        DoubleVector perLimit = sum.add(tiny).div(fraction.fma(squares, tiny));
        sum = zero;
        for (int i = 0; i < used; i++) {
          DoubleVector filled = fromArray(SPECIES, rows[i].sum, n).mul(perLimit);
          DoubleVector lack = fromArray(SPECIES, rows[i].live, 0).sub(filled);
          DoubleVector twice = lack.add(lack.abs());
          products = twice.fma(sum, products);
          sum = sum.add(twice);
        }
      }
      products.mul(perPair).intoArray(depleted, origin + n);
    }
  }

  @Override
  void findLargest(int from, int to) {
    DoubleVector one = broadcast(SPECIES, ONE);
    DoubleVector inMean = broadcast(SPECIES, DEPLETION_IN_MEAN);
    DoubleVector mostSize = fromArray(SPECIES, largest, 0);
    DoubleVector mostSound = fromArray(SPECIES, soundest, 0);
    DoubleVector sum = DoubleVector.zero(SPECIES);
    for (int n = from * LANES, end = to * LANES; n < end; n += LANES) {
      DoubleVector found = fromArray(SPECIES, size, n);
      DoubleVector sound = found.div(inMean.fma(fromArray(SPECIES, depleted, n), one));
      mostSize = mostSize.blend(found, mostSize.lt(found));
      mostSound = mostSound.blend(sound, mostSound.lt(sound));
      sum = sum.add(fromArray(SPECIES, support, n));
    }
    mostSize.intoArray(largest, 0);
    mostSound.intoArray(soundest, 0);
    sum.intoArray(total, 0);
  }

  @Override
  void sumCounted(int from, int to) {
    DoubleVector zero = DoubleVector.zero(SPECIES);
    DoubleVector one = broadcast(SPECIES, ONE);
    DoubleVector inMean = broadcast(SPECIES, DEPLETION_IN_MEAN);
    DoubleVector forPeak = fromArray(SPECIES, leastForPeak, 0);
    DoubleVector least = fromArray(SPECIES, leastForMean, 0);
    DoubleVector nearest = fromArray(SPECIES, closest, 0);
    DoubleVector sum = zero;
    DoubleVector counted = zero;
    for (int n = from * LANES, end = to * LANES; n < end; n += LANES) {
      DoubleVector found = fromArray(SPECIES, size, n);
      DoubleVector forMean = least.mul(inMean.fma(fromArray(SPECIES, depleted, n), one));
      DoubleVector counts = zero.blend(one, forPeak.lt(found)).blend(zero, found.lt(forMean));
      sum = counts.fma(fromArray(SPECIES, coherence, n), sum);
      counted = counted.add(counts);
      if (SINGLE) {
        DoubleVector margin = found.sub(forPeak).mul(found.sub(forMean)).abs();
        margin = zero.blend(margin, zero.lt(margin));
        nearest = margin.blend(nearest, nearest.lt(margin));
      }
    }
    sum.intoArray(total, 0);
    counted.intoArray(count, 0);
    nearest.intoArray(closest, 0);
  }

  @Override
  void findBest(int from, int to, boolean extendsEdges) {
    DoubleVector one = broadcast(SPECIES, ONE);
    DoubleVector none = broadcast(SPECIES, Double.NEGATIVE_INFINITY);
    DoubleVector penalty = broadcast(SPECIES, -DEPLETION_PENALTY);
    VectorMask<Double> squaresWeight = one.lt(broadcast(SPECIES, extendsEdges ? 2 * ONE : ONE));
    DoubleVector forPeak = fromArray(SPECIES, leastForPeak, 0);
    DoubleVector factor = fromArray(SPECIES, perAmple, 0);
    DoubleVector highest = fromArray(SPECIES, best, 0);
    DoubleVector next = fromArray(SPECIES, second, 0);
    DoubleVector place = fromArray(SPECIES, peak, 0);
    DoubleVector index = broadcast(SPECIES, ONE * from);
    for (int n = from * LANES, end = to * LANES; n < end; n += LANES) {
      DoubleVector found = fromArray(SPECIES, size, n);
      DoubleVector weight = found.mul(factor);
      weight = weight.blend(one, one.lt(weight));
      weight = weight.blend(weight.mul(weight), squaresWeight);
      DoubleVector g = fromArray(SPECIES, coherence, n);
      DoubleVector rank = g.mul(g).fma(weight, penalty.mul(fromArray(SPECIES, depleted, n)));
      rank = none.blend(rank, forPeak.lt(found));
      VectorMask<Double> higher = highest.lt(rank);
      if (SINGLE) {
        DoubleVector lower = rank.blend(highest, higher);
        next = next.blend(lower, next.lt(lower));
      }
      highest = highest.blend(rank, higher);
      place = place.blend(index, higher);
      index = index.add(one);
    }
    highest.intoArray(best, 0);
    next.intoArray(second, 0);
    place.intoArray(peak, 0);
  }

  @Override
  void sumFull(int from, int to) {
    DoubleVector sum = DoubleVector.zero(SPECIES);
    for (int n = from * LANES, end = to * LANES; n < end; n += LANES) {
      sum = sum.add(fromArray(SPECIES, coherence, n));
    }
    sum.intoArray(total, 0);
  }

  @Override
  void findBestOfFull(int from, int to) {
    DoubleVector one = broadcast(SPECIES, ONE);
    DoubleVector highest = fromArray(SPECIES, best, 0);
    DoubleVector next = fromArray(SPECIES, second, 0);
    DoubleVector place = fromArray(SPECIES, peak, 0);
    DoubleVector index = broadcast(SPECIES, ONE * from);
    for (int n = from * LANES, end = to * LANES; n < end; n += LANES) {
      DoubleVector g = fromArray(SPECIES, coherence, n);
      DoubleVector rank = g.mul(g);
      VectorMask<Double> higher = highest.lt(rank);
      if (SINGLE) {
        DoubleVector lower = rank.blend(highest, higher);
        next = next.blend(lower, next.lt(lower));
      }
      highest = highest.blend(rank, higher);
      place = place.blend(index, higher);
      index = index.add(one);
    }
    highest.intoArray(best, 0);
    next.intoArray(second, 0);
    place.intoArray(peak, 0);
  }
}
