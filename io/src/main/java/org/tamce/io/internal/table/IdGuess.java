package org.tamce.io.internal.table;

import static org.tamce.io.InputOptions.BOARD_ID;
import static org.tamce.io.InputOptions.CHANNEL_ID;
import static org.tamce.io.InputOptions.COINCIDENCE;
import static org.tamce.io.InputOptions.EVENT_ID;
import static org.tamce.io.InputOptions.TIME;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.tamce.common.DataException;
import org.tamce.common.table.Column;
import org.tamce.common.table.ColumnNames;
import org.tamce.common.table.Numbers;
import org.tamce.common.table.Table;
import org.tamce.io.options.Selection;
import org.tamce.option.Option;

/** Guesses the branches that say which channel and which event some samples belong to. */
final class IdGuess {
  private static final int ENTRIES_LOOKED_AT = 1000;
  private static final int LATER_ENTRIES = 32;
  private static final int BRANCHES_TRIED = 3;

  private final Table table;
  private final ColumnNames names;

  IdGuess(Table table, ColumnNames names) {
    this.table = table;
    this.names = names;
  }

  /** Adds the ids of the rows of a nested array, if some branch has one for each. */
  Selection ofRows(Column waveforms, Selection options) throws IOException {
    if (ObjectWaveforms.hasKeys(names, waveforms)) {
      return options;
    }
    List<Column> boards = new ArrayList<>();
    for (Column board : nearest(waveforms, 1, BranchRole.BOARD, BranchRole.STATION)) {
      if (varies(board)) {
        boards.add(board);
      }
    }
    List<Map<Option<?>, String>> trials = new ArrayList<>();
    for (Column channel : nearest(waveforms, waveforms.depth() - 1, BranchRole.CHANNEL)) {
      if (!BranchRole.BOARD.fits(names, channel) && !BranchRole.STATION.fits(names, channel)) {
        String name = names.shortName(channel);
        boards.forEach(b -> trials.add(Map.of(CHANNEL_ID, name, BOARD_ID, names.shortName(b))));
        trials.add(Map.of(CHANNEL_ID, name));
      }
    }
    Stream.of(BranchRole.STATION, BranchRole.BOARD, BranchRole.CHANNEL)
        .flatMap(role -> nearest(waveforms, 1, role).stream())
        .forEach(ids -> trials.add(Map.of(CHANNEL_ID, names.shortName(ids))));
    for (Map<Option<?>, String> ids : trials) {
      Selection trial = options.orElse(Selection.parse(ids));
      if (TrialReading.fits(table, trial)) {
        return trial;
      }
    }
    return options;
  }

  /** Returns the integer branches with some roles, first those in the waveforms' own object. */
  private List<Column> nearest(Column waveforms, int depth, BranchRole... roles) {
    char[] path = waveforms.path().toCharArray();
    return Stream.of(roles)
        .flatMap(role -> role.columns(names, depth).stream())
        .filter(ids -> !ids.type().isFloating() && !BranchRole.EVENT.fits(names, ids))
        .sorted(Comparator.comparingInt(ids -> -Arrays.mismatch(ids.path().toCharArray(), path)))
        .limit(BRANCHES_TRIED)
        .toList();
  }

  /** Returns the options that group hits into events, if the entries seem to be hits. */
  Optional<Selection> ofHits() throws IOException {
    boolean joined = ChannelTrees.isJoined(table);
    Optional<Column> channel = channel();
    Optional<Column> event = BranchRole.EVENT.scalar(names);
    Optional<Column> time = BranchRole.TIME.scalar(names);
    if (joined && event.isEmpty() && ChannelTrees.areInStep(table)) {
      return Optional.of(Selection.NONE);
    }
    if (channel.isEmpty() || (event.isEmpty() && time.isEmpty())) {
      return Optional.empty();
    }
    Map<Option<?>, String> options = new HashMap<>();
    Optional<Column> board = joined ? Optional.empty() : board();
    if (!joined) {
      options.put(CHANNEL_ID, names.shortName(channel.get()));
    }
    board.ifPresent(column -> options.put(BOARD_ID, names.shortName(column)));
    if (event.isPresent() && (time.isEmpty() || !countsEachChannel(event.get(), time.get()))) {
      options.put(EVENT_ID, names.shortName(event.get()));
    } else {
      options.put(TIME, names.shortName(time.get()));
      options.put(
          COINCIDENCE,
          coincidence(
              time.get(),
              board.isPresent() ? ChannelIds.ofBoards(channel.get(), board.get()) : channel.get()));
    }
    return Optional.of(Selection.parse(options));
  }

