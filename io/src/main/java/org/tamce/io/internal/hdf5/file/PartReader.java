package org.tamce.io.internal.hdf5.file;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.tamce.io.internal.hdf5.file.FileBytes.check;

import io.jhdf.GlobalHeap;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.tamce.common.DataException;
import org.tamce.common.table.Numbers;

/** Reads one member of a dataset's elements. What it returns is valid until its next call. */
public final class PartReader {
  private final FileBytes bytes;
  private final ElementPart member;
  private final int memberBytes;
  private final int elementBytes;
  private final Dataset.StoredRows rows;
  private final Map<Long, GlobalHeap> heaps = new Recent<>(4);
  private byte[] gathered = {};

  PartReader(FileBytes bytes, ElementPart member, int elementBytes, Dataset.StoredRows rows) {
    this.bytes = bytes;
    this.member = member;
    this.elementBytes = elementBytes;
    this.rows = rows;
    memberBytes = member.bytes();
  }

  /** Returns all numbers in some rows, for a member that is not {@link ElementPart#variable}. */
  public Numbers numbers(long first, int count) throws IOException {
    return Numbers.of(member.type(), stored(first, count).order(member.order()));
  }

  /** Returns the arrays in a row, for a member that is {@link ElementPart#variable}. */
  public List<Numbers> arrays(long row) throws IOException {
    List<Numbers> arrays = new ArrayList<>();
    long total = 0;
    for (ByteBuffer pointers = stored(row, 1).order(LITTLE_ENDIAN); pointers.hasRemaining(); ) {
      long length = Integer.toUnsignedLong(pointers.getInt());
      long heap = pointers.getLong();
      int index = pointers.getInt();
      total += length;
      if (total > Numbers.MAX_COUNT) {
        throw new DataException(
            "entry " + row + " has more values than the limit of " + Numbers.MAX_COUNT);
      }
      int size = (int) length * member.type().size();
      ByteBuffer values =
          size == 0
              ? ByteBuffer.allocate(0)
              : bytes.parse("the heap", heap, () -> inHeap(heap, index, size));
      arrays.add(Numbers.of(member.type(), values.order(member.order())));
    }
    return arrays;
  }

  private ByteBuffer inHeap(long address, int index, int size) {
    ByteBuffer values =
        heaps.computeIfAbsent(address, at -> new GlobalHeap(bytes, at)).getObjectData(index);
    check(values.remaining() == size, "an array in it does not have its stated length");
    return values;
  }

  private ByteBuffer stored(long first, int count) throws IOException {
    ByteBuffer all = rows.read(first, count);
    if (memberBytes == elementBytes) {
      return all;
    }
    int elements = all.remaining() / elementBytes;
    if (gathered.length != elements * memberBytes) {
      gathered = new byte[elements * memberBytes];
    }
    for (int i = 0; i < elements; i++) {
      all.get(i * elementBytes + member.offset(), gathered, i * memberBytes, memberBytes);
    }
    return ByteBuffer.wrap(gathered);
  }
}
