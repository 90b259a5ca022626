package org.tamce.io.internal.drs4;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tamce.common.Notices;
import org.tamce.common.bytes.ByteSource;
import org.tamce.common.bytes.InputFile;
import org.tamce.common.bytes.Window;
import org.tamce.common.table.NumberType;
import org.tamce.common.table.Numbers;
import org.tamce.io.input.Field;
import org.tamce.io.internal.event.Contents;
import org.tamce.io.internal.event.EventLimits;
import org.tamce.io.internal.event.EventSource;
import org.tamce.io.internal.event.IndexedEvents;
import org.tamce.io.internal.event.RawEvent;
import org.tamce.io.internal.event.SampleRates;
import org.tamce.io.internal.event.Trace;
import org.tamce.io.options.Selection;

/** PSI's DRS4 evaluation board, binary version 2, with any number of chained boards. */
public final class Drs4 {
  private static final int CELLS = Drs4Cells.COUNT;
  private static final int CHANNELS_PER_BOARD = 4;
  private static final int EVENT_HEADER = 24;
  private static final int BOARD_HEADER = 8;
  private static final int CHANNEL_BLOCK = 8 + 2 * CELLS;
  private static final int EVENTS_COMPARED = 32;

  private final InputFile file;
  private final Window window;
  private final List<BoardChannel> channels = new ArrayList<>();
  private long start = 8;
  private int eventBytes = EVENT_HEADER;
  private double step;
  private final List<Drs4Cells> cells = new ArrayList<>();

  /** For each channel, the one whose cell 0 it is aligned with. */
  private final List<Integer> references = new ArrayList<>();

  /** The first channel that has the grid's rate. */
  private int leader;

  /** A channel, with where its board's block and its own stand in each event. */
  private record BoardChannel(
      int id, String tag, int boardAt, int at, Optional<Drs4Cells> measured) {
    int triggerCell(ByteBuffer event) {
      return event.getChar(boardAt + 6);
    }
  }

  private Drs4(InputFile file) {
    this.file = file;
    window = new Window(file.bytes());
  }

  /** Opens a file. */
  public static EventSource open(InputFile file, Selection selection, Notices notices)
      throws IOException {
    Drs4 reader = new Drs4(file);
    reader.readHeader();
    reader.findGrid(selection.wantedChannels(), notices);
    long events = (file.bytes().size() - reader.start) / reader.eventBytes;
    long end = reader.start + events * reader.eventBytes;
    if (end < file.bytes().size()) {
      notices.damage(file.cutRecord(end));
    }
    reader.findClocks(Math.min(events, EVENTS_COMPARED), notices);
    List<Integer> ids = reader.channels.stream().map(BoardChannel::id).toList();
    return new IndexedEvents(
        new Contents(ids, events, Field.integers("trigger_cell"), reader.rates()), reader::event);
  }

  private void readHeader() throws IOException {
    ByteSource bytes = file.bytes();
    if (!bytes.holds(0, "DRS2TIME")) {
      throw file.problem("it does not start with DRS2 and TIME; only version 2 can be read");
    }
    for (int board = 0; bytes.holds(start, "B#"); board++) {
      int boardAt = eventBytes;
      eventBytes += BOARD_HEADER;
      for (start += 4; bytes.holds(start, "C00"); start += 4 + 4 * CELLS) {
        ByteBuffer block = window.at(start, 4 + 4 * CELLS);
        String tag = tag(block, 0, 4);
        int id = board * CHANNELS_PER_BOARD + tag.charAt(3) - '0';
        if (!tag.matches("C00[1-4]") || channels.stream().anyMatch(other -> other.id() == id)) {
          throw file.problem("the channel tag at offset " + start + " is corrupt");
        }
        Numbers widths = Numbers.of(NumberType.FLOAT32, block.position(4));
        channels.add(new BoardChannel(id, tag, boardAt, eventBytes, Drs4Cells.measured(widths)));
        eventBytes += CHANNEL_BLOCK;
      }
      EventLimits.checkShape((board + 1L) * CHANNELS_PER_BOARD, CELLS);
    }
    if (channels.isEmpty()) {
      throw file.problem("its header names no channel at offset " + start);
    }
  }

  private static String tag(ByteBuffer bytes, int at, int length) {
    return ISO_8859_1.decode(bytes.slice(at, length)).toString();
  }

