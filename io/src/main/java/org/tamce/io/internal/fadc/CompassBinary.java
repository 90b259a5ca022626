package org.tamce.io.internal.fadc;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.OptionalInt;
import org.tamce.analysis.Event;
import org.tamce.io.internal.bytes.ByteSource;
import org.tamce.io.internal.bytes.InputFile;
import org.tamce.io.internal.bytes.Window;
import org.tamce.io.internal.data.MismatchException;
import org.tamce.io.internal.data.Notices;
import org.tamce.io.internal.data.NumberType;
import org.tamce.io.internal.data.Numbers;
import org.tamce.io.internal.event.Hit;
import org.tamce.io.internal.event.RawEvent;
import org.tamce.io.internal.event.Trace;

/**
 * A binary CoMPASS file. A record is board, channel and time tag, the energies that the file's mark
 * asks for, flags, in the newer layout a waveform code, and then a count and the samples.
 */
final class CompassBinary implements Hit.Source {
  private static final int ENERGY = 1;
  private static final int CALIBRATED_ENERGY = 2;
  private static final int SHORT_ENERGY = 4;
  private static final int WAVEFORM = 8;
  private static final int OLD_HEADER = 24;
  private static final int AFTER_TIME = 12;
  private static final int MOST_BOARDS = 256;

  private final InputFile file;
  private final int fields;
  private final int start;
  private final int flagsAt;
  private final RecordLayout layout;

  CompassBinary(InputFile file) throws IOException {
    this.file = file;
    OptionalInt mark = mark(file.bytes());
    fields = mark.orElse(ENERGY | SHORT_ENERGY | WAVEFORM);
    if (!has(WAVEFORM)) {
      throw new MismatchException(
          file.message(
              "it was saved without waveforms; turn them on in CoMPASS's acquisition tab"));
    }
    start = mark.isPresent() ? 2 : 0;
    flagsAt =
        AFTER_TIME
            + (has(ENERGY) ? 2 : 0)
            + (has(CALIBRATED_ENERGY) ? 8 : 0)
            + (has(SHORT_ENERGY) ? 2 : 0);
    layout = layout(flagsAt + (mark.isPresent() ? 9 : 8), 0);
  }

  private boolean has(int field) {
    return (fields & field) != 0;
  }

  /** Returns the low bits of the word 0xCAEx that opens a file of the newer layout. */
  static OptionalInt mark(ByteSource bytes) throws IOException {
    int word = bytes.size() < 2 ? 0 : new Window(bytes).at(0, 2).getChar();
    return word >> 4 == 0xcae ? OptionalInt.of(word & 0xf) : OptionalInt.empty();
  }

  static int oldChainLength(ByteSource bytes) throws IOException {
    // With no samples, a run of zeros would pass for records.
    return layout(OLD_HEADER, 1).chainLength(bytes, 0);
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
  public Hit.Cursor open(Notices notices) {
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
