package org.tamce.analysis.internal.calibration;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A piece of one event, which is all of it unless the record is long. The lagged sums of a record
 * are those of its pieces: each takes one channel inside the piece, and the other as far around it
 * as the lags reach.
 */
final class RecordPiece {
  /** The traces by channel id. If the piece is the whole record, both maps hold the same ones. */
  final Map<Integer, CalibrationTrace> inside = new LinkedHashMap<>();

  final Map<Integer, CalibrationTrace> around = new LinkedHashMap<>();

  /** The number of samples inside. */
  final int length;

  /** The largest lag at which any samples overlap. */
  final int reach;

  /** A circular correlation gives the lags up to L if it has this many samples, and L more. */
  final int extent;

  /** Whether no channel of the record has a gap. */
  final boolean complete;

  RecordPiece(
      Map<Integer, CalibrationTrace.Source> sources,
      int recordLength,
      int from,
      int to,
      int maxLag) {
    length = to - from;
    complete = sources.values().stream().allMatch(source -> source.complete);
    reach = Math.min(maxLag, recordLength - 1);
    sources.forEach(
        (channel, source) -> {
          CalibrationTrace trace = new CalibrationTrace(source, from, to);
          inside.put(channel, trace);
          around.put(
              channel,
              length == recordLength
                  ? trace
                  : new CalibrationTrace(
                      source, Math.max(0, from - reach), Math.min(recordLength, to + reach)));
        });
    extent = length == recordLength ? length : length + reach;
  }
}
