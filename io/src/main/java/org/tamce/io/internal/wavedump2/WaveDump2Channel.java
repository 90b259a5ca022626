package org.tamce.io.internal.wavedump2;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.tamce.analysis.Event;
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

/** A WaveDump 2 file of one channel, whose headers lack the number of channels. */
final class WaveDump2Channel implements ChannelFile {
  private static final int HEADER = 24;
  private static final RecordLayout LAYOUT = new RecordLayout(HEADER, WaveDump2Channel::size);

  private final InputFile file;
  private final int recordBytes;
  private final Optional<Double> sampleRate;

  WaveDump2Channel(InputFile file) throws IOException {
    this.file = file;
    RecordLayout.Walker first = LAYOUT.walk(file, 0, Notices.IGNORED);
    if (!first.next()) {
      throw file.problem("it has no whole WaveDump 2 record within the limits");
    }
    recordBytes = first.size();
    sampleRate = WaveDump2.sampleRate(first.header());
  }

  private static long size(ByteBuffer header) {
    long length = header.getInt(12);
    boolean sound =
        length > 0 && length <= Event.MAX_LENGTH && WaveDump2.sampleRate(header).isPresent();
    return sound ? HEADER + 4 * length : -1;
  }

  /** The first header of a file of all channels is also sound here, but it leads to no second. */
  static int chainLength(ByteSource bytes) throws IOException {
    int chain = LAYOUT.chainLength(bytes, 0);
    return chain == 1 && size(new Window(bytes).at(0, HEADER)) + HEADER <= bytes.size() ? 0 : chain;
  }

  @Override
  public InputFile file() {
    return file;
  }

  @Override
  public boolean namesChannels() {
    return false;
  }

  @Override
  public long estimate() {
    return file.bytes().size() / recordBytes;
  }

  @Override
  public Optional<Double> sampleRate() {
    return sampleRate;
  }

  @Override
  public Hit.HitCursor open(IntUnaryOperator ids, Notices notices) {
    RecordLayout.Walker walker = LAYOUT.walk(file, 0, notices);
    Window window = new Window(file.bytes());
    int id = ids.applyAsInt(0);
    return () -> {
      if (!walker.next()) {
        return null;
      }
      long position = walker.position();
      int size = walker.size();
      long counter = Integer.toUnsignedLong(walker.header().getInt(0));
      return new Hit(counter, 0, id, () -> load(window.at(position, size), counter, id));
    };
  }

  private static RawEvent load(ByteBuffer record, long counter, int id) {
    Numbers samples = Numbers.of(NumberType.FLOAT32, record.position(HEADER));
    return RawEvent.of(counter, List.of(new Trace(id, samples)), Numbers.of(record.getLong(4)));
  }
}
