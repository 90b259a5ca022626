package org.tamce.io.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.tamce.common.table.ColumnDeclaration;
import org.tamce.common.table.NumberType;
import org.tamce.common.table.TableWriter;
import org.tamce.io.internal.npy.NpyFile;

/** Writes each column as a NumPy array of its own, whose number of entries is known in advance. */
public final class NpyWriter implements TableWriter {
  private static final int ALIGNMENT = 64;
  private static final int FLUSH_BYTES = 1 << 16;

  private final List<ColumnDeclaration> columns;
  private final List<? extends OutputStream> files;
  private final List<ByteBuffer> pending = new ArrayList<>();

  /** Writes the headers, one to each file. */
  public NpyWriter(
      List<ColumnDeclaration> columns, List<? extends OutputStream> files, long entries)
      throws IOException {
    this.columns = columns;
    this.files = files;
    for (int column = 0; column < columns.size(); column++) {
      files.get(column).write(header(columns.get(column), entries));
      pending.add(
          ByteBuffer.allocate(FLUSH_BYTES + columns.get(column).bytes())
              .order(ByteOrder.LITTLE_ENDIAN));
    }
  }

  private static byte[] header(ColumnDeclaration column, long entries) {
    NumberType type = column.type();
    String descriptor = (type.size() == 1 ? "|" : "<") + type.label().charAt(0) + type.size();
    String sizes =
        column.shape().stream().map(size -> " " + size + ",").collect(Collectors.joining());
    String text =
        "{'descr': '"
            + descriptor
            + "', 'fortran_order': False, 'shape': ("
            + entries
            + ","
            + sizes
            + "), }";
    String padded = text + " ".repeat(Math.floorMod(-11 - text.length(), ALIGNMENT)) + "\n";
    return (NpyFile.MAGIC
            + "\1\0"
            + (char) (padded.length() & 0xff)
            + (char) (padded.length() >> 8)
            + padded)
        .getBytes(ISO_8859_1);
  }

  @Override
  public ByteBuffer entry(int column) {
    return pending.get(column);
  }

  @Override
  public void endEntry() throws IOException {
    flush(FLUSH_BYTES);
  }

  @Override
  public void finish() throws IOException {
    flush(0);
  }

  @SuppressWarnings("ByteBufferBackingArray") // They come from allocate.
  private void flush(int fewestBytes) throws IOException {
    for (int column = 0; column < columns.size(); column++) {
      ByteBuffer bytes = pending.get(column);
      if (bytes.position() >= fewestBytes) {
        files.get(column).write(bytes.array(), 0, bytes.position());
        bytes.clear();
      }
    }
  }
}
