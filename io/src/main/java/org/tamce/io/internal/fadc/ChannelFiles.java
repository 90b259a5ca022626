package org.tamce.io.internal.fadc;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tamce.analysis.Event;
import org.tamce.common.DataException;
import org.tamce.common.MismatchException;
import org.tamce.common.Notices;
import org.tamce.common.Problems;
import org.tamce.common.bytes.InputFile;
import org.tamce.io.input.Field;
import org.tamce.io.internal.event.Contents;
import org.tamce.io.internal.event.EventSource;
import org.tamce.io.internal.event.Hit;
import org.tamce.io.internal.event.HitEvents;
import org.tamce.io.internal.event.SampleRates;
import org.tamce.io.internal.files.RunFile;

/** Gives the channels of a run's files their ids, and joins their records into events. */
public final class ChannelFiles {
  /** A file's channels are all known once this many records in a row have brought no new one. */
  private static final int RECORDS_SURVEYED = 64;

  private ChannelFiles() {}

  /** Opens one file of a run. */
  public interface ChannelOpener {
    ChannelFile open(InputFile file) throws IOException;
  }

  /**
   * One channel of a file.
   *
   * @param stored its number in the headers
   * @param inFile those of all the file's channels
   */
  private record FileChannelReader(ChannelFile source, int stored, List<Integer> inFile) {
    OptionalInt id() {
      if (inFile.size() > 1) {
        return OptionalInt.of(stored);
      }
      return source.namesChannels()
          ? OptionalInt.of(ChannelFileName.id(source.file(), stored))
          : ChannelFileName.channel(source.file());
    }
  }

  /** Opens files; one that cannot be read costs its channel, unless none can. */
  public static List<ChannelFile> openAll(
      List<InputFile> files, ChannelOpener opener, Notices notices) throws IOException {
    List<ChannelFile> all = new ArrayList<>();
    for (InputFile file : files) {
      try {
        all.add(opener.open(file));
      } catch (DataException e) {
        if (e instanceof MismatchException
            || (all.isEmpty() && file.equals(files.get(files.size() - 1)))) {
          throw e;
        }
        notices.damage(Problems.describe(e) + "; its channel is left out");
      }
    }
    return all;
  }

  /** Returns the events of some files, whose hits each have the given fields. */
  public static EventSource join(List<ChannelFile> files, List<Field> fields, Notices notices)
      throws IOException {
    List<FileChannelReader> channels = new ArrayList<>();
    for (ChannelFile file : files) {
      List<Integer> stored = storedChannels(file);
      stored.forEach(channel -> channels.add(new FileChannelReader(file, channel, stored)));
    }
    List<Integer> ids = ids(channels, notices);
    List<EventCounters> run = new ArrayList<>();
    Map<Integer, Double> rates = new HashMap<>();
    for (int i = 0; i < ids.size(); i++) {
      ChannelFile source = channels.get(i).source();
      int id = ids.get(i);
      run.add(
          new EventCounters(source.file(), new Own(channels.get(i), id, notices), run, notices));
      source.sampleRate().ifPresent(rate -> rates.put(id, rate));
    }
    Contents contents =
        new Contents(
            ids.stream().sorted().toList(),
            Contents.UNCOUNTED,
            fields,
            new SampleRates(rates, false));
    long hits = files.stream().mapToLong(ChannelFile::estimate).sum();
    return HitEvents.byCounter(List.copyOf(run), contents, hits);
  }

  /** Returns the channels in a file's headers, but for one that a corrupt header may have made. */
  public static List<Integer> storedChannels(ChannelFile file) throws IOException {
    if (!file.namesChannels()) {
      return List.of(0);
    }
    SortedMap<Integer, Integer> counts = new TreeMap<>();
    Hit.HitCursor hits = file.open(IntUnaryOperator.identity(), Notices.IGNORED);
    int known = 0;
    while (known < RECORDS_SURVEYED && counts.size() <= Event.MAX_CHANNELS) {
      Hit hit = hits.next();
      if (hit == null) {
        break;
      }
      known = counts.merge(hit.channel(), 1, Integer::sum) == 1 ? 0 : known + 1;
    }
    if (counts.isEmpty()) {
      return List.of(ChannelFileName.channel(file.file()).orElse(0));
    }
    if (Collections.max(counts.values()) > 2) {
      counts.values().removeIf(count -> count == 1);
    }
    return List.copyOf(counts.keySet());
  }

  private static List<Integer> ids(List<FileChannelReader> channels, Notices notices) {
    List<OptionalInt> own = channels.stream().map(FileChannelReader::id).toList();
    List<OptionalInt> named =
        channels.stream().map(channel -> ChannelFileName.channel(channel.source().file())).toList();
    List<Integer> ids = RunFile.firstDistinct(List.of(own, named));
    if (ids.size() > 1 && !own.equals(ids.stream().map(OptionalInt::of).toList())) {
      notices.warning(
          "the files do not each name a channel of their own, so these ids hold only for this set"
              + " of files: "
              + IntStream.range(0, ids.size())
                  .mapToObj(i -> ids.get(i) + " for " + channels.get(i).source().file().name())
                  .collect(Collectors.joining(", ")));
    }
    return ids;
  }

  /** The records of one channel. A file's first channel reports the damage of all. */
  private static final class Own implements Hit.HitCursor {
    private final FileChannelReader channel;
    private final int id;
    private final Notices notices;
    private final Hit.HitCursor records;
    private final Set<Integer> strays = new HashSet<>();

    Own(FileChannelReader channel, int id, Notices notices) throws IOException {
      this.channel = channel;
      this.id = id;
      this.notices = channel.stored() == channel.inFile().get(0) ? notices : Notices.IGNORED;
      records = channel.source().open(this::idOf, this.notices);
    }

    private int idOf(int stored) {
      if (!channel.inFile().contains(stored)
          && strays.size() <= Event.MAX_CHANNELS
          && strays.add(stored)) {
        notices.damage(
            channel
                .source()
                .file()
                .message(
                    "a record of channel "
                        + stored
                        + " is left out, with any others of it: its header is corrupt, or it"
                        + " belongs in a file of its own"));
      }
      return stored == channel.stored() ? id : Hit.BROKEN;
    }

    @Override
    public @Nullable Hit next() throws IOException {
      Hit hit = records.next();
      while (hit != null && hit.channel() != id) {
        hit = records.next();
      }
      return hit;
    }
  }
}