  /**
   * Returns whether the times of hits mostly rise, while their numbers often step back. Such a
   * number, as the ievt of LEGEND's older files, counts the hits of each channel and not events.
   */
  private static boolean countsEachChannel(Column number, Column time) throws IOException {
    long hits = Math.min(Math.min(number.entries(), time.entries()), ENTRIES_LOOKED_AT);
    int timesBack = 0;
    int stepsBack = 0;
    try {
      Column.Cursor numbers = number.open();
      Column.Cursor times = time.open();
      for (long hit = 1; hit < hits; hit++) {
        double wait = -real(times, hit - 1) + real(times, hit);
        timesBack += wait < 0 ? 1 : 0;
        stepsBack += wait > 0 && real(numbers, hit - 1) > real(numbers, hit) ? 1 : 0;
      }
    } catch (DataException e) {
      return false;
    }
    return timesBack < hits / 4 && stepsBack > Math.max(2, hits / 10);
  }

  private static double real(Column.Cursor scalar, long entry) throws IOException {
    return ((Numbers) scalar.read(entry)).real(0);
  }

  /** Returns the options that join entries of one board each, if an event number comes twice. */
  Optional<Selection> ofBoardEntries() throws IOException {
    Optional<Column> board =
        BranchRole.BOARD.scalar(names).or(() -> BranchRole.STATION.scalar(names));
    Optional<Column> event = BranchRole.EVENT.scalar(names);
    if (board.isEmpty() || event.isEmpty() || !varies(board.get())) {
      return Optional.empty();
    }
    Selection options =
        Selection.parse(
            Map.of(BOARD_ID, names.shortName(board.get()), EVENT_ID, names.shortName(event.get())));
    return distinct(event.get()) < entriesCounted() ? Optional.of(options) : Optional.empty();
  }

  private Optional<Column> channel() throws DataException {
    return ChannelTrees.isJoined(table)
        ? Optional.of(names.find(ChannelTrees.CHANNEL))
        : BranchRole.CHANNEL.scalar(names);
  }

  /** Returns whether a table's hits are of more than one channel. */
  boolean hasSeveralChannels() throws IOException {
    Optional<Column> channel = channel();
    if (channel.isEmpty()) {
      return false;
    }
    // A number that never comes again counts events, unless all the hits are of one event.
    int channels = distinct(channel.get());
    Optional<Column> event = BranchRole.EVENT.scalar(names);
    boolean counter =
        channels == entriesCounted() && event.isPresent() && distinct(event.get()) > 1;
    Optional<Column> board = board();
    return table.entries() == 0
        || (board.isPresent() && varies(board.get()))
        || (channels > 1 && !counter);
  }

  /** Returns the board of the hits, unless it is always 0 or the channels' numbers run past it. */
  Optional<Column> board() throws IOException {
    Optional<Column> board = BranchRole.BOARD.scalar(names);
    Optional<Column> channel = channel();
    boolean used =
        board.isPresent()
            && channel.isPresent()
            && values(board.get()).stream().anyMatch(id -> id != 0)
            && values(channel.get()).stream()
                .allMatch(id -> id >= 0 && id < ChannelIds.CHANNELS_PER_BOARD);
    return used ? board : Optional.empty();
  }

  private static boolean varies(Column column) throws IOException {
    return distinct(column) > 1;
  }

  private long entriesCounted() {
    return Math.min(table.entries(), ENTRIES_LOOKED_AT + LATER_ENTRIES);
  }

  private static int distinct(Column column) throws IOException {
    return values(column).size();
  }

  /** Returns the values in the first entries and in some later ones. */
  private static Set<Long> values(Column column) throws IOException {
    long first = Math.min(ENTRIES_LOOKED_AT, column.entries());
    long[] later = ColumnProfile.spread(first, column.entries(), LATER_ENTRIES);
    Set<Long> found = new HashSet<>();
    try {
      Column.Cursor cursor = column.open();
      for (long entry :
          LongStream.concat(LongStream.range(0, first), LongStream.of(later)).toArray()) {
        LongStream.of(ChannelIds.whole(cursor.read(entry))).forEach(found::add);
      }
    } catch (DataException e) {
      // The reader reports damage when it comes to it.
      return found;
    }
    return found;
  }

  /** The units are unknown, so this is a power of ten well under a channel's usual interval. */
  private static String coincidence(Column time, Column channel) throws IOException {
    Column.Cursor times = time.open();
    Column.Cursor channels = channel.open();
    Map<Long, Double> latest = new HashMap<>();
    List<Double> intervals = new ArrayList<>();
    for (long entry = 0; entry < Math.min(time.entries(), ENTRIES_LOOKED_AT); entry++) {
      double now = ((Numbers) times.read(entry)).real(0);
      Double before = latest.put(((Numbers) channels.read(entry)).integer(0), now);
      if (before != null && now > before && Double.isFinite(now - before)) {
        intervals.add(now - before);
      }
    }
    Collections.sort(intervals);
    double usual = intervals.isEmpty() ? 1e9 : intervals.get(intervals.size() / 2);
    int exponent = (int) Math.min(5, Math.max(-30, Math.floor(Math.log10(usual / 5))));
    return BigDecimal.ONE.scaleByPowerOfTen(exponent).toPlainString();
  }
}
