package org.tamce.io.internal.wavedump;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.LongStream;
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
import org.tamce.io.internal.fadc.ChannelFile;
import org.tamce.io.internal.fadc.RecordLayout;
import org.tamce.io.options.Selection;

/** A binary WaveDump file. A header is six words: size, board, pattern, channel, counter, time. */
final class WaveDumpBinary implements ChannelFile {
  private static final int HEADER = 24;
  private static final int LONG_X742_HEADER = 32;
  private static final int SEARCHED_BYTES = 1 << 20;

  static final RecordLayout LAYOUT = new RecordLayout(HEADER, WaveDumpBinary::size);

  private final InputFile file;
  private final NumberType type;
  private final int headerBytes;
  private final int recordBytes;

  WaveDumpBinary(InputFile file, Selection selection) throws IOException {
    this.file = file;
    long first = firstSoundRecord(file.bytes());
    int chain = LAYOUT.chainLength(file.bytes(), first);
    if (chain < (selection.recordLength().isPresent() ? 2 : 1)) {
      Optional<String> objection = BareSamples.objection(file.bytes(), selection.sampleType());
      int length = WaveDump.statedLength(file, objection, selection);
      headerBytes = 0;
      type =
          sampleType(
              selection,
              new Window(file.bytes()).at(0, (int) Math.min(4096, file.bytes().size())),
              true);
      recordBytes = length * type.size();
      return;
    }
    Window window = new Window(file.bytes());
    recordBytes = window.at(first, HEADER).getInt(0);
    int payload = recordBytes - HEADER;
    // The x742 boards have these record lengths, and one of two header sizes.
    Set<Integer> floatBytes = Set.of(4 * 1024, 4 * 520, 4 * 256, 4 * 136);
    boolean longHeader = floatBytes.contains(recordBytes - LONG_X742_HEADER);
    long held = Math.min(recordBytes, file.bytes().size() - first);
    int skipped = (int) Math.min(held, LONG_X742_HEADER);
    ByteBuffer samples = window.at(first + skipped, (int) Math.min(4096, held - skipped));
    type =
        payload % 2 == 1
            ? NumberType.UINT8
            : sampleType(selection, samples, longHeader || floatBytes.contains(payload));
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

  /** Returns 0, or the second record's offset if that shows the first header to be corrupt. */
  static long firstSoundRecord(ByteSource bytes) throws IOException {
    if (LAYOUT.chainLength(bytes, 0) >= 2) {
      return 0;
    }
    ByteBuffer start = bytes.readUpTo(0, SEARCHED_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    for (int at = HEADER + 1; 2 * at + HEADER <= start.limit(); at++) {
      if (start.getInt(at) == at
          && start.getInt(2 * at) == at
          && LAYOUT.chainLength(bytes, at) > 1) {
        return at;
      }
    }
    return 0;
  }

  /** Nothing states the type, but the samples show it. */
  private NumberType sampleType(Selection selection, ByteBuffer samples, boolean mayBeFloats)
      throws MismatchException {
    if (selection.sampleType().isPresent() || samples.limit() < 64) {
      return selection.sampleType().orElse(NumberType.UINT16);
    }
    if (mayBeFloats && BareSamples.areFloats(samples)) {
      return NumberType.FLOAT32;
    }
    if (BareSamples.areBytes(samples)) {
      throw new MismatchException(
          file.message(
              "its samples look like those of an 8-bit board, which the file does not state; give"
                  + " --sample-type uint8, or uint16 if they are not"));
    }
    return NumberType.UINT16;
  }

  @Override
  public InputFile file() {
    return file;
  }

  @Override
  public boolean namesChannels() {
    return headerBytes > 0;
  }

  @Override
  public long estimate() {
    return file.bytes().size() / recordBytes;
  }

  @Override
  public Hit.HitCursor open(IntUnaryOperator ids, Notices notices) {
    Window window = new Window(file.bytes());
    return headerBytes == 0
        ? bare(ids.applyAsInt(0), window, notices)
        : headed(ids, window, notices);
  }

  private Hit.HitCursor headed(IntUnaryOperator ids, Window window, Notices notices) {
    RecordLayout.Walker walker = LAYOUT.walk(file, 0, notices);
    return () -> {
      if (!walker.next()) {
        return null;
      }
      long position = walker.position();
      int size = walker.size();
      int id = ids.applyAsInt(walker.header().getInt(12));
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

  private Hit.HitCursor bare(int id, Window window, Notices notices) {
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
