package org.tamce.io.internal.scopebinary;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.Set;
import org.tamce.common.Notices;
import org.tamce.common.Problems;
import org.tamce.common.bytes.ByteSource;
import org.tamce.common.bytes.InputFile;
import org.tamce.common.bytes.Window;
import org.tamce.common.table.NumberType;
import org.tamce.common.table.Numbers;
import org.tamce.io.internal.scopebinary.StoredChannel.StoredSegment;

/**
 * A LeCroy trace: a descriptor, the user's text, two times for each segment of a sequence, and the
 * samples of all segments. The offsets have their names in the template LECROY_2_3.
 */
final class Lecroy {
  private static final String MARK = "WAVEDESC";

  /** A reply to a remote command has its name and its length before the descriptor. */
  private static final int LONGEST_PREFIX = 64;

  private static final int TEMPLATE_NAME = 16;
  private static final int COMM_TYPE = 32;
  private static final int COMM_ORDER = 34;
  private static final int WAVE_DESCRIPTOR = 36;
  private static final int TRIGTIME_ARRAY = 48;
  private static final int WAVE_ARRAY_1 = 60;
  private static final int WAVE_ARRAY_COUNT = 116;
  private static final int FIRST_VALID_PNT = 124;
  private static final int LAST_VALID_PNT = 128;
  private static final int SPARSING_FACTOR = 136;
  private static final int SEGMENT_INDEX = 140;
  private static final int SUBARRAY_COUNT = 144;
  private static final int HORIZ_INTERVAL = 176;
  private static final int HORIZ_OFFSET = 180;
  private static final int HORUNIT = 244;
  private static final int TRIGGER_TIME = 296;
  private static final int RECORD_TYPE = 316;
  private static final int WAVE_SOURCE = 344;
  private static final int DESCRIPTOR_BYTES = 346;
  private static final int TIMES_BYTES = 16;
  private static final int MOST_CHANNELS = 8;

  /** Single sweep, interleaved, the old kind of sequence, and centred interleaved. */
  private static final Set<Integer> SAMPLED_RECORDS = Set.of(0, 1, 7, 8);

  private final InputFile file;
  private final int descriptorAt;
  private final ByteBuffer header;
  private final NumberType type;
  private final Window samples;
  private final Window times;

