package org.tamce.io.internal.friend;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.tamce.common.DataException;
import org.tamce.common.MismatchException;
import org.tamce.common.Notices;
import org.tamce.common.Problems;
import org.tamce.common.Text;
import org.tamce.common.table.Column;
import org.tamce.common.table.ColumnNames;
import org.tamce.common.table.NumberType;
import org.tamce.common.table.Table;
import org.tamce.io.InputOptions;
import org.tamce.io.input.Format;
import org.tamce.io.input.OpenInput;
import org.tamce.io.internal.event.UnmatchedEntry;
import org.tamce.io.internal.npy.NpyFormat;
import org.tamce.io.internal.root.StoredFriends;
import org.tamce.io.internal.table.ColumnMapping;
import org.tamce.io.options.Selection;

/**
 * An open friend.
 *
 * @param keys what its entries are matched by; none to match them by their order
 * @param keysAreStored whether the keys are those of an index in its file
 */
record Friend(Path file, String alias, Table table, List<FriendKey> keys, boolean keysAreStored) {
  /** Gives the friend's entry for one of the input, or {@link FriendIndex#NONE}. */
  interface Matching {
    long entryFor(long entry) throws IOException;
  }

  /** Opens a friend, which is closed with the input. Without keys, a stored index is used. */
  static Friend open(OpenInput input, FriendName name, Path file, List<FriendKey> keys)
      throws IOException {
    try {
      OpenInput opened = file.equals(input.first().path()) ? input : input.openFriend(file);
      Table table = table(opened, name.tree());
      boolean array = opened.format() instanceof NpyFormat;
      String own = table.name().replaceFirst("(?s).*/", "");
      boolean named = opened.format().options().contains(InputOptions.TREE) && !own.isEmpty();
      String usual = named ? own : FriendName.stem(file);
      String alias = name.alias().isEmpty() ? usual : name.alias();
      List<FriendKey> stored =
          StoredFriends.index(opened, table.name()).stream()
              .map(key -> new FriendKey(key, key))
              .toList();
      return new Friend(
          file,
          alias,
          array ? namedArray(table, alias) : table,
          keys.isEmpty() ? stored : keys,
          keys.isEmpty());
    } catch (IOException e) {
      String problem = Problems.describe(e);
      throw new MismatchException(
          "its friend " + (problem.startsWith(file + ": ") ? "" : file + ": ") + problem, e);
    }
  }

  private static Table table(OpenInput opened, String tree) throws IOException {
    Format format = opened.format();
    if (!format.isTable()) {
      throw new MismatchException(
          "it is "
              + format.description()
              + ", and a friend must have branches, as a ROOT tree has");
    }
    if (!tree.isEmpty()) {
      if (!format.options().contains(InputOptions.TREE)) {
        throw new MismatchException("it has no trees; leave out :" + tree);
      }
      return opened.table(Selection.of(InputOptions.TREE, tree));
    }
    List<String> trees = format.tableNames(opened);
    if (trees.size() > 1) {
      throw new MismatchException(
          "it has several trees; name one as in FILE:TREE: " + String.join(", ", trees));
    }
    return opened.table(Selection.NONE);
  }

  /** The only column of a NumPy array takes the name of the friend. */
  private static Table namedArray(Table table, String name) {
    Column array = table.columns().get(0);
    Column named = new Column(name, array.type(), array.shape(), array.entries(), array.opener());
    return new Table(table.name(), table.entries(), List.of(named), List.of());
  }

  /** As in ROOT, a stored index is not used if the input has none of its branches. */
  Friend forInputWith(Predicate<String> has) {
    boolean foreign =
        keys.stream()
            .map(FriendKey::inInput)
            .allMatch(name -> name.matches("[\\w.]+") && !has.test(name));
    return keysAreStored && foreign ? new Friend(file, alias, table, List.of(), true) : this;
  }

  boolean isIndexed() {
    return !keys.isEmpty();
  }

  /** Returns the entries. A tree whose branches were filled one by one has not counted its own. */
  static long entries(Table table) {
    return table.entries() > 0
        ? table.entries()
        : table.columns().stream().mapToLong(Column::entries).max().orElse(0);
  }

  /** Refuses a friend that cannot be matched by order to some entries or events. */
  void requireEntries(long count, String noun) throws MismatchException {
    if (entries(table) != count) {
      throw new MismatchException(
          Text.format(
              "it has %s, but its friend %s has %s, so they cannot be matched by their order; match"
                  + " them by branches, as in --friend-index run,event",
              Text.count(count, noun), label(), Text.count(entries(table), "entry")));
    }
  }

  FriendIndex buildIndex() throws IOException {
    try {
      KeyReader reader = new KeyReader(table, keys.stream().map(FriendKey::inFriend).toList());
      return FriendIndex.build(reader, entries(table));
    } catch (DataException e) {
      throw Problems.within("the index of its friend " + label(), e);
    }
  }

  String label() {
    return file + ":" + table.name();
  }

  /** Returns the friend as it is stored, with the alias before the path of each branch. */
  Table aliased() {
    List<Column> columns =
        table.columns().stream()
            .map(c -> new Column(path(c.path()), c.type(), c.shape(), c.entries(), c.opener()))
            .toList();
    List<Table.Other> others =
        table.others().stream().map(o -> new Table.Other(path(o.path()), o.reason())).toList();
    return new Table(table.name(), table.entries(), columns, others);
  }

  private String path(String own) {
    return ColumnNames.pathInFriend(alias, own);
  }

  /**
   * Returns the friend with the entries of the input. Its scalars become doubles, so that those of
   * an unmatched entry can be NaN; its arrays then throw {@link UnmatchedEntry}.
   */
  Table matched(Matching matching, long entries, Notices notices) {
    Table stored = aliased();
    List<Column> columns = new ArrayList<>();
    for (Column column : stored.columns()) {
      boolean scalar = column.depth() == 0;
      NumberType type = scalar && !column.type().isFloating() ? NumberType.FLOAT64 : column.type();
      Column.Opener opener =
          () -> {
            ColumnMapping.checkEntries(List.of(column), entries(table));
            return scalar
                ? new MatchedScalars(column, matching, notices)
                : arrays(column, matching);
          };
      columns.add(new Column(column.path(), type, column.shape(), entries, opener));
    }
    return new Table(stored.name(), entries, columns, stored.others());
  }

  private static Column.Cursor arrays(Column column, Matching matching) throws IOException {
    Column.Cursor cursor = column.opener().open();
    return entry -> {
      long own = matching.entryFor(entry);
      if (own == FriendIndex.NONE) {
        throw new UnmatchedEntry();
      }
      return cursor.read(own);
    };
  }
}
