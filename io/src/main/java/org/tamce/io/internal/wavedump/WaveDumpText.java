package org.tamce.io.internal.wavedump;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tamce.analysis.Event;
import org.tamce.common.DataException;
import org.tamce.common.Notices;
import org.tamce.common.Problems;
import org.tamce.common.bytes.InputFile;
import org.tamce.common.table.Numbers;
import org.tamce.io.internal.event.Hit;
import org.tamce.io.internal.event.RawEvent;
import org.tamce.io.internal.event.Trace;
import org.tamce.io.internal.fadc.ChannelFile;
import org.tamce.io.internal.fadc.ChannelFileName;
import org.tamce.io.internal.text.Cells;
import org.tamce.io.internal.text.Dialect;
import org.tamce.io.internal.text.Lines;
import org.tamce.io.internal.text.SampleList;
import org.tamce.io.options.Selection;

/** A text WaveDump file: one sample on each line, perhaps with lines of "label: value" before. */
final class WaveDumpText implements ChannelFile {
  private static final Pattern LABELLED =
      Pattern.compile("\"?([A-Za-z][A-Za-z ()]*?)\\s*:\\s*(\\S+?)\"?");
  private static final String LENGTH = "record length";
  private static final int LINES_BEFORE_HEADER = 20;
  private static final int LINES_LOOKED_AT = 200;

  private final InputFile file;
  private final Dialect dialect;
  private final int length;

  WaveDumpText(InputFile file, Selection selection) throws IOException {
    this.file = file;
    dialect = Dialect.withDelimiter(file, '|', selection.decimal());
    length = hasHeaders(file) ? 0 : WaveDump.statedLength(file, objection(), selection);
  }

  /** Returns why the text cannot be samples alone, allowing for a title and some damage. */
  private Optional<String> objection() throws IOException {
    Cells cells = new Cells(dialect, new Lines(file));
    int seen = 0;
    int samples = 0;
    for (; seen < LINES_LOOKED_AT && cells.next(2); seen++) {
      samples += cells.isNumber(0) && cells.isEmpty(1) ? 1 : 0;
    }
    return 2 * samples > seen
        ? Optional.empty()
        : Optional.of("most of its lines are not one number; name its format with --format");
  }

  static boolean hasHeaders(InputFile file) throws IOException {
    Lines lines = new Lines(file);
    for (int seen = 0; seen < LINES_BEFORE_HEADER && lines.next(); seen++) {
      if (startsRecord(lines)) {
        return true;
      }
    }
    return false;
  }

  private static boolean startsRecord(Lines lines) {
    Matcher line = LABELLED.matcher(lines.text());
    return line.matches() && line.group(1).equalsIgnoreCase(LENGTH);
  }

  @Override
  public InputFile file() {
    return file;
  }

  @Override
  public boolean namesChannels() {
    return length == 0;
  }

  @Override
  public long estimate() {
    return file.bytes().size() / (5L * (length > 0 ? length : 1024));
  }

  @Override
  public Hit.HitCursor open(IntUnaryOperator ids, Notices notices) throws IOException {
    return new RecordReader(ids, notices);
  }

  private final class RecordReader implements Hit.HitCursor {
    private final IntUnaryOperator ids;
    private final Notices notices;
    private final Lines lines = new Lines(file);
    private final Cells cells = new Cells(dialect, lines);
    private boolean more = cells.next(2);
    private long records;

    RecordReader(IntUnaryOperator ids, Notices notices) throws IOException {
      this.ids = ids;
      this.notices = notices;
      // A title may stand above the first record.
      for (int seen = 0;
          more && seen < LINES_BEFORE_HEADER && !cells.isNumber(0) && !startsRecord(lines);
          seen++) {
        more = cells.next(2);
      }
    }

    private Map<String, Long> readHeader() throws IOException {
      Map<String, Long> header = new HashMap<>();
      for (int seen = 0;
          more && !cells.isNumber(0) && (seen == 0 || !startsRecord(lines));
          seen++) {
        Matcher line = LABELLED.matcher(lines.text());
        if (!line.matches()) {
          break;
        }
        String value = line.group(2).toLowerCase(Locale.ROOT);
        ChannelFileName.trigger(value).ifPresent(id -> header.put("channel", (long) id));
        if (value.matches("-?\\d{1,18}|0x\\p{XDigit}{1,15}")) {
          header.put(
              line.group(1).toLowerCase(Locale.ROOT),
              value.startsWith("0x")
                  ? Long.parseLong(value.substring(2), 16)
                  : Long.parseLong(value));
        }
        more = cells.next(2);
      }
      return header;
    }

    @Override
    public @Nullable Hit next() throws IOException {
      while (more) {
        Hit hit = length > 0 ? bare() : headed();
        if (hit != null) {
          return hit;
        }
      }
      return null;
    }

    private @Nullable Hit bare() throws IOException {
      long offset = lines.offset();
      SampleList samples = new SampleList();
      DataException problem = readSamples(samples, length);
      if (samples.size() < length) {
        notices.damage(file.cutRecord(offset) + "; or --record-length is wrong");
        return null;
      }
      long record = records++;
      int id = ids.applyAsInt(0);
      return hit(record, id, problem, RawEvent.of(record, List.of(new Trace(id, samples.view()))));
    }

    private @Nullable Hit headed() throws IOException {
      long offset = lines.offset();
      String place = "the record at line " + lines.number() + " (offset " + offset + ")";
      Map<String, Long> header = readHeader();
      long stated = header.getOrDefault(LENGTH, -1L);
      SampleList samples = new SampleList();
      DataException problem = readSamples(samples, Event.MAX_LENGTH);
      if (!more && (samples.size() < stated || samples.size() == 0) && stated <= Event.MAX_LENGTH) {
        notices.damage(file.cutRecord(offset));
        return null;
      }
      Long counter = header.get("event number");
      if (counter == null) {
        notices.damage(file.message(place + " has no event number, and is left out"));
        return null;
      }
      if (samples.size() != stated) {
        problem = file.problem(place + " has " + samples.size() + " samples, but states " + stated);
      }
      int id = ids.applyAsInt(header.getOrDefault("channel", 0L).intValue() & 0xffff);
      RawEvent event =
          RawEvent.of(
              counter,
              List.of(new Trace(id, samples.view())),
              Stream.of("trigger time stamp", "boardid", "pattern")
                  .map(label -> Numbers.of(header.getOrDefault(label, 0L) & 0xffff_ffffL))
                  .toArray(Numbers[]::new));
      return hit(counter & 0xffff_ffffL, id, problem, event);
    }

    /** Reads up to the next header, and returns what was wrong with the first bad line. */
    private @Nullable DataException readSamples(SampleList samples, int most) throws IOException {
      DataException problem = null;
      for (; more && samples.size() < most; more = cells.next(2)) {
        boolean sound = cells.isNumber(0) && cells.isEmpty(1);
        if (!sound && length == 0 && startsRecord(lines)) {
          break;
        }
        samples.add(sound ? cells.number(0) : Double.NaN);
        if (!sound && problem == null) {
          problem = lines.problem(Problems.quote(lines.text()) + " is not a sample");
        }
      }
      return problem;
    }

    private Hit hit(long key, int id, @Nullable DataException problem, RawEvent event) {
      return new Hit(
          key,
          0,
          id,
          () -> {
            if (problem != null) {
              throw problem;
            }
            return event;
          });
    }
  }
}
