package org.tamce.analysis.internal.kernel;

/**
 * The largest eigenvalue of a symmetric matrix: reflections make it tridiagonal, and bisection on
 * the signs of its pivots does the rest. Power iteration would stall on noise, whose two largest
 * eigenvalues are close. This module takes no library.
 */
final class LargestEigenvalue {
  private static final double PRECISION = 1e-13;

  private final int size;
  private final double[] reflector;
  private final double[] image;
  private final double[] squaredOffDiagonal;

  LargestEigenvalue(int size) {
    this.size = size;
    reflector = new double[size];
    image = new double[size];
    squaredOffDiagonal = new double[size];
  }

  /** Takes a matrix with a diagonal of zeros and entries within one, and overwrites it. */
  double of(double[][] matrix) {
    for (int column = 0; column < size - 1; column++) {
      reflect(matrix, column);
    }
    double low = 0;
    double high = size;
    while (high - low > PRECISION * size) {
      double middle = (low + high) / 2;
      if (exceedsAll(matrix, middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return low;
  }

  /** Clears a column under its first entry below the diagonal, by acting on the block after it. */
  private void reflect(double[][] matrix, int column) {
    int first = column + 1;
    double squaredNorm = 0;
    for (int i = first; i < size; i++) {
      reflector[i] = matrix[i][column];
      squaredNorm += reflector[i] * reflector[i];
    }
    squaredOffDiagonal[first] = squaredNorm;
    if (squaredNorm < Equations.NEGLIGIBLE) {
      return;
    }
    double norm = Math.copySign(Math.sqrt(squaredNorm), reflector[first]);
    reflector[first] += norm;
    double scale = 1 / (norm * reflector[first]);
    double along = 0;
    for (int i = first; i < size; i++) {
      image[i] = 0;
      for (int j = first; j < size; j++) {
        image[i] += scale * matrix[i][j] * reflector[j];
      }
      along += scale / 2 * image[i] * reflector[i];
    }
    for (int i = first; i < size; i++) {
      image[i] -= along * reflector[i];
    }
    for (int i = first; i < size; i++) {
      for (int j = first; j < size; j++) {
        matrix[i][j] -= reflector[i] * image[j] + image[i] * reflector[j];
      }
    }
  }

  /** A value is above every eigenvalue if taking the matrix from it leaves only positive pivots. */
  private boolean exceedsAll(double[][] matrix, double value) {
    double pivot = value - matrix[0][0];
    for (int i = 1; i < size && pivot > 0; i++) {
      pivot = value - matrix[i][i] - squaredOffDiagonal[i] / pivot;
    }
    return pivot > 0;
  }
}
