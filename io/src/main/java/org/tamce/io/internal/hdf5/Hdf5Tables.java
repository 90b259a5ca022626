package org.tamce.io.internal.hdf5;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.tamce.common.Notices;
import org.tamce.common.table.Table;
import org.tamce.io.input.OpenInput;
import org.tamce.io.internal.hdf5.file.Node;
import org.tamce.io.internal.table.Suggestions;
import org.tamce.io.options.Selection;

/** The tables of one kind of HDF5 file. */
interface Hdf5Tables {
  static Hdf5Tables of(Node root, Notices notices) throws IOException {
    Optional<Table> scope = KeysightTrace.table(root);
    return scope.isPresent() ? new KeysightTable(scope.get()) : new GroupTables(root, notices);
  }

  /** Returns the names of the tables to choose from. */
  List<String> names();

  /** Returns the table that the options mean. */
  Table choose(Selection options) throws IOException;

  /** Returns the options that read a table: those that are given, and those that are found. */
  Selection complete(Table table, Selection given, Notices notices) throws IOException;

  /** Returns the options that {@code inspect} is to try. */
  Suggestions suggest(OpenInput input, Selection given) throws IOException;
}
