package org.tamce.io.internal.scopebinary;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Optional;
import org.tamce.common.bytes.Window;

/**
 * One segment of one channel in a Keysight file: a header, and then buffers that each have a small
 * header of their own.
 *
 * @param at its offset in the file
 * @param end where it stops; past the end of a file that is cut short
 * @param index the number of the segment, from 1; 0 or 1 if the memory was not segmented
 * @param origin the time of the first sample after the trigger
 * @param timeTag the time of the trigger after the first one
 * @param samplesAt where its floats start, or -1 if it holds anything but samples in time
 */
record KeysightWaveform(
    long at,
    long end,
    String label,
    long index,
    long points,
    double period,
    double origin,
    double timeTag,
    long samplesAt) {
  private static final int BUFFERS = 8;
  private static final int POINTS = 12;
  private static final int X_INCREMENT = 32;
  private static final int X_ORIGIN = 40;
  private static final int X_UNITS = 48;
  private static final int LABEL = 112;
  private static final int TIME_TAG = 128;
  private static final int SEGMENT_INDEX = 136;
  private static final int SHORTEST_HEADER = 128;
  private static final int SEGMENTED_HEADER = 140;
  private static final int LONGEST_HEADER = 1024;
  private static final int BUFFER_HEADER = 12;
  private static final int MOST_BUFFERS = 16;
  private static final int NORMAL_FLOATS = 1;
  private static final int SECONDS = 2;

  /** The bytes that the headers of a waveform and of its first buffer take at least. */
  static final int LEAST_BYTES = SHORTEST_HEADER + BUFFER_HEADER;

  /** Reads the headers at an offset, unless they are corrupt or cut short. */
  static Optional<KeysightWaveform> read(Window window, long at, long fileSize) throws IOException {
    if (at < 0 || at > fileSize - LEAST_BYTES) {
      return Optional.empty();
    }
    int size = window.at(at, Integer.BYTES).getInt();
    if (size < SHORTEST_HEADER || size > LONGEST_HEADER || at + size + BUFFER_HEADER > fileSize) {
      return Optional.empty();
    }
    return parse(window.at(at, size + BUFFER_HEADER), at, size);
  }

  private static Optional<KeysightWaveform> parse(ByteBuffer header, long at, int size) {
    int buffers = header.getInt(BUFFERS);
    long points = Integer.toUnsignedLong(header.getInt(POINTS));
    int units = header.getInt(X_UNITS);
    boolean sampled =
        buffers == 1
            && header.getShort(size + 4) == NORMAL_FLOATS
            && (units == SECONDS || units == 0);
    double period = header.getDouble(X_INCREMENT);
    long bytes = Integer.toUnsignedLong(header.getInt(size + 8));
    if (buffers < 1
        || buffers > MOST_BUFFERS
        || !isBufferHeader(header.getInt(size))
        || (sampled
            && (points == 0 || bytes != points * Float.BYTES || !Headers.isPeriod(period)))) {
      return Optional.empty();
    }
    // The buffers of a peak-detect waveform, its maxima and its minima, are equally long.
    long first = at + size + header.getInt(size);
    boolean segmented = size >= SEGMENTED_HEADER;
    return Optional.of(
        new KeysightWaveform(
            at,
            at + size + buffers * (header.getInt(size) + bytes),
            Headers.text(header, LABEL, 16),
            segmented ? Integer.toUnsignedLong(header.getInt(SEGMENT_INDEX)) : 0,
            points,
            period,
            header.getDouble(X_ORIGIN),
            segmented ? header.getDouble(TIME_TAG) : 0,
            sampled ? first : -1));
  }

  /** Version 3 has eight bytes for a buffer's size. */
  private static boolean isBufferHeader(int size) {
    return size == BUFFER_HEADER || size == BUFFER_HEADER + Integer.BYTES;
  }

  boolean holdsSamples() {
    return samplesAt >= 0;
  }

  /** Returns whether another may be a segment of the same channel. */
  boolean resembles(KeysightWaveform other) {
    return label.equals(other.label)
        && points == other.points
        && holdsSamples() == other.holdsSamples();
  }
}
