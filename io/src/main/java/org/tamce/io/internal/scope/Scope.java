package org.tamce.io.internal.scope;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.tamce.common.Notices;
import org.tamce.common.bytes.InputFile;
import org.tamce.common.table.Numbers;
import org.tamce.io.internal.event.Contents;
import org.tamce.io.internal.event.EventLimits;
import org.tamce.io.internal.event.EventSource;
import org.tamce.io.internal.event.IndexedEvents;
import org.tamce.io.internal.event.RawEvent;
import org.tamce.io.internal.event.Trace;
import org.tamce.io.internal.files.RunFile;
import org.tamce.io.internal.text.Dialect;
import org.tamce.io.options.Selection;

/** Oscilloscope exports: one file for an event, or one for each of its channels. */
public final class Scope {
  private Scope() {}

  /** Returns how a file of one channel joins others, given its first lines. */
  public static Optional<RunFile> part(InputFile head, Selection selection) throws IOException {
    List<ScopeTable.ScopeChannel> channels = table(head, selection, Notices.IGNORED).channels();
    if (channels.size() != 1 || channels.get(0).derived()) {
      return Optional.empty();
    }
    OptionalInt id = idOfOnlyChannel(head, channels.get(0));
    if (id.isEmpty() && ScopeFileName.isDerived(head.name())) {
      return Optional.empty();
    }
    return Optional.of(
        new RunFile(
            ScopeFileName.of(head.name()).map(ScopeFileName::acquisition).orElse(""),
            Set.of(id.isPresent() ? "ch" + id.getAsInt() : head.name())));
  }

  private static ScopeTable table(InputFile file, Selection selection, Notices notices)
      throws IOException {
    return new ScopeTable(file, Dialect.of(file, selection.decimal()), notices);
  }

  /** The heading counts before the file's name, and no other file has a say. */
  private static OptionalInt idOfOnlyChannel(InputFile file, ScopeTable.ScopeChannel channel) {
    return IntStream.concat(
            channel.number().stream(),
            ScopeFileName.of(file.name()).stream().mapToInt(ScopeFileName::channel))
        .findFirst();
  }

  /** Opens the files of one event, or of one sequence of events. */
  public static EventSource open(List<InputFile> files, Selection selection, Notices notices)
      throws IOException {
    List<ScopeTable.ScopeChannel> columns = new ArrayList<>();
    List<OptionalInt> stated = new ArrayList<>();
    int segmentLength = 0;
    int longest = 0;
    for (InputFile file : files) {
      ScopeTable table = table(file, selection, notices);
      segmentLength = Math.max(segmentLength, table.segmentLength());
      List<ScopeTable.ScopeChannel> channels = table.channels();
      if (channels.isEmpty()) {
        throw file.problem("it has no column besides a time or an index");
      }
      for (ScopeTable.ScopeChannel channel : channels) {
        columns.add(channel);
        stated.add(channels.size() == 1 ? idOfOnlyChannel(file, channel) : channel.number());
        longest = Math.max(longest, channel.samples().count());
      }
      EventLimits.checkShape(columns.size(), longest);
    }
    List<Integer> ids = ScopeIds.of(stated, files.size(), notices);
    int length = segmentLength > 0 ? segmentLength : longest;
    if (longest % length != 0) {
      notices.damage("the last segment is cut short and left out");
    }
    long firstId = segmentLength == 0 ? ScopeFileName.event(files) : 0;
    Map<Integer, ScopeTimes> times = new LinkedHashMap<>();
    for (int i = 0; i < ids.size(); i++) {
      int id = ids.get(i);
      if (selection.wantedChannels().test(id)) {
        columns.get(i).times().ifPresent(own -> times.put(id, own));
      }
    }
    ScopeTiming timing = new ScopeTiming(times, length, "if they are, remove their time columns");
    return new IndexedEvents(
        new Contents(ids, longest / length, List.of(), timing.rates()),
        entry ->
            RawEvent.of(
                firstId + entry,
                segment(columns, ids, (int) entry * length, length).stream()
                    .map(timing::place)
                    .toList()));
  }

  private static List<Trace> segment(
      List<ScopeTable.ScopeChannel> columns, List<Integer> ids, int from, int length) {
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
