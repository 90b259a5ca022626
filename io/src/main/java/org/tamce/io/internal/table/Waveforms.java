package org.tamce.io.internal.table;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tamce.common.DataException;
import org.tamce.common.MismatchException;
import org.tamce.common.table.Column;
import org.tamce.common.table.ColumnNames;
import org.tamce.common.table.Numbers;
import org.tamce.common.table.Values;
import org.tamce.io.Shape;

/**
 * The columns that together hold one row of samples for each channel: the waveforms themselves, or
 * their mask, or their truth.
 */
public record Waveforms(List<Column> columns, Optional<Shape> flat) {
  private static final Pattern LAST_NUMBER = Pattern.compile("(\\d{1,9})\\D*$");

  /** Gives the rows of an entry. */
  interface WaveformCursor {
    List<Numbers> rows(long entry) throws IOException;
  }

  static Waveforms of(List<Column> columns, Optional<Shape> flat) throws DataException {
    for (Column column : columns) {
      if (column.depth() == 0 || column.depth() > (columns.size() == 1 ? 3 : 1)) {
        throw new MismatchException(
            "the branch "
                + column.path()
                + " is "
                + column.declaration()
                + "; waveforms are one branch of channels by samples, or one array for each channel"
                + (column.depth() == 0
                    ? "; if each entry is one sample, add --sample-axis entry"
                    : ""));
      }
    }
    Column first = columns.get(0);
    if (flat.isPresent()) {
      int size = first.shape().get(0);
      long wanted = (long) flat.get().channels() * flat.get().length();
      if (columns.size() > 1 || first.depth() > 1 || (size != Column.VARIABLE && size != wanted)) {
        throw new MismatchException(
            "--shape needs one flat array of "
                + wanted
                + " samples, but "
                + first.path()
                + " is "
                + first.declaration());
      }
    }
    return new Waveforms(columns, flat);
  }

  /** Returns whether an entry is a single row, as that of a hit is. */
  boolean isOneRow() {
    return columns.size() == 1 && columns.get(0).depth() == 1 && flat.isEmpty();
  }

  /** Returns the number of rows in an entry, or {@link Column#VARIABLE}. */
  long rowCount() {
    List<Integer> shape = columns.get(0).shape();
    return switch (shape.size()) {
      case 1 -> flat.map(Shape::channels).orElse(columns.size());
      case 2 -> shape.get(0);
      default ->
          shape.subList(0, 2).contains(Column.VARIABLE)
              ? Column.VARIABLE
              : (long) shape.get(0) * shape.get(1);
    };
  }

  /** Returns the number of samples in a row, or {@link Column#VARIABLE}. */
  int length() {
    List<Integer> shape = columns.get(0).shape();
    return flat.map(Shape::length).orElse(shape.get(shape.size() - 1));
  }

  /** Returns the numbers that end the names of branches such as ch2 and ch10, if all differ. */
  Optional<List<Integer>> numbersInNames(ColumnNames names) {
    List<Integer> numbers =
        columns.stream()
            .map(column -> LAST_NUMBER.matcher(names.fullName(column)))
            .filter(Matcher::find)
            .map(match -> Integer.valueOf(match.group(1)))
            .distinct()
            .toList();
    return Optional.of(numbers)
        .filter(found -> columns.size() > 1 && found.size() == columns.size());
  }

  /** Opens the columns; of one branch per channel, only the wanted rows are ever read. */
  WaveformCursor open(IntPredicate wantedRow) throws IOException {
    List<Column.Cursor> cursors = new ArrayList<>();
    for (Column column : columns) {
      Numbers empty = Numbers.of(column.type(), ByteBuffer.allocate(0));
      boolean wanted = columns.size() == 1 || wantedRow.test(cursors.size());
      cursors.add(wanted ? column.open() : entry -> empty);
    }
    return entry -> {
      List<Numbers> rows = new ArrayList<>();
      for (Column.Cursor cursor : cursors) {
        collect(cursor.read(entry), rows);
      }
      return flat.isPresent() ? split(rows.get(0), flat.get()) : rows;
    };
  }

  /** Adds the rows of an entry, at any depth, to a list. */
  public static void collect(Values values, List<Numbers> rows) {
    if (values instanceof Values.Rows nested) {
      nested.items().forEach(item -> collect(item, rows));
    } else {
      rows.add((Numbers) values);
    }
  }

  private List<Numbers> split(Numbers all, Shape shape) throws DataException {
    if (all.count() == 0) {
      return List.of();
    }
    if (all.count() != shape.channels() * shape.length()) {
      throw new DataException(
          "an entry of "
              + columns.get(0).path()
              + " has "
              + all.count()
              + " samples, which --shape "
              + shape.channels()
              + "x"
              + shape.length()
              + " does not fit");
    }
    return all.rows(shape.channels(), shape.length());
  }
}
