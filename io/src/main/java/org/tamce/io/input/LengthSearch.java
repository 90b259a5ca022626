package org.tamce.io.input;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.regex.Pattern;
import org.tamce.analysis.Event;
import org.tamce.common.DataException;
import org.tamce.common.Notices;
import org.tamce.common.table.Column;
import org.tamce.common.table.ColumnNames;
import org.tamce.common.table.Numbers;
import org.tamce.common.table.Table;
import org.tamce.io.InputOptions;
import org.tamce.io.options.Selection;

/** Finds the branch for {@code --length}: the one whose values say where the padding starts. */
public final class LengthSearch {
  /** The last valid samples may equal the padding by chance. */
  private static final int SLACK = 8;

  private static final int MOST_READ = 2000;
  private static final int MOST_TRIED = 4;
  private static final int HITS_READ = 256;

  /** Names only order the branches; their values decide. */
  private static final Pattern LIKELY_NAME = Pattern.compile("(?i)samp|len|size|valid|count|^f?n");

  private final Input input;
  private final Selection selection;
  private final SortedMap<Long, List<Integer>> ends;
  private final long skipped;
  private int tried;

  /**
   * Prepares a search.
   *
   * @param selection the options that the input was read with, also those that were found
   * @param ends for some entries, where each row's valid samples end; -1 where that is not known
   */
  public LengthSearch(Input input, Selection selection, SortedMap<Long, List<Integer>> ends) {
    this.input = input;
    this.selection = selection;
    this.ends = ends;
    skipped = selection.samples().from();
  }

  /** Returns the name of a branch that has been tried, and cuts those entries at their ends. */
  public Optional<String> find() throws IOException {
    try (OpenInput open = new OpenInput(input, selection, Notices.IGNORED)) {
      if (selection.has(InputOptions.LENGTH)
          || !open.format().options().contains(InputOptions.LENGTH)) {
        return Optional.empty();
      }
      Optional<List<String>> beside = open.format().companionNames(input.files().get(0));
      if (beside.isEmpty()) {
        return among(open.table(selection));
      }
      for (String name : beside.get()) {
        if (cutsAtTheEnds(name)) {
          return Optional.of(name);
        }
      }
      return Optional.empty();
    } catch (DataException e) {
      // Advice is not worth a finished job, and the caller has other remedies.
      return Optional.empty();
    }
  }

  private Optional<String> among(Table table) throws IOException {
    ColumnNames names = new ColumnNames(table);
    Optional<String> channelId = selection.text(InputOptions.CHANNEL_ID);
    boolean hits = channelId.isPresent() && names.find(channelId.get()).depth() == 0;
    List<Column> columns =
        table.columns().stream()
            .filter(column -> column.depth() <= 1)
            .sorted(Comparator.comparing(c -> !LIKELY_NAME.matcher(names.fullName(c)).find()))
            .limit(MOST_READ)
            .toList();
    for (Column column : columns) {
      if (holdsAnEnd(column, hits)
          && tried++ < MOST_TRIED
          && cutsAtTheEnds(names.shortName(column))) {
        return Optional.of(names.shortName(column));
      }
    }
    return Optional.empty();
  }

  /** A cheap first test. The entries of hits are not those of events, so more of them are read. */
  private boolean holdsAnEnd(Column column, boolean hits) throws IOException {
    long first = ends.firstKey();
    List<Integer> wanted = ends.getOrDefault(first, List.of());
    try {
      Column.Cursor cursor = column.open();
      long last = Math.min(column.entries(), first + (hits ? HITS_READ : 1));
      for (long entry = first; entry < last; entry++) {
        if (cursor.read(entry) instanceof Numbers numbers) {
          for (int i = 0; i < Math.min(numbers.count(), Event.MAX_CHANNELS); i++) {
            double count = numbers.real(i);
            if (count % 1 == 0 && wanted.stream().anyMatch(end -> fits(count - skipped, end))) {
              return true;
            }
          }
        }
      }
      return false;
    } catch (DataException e) {
      return false;
    }
  }

  /** The first sample of a held value may count as valid or not. */
  private static boolean fits(double count, int end) {
    return end >= 0 && count >= end - 1 && count <= end + SLACK;
  }

  private boolean cutsAtTheEnds(String name) throws IOException {
    Selection options = Selection.of(InputOptions.LENGTH, List.of(name)).orElse(selection);
    try (EntryReader reader =
        EntryReader.open(input, options, EntryReader.Purpose.ANALYSIS, Notices.IGNORED)) {
      Entry entry = new Entry();
      for (Map.Entry<Long, List<Integer>> example : ends.entrySet()) {
        reader.skipTo(example.getKey());
        if (!reader.next(entry) || !endsAt(entry.waveforms(), example.getValue())) {
          return false;
        }
      }
      return true;
    } catch (DataException e) {
      return false;
    }
  }

  private static boolean endsAt(Event event, List<Integer> wanted) {
    if (event.channelCount() != wanted.size()) {
      return false;
    }
    for (int row = 0; row < wanted.size(); row++) {
      // Gaps may hide the last valid samples, so only the end of the event must not be too early.
      int end = event.length();
      while (end > 0 && !event.isObserved(row, end - 1)) {
        end--;
      }
      int expected = wanted.get(row);
      if (expected >= 0 && (end > expected + SLACK || event.length() < expected - 1)) {
        return false;
      }
    }
    return true;
  }
}
