package org.tamce.io.internal.hdf5;

import static org.tamce.io.internal.table.SampleClocks.RATE;
import static org.tamce.io.internal.table.SampleClocks.SAMPLES;
import static org.tamce.io.internal.table.SampleClocks.START;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.tamce.common.DataException;
import org.tamce.common.MismatchException;
import org.tamce.common.Problems;
import org.tamce.common.Text;
import org.tamce.common.table.Column;
import org.tamce.common.table.NumberType;
import org.tamce.common.table.Numbers;
import org.tamce.common.table.Values;
import org.tamce.io.TagUnit;
import org.tamce.io.internal.hdf5.file.Dataset;
import org.tamce.io.internal.hdf5.file.PartReader;

/** The groups that LEGEND's LH5 format gives a meaning to. */
final class Lh5 {
  private static final String ENDS = "cumulative_length";
  private static final String ITEMS = "flattened_data";
  private static final int MOST_VECTORS_IN_AN_ENTRY = 1 << 22;

  private Lh5() {}

  /** Reads consecutive items of a vector of vectors. */
  private interface Items {
    Values read(long first, int count) throws IOException;
  }

  /** Returns the tables that are in no other table. */
  static List<Hdf5Object> tables(Hdf5Object group) throws IOException {
    if (group.text("datatype").startsWith("table{")) {
      return List.of(group);
    }
    List<Hdf5Object> tables = new ArrayList<>();
    for (Hdf5Object member : group.members()) {
      if (member.isGroup() && !member.repeated()) {
        tables.addAll(tables(member));
      }
    }
    return tables;
  }

  static boolean isEncoded(Hdf5Object group) {
    return group.member("encoded_data").isPresent() && group.member("decoded_size").isPresent();
  }

  static String encodedReason(Hdf5Object group) throws IOException {
    return "is packed with the waveform codec "
        + Problems.quote(group.text("codec"))
        + ", which cannot be read; read it with lh5.read, and write it again without the codec";
  }

  static boolean isVectors(Hdf5Object group) {
    return group.member(ENDS).isPresent() && group.member(ITEMS).isPresent();
  }

  /** Returns a vector of vectors: all items in one array, and the end of each entry in another. */
  static Column vectors(Hdf5Object group, String path, GroupTable table) throws MismatchException {
    Dataset ends = flatDataset(group.member(ENDS).orElseThrow());
    Hdf5Object items = group.member(ITEMS).orElseThrow();
    List<Integer> shape = new ArrayList<>(List.of(Column.VARIABLE));
    if (isVectors(items) && !items.repeated()) {
      Column inner = vectors(items, path, table);
      shape.addAll(inner.shape());
      Column.Opener opener = () -> cursor(ends, table, rows(inner));
      return new Column(path, inner.type(), shape, ends.rows(), opener);
    }
    Dataset flat = flatDataset(items);
    Column.Opener opener =
        () -> cursor(ends, table, table.open(flat, flat.members().get(0))::numbers);
    return new Column(path, flat.members().get(0).type(), shape, ends.rows(), opener);
  }

  /** Returns a dataset that must be a list of numbers. */
  private static Dataset flatDataset(Hdf5Object item) throws MismatchException {
    Dataset dataset = item.dataset();
    if (dataset == null || !dataset.isListOfNumbers()) {
      throw new MismatchException("its " + item.name() + " is not a list of numbers");
    }
    return dataset;
  }

  private static Column.Cursor cursor(Dataset ends, GroupTable table, Items items)
      throws IOException {
    PartReader reader = table.open(ends, ends.members().get(0));
    return entry -> {
      long first = entry == 0 ? 0 : reader.numbers(entry - 1, 1).integer(0);
      long end = reader.numbers(entry, 1).integer(0);
      if (first < 0 || end < first || end - first > Numbers.MAX_COUNT) {
        throw new DataException(
            Text.format("entry %d runs from item %d to %d; it is corrupt", entry, first, end));
      }
      return items.read(first, (int) (end - first));
    };
  }

  private static Items rows(Column inner) throws IOException {
    Column.Cursor cursor = inner.opener().open();
    return (first, count) -> {
      if (count > MOST_VECTORS_IN_AN_ENTRY) {
        throw new DataException("an entry has " + count + " vectors, past the limit");
      }
      List<Values> rows = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        // The rows of a deeper level are copies already.
        Values row = cursor.read(first + i);
        rows.add(row instanceof Numbers numbers ? numbers.detach() : row);
      }
      return new Values.Rows(rows);
    };
  }

  /**
   * Returns the columns of {@link org.tamce.io.internal.table.SampleClocks} for a table of
   * waveforms, which has t0, dt and values; none for any other group.
   */
  static List<Column> clock(Hdf5Object group, String path, List<Column> columns)
      throws IOException {
    Optional<Column> start = scalar(columns, path + "/t0");
    Optional<Column> step = scalar(columns, path + "/dt");
    if (start.isEmpty() || step.isEmpty() || group.member(SAMPLES).isEmpty()) {
      return List.of();
    }
    Optional<TagUnit> stepUnit = unit(group.member("dt").orElseThrow());
    Optional<TagUnit> startUnit = unit(group.member("t0").orElseThrow());
    double scale =
        stepUnit.isPresent() && startUnit.isPresent()
            ? stepUnit.get().period(1) / startUnit.get().period(1)
            : 1;
    Column inSamples =
        computed(
            path + "/" + START, start.get(), step.get(), (t0, dt) -> t0 == 0 ? 0 : t0 * scale / dt);
    return Stream.concat(
            Stream.of(inSamples),
            stepUnit.stream()
                .map(
                    unit ->
                        computed(
                            path + "/" + RATE, step.get(), step.get(), (a, dt) -> unit.period(dt))))
        .toList();
  }

  /** Returns the unit of a dataset of times, if it states one. */
  static Optional<TagUnit> unit(Hdf5Object times) throws IOException {
    String text = times.text("units").replaceFirst("[µμ]", "u");
    return Stream.of(TagUnit.values())
        .filter(unit -> unit != TagUnit.SAMPLES && unit.toString().equals(text))
        .findFirst();
  }

  private static Optional<Column> scalar(List<Column> columns, String path) {
    return columns.stream().filter(c -> c.path().equals(path) && c.depth() == 0).findFirst();
  }

  private static Column computed(String path, Column one, Column other, DoubleBinaryOperator rule) {
    Column.Opener opener =
        () -> {
          Column.Cursor first = one.opener().open();
          Column.Cursor second = other.opener().open();
          return entry ->
              Numbers.of(
                  rule.applyAsDouble(
                      ((Numbers) first.read(entry)).real(0),
                      ((Numbers) second.read(entry)).real(0)));
        };
    return new Column(path, NumberType.FLOAT64, List.of(), one.entries(), opener);
  }
}
