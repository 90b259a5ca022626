package org.tamce.io.internal.wavedump2;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tamce.analysis.Event;
import org.tamce.common.Notices;
import org.tamce.common.bytes.ByteSource;
import org.tamce.common.bytes.InputFile;
import org.tamce.common.bytes.Window;
import org.tamce.common.table.NumberType;
import org.tamce.common.table.Numbers;
import org.tamce.io.input.Field;
import org.tamce.io.internal.event.Contents;
import org.tamce.io.internal.event.EventSource;
import org.tamce.io.internal.event.RawEvent;
import org.tamce.io.internal.event.SampleRates;
import org.tamce.io.internal.event.Trace;
import org.tamce.io.internal.fadc.ChannelFileName;
import org.tamce.io.internal.fadc.ChannelFiles;
import org.tamce.io.internal.fadc.RecordLayout;
import org.tamce.io.internal.files.RunFile;

/**
 * CAEN WaveDump 2. A header is the event number, a time stamp, the samples per channel, the
 * sampling period in nanoseconds and, with all channels in one file, their number.
 */
public final class WaveDump2 implements EventSource {
  private static final int HEADER = 28;
  private static final RecordLayout LAYOUT = new RecordLayout(HEADER, WaveDump2::size);
  private static final List<Field> FIELDS = Field.integers("time_tag");
  private static final long LONGEST_PERIOD = 1 << 20;

  private final RecordLayout.Walker walker;
  private final Window window;
  private final Contents contents;

  /** Goes through a file's headers, to count its events and channels. */
  private WaveDump2(InputFile file, Notices notices) throws IOException {
    int channels = 0;
    long events = 0;
    Optional<Double> rate = Optional.empty();
    for (RecordLayout.Walker survey = LAYOUT.walk(file, 0, notices); survey.next(); events++) {
      channels = Math.max(channels, survey.header().getInt(24));
      rate = rate.isPresent() ? rate : sampleRate(survey.header());
    }
    if (events == 0) {
      throw file.problem("it has no whole WaveDump 2 event within the limits");
    }
    List<Integer> ids = IntStream.range(0, channels).boxed().toList();
    SampleRates rates = rate.map(hertz -> SampleRates.of(ids, hertz)).orElse(SampleRates.UNKNOWN);
    contents = new Contents(ids, events, FIELDS, rates);
    walker = LAYOUT.walk(file, 0, Notices.IGNORED);
    window = new Window(file.bytes());
  }

  /** Opens a file of all channels, or the files of one channel each. */
  public static EventSource open(List<InputFile> files, Notices notices) throws IOException {
    return files.size() == 1 && !hasOneChannel(files.get(0).bytes())
        ? new WaveDump2(files.get(0), notices)
        : ChannelFiles.join(
            ChannelFiles.openAll(files, WaveDump2Channel::new, notices), FIELDS, notices);
  }

  /** Returns how a file of one channel joins the others of its run, given its start. */
  public static Optional<RunFile> part(InputFile head) throws IOException {
    return hasOneChannel(head.bytes())
        ? ChannelFileName.part(head).or(() -> Optional.of(new RunFile("", Set.of(head.name()))))
        : Optional.empty();
  }

  private static boolean hasOneChannel(ByteSource bytes) throws IOException {
    return WaveDump2Channel.chainLength(bytes) > LAYOUT.chainLength(bytes, 0);
  }

  /** Returns the rate in Hz that a header states. */
  static Optional<Double> sampleRate(ByteBuffer header) {
    return Optional.of(header.getLong(16))
        .filter(period -> period > 0 && period <= LONGEST_PERIOD)
        .map(period -> 1e9 / (double) period);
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
    return Math.max(LAYOUT.chainLength(bytes, 0), WaveDump2Channel.chainLength(bytes));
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
