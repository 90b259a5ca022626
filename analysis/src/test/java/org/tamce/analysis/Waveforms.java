package org.tamce.analysis;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;

/** Seeded waveforms for tests. */
final class Waveforms {
  private Waveforms() {}

  static double[][] noise(Random random, int channels, int length) {
    double[][] rows = new double[channels][length];
    for (double[] row : rows) {
      Arrays.setAll(row, n -> random.nextGaussian());
    }
    return rows;
  }

  static double[][] addPulse(double[][] rows, double height, double time, double... delays) {
    for (int i = 0; i < rows.length; i++) {
      for (int n = 0; n < rows[i].length; n++) {
        double offset = (n - time - (delays.length == 0 ? 0 : delays[i])) / 3;
        rows[i][n] += height * Math.exp(-offset * offset / 2);
      }
    }
    return rows;
  }

  /** Shared gaps with a mean length of 12, and independent loss on top: about 60% in all. */
  static double[][] withSharedGaps(Random random, double[][] rows) {
    boolean inGap = false;
    for (int n = 0; n < rows[0].length; n++) {
      inGap ^= random.nextInt(12) == 0;
      for (double[] row : rows) {
        row[n] = inGap || random.nextInt(5) == 0 ? Double.NaN : row[n];
      }
    }
    return rows;
  }

  /** Gives each channel its own kind of mask: complete, dead, sparse, or gaps of any length. */
  static double[][] withAnyMask(Random random, double[][] rows) {
    for (double[] row : rows) {
      int kind = random.nextInt(8);
      double loss = kind == 0 ? 0 : kind == 1 ? 1 : kind < 5 ? random.nextDouble() : 0;
      int gap = 1 + random.nextInt(row.length);
      boolean inGap = random.nextBoolean() && kind >= 4;
      for (int n = 0; n < row.length; n++) {
        inGap ^= kind >= 4 && random.nextInt(gap) == 0;
        row[n] = inGap || random.nextDouble() < loss ? Double.NaN : row[n];
      }
    }
    return rows;
  }

  static double[][] map(double[][] rows, DoubleUnaryOperator change) {
    return Arrays.stream(rows)
        .map(row -> Arrays.stream(row).map(change).toArray())
        .toArray(double[][]::new);
  }

  static double[] column(double[][] rows, int n) {
    return Arrays.stream(rows).mapToDouble(row -> row[n]).toArray();
  }
}
