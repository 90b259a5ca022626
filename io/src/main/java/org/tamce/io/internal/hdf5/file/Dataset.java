package org.tamce.io.internal.hdf5.file;

import static org.tamce.io.internal.hdf5.file.FileBytes.NOWHERE;
import static org.tamce.io.internal.hdf5.file.FileBytes.check;

import io.jhdf.object.message.DataLayoutMessage;
import io.jhdf.object.message.DataLayoutMessage.CompactDataLayoutMessage;
import io.jhdf.object.message.DataLayoutMessage.ContiguousDataLayoutMessage;
import io.jhdf.object.message.DataSpace;
import io.jhdf.object.message.FillValueMessage;
import io.jhdf.object.message.FilterPipelineMessage;
import io.jhdf.object.message.FilterPipelineMessage.FilterInfo;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tamce.common.DataException;
import org.tamce.common.MismatchException;
import org.tamce.common.Text;
import org.tamce.common.bytes.Window;
import org.tamce.common.table.Numbers;

/** An array in a file. A row is all that has one index on its first axis. */
public final class Dataset {
  /** The limit of a chunk, and of the rows that are read at once. */
  static final int LARGEST_BLOCK = 1 << 30;

  /** What a dataset may have beyond the size of its file, in rows or in bytes of a row. */
  private static final int UNWRITTEN_LIMIT = 1 << 20;

  private static final int VIRTUAL = 3;
  private static final int CHUNKED = 2;

  private final Hdf5File file;
  private final String name;
  private final long[] shape;
  private final long[] largestShape;
  private final ElementType type;
  private final DataLayoutMessage layout;
  private final List<FilterInfo> filters;
  private final byte[] fillValue;
  private final long rowBytes;
  private boolean warnedOfFill;

  /** Reads consecutive rows. */
  interface StoredRows {
    /** Returns their bytes, which are valid until the next call. */
    ByteBuffer read(long first, int count) throws IOException;
  }

  Dataset(Hdf5File file, Hdf5Header header, String name) throws MismatchException {
    this.file = file;
    this.name = name;
    DataSpace space =
        DataSpace.readDataSpace(header.only(Hdf5Header.DATASPACE), file.bytes().getSuperblock());
    shape = space.getDimensionsAsLong();
    largestShape = space.getMaxSizes();
    for (int axis = 0; axis < shape.length; axis++) {
      boolean fits = largestShape[axis] == NOWHERE || shape[axis] <= largestShape[axis];
      check(shape[axis] >= 0 && fits, "its shape is not valid");
    }
    type = ElementType.read(header.only(Hdf5Header.DATATYPE), 0);
    rowBytes = Arrays.stream(shape).skip(1).reduce(type.size(), Math::multiplyExact);
    layout = layout(header);
    filters =
        header
            .decoded(Hdf5Header.FILTERS, FilterPipelineMessage.class)
            .map(FilterPipelineMessage::getFilters)
            .orElse(List.of());
    Optional<ByteBuffer> fill =
        header
            .decoded(Hdf5Header.FILL_VALUE, FillValueMessage.class)
            .filter(FillValueMessage::isFillValueDefined)
            .map(FillValueMessage::getFillValue)
            .filter(ByteBuffer::hasRemaining);
    fillValue = new byte[fill.map(ByteBuffer::remaining).orElse(1)];
    fill.ifPresent(value -> value.get(fillValue));
    long bytes = shape.length == 0 ? 0 : Math.multiplyExact(rowBytes, shape[0]);
    if (bytes > 0 && layout instanceof ContiguousDataLayoutMessage stored) {
      check(stored.getSize() == bytes || stored.getSize() == -1, "its shape and size differ");
    } else if (bytes > 0 && layout instanceof CompactDataLayoutMessage stored) {
      check(stored.getDataBuffer().remaining() == bytes, "its shape and size differ");
    }
  }

  private static DataLayoutMessage layout(Hdf5Header header) throws MismatchException {
    ByteBuffer body = header.only(Hdf5Header.LAYOUT);
    int kind = body.get(0) >= 3 ? body.get(1) : -1;
    if (kind == VIRTUAL) {
      throw new MismatchException("it is a virtual dataset; give the files that it is made of");
    }
    if (header.has(Hdf5Header.EXTERNAL_FILES)) {
      throw new MismatchException("its values are in other files; copy them in with h5repack");
    }
    if (kind == CHUNKED && body.get(0) >= 4 && (body.get(2) & 1) != 0) {
      throw new MismatchException("its edge chunks skip the filters; rewrite it with h5py");
    }
    // Version 5 differs from 4 only in a width that the chunk index states itself.
    ByteBuffer known = body.get(0) == 5 ? body.put(0, (byte) 4) : body;
    return (DataLayoutMessage) header.decode(Hdf5Header.LAYOUT, known);
  }

