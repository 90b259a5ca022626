package org.tamce.analysis;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How the channels of an event relate in one window. They are addressed by their rows. */
public final class Correlations {
  private final double[][] matrix;
  private final double[] delays;

  Correlations(double[][] matrix, double[] delays) {
    this.matrix = matrix;
    this.delays = delays;
  }

  /** Returns the number of rows. */
  public int channelCount() {
    return delays.length;
  }

  /** Returns the paper's R, from -1 to 1; NaN if either channel is dead or flat in the window. */
  public double between(int row, int other) {
    return matrix[row][other];
  }

  /**
   * Returns how many samples a channel is still late, after alignment, against the common signal of
   * the others; NaN if it has no clear match within a third of the window, or 32 samples. For a
   * weak pulse this is noisy, so take the median of many events.
   */
  public double remainingDelay(int row) {
    return delays[row];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Correlations that
        && Arrays.deepEquals(matrix, that.matrix)
        && Arrays.equals(delays, that.delays);
  }

  @Override
  public int hashCode() {
    return Objects.hash(Arrays.deepHashCode(matrix), Arrays.hashCode(delays));
  }

  @Override
  public String toString() {
    return "Correlations[R="
        + Arrays.deepToString(matrix)
        + ", remainingDelays="
        + Arrays.toString(delays)
        + "]";
  }
}
