package org.tamce.analysis.internal.calibration;

import java.util.List;

/**
 * The lagged sums of pieces with no gaps. Only the centred products are a correlation then. At each
 * lag the traces overlap in one range, so the other sums follow from cumulative ones.
 */
final class CompleteSpectra extends PieceSpectra<CompleteSpectra.CompleteTrace> {
  /** The transform of one trace's centred samples, and its sums up to before each sample. */
  static final class CompleteTrace {
    private final int start;
    private final int length;
    private final double mean;
    private final double[] spectrum;
    private final double[] centred;
    private final double[] power;

    private CompleteTrace(CalibrationTrace trace, Transforms transforms) {
      start = trace.start;
      length = trace.signal.length;
      mean = trace.mean;
      spectrum = transforms.spectrum(trace.centred, start);
      centred = new double[length + 1];
      power = new double[length + 1];
      double sum = 0;
      double squares = 0;
      for (int n = 0; n < length; n++) {
        sum += trace.centred[n];
        squares += trace.signal[n] * trace.signal[n];
        centred[n + 1] = sum;
        power[n + 1] = squares;
      }
    }
  }

  CompleteSpectra(List<RecordPiece> pieces) {
    super(pieces);
  }

  @Override
  CompleteTrace transform(CalibrationTrace trace) {
    return new CompleteTrace(trace, transforms);
  }

  @Override
  void correlate(List<CompleteTrace> first, List<CompleteTrace> second, LaggedSums into) {
    transforms.correlate(spectra(first), spectra(second), into.centredProducts);
    System.arraycopy(into.centredProducts, 0, into.products, 0, into.products.length);
    for (int piece = 0; piece < first.size(); piece++) {
      addOverlaps(first.get(piece), second.get(piece), into);
    }
  }

  /** Adds the powers and the pairs, and puts the means back into the products. */
  private static void addOverlaps(CompleteTrace a, CompleteTrace b, LaggedSums sums) {
    for (int k = 0; k < sums.products.length; k++) {
      // Sample n of a meets sample n + offset of b.
      int offset = a.start - b.start + k - sums.maxLag;
      int from = Math.max(0, -offset);
      int to = Math.min(a.length, b.length - offset);
      if (from < to) {
        double sumOfA = a.centred[to] - a.centred[from] + a.mean * (to - from);
        double centredB = b.centred[to + offset] - b.centred[from + offset];
        sums.products[k] += b.mean * sumOfA + a.mean * centredB;
        sums.firstPower[k] += a.power[to] - a.power[from];
        sums.secondPower[k] += b.power[to + offset] - b.power[from + offset];
        sums.pairs[k] += to - from;
      }
    }
  }

  private static List<double[]> spectra(List<CompleteTrace> traces) {
    return traces.stream().map(trace -> trace.spectrum).toList();
  }
}