  private SampleRates rates() {
    Map<Integer, Double> rates = new HashMap<>();
    for (BoardChannel channel : channels) {
      channel
          .measured()
          .map(own -> SampleRates.agree(own.meanWidth(), step) ? step : own.meanWidth())
          .ifPresent(width -> rates.put(channel.id(), 1e9 / width));
    }
    return new SampleRates(rates, false);
  }

  /** The even grid has the mean width of all channels that have the wanted ones' rate. */
  private void findGrid(IntPredicate wanted, Notices notices) {
    double usual =
        meanWidths(wanted).findFirst().orElse(meanWidths(id -> true).findFirst().orElse(1));
    step =
        meanWidths(id -> true).filter(width -> SampleRates.agree(width, usual)).average().orElse(1);
    channels.forEach(channel -> cells.add(channel.measured().orElse(Drs4Cells.even(step))));
    leader =
        IntStream.range(0, cells.size())
            .filter(i -> SampleRates.agree(cells.get(i).meanWidth(), usual))
            .findFirst()
            .orElse(0);
    List<Integer> unsound =
        channels.stream().filter(c -> c.measured().isEmpty()).map(BoardChannel::id).toList();
    if (!unsound.isEmpty()) {
      notices.warning(
          file.message(
              "the cell widths of channels "
                  + unsound
                  + " are not all positive numbers, so their"
                  + " samples are taken as evenly spaced"));
    }
  }

  private DoubleStream meanWidths(IntPredicate wanted) {
    return channels.stream()
        .filter(channel -> wanted.test(channel.id()))
        .flatMap(channel -> channel.measured().stream())
        .mapToDouble(Drs4Cells::meanWidth);
  }

  /** The file does not say whether boards share a clock, but their trigger cells show it. */
  private void findClocks(long events, Notices notices) throws IOException {
    List<Integer> free = new ArrayList<>();
    for (BoardChannel channel : channels) {
      boolean locked = keepsStep(channel, events);
      int firstOfBoard =
          (int) channels.stream().filter(c -> c.boardAt() < channel.boardAt()).count();
      references.add(locked ? leader : firstOfBoard);
      if (!locked) {
        free.add(channel.id());
      }
    }
    if (!free.isEmpty()) {
      notices.warning(
          file.message(
              "the trigger cells of channels "
                  + free
                  + " do not keep step with those of channel "
                  + channels.get(leader).id()
                  + ", so the boards seem to share no clock, and are aligned only by their"
                  + " triggers"));
    }
  }

  /** Between free clocks, the distance of the trigger cells is anywhere on the ring. */
  private boolean keepsStep(BoardChannel channel, long events) throws IOException {
    double x = 0;
    double y = 0;
    for (long entry = 0; entry < events; entry++) {
      ByteBuffer event = window.at(start + entry * eventBytes, eventBytes);
      int distance = channel.triggerCell(event) - channels.get(leader).triggerCell(event);
      x += Math.cos(2 * Math.PI * distance / CELLS);
      y += Math.sin(2 * Math.PI * distance / CELLS);
    }
    return events < EVENTS_COMPARED / 4 || Math.hypot(x, y) > 0.6 * (double) events;
  }

  private RawEvent event(long entry) throws IOException {
    long position = start + entry * eventBytes;
    ByteBuffer event = window.at(position, eventBytes);
    for (BoardChannel channel : channels) {
      if (!tag(event, 0, 4).equals("EHDR")
          || !tag(event, channel.boardAt(), 2).equals("B#")
          || !tag(event, channel.at(), 4).equals(channel.tag())
          || channel.triggerCell(event) >= CELLS) {
        throw file.problem("the event at offset " + position + " is corrupt");
      }
    }
    return RawEvent.of(
        Integer.toUnsignedLong(event.getInt(4)),
        IntStream.range(0, channels.size()).mapToObj(i -> trace(i, event)).toList(),
        Numbers.of((long) event.getChar(EVENT_HEADER + 6)));
  }

  private Trace trace(int index, ByteBuffer event) {
    BoardChannel channel = channels.get(index);
    int reference = references.get(index);
    double cellZero =
        cells.get(reference).timeOfCellZero(channels.get(reference).triggerCell(event));
    return new Trace(
        channel.id(),
        new Numbers(NumberType.UINT16, event, channel.at() + 8, CELLS),
        cells.get(index).clock(channel.triggerCell(event), cellZero, step),
        0);
  }
}
