package org.tamce.io.internal.scopebinary;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import org.tamce.common.Notices;
import org.tamce.common.Problems;
import org.tamce.common.bytes.ByteSource;
import org.tamce.common.bytes.InputFile;
import org.tamce.common.bytes.Window;
import org.tamce.common.table.NumberType;
import org.tamce.common.table.Numbers;
import org.tamce.io.internal.scopebinary.StoredChannel.StoredSegment;

/**
 * A Tektronix reference waveform: a header, the times of the further frames of a FastFrame set, a
 * curve buffer for each frame, and a checksum. A buffer has points before and after its samples,
 * which serve only the scope's display.
 */
final class TekWfm {
  private static final String MARK = ":WFM#";
  private static final int BYTES_PER_POINT = 15;
  private static final int CURVES_AT = 16;
  private static final int FURTHER_FRAMES = 72;
  private static final int WAVEFORM_HEADER = 78;
  private static final int DATA_TYPE = 122;
  private static final int ACQUIRED_FRAMES = 150;
  private static final int SUMMARY_FRAME = 154;
  private static final int VECTOR = 2;

  // Within the description of the values' axis.
  private static final int FORMAT = 72;
  private static final int STORAGE_TYPE = 76;

  // Within a frame's times.
  private static final int TRIGGER_FRACTION = 4;
  private static final int FRACTION_OF_SECOND = 12;
  private static final int SECONDS = 20;
  private static final int TIMES_BYTES = 24;

  // Within the description of a curve buffer.
  private static final int DATA_START = 14;
  private static final int DATA_END = 18;
  private static final int BUFFER_END = 26;
  private static final int CURVE_BYTES = 30;

  /** Each shard and partition opens the file, and must not read all of a large one for this. */
  private static final int MOST_BYTES_SUMMED = 64 << 20;

  private static final int BYTES_SUMMED_AT_ONCE = 1 << 20;

  private static final List<NumberType> FORMATS =
      List.of(
          NumberType.INT16,
          NumberType.INT32,
          NumberType.UINT32,
          NumberType.UINT64,
          NumberType.FLOAT32,
          NumberType.FLOAT64,
          NumberType.UINT8,
          NumberType.INT8);

  /** Where the parts of the header start, which differs between the versions of the format. */
  private record Layout(
      boolean hasSummaryField, int valueAxis, int timeAxis, int baseType, int times) {
    int curve() {
      return times + TIMES_BYTES;
    }

    int end() {
      return curve() + CURVE_BYTES;
    }
  }

  private final InputFile file;
  private final Layout layout;
  private final ByteBuffer header;
  private final Window samples;
  private final Window times;

