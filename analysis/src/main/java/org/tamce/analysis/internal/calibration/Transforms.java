package org.tamce.analysis.internal.calibration;

import java.util.List;
import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.utils.CommonUtils;

/** Fourier transforms of the one size that holds each of some pieces with its lags. */
final class Transforms {
  static {
    // The library would start threads of its own for long transforms, whatever the job allows.
    CommonUtils.setThreadsBeginN_1D_FFT_2Threads(Long.MAX_VALUE);
    CommonUtils.setThreadsBeginN_1D_FFT_4Threads(Long.MAX_VALUE);
  }

  /** The largest lag of any piece. */
  final int reach;

  private final int size;
  private final DoubleFFT_1D fft;

  Transforms(List<RecordPiece> pieces) {
    reach = pieces.stream().mapToInt(piece -> piece.reach).max().orElse(0);
    size = sizeFor(pieces.stream().mapToInt(piece -> piece.extent).max().orElse(0) + reach);
    fft = new DoubleFFT_1D(size);
  }

  /** Returns the length of the transform that holds some samples: a power of two. */
  static int sizeFor(int samples) {
    return Integer.highestOneBit(Math.max(samples, 2) - 1) << 1;
  }

  /**
   * Each sample goes to its place in the record modulo the size, so all traces share one origin.
   */
  double[] spectrum(double[] values, int start) {
    double[] padded = new double[size];
    int first = start & (size - 1);
    int beforeWrap = Math.min(values.length, size - first);
    System.arraycopy(values, 0, padded, first, beforeWrap);
    System.arraycopy(values, beforeWrap, padded, 0, values.length - beforeWrap);
    fft.realForward(padded);
    return padded;
  }

  /**
   * Writes the sum over pieces of the correlations of two spectra, by lag + reach. The cross
   * spectra are added first, so that they are transformed back only once.
   */
  void correlate(List<double[]> first, List<double[]> second, double[] byLag) {
    double[] sum = new double[size];
    for (int piece = 0; piece < first.size(); piece++) {
      addCrossSpectrum(first.get(piece), second.get(piece), sum);
    }
    fft.realInverse(sum, true);
    System.arraycopy(sum, size - reach, byLag, 0, reach);
    System.arraycopy(sum, 0, byLag, reach, reach + 1);
  }

  /** Adds conj(x) y. The first two terms are real: frequency zero, and the highest frequency. */
  private static void addCrossSpectrum(double[] x, double[] y, double[] sum) {
    sum[0] += x[0] * y[0];
    sum[1] += x[1] * y[1];
    for (int k = 2; k < sum.length - 1; k += 2) {
      sum[k] += x[k] * y[k] + x[k + 1] * y[k + 1];
      sum[k + 1] += x[k] * y[k + 1] - x[k + 1] * y[k];
    }
  }
}
