package org.tamce.rootio.rntuple;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.tamce.common.DataException;

/**
 * A cursor over little-endian metadata that refuses to pass its end. A nested frame starts with its
 * size, so whatever a later version of the format appends to it is skipped.
 */
final class Frame {
  private final ByteBuffer bytes;

  Frame(ByteBuffer bytes) {
    this.bytes = bytes.slice().order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Returns a cursor of its own over what is left. */
  Frame copy() {
    return new Frame(bytes);
  }

  boolean isEmpty() {
    return !bytes.hasRemaining();
  }

  /** Moves past some bytes, and returns where they start. */
  int skip(long length) throws DataException {
    if (length < 0 || length > bytes.remaining()) {
      throw new DataException(
          length + " bytes are wanted from a frame with " + bytes.remaining() + " left");
    }
    int start = bytes.position();
    bytes.position(start + (int) length);
    return start;
  }

  int uint16() throws DataException {
    return bytes.getChar(skip(2));
  }

  int int32() throws DataException {
    return bytes.getInt(skip(4));
  }

  long int64() throws DataException {
    return bytes.getLong(skip(8));
  }

  double float64() throws DataException {
    return bytes.getDouble(skip(8));
  }

  String string() throws DataException {
    int length = int32();
    return UTF_8.decode(bytes.slice(skip(length), length)).toString();
  }

  /** Returns the content of the record frame that comes next. */
  Frame nextRecord() throws DataException {
    return content(int64());
  }

  /** Returns the content of the list frame that comes next, which starts with its count. */
  Frame nextList() throws DataException {
    return content(-int64());
  }

  /** Returns the items of the list of records that comes next. */
  List<Frame> records() throws DataException {
    Frame list = nextList();
    List<Frame> items = new ArrayList<>();
    for (int left = list.count(); left > 0; left--) {
      items.add(list.nextRecord());
    }
    return items;
  }

  /** Reads the number of a list's items, each of which takes eight bytes or more. */
  int count() throws DataException {
    int count = int32();
    if (count < 0 || count > bytes.remaining() / Long.BYTES) {
      throw new DataException("a list claims " + count + " items, which do not fit in it");
    }
    return count;
  }

  private Frame content(long size) throws DataException {
    if (size < Long.BYTES) {
      throw new DataException("a frame has a corrupt size");
    }
    int start = skip(size - Long.BYTES);
    return new Frame(bytes.slice(start, bytes.position() - start));
  }
}
