package org.tamce.analysis.internal.calibration;

import java.util.List;
import java.util.function.Function;

/** The lagged sums of any pieces. With gaps, each of the five sums is a correlation. */
final class MaskedSpectra extends PieceSpectra<MaskedSpectra.Spectra> {
  /** The transforms of one trace. */
  static final class Spectra {
    private final double[] signal;
    private final double[] squares;
    private final double[] centred;
    private final double[] mask;

    private Spectra(CalibrationTrace trace, Transforms transforms) {
      double[] squared = new double[trace.signal.length];
      for (int n = 0; n < squared.length; n++) {
        squared[n] = trace.signal[n] * trace.signal[n];
      }
      signal = transforms.spectrum(trace.signal, trace.start);
      squares = transforms.spectrum(squared, trace.start);
      centred = transforms.spectrum(trace.centred, trace.start);
      mask = transforms.spectrum(trace.mask, trace.start);
    }
  }

  MaskedSpectra(List<RecordPiece> pieces) {
    super(pieces);
  }

  @Override
  Spectra transform(CalibrationTrace trace) {
    return new Spectra(trace, transforms);
  }

  @Override
  void correlate(List<Spectra> a, List<Spectra> b, LaggedSums into) {
    transforms.correlate(each(a, s -> s.signal), each(b, s -> s.signal), into.products);
    transforms.correlate(each(a, s -> s.squares), each(b, s -> s.mask), into.firstPower);
    transforms.correlate(each(a, s -> s.mask), each(b, s -> s.squares), into.secondPower);
    transforms.correlate(each(a, s -> s.centred), each(b, s -> s.centred), into.centredProducts);
    transforms.correlate(each(a, s -> s.mask), each(b, s -> s.mask), into.pairs);
  }

  private static List<double[]> each(List<Spectra> traces, Function<Spectra, double[]> part) {
    return traces.stream().map(part).toList();
  }
}
