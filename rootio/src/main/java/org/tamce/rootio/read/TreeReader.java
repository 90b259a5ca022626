package org.tamce.rootio.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tamce.common.DataException;
import org.tamce.common.MismatchException;
import org.tamce.common.table.Column;
import org.tamce.common.table.Table;

/** Turns a tree's object into a table: a column for each run of numbers, a reason for the rest. */
final class TreeReader {
  private static final int DEEPEST = 64;
  private static final int MOST_COLUMNS = 500_000;

  private final RootFile file;
  private final Streamers streamers;
  private final List<Column> columns = new ArrayList<>();
  private final List<Table.Other> others = new ArrayList<>();
  private final Set<RootObject> visited = new HashSet<>();
  private final Map<RootObject, Column> countersByLeaf = new HashMap<>();

  TreeReader(RootFile file, Streamers streamers) {
    this.file = file;
    this.streamers = streamers;
  }

  Table read(String name, RootObject tree) throws IOException {
    if (tree.has("fFiles")) {
      throw new MismatchException("it is a TChain, which only names other files; give those files");
    }
    long entries = tree.integer("fEntries");
    if (entries < 0) {
      throw new DataException("it claims " + entries + " entries");
    }
    addBranches(tree, "", 0);
    return new Table(name, entries, List.copyOf(columns), List.copyOf(others));
  }

  private void addBranches(RootObject parent, String prefix, int depth) throws IOException {
    if (depth > DEEPEST || columns.size() > MOST_COLUMNS) {
      throw new DataException(
          "its branches are past the limits of 64 levels and " + MOST_COLUMNS + " members");
    }
    int number = 0;
    Map<String, Integer> occurrences = new HashMap<>();
    for (RootObject branch : parent.objects("fBranches")) {
      number++;
      if (branch.isNull() || !visited.add(branch)) {
        continue;
      }
      String name = branch.has("fName") ? branch.text("fName") : "#" + number;
      // ROOT lets two branches share a name, and finds only the first by it.
      int occurrence = occurrences.merge(name, 1, Integer::sum);
      String path = prefix + name + (occurrence > 1 ? ";" + occurrence : "");
      try {
        addBranch(branch, path);
      } catch (DataException e) {
        others.add(new Table.Other(path, "cannot be read: " + e.getMessage()));
      }
      if (branch.has("fBranches")) {
        addBranches(branch, path + "/", depth + 1);
      }
    }
  }

  private void addBranch(RootObject branch, String path) throws IOException {
    Baskets.checkInFile(branch);
    if (branch.className().equals("TBranch")) {
      addLeaves(branch, path);
      return;
    }
    if (!Set.of("TBranchElement", "TBranchObject").contains(branch.className())) {
      others.add(new Table.Other(path, "is a " + branch.className() + ", which cannot be read"));
      return;
    }
    if (!ObjectBranch.holdsData(branch)) {
      others.add(new Table.Other(path, "is a split object"));
      return;
    }
    ObjectBranch content = ObjectBranch.of(file, streamers, branch);
    Table members = MemberColumns.of(file, content, path, branch.integer("fEntries"));
    columns.addAll(members.columns());
    others.addAll(members.others());
  }

  private void addLeaves(RootObject branch, String path) throws DataException {
    List<Leaf> leaves = new ArrayList<>();
    for (RootObject leaf : branch.objects("fLeaves")) {
      leaves.add(Leaf.of(leaf, branch.text("fTitle")));
    }
    if (leaves.size() != 1) {
      others.add(new Table.Other(path, "is a list of " + leaves.size() + " leaves"));
    }
    boolean atKnownOffset = true;
    for (int i = 0; i < leaves.size(); i++) {
      Leaf leaf = leaves.get(i);
      String leafPath = leaves.size() == 1 ? path : path + "/" + leaf.name();
      Encoding encoding = leaf.encoding();
      if (encoding == null) {
        String kind = leaf.stored().className();
        others.add(
            new Table.Other(leafPath, kind.equals("TLeafC") ? "holds text" : "is a " + kind));
        continue;
      }
      int target = i;
      Column column =
          new Column(
              leafPath,
              encoding.type(),
              leaf.shape(),
              branch.integer("fEntries"),
              () -> new LeafReader(file, branch, leaves, target, this::openCounter));
      columns.add(column);
      // A counter that needs no outside counter itself cannot lead round in a circle.
      atKnownOffset &=
          !leaf.isCounted()
              || leaves.subList(0, i).stream().anyMatch(l -> l.stored().equals(leaf.counter()));
      if (atKnownOffset && column.depth() == 0) {
        countersByLeaf.put(leaf.stored(), column);
      }
    }
  }

  private Column.Cursor openCounter(RootObject leaf) throws IOException {
    Column counter = countersByLeaf.get(leaf);
    if (counter == null) {
      throw new DataException("its counter is not a scalar of this tree");
    }
    return counter.open();
  }
}