  private Lecroy(InputFile file) throws IOException {
    this.file = file;
    descriptorAt = descriptorAt(file.bytes());
    if (descriptorAt < 0) {
      throw file.problem("it does not start with " + MARK + "; check --format");
    }
    header = Headers.read(file, descriptorAt, DESCRIPTOR_BYTES);
    header.order(header.get(COMM_ORDER) == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    type = header.getShort(COMM_TYPE) == 0 ? NumberType.INT8 : NumberType.INT16;
    samples = new Window(file.bytes());
    times = new Window(file.bytes());
  }

  static boolean matches(ByteSource head) throws IOException {
    return descriptorAt(head) >= 0;
  }

  private static int descriptorAt(ByteSource bytes) throws IOException {
    String start =
        ISO_8859_1.decode(bytes.readUpTo(0, LONGEST_PREFIX + MARK.length() + 1)).toString();
    return start.indexOf(MARK + "\0");
  }

  static StoredChannel channel(InputFile file, Notices notices) throws IOException {
    Lecroy trace = new Lecroy(file);
    trace.checkKind();
    trace.checkSizes();
    if (trace.sparsing() > 1) {
      notices.warning(
          file.message(
              "it holds one sample in "
                  + trace.sparsing()
                  + ", so the rate in its header is divided by that; check it with inspect"));
    }
    long present =
        Headers.wholeRecords(
            file, trace.samplesAt(), trace.segmentBytes(), trace.segments(), notices);
    int source = trace.header.getChar(WAVE_SOURCE);
    return new StoredChannel(
        file,
        source < MOST_CHANNELS ? "C" + (source + 1) : "",
        trace.period(),
        trace.length(),
        trace.segments(),
        present,
        trace.triggerTime(),
        trace::segment);
  }

  private void checkKind() throws IOException {
    String template = Headers.text(header, TEMPLATE_NAME, 16);
    if (!template.startsWith("LECROY_2_")) {
      throw file.problem(
          "its template "
              + Problems.quote(template)
              + " cannot be read; save the traces as text on the oscilloscope");
    }
    if (!SAMPLED_RECORDS.contains((int) header.getShort(RECORD_TYPE))
        || Headers.text(header, HORUNIT, 48).equalsIgnoreCase("Hz")) {
      throw Headers.notSamples(file, "a histogram, a spectrum or an envelope");
    }
  }

  private void checkSizes() throws IOException {
    long count = unsigned(WAVE_ARRAY_COUNT);
    if (header.getChar(COMM_TYPE) > 1
        || unsigned(WAVE_DESCRIPTOR) < DESCRIPTOR_BYTES
        || count * type.size() != unsigned(WAVE_ARRAY_1)
        || unsigned(FIRST_VALID_PNT) >= length()
        || validEnd() % segments() != 0
        || (segments() > 1 && unsigned(TRIGTIME_ARRAY) < segments() * TIMES_BYTES)) {
      throw Headers.corrupt(file, descriptorAt, "its counts of samples and bytes do not agree");
    }
    Headers.checkPeriod(file, descriptorAt, period());
  }

  private long unsigned(int offset) {
    return Integer.toUnsignedLong(header.getInt(offset));
  }

  private long sparsing() {
    return Math.max(1, unsigned(SPARSING_FACTOR));
  }

  private double period() {
    return header.getFloat(HORIZ_INTERVAL) * (double) sparsing();
  }

  /** A segment index says that only this segment of a sequence was sent. */
  private long segments() {
    return unsigned(SEGMENT_INDEX) > 0 && unsigned(TRIGTIME_ARRAY) <= TIMES_BYTES
        ? 1
        : Math.max(1, unsigned(SUBARRAY_COUNT));
  }

  /** A roll or a sequence that was stopped early has padding after its samples. */
  private long validEnd() {
    return Math.min(unsigned(LAST_VALID_PNT) + 1, unsigned(WAVE_ARRAY_COUNT));
  }

  private long length() {
    return validEnd() / segments();
  }

  private long segmentBytes() {
    return length() * type.size();
  }

  private long samplesAt() {
    return blockAt(WAVE_ARRAY_1);
  }

  /** The descriptor lists the lengths of the blocks in their order in the file. */
  private long blockAt(int lengthAt) {
    long position = descriptorAt;
    for (int at = WAVE_DESCRIPTOR; at < lengthAt; at += Integer.BYTES) {
      position += unsigned(at);
    }
    return position;
  }

  private double triggerTime() {
    try {
      LocalDateTime minute =
          LocalDateTime.of(
              header.getShort(TRIGGER_TIME + 12),
              header.get(TRIGGER_TIME + 11),
              header.get(TRIGGER_TIME + 10),
              header.get(TRIGGER_TIME + 9),
              header.get(TRIGGER_TIME + 8));
      return (double) minute.toEpochSecond(ZoneOffset.UTC) + header.getDouble(TRIGGER_TIME);
    } catch (DateTimeException e) {
      // Programs that write traces leave the date at zero.
      return Double.NaN;
    }
  }

  private Optional<StoredSegment> segment(long index) throws IOException {
    double start = header.getDouble(HORIZ_OFFSET);
    double sinceFirst = 0;
    if (segments() > 1) {
      ByteBuffer own =
          times
              .at(blockAt(TRIGTIME_ARRAY) + index * TIMES_BYTES, TIMES_BYTES)
              .order(header.order());
      sinceFirst = own.getDouble(0);
      start = own.getDouble(8);
    }
    ByteBuffer bytes = samples.at(samplesAt() + index * segmentBytes(), (int) segmentBytes());
    Numbers all = Numbers.of(type, bytes.order(header.order()));
    int padding = index == 0 ? header.getInt(FIRST_VALID_PNT) : 0;
    return Optional.of(
        new StoredSegment(
            all.slice(padding, all.count() - padding), start + padding * period(), sinceFirst));
  }
}
