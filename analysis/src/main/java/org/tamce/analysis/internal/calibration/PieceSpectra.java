package org.tamce.analysis.internal.calibration;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.utils.CommonUtils;

/**
 * The Fourier transforms of some pieces, which give their lagged sums. Each channel is transformed
 * once for all its pairs. The cross spectra are added over the pieces, so each pair is transformed
 * back only once.
 */
final class PieceSpectra {
  /** A power under this fraction of the whole record's is lost in the transforms' rounding. */
  private static final double ROUNDING = 1e-13;

  static {
    // The library would start threads of its own for long transforms, whatever the job allows.
    CommonUtils.setThreadsBeginN_1D_FFT_2Threads(Long.MAX_VALUE);
    CommonUtils.setThreadsBeginN_1D_FFT_4Threads(Long.MAX_VALUE);
  }

  private final int size;
  private final int reach;
  private final DoubleFFT_1D fft;
  private final List<Map<Integer, Spectra>> inside = new ArrayList<>();
  private final List<Map<Integer, Spectra>> around = new ArrayList<>();

  /** The transforms of one trace. */
  private final class Spectra {
    final double[] signal;
    final double[] squares;
    final double[] centred;
    final double[] mask;

    Spectra(CalibrationTrace trace) {
      double[] squared = new double[trace.signal.length];
      for (int n = 0; n < squared.length; n++) {
        squared[n] = trace.signal[n] * trace.signal[n];
      }
      signal = transform(trace.signal, trace.start);
      squares = transform(squared, trace.start);
      centred = transform(trace.centred, trace.start);
      mask = transform(trace.mask, trace.start);
    }

    /** The term of frequency zero is the sum. */
    double energy() {
      return squares[0];
    }
  }

  PieceSpectra(List<RecordPiece> pieces, Workers workers) {
    reach = pieces.stream().mapToInt(piece -> piece.reach).max().orElse(0);
    size = sizeFor(pieces.stream().mapToInt(piece -> piece.extent).max().orElse(0) + reach);
    fft = new DoubleFFT_1D(size);
    List<CalibrationTrace> traces =
        pieces.stream()
            .flatMap(p -> Stream.concat(p.inside.values().stream(), p.around.values().stream()))
            .distinct()
            .toList();
    Map<CalibrationTrace, Spectra> spectra = new ConcurrentHashMap<>();
    workers.forEach(traces, trace -> spectra.put(trace, new Spectra(trace)));
    for (RecordPiece piece : pieces) {
      inside.add(byChannel(piece.inside, spectra));
      around.add(byChannel(piece.around, spectra));
    }
  }

  /** Returns the length of the transform that holds some samples: a power of two. */
  static int sizeFor(int samples) {
    return Integer.highestOneBit(Math.max(samples, 2) - 1) << 1;
  }

  private static Map<Integer, Spectra> byChannel(
      Map<Integer, CalibrationTrace> traces, Map<CalibrationTrace, Spectra> spectra) {
    Map<Integer, Spectra> found = new HashMap<>();
    traces.forEach((channel, trace) -> found.put(channel, requireNonNull(spectra.get(trace))));
    return found;
  }

  /**
   * Each sample goes to its place in the record modulo the size, so all traces share one origin.
   */
  private double[] transform(double[] values, int start) {
    double[] padded = new double[size];
    for (int n = 0; n < values.length; n++) {
      padded[(start + n) & (size - 1)] = values[n];
    }
    fft.realForward(padded);
    return padded;
  }

  /** Adds the pieces to the sums of one pair. Several threads may do so for different pairs. */
  void addTo(LaggedSums sums) {
    List<Spectra> a = new ArrayList<>();
    List<Spectra> b = new ArrayList<>();
    for (int piece = 0; piece < inside.size(); piece++) {
      Spectra first = inside.get(piece).get(sums.first);
      Spectra second = around.get(piece).get(sums.second);
      if (first != null && second != null) {
        a.add(first);
        b.add(second);
      }
    }
    double[] products = correlate(a, s -> s.signal, b, s -> s.signal);
    double[] firstPower = correlate(a, s -> s.squares, b, s -> s.mask);
    double[] secondPower = correlate(a, s -> s.mask, b, s -> s.squares);
    double[] centred = correlate(a, s -> s.centred, b, s -> s.centred);
    double[] pairs = correlate(a, s -> s.mask, b, s -> s.mask);
    double firstFloor = ROUNDING * a.stream().mapToDouble(Spectra::energy).sum();
    double secondFloor = ROUNDING * b.stream().mapToDouble(Spectra::energy).sum();
    int lags = Math.min(reach, sums.maxLag);
    for (int lag = -lags; lag <= lags; lag++) {
      int from = lag & (size - 1);
      int k = lag + sums.maxLag;
      // Where a channel is exactly zero, one rounding error over another would pass for a peak.
      boolean resolved = firstPower[from] > firstFloor && secondPower[from] > secondFloor;
      sums.products[k] += resolved ? products[from] : 0;
      sums.firstPower[k] += Math.max(firstPower[from], 0);
      sums.secondPower[k] += Math.max(secondPower[from], 0);
      sums.centredProducts[k] += centred[from];
      sums.pairs[k] += Math.rint(pairs[from]);
    }
  }

  private double[] correlate(
      List<Spectra> a,
      Function<Spectra, double[]> ofA,
      List<Spectra> b,
      Function<Spectra, double[]> ofB) {
    double[] sum = new double[size];
    for (int piece = 0; piece < a.size(); piece++) {
      addCrossSpectrum(ofA.apply(a.get(piece)), ofB.apply(b.get(piece)), sum);
    }
    fft.realInverse(sum, true);
    return sum;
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
