package org.tamce.io.internal.npy;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tamce.common.DataException;
import org.tamce.common.MismatchException;
import org.tamce.common.Problems;
import org.tamce.common.bytes.ByteSource;
import org.tamce.common.bytes.InputFile;
import org.tamce.common.table.Column;
import org.tamce.common.table.Table;
import org.tamce.io.input.OpenInput;
import org.tamce.io.internal.table.ArrayFormat;
import org.tamce.io.internal.table.ArrayTables;
import org.tamce.io.internal.table.Suggestions;
import org.tamce.io.internal.table.TreeSuggestions;
import org.tamce.io.options.Selection;

/** A zip of NumPy arrays, as {@code savez} writes it. Each array is a column. */
public final class NpzFormat implements ArrayFormat {
  private static final String ENDING = ".npy";

  private record NamedArrays(List<Column> columns, List<Table.Other> others) {}

  @Override
  public String key() {
    return "npz";
  }

  @Override
  public String description() {
    return "NumPy archive";
  }

  /** The name of the first member is at offset 30, and its length at 26. */
  @Override
  public boolean matchesHeader(InputFile head) throws IOException {
    ByteSource bytes = head.bytes();
    return bytes.size() > 30
        && bytes.holds(0, "PK\3\4")
        && bytes.holds(
            30 + bytes.read(26, 2).order(LITTLE_ENDIAN).getChar() - ENDING.length(), ENDING);
  }

  @Override
  public Table table(OpenInput input, Selection options) throws IOException {
    NamedArrays arrays = input.parsed(NamedArrays.class, () -> arrays(input));
    return ArrayTables.of(input.first().name(), arrays.columns(), arrays.others(), options);
  }

  private static NamedArrays arrays(OpenInput input) throws IOException {
    List<Column> columns = new ArrayList<>();
    List<Table.Other> others = new ArrayList<>();
    for (ZipDirectory.ZipItem member : ZipDirectory.read(input.first().bytes())) {
      if (member.name().endsWith(ENDING)) {
        String name = member.name().substring(0, member.name().length() - ENDING.length());
        try {
          columns.add(column(name, new ZipMember(input, member), input));
        } catch (DataException e) {
          if (!(e instanceof MismatchException)) {
            input.notices().damage(name + " is left out: " + Problems.describe(e));
          }
          others.add(new Table.Other(name, "cannot be read: " + Problems.describe(e)));
        }
      }
    }
    return new NamedArrays(columns, others);
  }

  private static Column column(String name, ZipMember bytes, OpenInput input) throws IOException {
    Column array = new NpyFile(bytes).column(name, false, input.notices().within(name));
    Column.Opener opener =
        () -> {
          bytes.unpack();
          return array.opener().open();
        };
    return new Column(name, array.type(), array.shape(), array.entries(), opener);
  }

  @Override
  public Selection complete(OpenInput input, Table table, Selection given) throws IOException {
    return ArrayTables.complete(table, given, input.notices());
  }

  @Override
  public Suggestions suggest(OpenInput input, Selection given) throws IOException {
    Table table = ArrayTables.asEvents(table(input, given), given, input.notices());
    return TreeSuggestions.of(input, List.of(table), false, any -> Optional.empty(), given);
  }
}