  private TekWfm(InputFile file) throws IOException {
    this.file = file;
    if (!matches(file.bytes())) {
      throw file.problem("it does not start with " + MARK + "; check --format");
    }
    String version = Headers.text(Headers.read(file, 0, 10), 7, 3);
    layout =
        switch (version) {
          case "001" -> new Layout(false, 166, 478, 750, 766);
          case "002" -> new Layout(true, 168, 480, 752, 768);
          case "003" -> new Layout(true, 168, 488, 768, 784);
          default ->
              throw file.problem(
                  "its version "
                      + Problems.quote(version)
                      + " cannot be read; save the traces as CSV on the oscilloscope");
        };
    header = Headers.read(file, 0, layout.end());
    header.order(header.get(0) == 0x0f ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    samples = new Window(file.bytes());
    times = new Window(file.bytes());
  }

  static boolean matches(ByteSource head) throws IOException {
    return head.holds(0, "\17\17" + MARK) || head.holds(0, "\360\360" + MARK);
  }

  static StoredChannel channel(InputFile file, Notices notices) throws IOException {
    TekWfm wfm = new TekWfm(file);
    wfm.check();
    wfm.verifyChecksum(notices);
    long frames = wfm.frames();
    if (frames > 1 && wfm.hasSummaryFrame()) {
      notices.warning(
          file.message(
              "it was recorded with a summary frame, so its last event may be an average or an"
                  + " envelope of the others; leave that out with --entries"));
    }
    ByteBuffer first = wfm.frameTimes(0);
    return new StoredChannel(
        file,
        "",
        wfm.period(),
        wfm.sampleBytes() / wfm.type().size(),
        frames,
        Headers.wholeRecords(file, wfm.unsigned(CURVES_AT), wfm.frameBytes(), frames, notices),
        first.getInt(SECONDS) == 0 ? Double.NaN : seconds(first) + fraction(first),
        wfm::frame);
  }

  private void check() throws IOException {
    if (header.getInt(DATA_TYPE) != VECTOR
        || header.getInt(layout.valueAxis() + STORAGE_TYPE) != 0
        || header.getInt(layout.baseType()) != 0) {
      throw Headers.notSamples(file, "digital lines, an envelope, I/Q pairs, a spectrum or a map");
    }
    if (unsigned(layout.valueAxis() + FORMAT) >= FORMATS.size()
        || type().size() != header.get(BYTES_PER_POINT)
        || sampleBytes() <= 0
        || sampleBytes() % type().size() != 0
        || unsigned(layout.curve() + DATA_END) > frameBytes()
        || unsigned(CURVES_AT)
            < layout.end() + unsigned(FURTHER_FRAMES) * (TIMES_BYTES + CURVE_BYTES)) {
      throw Headers.corrupt(file, 0, "its counts of samples and bytes do not agree");
    }
    Headers.checkPeriod(file, 0, period());
  }

  /** The scopes sum all bytes before the checksum; by the manual, the sum starts further on. */
  private void verifyChecksum(Notices notices) throws IOException {
    long buffers = unsigned(FURTHER_FRAMES) + 1;
    long end = unsigned(CURVES_AT) + buffers * frameBytes();
    if (end > MOST_BYTES_SUMMED || end + Long.BYTES > file.bytes().size()) {
      return;
    }
    long sum = 0;
    for (long at = 0; at < end; at += BYTES_SUMMED_AT_ONCE) {
      sum += sum(samples.at(at, (int) Math.min(BYTES_SUMMED_AT_ONCE, end - at)));
    }
    long stored = file.bytes().read(end, Long.BYTES).order(header.order()).getLong();
    if (stored != sum && stored != sum - sum(header.slice(0, WAVEFORM_HEADER))) {
      notices.damage(
          file.message(
              "its checksum at offset "
                  + end
                  + " does not match, so some of its samples or times are corrupt; copy the file"
                  + " again"));
    }
  }

  private static long sum(ByteBuffer bytes) {
    long sum = 0;
    for (int i = 0; i < bytes.limit(); i++) {
      sum += Byte.toUnsignedInt(bytes.get(i));
    }
    return sum;
  }

  private long unsigned(int offset) {
    return Integer.toUnsignedLong(header.getInt(offset));
  }

  private NumberType type() {
    return FORMATS.get(header.getInt(layout.valueAxis() + FORMAT));
  }

  private double period() {
    return header.getDouble(layout.timeAxis());
  }

  /** An acquisition that was stopped early has fewer frames than buffers. */
  private long frames() {
    long acquired = unsigned(ACQUIRED_FRAMES);
    return Math.min(unsigned(FURTHER_FRAMES) + 1, acquired > 0 ? acquired : Long.MAX_VALUE);
  }

  private boolean hasSummaryFrame() {
    return layout.hasSummaryField() && header.getShort(SUMMARY_FRAME) != 0;
  }

  /** All frames are laid out as the first; some scopes leave the others' descriptions empty. */
  private long frameBytes() {
    return unsigned(layout.curve() + BUFFER_END);
  }

  private long sampleBytes() {
    return unsigned(layout.curve() + DATA_END) - unsigned(layout.curve() + DATA_START);
  }

  private ByteBuffer frameTimes(long index) throws IOException {
    ByteBuffer bytes =
        index == 0
            ? header.slice(layout.times(), TIMES_BYTES)
            : times.at(layout.end() + (index - 1) * TIMES_BYTES, TIMES_BYTES);
    return bytes.order(header.order());
  }

  private static double seconds(ByteBuffer times) {
    return (double) Integer.toUnsignedLong(times.getInt(SECONDS));
  }

  private static double fraction(ByteBuffer times) {
    return times.getDouble(FRACTION_OF_SECOND);
  }

  private Optional<StoredSegment> frame(long index) throws IOException {
    ByteBuffer first = frameTimes(0);
    ByteBuffer own = frameTimes(index);
    long at = unsigned(CURVES_AT) + index * frameBytes() + unsigned(layout.curve() + DATA_START);
    return Optional.of(
        new StoredSegment(
            Numbers.of(type(), samples.at(at, (int) sampleBytes()).order(header.order())),
            header.getDouble(layout.timeAxis() + Double.BYTES)
                + own.getDouble(TRIGGER_FRACTION) * period(),
            (seconds(own) - seconds(first)) + (fraction(own) - fraction(first))));
  }
}
