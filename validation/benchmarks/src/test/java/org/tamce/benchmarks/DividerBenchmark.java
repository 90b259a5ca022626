package org.tamce.benchmarks;

import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * Only the divisions and square roots that the equations ask for in an event of 8 by 320, in loops
 * that the compiler turns into vector code. No kernel that does them in full is faster.
 */
@State(Scope.Thread)
public class DividerBenchmark {
  private static final int WINDOWS = 320 - 72 + 1;

  /** For x and sqrt(q) of each sample, and the mean and the spread of each window. */
  private static final int EACH_CHANNEL = 8 * (320 + WINDOWS);

  private static final int EACH_PAIR = 28 * WINDOWS;

  private final double[] values = new Random(1).doubles(EACH_PAIR, 1, 2).toArray();
  private final double[] results = new double[EACH_PAIR];

  @Benchmark
  public double[] divide() {
    for (int n = 0; n < EACH_CHANNEL; n++) {
      results[n] = 3 / Math.sqrt(values[n]);
    }
    for (int n = 0; n < EACH_PAIR; n++) {
      results[n] = results[n] / values[n] + 1;
    }
    return results;
  }
}
