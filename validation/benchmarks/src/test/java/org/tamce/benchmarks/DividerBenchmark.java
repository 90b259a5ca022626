package org.tamce.benchmarks;

import java.util.Arrays;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Only the divisions and square roots that the equations ask for in an event, in loops that the
 * compiler turns into vector code. No kernel that does them in full is faster.
 */
@State(Scope.Thread)
public class DividerBenchmark {
  /** Few enough to stay in the first-level cache. */
  private static final int AT_ONCE = 1024;

  @Param("8x320")
  public String shape;

  private final double[] values = new Random(1).doubles(AT_ONCE, 1, 2).toArray();
  private final double[] results = new double[AT_ONCE];
  private int withRoots;
  private int plain;

  @Setup
  public void prepare() {
    int[] sizes = Arrays.stream(shape.split("x")).mapToInt(Integer::parseInt).toArray();
    int windows = sizes[1] - 72 + 1;
    // x and sqrt(q) of each sample, and the mean and the spread of each window.
    withRoots = sizes[0] * (sizes[1] + windows);
    plain = sizes[0] * (sizes[0] - 1) / 2 * windows;
  }

  @Benchmark
  public double[] divide() {
    for (int left = withRoots; left > 0; left -= AT_ONCE) {
      divideRoots(Math.min(left, AT_ONCE));
    }
    for (int left = plain; left > 0; left -= AT_ONCE) {
      divideOnly(Math.min(left, AT_ONCE));
    }
    return results;
  }

  private void divideRoots(int count) {
    for (int n = 0; n < count; n++) {
      results[n] = 3 / Math.sqrt(values[n]);
    }
  }

  private void divideOnly(int count) {
    for (int n = 0; n < count; n++) {
      results[n] = results[n] / values[n] + 1;
    }
  }
}
