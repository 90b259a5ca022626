package org.tamce.io.internal.fadc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tamce.io.internal.bytes.ByteSource;
import org.tamce.io.internal.bytes.InputFile;
import org.tamce.io.internal.bytes.Window;
import org.tamce.io.internal.data.Notices;
import org.tamce.io.internal.data.NumberType;
import org.tamce.io.internal.data.Numbers;
import org.tamce.io.internal.data.Problems;
import org.tamce.io.internal.event.Contents;
import org.tamce.io.internal.event.EventSource;
import org.tamce.io.internal.event.Field;
import org.tamce.io.internal.event.IndexedEvents;
import org.tamce.io.internal.event.RawEvent;
import org.tamce.io.internal.event.Trace;

/** PSI's DRS4 evaluation board, binary version 2, with any number of chained boards. */
public final class Drs4 {
  private static final int CELLS = 1024;
  private static final int CHANNELS_PER_BOARD = 4;
  private static final int EVENT_HEADER = 24;
  private static final int BOARD_HEADER = 8;
  private static final int CHANNEL_BLOCK = 8 + 2 * CELLS;

  private final InputFile file;
  private final Window window;
  private final List<Channel> channels = new ArrayList<>();
  private long start = 8;
  private int eventBytes = EVENT_HEADER;
  private double step;
  private Set<Integer> timed = Set.of();

  /** A channel, with where its board's block and its own stand in each event. */
  private record Channel(int id, String tag, int boardAt, int at, Numbers widths) {
    boolean hasSoundWidths() {
      return IntStream.range(0, CELLS).allMatch(i -> widths.real(i) > 0 && widths.real(i) < 1e4);
    }
  }

  private Drs4(InputFile file) {
    this.file = file;
    window = new Window(file.bytes());
  }

  /** Opens a file. */
  public static EventSource open(InputFile file, Notices notices) throws IOException {
    Drs4 reader = new Drs4(file);
    reader.readHeader();
    reader.findStep(notices);
    long events = (file.bytes().size() - reader.start) / reader.eventBytes;
    long end = reader.start + events * reader.eventBytes;
    if (end < file.bytes().size()) {
      notices.damage(file.cutRecord(end));
    }
    List<Integer> ids = reader.channels.stream().map(Channel::id).toList();
    return new IndexedEvents(
        new Contents(ids, events, Field.integers("trigger_cell")), reader::event);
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
        Numbers widths = Numbers.of(NumberType.FLOAT32, block.position(4)).detach();
        channels.add(new Channel(id, tag, boardAt, eventBytes, widths));
        eventBytes += CHANNEL_BLOCK;
      }
      Problems.checkShape((board + 1L) * CHANNELS_PER_BOARD, CELLS);
    }
    if (channels.isEmpty()) {
      throw file.problem("its header names no channel at offset " + start);
    }
  }

  private static String tag(ByteBuffer bytes, int at, int length) {
    return ISO_8859_1.decode(bytes.slice(at, length)).toString();
  }

  /** The even grid has the mean width of all cells, so that all channels share it. */
  private void findStep(Notices notices) {
    step =
        channels.stream()
            .filter(Channel::hasSoundWidths)
            .flatMapToDouble(
                channel -> IntStream.range(0, CELLS).mapToDouble(channel.widths()::real))
            .average()
            .orElse(1);
    List<Integer> unsound =
        channels.stream().filter(c -> !c.hasSoundWidths()).map(Channel::id).toList();
    if (!unsound.isEmpty()) {
      notices.warning(
          file.message(
              "the cell widths of channels "
                  + unsound
                  + " are not all positive numbers, so their"
                  + " samples are taken as evenly spaced"));
    }
    timed =
        channels.stream()
            .filter(Channel::hasSoundWidths)
            .map(Channel::id)
            .collect(Collectors.toSet());
  }

  private RawEvent event(long entry) throws IOException {
    long position = start + entry * eventBytes;
    ByteBuffer event = window.at(position, eventBytes);
    List<Trace> traces = new ArrayList<>();
    for (Channel channel : channels) {
      int cell = event.getChar(channel.boardAt() + 6);
      if (!tag(event, 0, 4).equals("EHDR")
          || !tag(event, channel.boardAt(), 2).equals("B#")
          || !tag(event, channel.at(), 4).equals(channel.tag())
          || cell >= CELLS) {
        throw file.problem("the event at offset " + position + " is corrupt");
      }
      Numbers samples = new Numbers(NumberType.UINT16, event, channel.at() + 8, CELLS);
      traces.add(
          new Trace(
              channel.id(),
              samples,
              timed.contains(channel.id()) ? clock(channel.widths(), cell) : null,
              0));
    }
    return RawEvent.of(
        Integer.toUnsignedLong(event.getInt(4)),
        traces,
        Numbers.of((long) event.getChar(EVENT_HEADER + 6)));
  }

  /** A sample's time is the sum of the widths before it, from the trigger cell round the ring. */
  private Trace.Clock clock(Numbers widths, int triggerCell) {
    return times -> {
      double time = 0;
      for (int n = 0; n < CELLS; n++) {
        times[n] = time / step;
        time += widths.real((triggerCell + n) % CELLS);
      }
    };
  }
}
