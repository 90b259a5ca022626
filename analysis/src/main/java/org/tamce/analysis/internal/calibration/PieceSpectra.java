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

  /** Returns a pair's sums, given its two traces in each piece that has both. */
  abstract BatchSums correlate(List<S> first, List<S> second);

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
    for (RecordPiece piece : pieces) {
      CalibrationTrace a = piece.inside.get(sums.first);
      CalibrationTrace b = piece.around.get(sums.second);
      if (a != null && b != null) {
        first.add(requireNonNull(spectra.get(a)));
        second.add(requireNonNull(spectra.get(b)));
      }
    }
    correlate(first, second).addTo(sums);
  }
}
