package org.tamce.analysis.internal.calibration;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Finds the lagged sums of some pieces by Fourier transforms. Each trace is transformed once for
 * all its pairs.
 *
 * @param <S> what is kept of a trace
 */
abstract class PieceSpectra<S> {
  final Transforms transforms;
  private final List<RecordPiece> pieces;

  PieceSpectra(List<RecordPiece> pieces) {
    this.pieces = pieces;
    transforms = new Transforms(pieces);
  }

  abstract S transform(CalibrationTrace trace);

  /**
   * Fills a pair's empty sums up to the reach, given its two traces in each piece that has both.
   */
  abstract void correlate(List<S> first, List<S> second, LaggedSums into);

  /** Adds the pieces to the sums of all pairs. */
  final void addTo(List<LaggedSums> pairs, Workers workers) {
    List<CalibrationTrace> traces =
        pieces.stream()
            .flatMap(p -> Stream.concat(p.inside.values().stream(), p.around.values().stream()))
            .distinct()
            .toList();
    Map<CalibrationTrace, S> spectra = new ConcurrentHashMap<>();
    workers.forEach(traces, trace -> spectra.put(trace, transform(trace)));
    workers.forEach(pairs, sums -> addTo(sums, spectra));
  }

  private void addTo(LaggedSums sums, Map<CalibrationTrace, S> spectra) {
    List<S> first = new ArrayList<>();
    List<S> second = new ArrayList<>();
    double firstEnergy = 0;
    double secondEnergy = 0;
    for (RecordPiece piece : pieces) {
      CalibrationTrace a = piece.inside.get(sums.first);
      CalibrationTrace b = piece.around.get(sums.second);
      if (a != null && b != null) {
        first.add(requireNonNull(spectra.get(a)));
        second.add(requireNonNull(spectra.get(b)));
        firstEnergy += a.energy;
        secondEnergy += b.energy;
      }
    }
    LaggedSums found = new LaggedSums(sums.first, sums.second, transforms.reach);
    correlate(first, second, found);
    sums.addTransformed(found, firstEnergy, secondEnergy);
  }
}
