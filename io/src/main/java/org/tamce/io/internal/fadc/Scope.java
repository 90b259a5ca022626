package org.tamce.io.internal.fadc;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import org.tamce.io.internal.bytes.InputFile;
import org.tamce.io.internal.data.Notices;
import org.tamce.io.internal.data.Numbers;
import org.tamce.io.internal.data.Problems;
import org.tamce.io.internal.event.Contents;
import org.tamce.io.internal.event.EventSource;
import org.tamce.io.internal.event.IndexedEvents;
import org.tamce.io.internal.event.RawEvent;
import org.tamce.io.internal.event.Trace;
import org.tamce.io.internal.options.Selection;
import org.tamce.io.internal.text.Dialect;
import org.tamce.io.internal.text.ScopeTable;

/** Oscilloscope exports: one file for an event, or one for each of its channels. */
public final class Scope {
  private static final Pattern CHANNEL_IN_NAME =
      Pattern.compile("(?i)(?:(?<![a-z])c|ch|chan|channel)[_ ]?(\\d{1,3})(?!\\d)");
  private static final Pattern NUMBER = Pattern.compile("(\\d{1,9})");

  private Scope() {}

  /** Returns how a file of one channel joins others, given its first lines. */
  public static Optional<Part> part(InputFile head, Selection selection) throws IOException {
    List<ScopeTable.Channel> channels = table(head, selection, Notices.IGNORED).channels();
    if (channels.size() != 1) {
      return Optional.empty();
    }
    OptionalInt number = channels.get(0).number();
    String label = number.isPresent() ? "ch" + number.getAsInt() : head.name();
    return Part.fromName(head, CHANNEL_IN_NAME).or(() -> Optional.of(new Part("", Set.of(label))));
  }

  private static ScopeTable table(InputFile file, Selection selection, Notices notices)
      throws IOException {
    return new ScopeTable(file, Dialect.of(file, selection.decimal()), notices);
  }

  /** Opens the files of one event, or of one sequence of events. */
  public static EventSource open(List<InputFile> files, Selection selection, Notices notices)
      throws IOException {
    List<ScopeTable.Channel> columns = new ArrayList<>();
    List<OptionalInt> fromNames = new ArrayList<>();
    int segmentLength = 0;
    int longest = 0;
    for (InputFile file : files) {
      ScopeTable table = table(file, selection, notices);
      segmentLength = Math.max(segmentLength, table.segmentLength());
      List<ScopeTable.Channel> channels = table.channels();
      if (channels.isEmpty()) {
        throw file.problem("it has no column besides a time or an index");
      }
      for (ScopeTable.Channel channel : channels) {
        columns.add(channel);
        fromNames.add(Part.numberInName(file, CHANNEL_IN_NAME));
        longest = Math.max(longest, channel.samples().count());
      }
      Problems.checkShape(columns.size(), longest);
    }
    List<OptionalInt> fromHeadings = columns.stream().map(ScopeTable.Channel::number).toList();
    if (files.size() > 1 && fromNames.get(0).isEmpty() && fromHeadings.get(0).isEmpty()) {
      notices.warning(
          "the "
              + files.size()
              + " files name no channel, and are taken as the channels of one event");
    }
    List<Integer> ids = Part.firstDistinct(List.of(fromHeadings, fromNames));
    int length = segmentLength > 0 ? segmentLength : longest;
    if (longest % length != 0) {
      notices.damage("the last segment is cut short and left out");
    }
    long firstId = files.size() > 1 && segmentLength == 0 ? eventInName(files.get(0)) : 0;
    return new IndexedEvents(
        new Contents(ids, longest / length, List.of()),
        entry -> RawEvent.of(firstId + entry, segment(columns, ids, (int) entry * length, length)));
  }

  private static long eventInName(InputFile file) {
    return Part.fromName(file, CHANNEL_IN_NAME).stream()
        .flatMap(part -> NUMBER.matcher(part.run()).results())
        .mapToLong(number -> Long.parseLong(number.group()))
        .reduce(0, (earlier, later) -> later);
  }

  private static List<Trace> segment(
      List<ScopeTable.Channel> columns, List<Integer> ids, int from, int length) {
    List<Trace> traces = new ArrayList<>();
    for (int i = 0; i < ids.size(); i++) {
      Numbers samples = columns.get(i).samples();
      if (from < samples.count()) {
        traces.add(
            new Trace(ids.get(i), samples.slice(from, Math.min(length, samples.count() - from))));
      }
    }
    return traces;
  }
}
