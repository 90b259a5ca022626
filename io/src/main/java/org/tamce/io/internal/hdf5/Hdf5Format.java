package org.tamce.io.internal.hdf5;

import static org.tamce.io.InputOptions.CHANNEL_TREES;
import static org.tamce.io.InputOptions.TREE;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import org.tamce.common.DataException;
import org.tamce.common.bytes.ByteSource;
import org.tamce.common.bytes.InputFile;
import org.tamce.common.table.Table;
import org.tamce.io.input.OpenInput;
import org.tamce.io.internal.hdf5.file.Hdf5File;
import org.tamce.io.internal.table.ArrayFormat;
import org.tamce.io.internal.table.ColumnFormat;
import org.tamce.io.internal.table.Suggestions;
import org.tamce.io.options.Selection;
import org.tamce.option.Option;

/** HDF5 files. Every job loads this class, so it must not name a type of jHDF. */
public final class Hdf5Format implements ArrayFormat {
  private static final String MAGIC = "\u0089HDF\r\n\u001a\n";

  @Override
  public String key() {
    return "hdf5";
  }

  @Override
  public String description() {
    return "HDF5";
  }

  @Override
  public Set<Option<?>> options() {
    Set<Option<?>> options = new HashSet<>(ColumnFormat.OPTIONS);
    options.addAll(List.of(TREE, CHANNEL_TREES));
    return options;
  }

  @Override
  public boolean hasMagicNumber(ByteSource start) throws IOException {
    return start.holds(0, MAGIC);
  }

  @Override
  public boolean matchesHeader(InputFile head) throws IOException {
    return superblock(head.bytes()).isPresent();
  }

  /** A block of the user's, as MATLAB writes, may come first. Its size is a power of two. */
  private static OptionalLong superblock(ByteSource bytes) throws IOException {
    for (long start = 0; start < bytes.size(); start = Math.max(512, 2 * start)) {
      if (bytes.holds(start, MAGIC)) {
        return OptionalLong.of(start);
      }
    }
    return OptionalLong.empty();
  }

  @Override
  public List<String> tableNames(OpenInput input) throws IOException {
    return tables(input).names();
  }

  @Override
  public String tableName(Selection selection) {
    return selection.text(TREE).or(() -> selection.text(CHANNEL_TREES)).orElse("");
  }

  @Override
  public Table table(OpenInput input, Selection options) throws IOException {
    return tables(input).choose(options);
  }

  @Override
  public Selection complete(OpenInput input, Table table, Selection given) throws IOException {
    return tables(input).complete(table, given, input.notices());
  }

  @Override
  public Suggestions suggest(OpenInput input, Selection given) throws IOException {
    return tables(input).suggest(input, given);
  }

  private static Hdf5Tables tables(OpenInput input) throws IOException {
    return input.parsed(
        Hdf5Tables.class,
        () -> {
          ByteSource bytes = input.first().bytes();
          long start = superblock(bytes).orElseThrow(() -> new DataException("it is not HDF5"));
          Hdf5File file = new Hdf5File(bytes, start, input.notices());
          input.closeLater(file);
          return Hdf5Tables.of(file.root(), input.notices());
        });
  }
}
