package org.tamce.io.internal.fadc;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tamce.analysis.Event;
import org.tamce.io.internal.bytes.ByteSource;
import org.tamce.io.internal.bytes.InputFile;
import org.tamce.io.internal.bytes.Window;
import org.tamce.io.internal.data.Notices;
import org.tamce.io.internal.data.NumberType;
import org.tamce.io.internal.data.Numbers;
import org.tamce.io.internal.event.Contents;
import org.tamce.io.internal.event.EventSource;
import org.tamce.io.internal.event.Field;
import org.tamce.io.internal.event.RawEvent;
import org.tamce.io.internal.event.Trace;

/**
 * CAEN WaveDump 2, with all channels in one file. A header is the event number, a time stamp, the
 * samples per channel, the sampling period and the number of channels.
 */
public final class WaveDump2 implements EventSource {
  private static final int HEADER = 28;
  private static final RecordLayout LAYOUT = new RecordLayout(HEADER, WaveDump2::size);

  private final RecordLayout.Walker walker;
  private final Window window;
  private final Contents contents;

  /** Opens a file, and goes through its headers to count its events and channels. */
  public WaveDump2(InputFile file, Notices notices) throws IOException {

    int channels = 0;
    long events = 0;
    for (RecordLayout.Walker survey = LAYOUT.walk(file, 0, notices); survey.next(); events++) {
      channels = Math.max(channels, survey.header().getInt(24));
    }
    if (events == 0) {
      throw file.problem("it has no whole WaveDump 2 event within the limits");
    }
    contents =
        new Contents(
            IntStream.range(0, channels).boxed().toList(), events, Field.integers("time_tag"));
    walker = LAYOUT.walk(file, 0, Notices.IGNORED);
    window = new Window(file.bytes());
  }

  private static long size(ByteBuffer header) {
    long length = header.getInt(12);
    long channels = header.getInt(24);
    boolean sound =
        length > 0
            && length <= Event.MAX_LENGTH
            && channels > 0
            && channels <= Event.MAX_CHANNELS
            && channels * length <= Event.MAX_SAMPLES;
    return sound ? HEADER + 4 * channels * length : -1;
  }

  /** Returns how many sound headers follow one another from the start, up to a few. */
  public static int chainLength(ByteSource bytes) throws IOException {
    return LAYOUT.chainLength(bytes, 0);
  }

  @Override
  public Contents contents() {
    return contents;
  }

  @Override
  public @Nullable RawEvent next() throws IOException {
    if (!walker.next()) {
      return null;
    }
    ByteBuffer record = window.at(walker.position(), walker.size());
    List<Numbers> rows =
        Numbers.of(NumberType.FLOAT32, record.position(HEADER))
            .rows(record.getInt(24), record.getInt(12));
    return RawEvent.of(
        Integer.toUnsignedLong(record.getInt(0)),
        IntStream.range(0, rows.size()).mapToObj(row -> new Trace(row, rows.get(row))).toList(),
        Numbers.of(record.getLong(4)));
  }

  @Override
  public void skip(long count) throws IOException {
    long left = count;
    while (left > 0 && walker.next()) {
      left--;
    }
  }
}
