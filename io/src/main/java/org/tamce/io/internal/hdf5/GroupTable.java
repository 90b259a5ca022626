package org.tamce.io.internal.hdf5;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tamce.common.DataException;
import org.tamce.common.MismatchException;
import org.tamce.common.Problems;
import org.tamce.common.table.Column;
import org.tamce.common.table.Numbers;
import org.tamce.common.table.Table;
import org.tamce.common.table.Values;
import org.tamce.io.internal.hdf5.file.Dataset;
import org.tamce.io.internal.hdf5.file.ElementPart;
import org.tamce.io.internal.hdf5.file.PartReader;

/** The datasets in a group, to any depth, as columns. Each has its own number of entries. */
final class GroupTable {
  private static final int MOST_ROWS_IN_AN_ENTRY = 1 << 22;
  private static final long LEAST_MEMORY = 1 << 20;

  private final long bytesInFile;
  private final List<Column> columns = new ArrayList<>();
  private final List<Table.Other> others = new ArrayList<>();
  private final List<Table.Other> packed = new ArrayList<>();

  /**
   * Lists a group.
   *
   * @param bytesInFile the size of all datasets of the file, which share the memory for reading
   */
  GroupTable(Hdf5Object group, long bytesInFile) throws IOException {
    this.bytesInFile = bytesInFile;
    addMembers(group, "");
  }

  List<Column> columns() {
    return columns;
  }

  List<Table.Other> others() {
    return others;
  }

  /** Returns those of the others that may be numbers, in a form that cannot be unpacked. */
  List<Table.Other> packed() {
    return packed;
  }

  private void addMembers(Hdf5Object group, String prefix) throws IOException {
    for (Hdf5Object item : group.members()) {
      String path = prefix + item.name();
      try {
        add(item, path);
      } catch (MismatchException e) {
        others.add(new Table.Other(path, "cannot be read: " + Problems.describe(e)));
      }
    }
  }

  private void add(Hdf5Object item, String path) throws IOException {
    Dataset dataset = item.dataset();
    if (!item.obstacle().isEmpty()) {
      addPacked(path, "cannot be read: " + item.obstacle());
    } else if (dataset != null) {
      addDataset(dataset, path);
    } else if (item.repeated()) {
      others.add(new Table.Other(path, "is a second name of a group"));
    } else if (Lh5.isEncoded(item)) {
      addPacked(path, Lh5.encodedReason(item));
    } else if (Lh5.isVectors(item)) {
      Optional<String> filter =
          item.all().map(Hdf5Object::dataset).flatMap(GroupTable::missingFilter).findFirst();
      if (filter.isPresent()) {
        addPacked(path, filter.get());
      } else {
        columns.add(Lh5.vectors(item, path, this));
      }
    } else {
      int first = columns.size();
      addMembers(item, path + "/");
      List<Column> clock = Lh5.clock(item, path, columns.subList(first, columns.size()));
      if (!clock.isEmpty()) {
        columns.addAll(clock);
        others.add(new Table.Other(path, "is a table of waveforms"));
      }
    }
  }

  private static Stream<String> missingFilter(@Nullable Dataset dataset) {
    return Optional.ofNullable(dataset).flatMap(Dataset::missingFilter).stream()
        .map(
            name ->
                "is stored with the filter "
                    + name
                    + ", which cannot be read; convert the file with h5repack -f GZIP=4");
  }

  private void addPacked(String path, String reason) {
    Table.Other other = new Table.Other(path, reason);
    others.add(other);
    packed.add(other);
  }

  private void addDataset(Dataset dataset, String path) throws DataException {
    dataset.checkRows();
    Optional<String> filter = missingFilter(dataset).findFirst();
    if (filter.isPresent()) {
      addPacked(path, filter.get());
      return;
    }
    for (ElementPart member : dataset.members()) {
      if (member.obstacle().isEmpty()) {
        columns.add(column(dataset, member, path + member.path()));
      } else {
        others.add(new Table.Other(path + member.path(), "holds " + member.obstacle()));
      }
    }
  }

  private Column column(Dataset dataset, ElementPart member, String path) throws MismatchException {
    List<Integer> shape = new ArrayList<>();
    Arrays.stream(dataset.shape()).skip(1).forEach(length -> shape.add((int) length));
    shape.addAll(member.shape());
    if (member.variable()) {
      shape.add(Column.VARIABLE);
    }
    List<Integer> outer = shape.subList(0, Math.max(0, shape.size() - 1));
    long rows = outer.stream().mapToLong(length -> length).reduce(1, (a, b) -> a * b);
    if (rows > MOST_ROWS_IN_AN_ENTRY) {
      throw new MismatchException(
          "an entry has " + rows + " rows, past the limit of " + MOST_ROWS_IN_AN_ENTRY);
    }
    Column.Opener opener =
        () -> {
          PartReader reader = open(dataset, member);
          if (member.variable()) {
            return entry -> nested(reader.arrays(entry), outer);
          }
          return entry -> {
            Numbers all = reader.numbers(entry, 1);
            return outer.isEmpty()
                ? all
                : nested(all.rows((int) rows, shape.get(outer.size())), outer);
          };
        };
    return new Column(path, member.type(), List.copyOf(shape), dataset.rows(), opener);
  }

  private static Values nested(List<Numbers> rows, List<Integer> outer) {
    if (outer.size() <= 1) {
      return outer.isEmpty() ? rows.get(0) : new Values.Rows(rows);
    }
    List<Values> parts = new ArrayList<>();
    int each = rows.size() / outer.get(0);
    for (int from = 0; from < rows.size(); from += each) {
      parts.add(nested(rows.subList(from, from + each), outer.subList(1, outer.size())));
    }
    return new Values.Rows(parts);
  }

  /** Starts a reader. The datasets share a quarter of the heap, or 256 MiB, by their sizes. */
  PartReader open(Dataset dataset, ElementPart member) throws IOException {
    double all = (double) Math.min(1 << 28, Runtime.getRuntime().maxMemory() / 4);
    double share = (double) dataset.bytes() / (double) Math.max(1, bytesInFile);
    return dataset.open(member, Math.max(LEAST_MEMORY, (long) (all * Math.min(1, share))));
  }
}
