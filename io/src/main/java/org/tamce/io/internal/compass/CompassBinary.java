package org.tamce.io.internal.compass;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.OptionalInt;
import org.tamce.analysis.Event;
import org.tamce.common.MismatchException;
import org.tamce.common.Notices;
import org.tamce.common.bytes.ByteSource;
import org.tamce.common.bytes.InputFile;
import org.tamce.common.bytes.Window;
import org.tamce.common.table.NumberType;
import org.tamce.common.table.Numbers;
import org.tamce.io.internal.event.Hit;
import org.tamce.io.internal.event.RawEvent;
import org.tamce.io.internal.event.Trace;
import org.tamce.io.internal.fadc.RecordLayout;

/**
 * A binary CoMPASS file. A record is board, channel and time tag, the energies that the file's mark
 * asks for, flags, in the newer layout a waveform code, and then a count and the samples.
 */
final class CompassBinary implements Hit.HitSource {
  private static final int ENERGY = 1;
  private static final int CALIBRATED_ENERGY = 2;
  private static final int SHORT_ENERGY = 4;
  private static final int WAVEFORM = 8;
  private static final int OLD_FIELDS = ENERGY | SHORT_ENERGY | WAVEFORM;
  private static final int OLD_HEADER = 24;
  private static final int AFTER_TIME = 12;
  private static final int MOST_BOARDS = 256;

  private final InputFile file;
  private final int fields;
  private final int start;
  private final int flagsAt;
  private final RecordLayout layout;

  /** Opens a file, given its run's first part or else itself. */
  CompassBinary(InputFile file, InputFile first) throws IOException {
    this.file = file;
    OptionalInt own = mark(file.bytes());
    OptionalInt stated = own.isPresent() ? own : mark(first.bytes());
    OptionalInt mark = stated.isPresent() ? stated : likeliestMark(file.bytes());
    fields = mark.orElse(OLD_FIELDS);
    if (!has(WAVEFORM)) {
      throw new MismatchException(
          file.message(
              "it was saved without waveforms; turn them on in CoMPASS's acquisition tab"));
    }
    start = own.isPresent() ? 2 : 0;
    flagsAt = flagsAt(fields);
    layout = layout(headerBytes(mark), 0);
  }

  private static int flagsAt(int fields) {
    return AFTER_TIME
        + 2 * Integer.bitCount(fields & (ENERGY | SHORT_ENERGY))
        + 8 * Integer.bitCount(fields & CALIBRATED_ENERGY);
  }

  private static int headerBytes(OptionalInt mark) {
    return mark.isPresent() ? flagsAt(mark.getAsInt()) + 9 : OLD_HEADER;
  }

  private boolean has(int field) {
    return (fields & field) != 0;
  }

  /** Returns the low bits of the word 0xCAEx that opens a file of the newer layout. */
  static OptionalInt mark(ByteSource bytes) throws IOException {
    int word = bytes.size() < 2 ? 0 : new Window(bytes).at(0, 2).getChar();
    return word >> 4 == 0xcae ? OptionalInt.of(word & 0xf) : OptionalInt.empty();
  }

  static int unmarkedChainLength(ByteSource bytes) throws IOException {
    return chainLength(bytes, likeliestMark(bytes));
  }

  /**
   * Returns the mark whose records fit a file that has none; empty for the older layout. A lone
   * 16-bit energy is taken for the long gate's.
   */
  private static OptionalInt likeliestMark(ByteSource bytes) throws IOException {
    OptionalInt best = OptionalInt.empty();
    for (int energies = 0; energies < WAVEFORM; energies++) {
      OptionalInt mark = OptionalInt.of(WAVEFORM | energies);
      best = chainLength(bytes, mark) > chainLength(bytes, best) ? mark : best;
    }
    return best;
  }

  private static int chainLength(ByteSource bytes, OptionalInt mark) throws IOException {
    // With no samples, a run of zeros would pass for records.
    return layout(headerBytes(mark), 1).chainLength(bytes, 0);
  }

  private static RecordLayout layout(int headerBytes, int fewestSamples) {
    return new RecordLayout(
        headerBytes,
        header -> {
          long count = header.getInt(headerBytes - 4);
          boolean sound =
              header.getChar(0) < MOST_BOARDS
                  && header.getChar(2) < Compass.CHANNELS_PER_BOARD
                  && (header.getLong(4) > 0 || (header.getLong(4) == 0 && count > 0))
                  && count >= fewestSamples
                  && count <= Event.MAX_LENGTH;
          return sound ? headerBytes + 2 * count : -1;
        });
  }

  @Override
  public Hit.HitCursor open(Notices notices) {
    RecordLayout.Walker walker = layout.walk(file, start, notices);
    Window window = new Window(file.bytes());
    return () -> {
      if (!walker.next()) {
        return null;
      }
      ByteBuffer header = walker.header();
      int channel = header.getChar(0) * Compass.CHANNELS_PER_BOARD + header.getChar(2);
      long position = walker.position();
      int size = walker.size();
      return new Hit(header.getLong(4), 0, channel, () -> load(window.at(position, size), channel));
    };
  }

  private RawEvent load(ByteBuffer record, int channel) {
    Numbers samples = Numbers.of(NumberType.UINT16, record.position(layout.headerBytes()));
    return RawEvent.of(
        0,
        List.of(new Trace(channel, samples)),
        Numbers.of(record.getLong(4)),
        Numbers.of(has(ENERGY) ? (long) record.getChar(AFTER_TIME) : 0L),
        Numbers.of(has(SHORT_ENERGY) ? (long) record.getChar(flagsAt - 2) : 0L),
        Numbers.of(Integer.toUnsignedLong(record.getInt(flagsAt))));
  }
}
