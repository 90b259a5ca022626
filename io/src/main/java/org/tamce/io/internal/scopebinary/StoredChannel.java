package org.tamce.io.internal.scopebinary;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.tamce.common.bytes.InputFile;
import org.tamce.common.table.Numbers;
import org.tamce.io.internal.scope.ScopeHeadings;

/**
 * One channel of an acquisition, which has a segment for each trigger.
 *
 * @param label the scope's name for it, such as Ch1 or Math; it may be empty
 * @param period from sample to sample, in seconds
 * @param length the samples in a segment
 * @param segments how many were recorded
 * @param present how many there are up to the last one that the file holds whole
 * @param triggerTime of the first segment, in seconds since 1970; NaN if the file does not say
 */
record StoredChannel(
    InputFile file,
    String label,
    double period,
    long length,
    long segments,
    long present,
    double triggerTime,
    StoredChannel.SegmentReader reader) {

  /** Most scopes hold the period as a float, which would make 1 GHz into 1,000,000,028 Hz. */
  private static final MathContext RATE_DIGITS = new MathContext(7);

  /**
   * What one trigger recorded.
   *
   * @param samples valid until the channel's next segment is read
   * @param start the time of the first sample after the trigger, in seconds
   * @param sinceFirst the time of the trigger after that of the first segment, in seconds
   */
  record StoredSegment(Numbers samples, double start, double sinceFirst) {}

  /** Reads the segments of one channel. */
  interface SegmentReader {
    /** Returns a segment, unless it was lost to damage that has been reported. */
    Optional<StoredSegment> read(long index) throws IOException;
  }

  /** Returns the sample rate in Hz. */
  double rate() {
    return new BigDecimal(1 / period).round(RATE_DIGITS).doubleValue();
  }

  /** Returns the channel's number, if its label has one. */
  OptionalInt number() {
    return new ScopeHeadings(List.of(label)).number();
  }

  /** Returns whether it is a stored reference or a computed trace. */
  boolean isDerived() {
    return isDerived(label);
  }

  static boolean isDerived(String label) {
    return new ScopeHeadings(List.of(label)).saysDerived();
  }
}
