package org.tamce.io.internal.scopebinary;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.tamce.common.DataException;
import org.tamce.common.MismatchException;
import org.tamce.common.Notices;
import org.tamce.common.Problems;
import org.tamce.common.Text;
import org.tamce.common.bytes.InputFile;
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
import org.tamce.io.internal.files.RunFile;
import org.tamce.io.internal.scope.ScopeFileName;
import org.tamce.io.internal.scope.ScopeIds;
import org.tamce.io.internal.scope.ScopeTimes;
import org.tamce.io.internal.scope.ScopeTiming;
import org.tamce.io.internal.scopebinary.StoredChannel.StoredSegment;
import org.tamce.io.options.Selection;

/** Joins the channels that an oscilloscope recorded together. Each segment is an event. */
final class Acquisition {
  private static final List<Field> FIELDS =
      List.of(
          new Field("time_offset", NumberType.FLOAT64),
          new Field("segment_time", NumberType.FLOAT64),
          new Field("trigger_time", NumberType.FLOAT64));

  /** In seconds. A double holds the time since 1970 to a quarter of this. */
  private static final double SAME_TRIGGER = 1e-6;

  /** The channels that are read, by id. */
  private final Map<Integer, StoredChannel> wanted;

  private final long firstId;
  private final int length;

  private Acquisition(Map<Integer, StoredChannel> wanted, long firstId) throws IOException {
    this.wanted = wanted;
    this.firstId = firstId;
    long longest = wanted.values().stream().mapToLong(StoredChannel::length).max().orElse(0);
    EventLimits.checkShape(wanted.size(), longest);
    length = (int) longest;
  }

  /** Returns how a file of one channel joins others: by its name, or else by its trigger's time. */
  static Optional<RunFile> part(StoredChannel channel) {
    String name = channel.file().name();
    if (channel.isDerived() || ScopeFileName.isDerived(name)) {
      return Optional.empty();
    }
    Optional<ScopeFileName> named = ScopeFileName.of(name);
    if (named.isPresent()) {
      return Optional.of(
          new RunFile(named.get().acquisition(), Set.of("ch" + named.get().channel())));
    }
    OptionalInt number = channel.number();
    return Optional.of(
        new RunFile(
            Double.isNaN(channel.triggerTime()) ? "" : "*" + channel.triggerTime(),
            Set.of(number.isPresent() ? "ch" + number.getAsInt() : name)));
  }

  /** Opens the events of some files, given all their channels. */
  static EventSource open(
      List<InputFile> files, List<StoredChannel> stored, Selection selection, Notices notices)
      throws IOException {
    List<StoredChannel> channels = withoutDerived(stored, notices);
    checkSameTriggers(channels, notices);
    List<Integer> ids = ScopeIds.of(statedIds(channels, files), files.size(), notices);
    Map<Integer, StoredChannel> wanted = new LinkedHashMap<>();
    Map<Integer, Double> rates = new HashMap<>();
    for (int i = 0; i < ids.size(); i++) {
      rates.put(ids.get(i), channels.get(i).rate());
      if (selection.wantedChannels().test(ids.get(i))) {
        wanted.put(ids.get(i), channels.get(i));
      }
    }
    long events = channels.stream().mapToLong(StoredChannel::present).max().orElse(0);
    long firstId = channels.get(0).segments() == 1 ? ScopeFileName.event(files) : 0;
    return new IndexedEvents(
        new Contents(ids, events, FIELDS, new SampleRates(rates, false)),
        new Acquisition(wanted, firstId)::event);
  }

  private static List<StoredChannel> withoutDerived(List<StoredChannel> all, Notices notices) {
    List<StoredChannel> derived = all.stream().filter(StoredChannel::isDerived).toList();
    if (derived.size() == all.size()) {
      return all;
    }
    for (StoredChannel channel : derived) {
      notices.warning(
          channel
              .file()
              .message(
                  Problems.quote(channel.label())
                      + " is a stored or computed trace, and is left out"));
    }
    return all.stream().filter(channel -> !channel.isDerived()).toList();
  }

  private static void checkSameTriggers(List<StoredChannel> channels, Notices notices)
      throws MismatchException {
    StoredChannel first = channels.get(0);
    for (StoredChannel other : channels) {
      if (other.segments() != first.segments()) {
        throw new MismatchException(
            Text.format(
                "%s has %s and %s has %d, so they are not of one acquisition; put the files of"
                    + " each acquisition in a folder of their own",
                first.file().name(),
                Text.count(first.segments(), "segment"),
                other.file().name(),
                other.segments()));
      }
      double apart = Math.abs(other.triggerTime() - first.triggerTime());
      if (apart > SAME_TRIGGER) {
        notices.warning(
            Text.format(
                "the triggers of %s and %s are %.3g s apart, but the files are read as one"
                    + " acquisition; stop the oscilloscope before you save its channels",
                first.file().name(), other.file().name(), apart));
      }
    }
  }

  /** The header counts before the file's name, unless only the names tell the files apart. */
  private static List<OptionalInt> statedIds(List<StoredChannel> channels, List<InputFile> files) {
    List<OptionalInt> inHeaders = channels.stream().map(StoredChannel::number).toList();
    if (channels.size() > files.size()) {
      return inHeaders;
    }
    List<OptionalInt> stated = new ArrayList<>();
    for (StoredChannel channel : channels) {
      OptionalInt own = channel.number();
      boolean repeated = inHeaders.indexOf(own) != inHeaders.lastIndexOf(own);
      stated.add(
          IntStream.concat(
                  repeated ? IntStream.empty() : own.stream(),
                  ScopeFileName.of(channel.file().name()).stream().mapToInt(ScopeFileName::channel))
              .findFirst());
    }
    return stated;
  }

  private RawEvent event(long entry) throws IOException {
    List<Trace> traces = new ArrayList<>();
    Map<Integer, ScopeTimes> times = new LinkedHashMap<>();
    double start = Double.NaN;
    double sinceFirst = Double.NaN;
    double triggerTime = Double.NaN;
    for (Map.Entry<Integer, StoredChannel> byId : wanted.entrySet()) {
      StoredChannel channel = byId.getValue();
      StoredSegment segment =
          entry < channel.present() ? channel.reader().read(entry).orElse(null) : null;
      if (segment == null) {
        continue;
      }
      if (!Double.isFinite(segment.start())) {
        throw channel.file().problem("the time offset of entry " + entry + " is corrupt");
      }
      if (traces.isEmpty() || segment.start() < start) {
        start = segment.start();
        sinceFirst = segment.sinceFirst();
        triggerTime = channel.triggerTime() + sinceFirst;
      }
      traces.add(new Trace(byId.getKey(), segment.samples()));
      times.put(byId.getKey(), new ScopeTimes(segment.start(), channel.period(), true));
    }
    if (traces.isEmpty()) {
      throw new DataException("entry " + entry + ": its record is lost in every channel");
    }
    ScopeTiming timing = new ScopeTiming(times, length, "leave one out with --channels");
    traces.replaceAll(timing::place);
    return RawEvent.of(
        firstId + entry,
        traces,
        Numbers.of(start),
        Numbers.of(sinceFirst),
        Numbers.of(triggerTime));
  }
}
