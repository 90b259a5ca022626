package org.tamce.io.internal.fadc;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.tamce.analysis.Event;
import org.tamce.io.internal.bytes.InputFile;
import org.tamce.io.internal.bytes.Window;
import org.tamce.io.internal.data.MismatchException;
import org.tamce.io.internal.data.Notices;
import org.tamce.io.internal.data.NumberType;
import org.tamce.io.internal.data.Numbers;
import org.tamce.io.internal.event.Hit;
import org.tamce.io.internal.event.RawEvent;
import org.tamce.io.internal.event.Trace;
import org.tamce.io.internal.options.Selection;

/** A binary WaveDump file. A header is six words: size, board, pattern, channel, counter, time. */
final class WaveDumpBinary implements WaveDump.Records {
  private static final int HEADER = 24;
  private static final int LONG_X742_HEADER = 32;
  private static final int X742_SAMPLES = 1024;

  static final RecordLayout LAYOUT = new RecordLayout(HEADER, WaveDumpBinary::size);

  private final InputFile file;
  private final OptionalInt channel;
  private final NumberType type;
  private final int headerBytes;
  private final int recordBytes;

  WaveDumpBinary(InputFile file, Selection selection) throws IOException {
    this.file = file;
    int chain = LAYOUT.chainLength(file.bytes(), 0);
    boolean headers = chain >= (selection.recordLength().isPresent() ? 2 : 1);
    Window window = new Window(file.bytes());
    if (!headers) {
      int length = WaveDump.statedLength(file, selection);
      channel = OptionalInt.empty();
      headerBytes = 0;
      type = sampleType(selection, file.bytes().size(), window, 0, length == X742_SAMPLES);
      recordBytes = length * type.size();
      return;
    }
    recordBytes = window.at(0, HEADER).getInt(0);
    channel = OptionalInt.of(window.at(0, HEADER).getInt(12));
    int payload = recordBytes - HEADER;
    // The x742 boards have these record lengths, and one of two header sizes.
    Set<Integer> floatBytes = Set.of(4 * X742_SAMPLES, 4 * 520, 4 * 256, 4 * 136);
    boolean longHeader = floatBytes.contains(recordBytes - LONG_X742_HEADER);
    type =
        payload % 2 == 1
            ? NumberType.UINT8
            : sampleType(
                selection,
                Math.min(recordBytes, file.bytes().size()),
                window,
                LONG_X742_HEADER,
                longHeader || floatBytes.contains(payload));
    headerBytes = longHeader && type == NumberType.FLOAT32 ? LONG_X742_HEADER : HEADER;
  }

  private static long size(ByteBuffer header) {
    long size = Integer.toUnsignedLong(header.getInt(0));
    boolean sound =
        size > HEADER
            && size <= LONG_X742_HEADER + 2L * Event.MAX_LENGTH
            && Integer.toUnsignedLong(header.getInt(4)) < 1 << 16
            && Integer.toUnsignedLong(header.getInt(12)) < Event.MAX_CHANNELS;
    return sound ? size : -1;
  }

  /**
   * Nothing states the type, but the samples show it: no board fills the top bits of a 16-bit word
   * as a float's exponent does, and only bytes follow one another as closely as words do.
   */
  private NumberType sampleType(
      Selection selection, long end, Window window, int from, boolean x742) throws IOException {
    if (selection.sampleType().isPresent() || end - from < 64) {
      return selection.sampleType().orElse(NumberType.UINT16);
    }
    ByteBuffer bytes = window.at(from, (int) Math.min(4096, end - from));
    int words = bytes.limit() / 4;
    long floats =
        IntStream.range(0, words)
            .mapToDouble(i -> Math.abs(bytes.getFloat(4 * i)))
            .filter(size -> size >= 2 && size < 16384)
            .count();
    double halvesApart =
        IntStream.range(0, words)
            .map(i -> Math.abs(bytes.getChar(4 * i) - bytes.getChar(4 * i + 2)))
            .average()
            .orElse(0);
    if (x742 && floats > words / 2 && (halvesApart > 500 || bytes.getChar(0) == 0)) {
      return NumberType.FLOAT32;
    }
    double bytesApart =
        IntStream.range(0, 2 * words)
            .map(i -> Math.abs((bytes.get(2 * i) & 0xff) - (bytes.get(2 * i + 1) & 0xff)))
            .average()
            .orElse(0);
    if (bytesApart < 8 && halvesApart > 128 && halvesApart > 64 * bytesApart) {
      throw new MismatchException(
          file.message(
              "its samples look like those of an 8-bit board, which the file does not state; give"
                  + " --sample-type uint8, or uint16 if they are not"));
    }
    return NumberType.UINT16;
  }

  @Override
  public OptionalInt channel() {
    return channel;
  }

  @Override
  public long estimate() {
    return file.bytes().size() / recordBytes;
  }

  @Override
  public Hit.Cursor open(int id, Notices notices) {
    Window window = new Window(file.bytes());
    return headerBytes == 0 ? bare(id, window, notices) : headed(id, window, notices);
  }

  private Hit.Cursor headed(int id, Window window, Notices notices) {
    RecordLayout.Walker walker = LAYOUT.walk(file, 0, notices);
    return () -> {
      if (!walker.next()) {
        return null;
      }
      long position = walker.position();
      int size = walker.size();
      long counter = Integer.toUnsignedLong(walker.header().getInt(16));
      return new Hit(
          counter,
          0,
          id,
          () -> {
            ByteBuffer record = window.at(position, size);
            if (size <= headerBytes || (size - headerBytes) % type.size() != 0) {
              throw file.problem("the record at offset " + position + " has a size of " + size);
            }
            Numbers words = new Numbers(NumberType.UINT32, record, 0, 6);
            return RawEvent.of(
                counter,
                List.of(new Trace(id, Numbers.of(type, record.position(headerBytes)))),
                words.slice(5, 1),
                words.slice(1, 1),
                words.slice(2, 1));
          });
    };
  }

  private Hit.Cursor bare(int id, Window window, Notices notices) {
    long whole = estimate();
    if (file.bytes().size() % recordBytes != 0) {
      notices.damage(file.cutRecord(whole * recordBytes) + "; or --record-length is wrong");
    }
    Iterator<Long> records = LongStream.range(0, whole).iterator();
    return () -> {
      if (!records.hasNext()) {
        return null;
      }
      long record = records.next();
      return new Hit(
          record,
          0,
          id,
          () ->
              RawEvent.of(
                  record,
                  List.of(
                      new Trace(
                          id, Numbers.of(type, window.at(record * recordBytes, recordBytes))))));
    };
  }
}
