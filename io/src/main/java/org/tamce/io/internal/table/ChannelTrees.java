package org.tamce.io.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tamce.common.table.Column;
import org.tamce.common.table.NumberType;
import org.tamce.common.table.Numbers;
import org.tamce.common.table.Table;
import org.tamce.io.InputOptions;
import org.tamce.io.options.Selection;
import org.tamce.option.Option;

/**
 * Joins trees of one channel each into one table of hits, which takes an entry of each tree in
 * turn. Hits are then grouped like any others: by event number, by time, or by their entry in their
 * tree.
 */
public final class ChannelTrees {
  static final String CHANNEL = "tree_channel";
  private static final String ENTRY = "tree_entry";
  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

  private final List<Turns> turns = new ArrayList<>();
  private long hits;

  /** The hits from the end of one tree to the end of the next longer one. */
  private record Turns(long firstHit, long firstEntry, List<Integer> trees) {
    int tree(long hit) {
      return trees.get((int) ((hit - firstHit) % trees.size()));
    }

    long entry(long hit) {
      return firstEntry + (hit - firstHit) / trees.size();
    }
  }

  private ChannelTrees(List<Table> trees) {
    long from = 0;
    for (long to : trees.stream().mapToLong(Table::entries).distinct().sorted().toArray()) {
      List<Integer> left =
          IntStream.range(0, trees.size())
              .filter(k -> trees.get(k).entries() >= to)
              .boxed()
              .toList();
      turns.add(new Turns(hits, from, left));
      hits += (to - from) * left.size();
      from = to;
    }
  }

  /** Returns the table of hits, with the branches that all of the trees have. */
  public static Table join(String name, List<Table> trees) {
    ChannelTrees joined = new ChannelTrees(trees);
    Map<String, List<Column>> byPath = new HashMap<>();
    for (Table tree : trees) {
      tree.columns().stream()
          .filter(column -> column.entries() == tree.entries())
          .forEach(c -> byPath.computeIfAbsent(c.path(), path -> new ArrayList<>()).add(c));
    }
    List<Column> columns = new ArrayList<>();
    List<Table.Other> others = new ArrayList<>(trees.get(0).others());
    for (Column first : trees.get(0).columns()) {
      List<Column> parts = byPath.getOrDefault(first.path(), List.of());
      if (parts.size() == trees.size()
          && parts.stream().allMatch(c -> c.type() == first.type() && c.depth() == first.depth())) {
        columns.add(joined.column(parts));
      } else {
        others.add(new Table.Other(first.path(), "is not the same in all of the trees"));
      }
    }
    List<Integer> ids = ids(trees.stream().map(Table::name).toList());
    columns.add(joined.counter(CHANNEL, hit -> ids.get(joined.turns(hit).tree(hit))));
    // An entry is an event only if no tree has missed one. An empty tree is a channel that is off.
    if (trees.stream().mapToLong(Table::entries).filter(n -> n > 0).distinct().count() <= 1) {
      columns.add(joined.counter(ENTRY, hit -> joined.turns(hit).entry(hit)));
    }
    return new Table(name, joined.hits, columns, others);
  }

  /** Returns whether a table was joined from trees. */
  public static boolean isJoined(Table table) {
    return has(table, CHANNEL);
  }

  /** Returns whether a joined table's trees have equal numbers of entries. */
  static boolean areInStep(Table table) {
    return has(table, ENTRY);
  }

  private static boolean has(Table table, String path) {
    return table.columns().stream().anyMatch(column -> column.path().equals(path));
  }

  /** Returns the options, with the trees' own channels and entries where they name no others. */
  static Selection withDefaults(Table table, Selection given) {
    Map<Option<?>, String> options = new HashMap<>(Map.of(InputOptions.CHANNEL_ID, CHANNEL));
    if (areInStep(table) && !given.has(InputOptions.TIME)) {
      options.put(InputOptions.EVENT_ID, ENTRY);
    }
    return given.orElse(Selection.parse(options));
  }

  /** The last number in each name; or the last two, as board and channel; or else positions. */
  private static List<Integer> ids(List<String> names) {
    List<List<Long>> numbers =
        names.stream()
            .map(
                name ->
                    NUMBER
                        .matcher(name)
                        .results()
                        .map(MatchResult::group)
                        .map(Long::valueOf)
                        .toList())
            .toList();
    int common = numbers.stream().mapToInt(List::size).min().orElse(0);
    List<List<Long>> candidates = new ArrayList<>();
    for (int back = 1; back <= common; back++) {
      int place = back;
      candidates.add(numbers.stream().map(own -> own.get(own.size() - place)).toList());
    }
    if (common >= 2) {
      candidates.add(
          numbers.stream()
              .map(own -> 100 * own.get(own.size() - 2) + own.get(own.size() - 1))
              .toList());
    }
    Optional<List<Long>> found =
        candidates.stream()
            .filter(
                ids ->
                    ids.stream().filter(id -> id <= Integer.MAX_VALUE).distinct().count()
                        == names.size())
            .findFirst();
    return found
        .map(ids -> ids.stream().map(Long::intValue).toList())
        .orElseGet(() -> IntStream.range(0, names.size()).boxed().toList());
  }

  private Turns turns(long hit) {
    int index = turns.size() - 1;
    while (turns.get(index).firstHit() > hit) {
      index--;
    }
    return turns.get(index);
  }

  private Column counter(String name, LongUnaryOperator value) {
    return new Column(
        name, NumberType.INT64, List.of(), hits, () -> hit -> Numbers.of(value.applyAsLong(hit)));
  }

  private Column column(List<Column> parts) {
    Column first = parts.get(0);
    boolean alike = parts.stream().allMatch(part -> part.shape().equals(first.shape()));
    return new Column(
        first.path(),
        first.type(),
        first.shape().stream().map(size -> alike ? size : Column.VARIABLE).toList(),
        hits,
        () -> open(parts));
  }

  private Column.Cursor open(List<Column> parts) {
    Map<Integer, Column.Cursor> cursors = new HashMap<>();
    return hit -> {
      Turns own = turns(hit);
      return cursor(cursors, parts, own.tree(hit)).read(own.entry(hit));
    };
  }

  /** A tree is opened at its first use, so that a channel that is not wanted takes no memory. */
  private static Column.Cursor cursor(
      Map<Integer, Column.Cursor> cursors, List<Column> parts, int tree) throws IOException {
    Column.Cursor cursor = cursors.get(tree);
    if (cursor == null) {
      cursor = parts.get(tree).opener().open();
      cursors.put(tree, cursor);
    }
    return cursor;
  }
}
