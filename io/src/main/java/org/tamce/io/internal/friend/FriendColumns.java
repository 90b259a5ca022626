package org.tamce.io.internal.friend;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.tamce.common.MismatchException;
import org.tamce.common.Problems;
import org.tamce.common.Text;
import org.tamce.common.table.Column;
import org.tamce.common.table.ColumnNames;
import org.tamce.common.table.NumberType;
import org.tamce.common.table.Numbers;
import org.tamce.common.table.Table;
import org.tamce.io.InputOptions;
import org.tamce.io.SampleAxis;
import org.tamce.io.input.Field;
import org.tamce.io.input.OpenInput;
import org.tamce.io.internal.table.JoinedTable;
import org.tamce.io.options.Selection;

/** Makes the branches of friends further columns of a table. */
public final class FriendColumns {
  private FriendColumns() {}

  /** Joins the friends of an input to its table, given the options that read that. */
  public static JoinedTable addTo(OpenInput input, Table table, Selection selection)
      throws IOException {
    List<Friend> friends = Friends.of(input, table, selection);
    if (friends.isEmpty()) {
      return new JoinedTable(table, selection);
    }
    ColumnNames names = new ColumnNames(table);
    long entries = Friend.entries(table);
    List<Table> parts = new ArrayList<>(List.of(table));
    List<Friend.Matching> matchings = new ArrayList<>();
    for (Friend opened : friends) {
      Friend friend = opened.forInputWith(names::has);
      if (friend.isIndexed()) {
        Friend.Matching matching = new KeyMatching(table, friend);
        matchings.add(matching);
        parts.add(friend.matched(matching, entries, input.notices()));
        refuseMaskOfSamples(friend, names, selection);
      } else {
        friend.requireEntries(entries, "entry");
        parts.add(friend.aliased());
      }
    }
    return join(parts, matchings, selection);
  }

  /** Puts tables of the same entries side by side, with the column that says which are matched. */
  static JoinedTable join(List<Table> parts, List<Friend.Matching> matchings, Selection selection) {
    Table first = parts.get(0);
    List<Column> columns = new ArrayList<>();
    parts.forEach(part -> columns.addAll(part.columns()));
    List<String> kept = new ArrayList<>(selection.names(InputOptions.KEEP));
    if (!matchings.isEmpty()) {
      columns.add(matched(matchings, Friend.entries(first)));
      kept.add(Field.FRIEND_MATCHED);
    }
    List<Table.Other> others = parts.stream().flatMap(part -> part.others().stream()).toList();
    return new JoinedTable(
        new Table(first.name(), first.entries(), columns, others),
        selection.with(InputOptions.KEEP, kept));
  }

  private static Column matched(List<Friend.Matching> matchings, long entries) {
    Column.Cursor cursor =
        entry -> {
          for (Friend.Matching matching : matchings) {
            if (matching.entryFor(entry) == FriendIndex.NONE) {
              return Numbers.of(0L);
            }
          }
          return Numbers.of(1L);
        };
    String path = ColumnNames.pathInFriend("", Field.FRIEND_MATCHED);
    return new Column(path, NumberType.INT64, List.of(), entries, () -> cursor);
  }

  /** The NaN of an unmatched sample would count as observed. */
  private static void refuseMaskOfSamples(Friend friend, ColumnNames own, Selection selection)
      throws MismatchException {
    if (selection.sampleAxis() == SampleAxis.ENTRY
        && selection.names(InputOptions.MASK).stream()
            .anyMatch(name -> !own.has(name) && new ColumnNames(friend.aliased()).has(name))) {
      throw new MismatchException(
          "with --sample-axis entry, the friend that has the mask must be matched by order; leave"
              + " out --friend-index");
    }
  }

  /** Looks an entry's key up once, however many of the friend's branches are read. */
  private static final class KeyMatching implements Friend.Matching {
    private final KeyReader keys;
    private final FriendIndex index;
    private final long[] key;
    private long last = -1;
    private long found;

    KeyMatching(Table table, Friend friend) throws IOException {
      try {
        keys = new KeyReader(table, friend.keys().stream().map(FriendKey::inInput).toList());
      } catch (MismatchException e) {
        throw new MismatchException(
            Text.format(
                "it lacks a key of its friend %s: %s; --friend-index A=B matches its own branch A"
                    + " to the friend's B",
                friend.label(), Problems.describe(e)),
            e);
      }
      index = friend.buildIndex();
      key = new long[keys.width()];
    }

    @Override
    public long entryFor(long entry) throws IOException {
      if (entry != last) {
        keys.read(entry, key, 0);
        found = index.find(key);
        last = entry;
      }
      return found;
    }
  }
}