  /** Returns the lengths of its axes; none for a single value. */
  public long[] shape() {
    return shape.clone();
  }

  /** Returns the number of rows. */
  public long rows() {
    return shape.length == 0 ? 0 : shape[0];
  }

  /** Returns the size of its values when they are unpacked. */
  public long bytes() {
    return rows() * rowBytes;
  }

  /** Returns what each element holds. */
  public List<ElementPart> members() {
    return type.members();
  }

  /** Returns whether each element is one number. */
  public boolean holdsNumbers() {
    return members().size() == 1 && members().get(0).isScalar();
  }

  /** Returns whether it has one axis, and one number in each element. */
  public boolean isListOfNumbers() {
    return shape.length == 1 && holdsNumbers();
  }

  /** Returns the name of a filter that it needs, and that we lack. */
  public Optional<String> missingFilter() {
    return Filters.missing(filters);
  }

  /** Refuses a dataset whose rows cannot be the entries of a column. */
  public void checkRows() throws MismatchException {
    if (shape.length == 0) {
      throw new MismatchException("it is a single value, and not one for each entry");
    }
    if (rowBytes == 0 || rowBytes > LARGEST_BLOCK || rowBytes / type.size() > Numbers.MAX_COUNT) {
      throw new MismatchException(
          Text.format(
              "it has the shape %s, and an entry holds 1 to %d values, which is the limit",
              Arrays.toString(shape), Numbers.MAX_COUNT));
    }
  }

  /**
   * Starts a reader of a member.
   *
   * @param memory about how many bytes of unpacked rows it may keep
   */
  public PartReader open(ElementPart member, long memory) throws IOException {
    checkRows();
    return new PartReader(file.bytes(), member, type.size(), rowReader(memory));
  }

  private StoredRows rowReader(long memory) throws IOException {
    if (layout instanceof CompactDataLayoutMessage compact) {
      ByteBuffer all = compact.getDataBuffer();
      return checked((first, count) -> all.slice((int) (first * rowBytes), size(count)), true);
    }
    if (!(layout instanceof ContiguousDataLayoutMessage contiguous)) {
      ChunkedRows chunks = new ChunkedRows(this, memory);
      return checked(chunks, isPlausible() || chunks.hasLastChunk());
    }
    if (contiguous.getAddress() == NOWHERE) {
      return checked((first, count) -> ByteBuffer.wrap(unwritten(size(count))), false);
    }
    long start = file.bytes().offset(contiguous.getAddress());
    Window window = new Window(file.bytes().source());
    return checked((first, count) -> window.at(start + first * rowBytes, size(count)), false);
  }

  private int size(int rows) {
    return (int) (rows * rowBytes);
  }

  private boolean isPlausible() {
    return Math.max(rows(), rowBytes) <= file.bytes().size() + UNWRITTEN_LIMIT;
  }

  /** A corrupt shape would otherwise give fill values for ever, or more than memory holds. */
  private StoredRows checked(StoredRows reader, boolean endIsWritten) throws DataException {
    if (!isPlausible() && !endIsWritten) {
      throw new DataException(
          "its shape "
              + Arrays.toString(shape)
              + " is far more than the file holds; it is corrupt, or must be resized to the part"
              + " that was written");
    }
    return (first, count) -> {
      if (first < 0 || count < 0 || count > rows() - first || count * rowBytes > LARGEST_BLOCK) {
        throw new DataException(
            Text.format("%d rows are wanted from row %d of %d", count, first, rows()));
      }
      return count == 0 ? ByteBuffer.allocate(0) : reader.read(first, count);
    };
  }

  /** Returns the bytes of some elements that were never written. */
  byte[] unwritten(int bytes) {
    if (!warnedOfFill) {
      warnedOfFill = true;
      file.notices()
          .warning("some of " + name + " was never written, and is read as its fill value");
    }
    byte[] filled = new byte[bytes];
    for (int i = 0; i < bytes; i++) {
      filled[i] = fillValue[i % fillValue.length];
    }
    return filled;
  }

  Hdf5File file() {
    return file;
  }

  DataLayoutMessage layout() {
    return layout;
  }

  List<FilterInfo> filters() {
    return filters;
  }

  int elementBytes() {
    return type.size();
  }

  /** Returns the lengths that the axes may grow to, with -1 for no limit. */
  long[] largestShape() {
    return largestShape.clone();
  }
}
