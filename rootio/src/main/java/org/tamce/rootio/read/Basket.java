package org.tamce.rootio.read;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.tamce.common.DataException;
import org.tamce.common.table.NumberType;
import org.tamce.common.table.Numbers;

/** Some consecutive entries of one branch, uncompressed. */
final class Basket {
  /** Says that the offsets are stored as sizes, or are left to be found from a counter. */
  private static final int GENERATED_OFFSETS = 1;

  private final ByteBuffer data;
  private final int keyBytes;
  private final int entries;
  private int @Nullable [] starts;

  /** What follows the key in a basket's header. */
  private record Fields(int entries, int end, int flag, boolean sizes) {
    static Fields read(RootBuffer in) throws DataException {
      in.take(6); // the version, and the size of the buffer
      boolean sizes = in.readInt() < 0 && (in.readUnsignedByte() & GENERATED_OFFSETS) != 0;
      return new Fields(in.readInt(), in.readInt(), in.readUnsignedByte(), sizes);
    }
  }

  private Basket(ByteBuffer data, int keyBytes, int entries) {
    this.data = data;
    this.keyBytes = keyBytes;
    this.entries = entries;
  }

  /**
   * Reads a basket that is a record of its own: the entries, then perhaps their offsets.
   *
   * @param header stands just after the key
   */
  static Basket read(Key key, RootBuffer header, ByteBuffer content) throws DataException {
    Fields fields = Fields.read(header);
    RootBuffer in = new RootBuffer(content, 0);
    Basket basket =
        new Basket(in.readBytes(fields.end() - key.keyBytes()), key.keyBytes(), fields.entries());
    if (in.remaining() > 0) {
      basket.takeOffsets(in.readNumbers(NumberType.INT32, in.readInt()), fields.sizes());
    }
    return basket;
  }

  /** Reads a basket that was still being filled, and was saved inside the tree's record. */
  static Basket readEmbedded(RootBuffer in) throws DataException {
    Key key = Key.read(in);
    Fields fields = Fields.read(in);
    // The flag's units say whether offsets follow, and its tens what else does.
    boolean generated = fields.flag() >= 80;
    int flag = generated ? fields.flag() - 80 : fields.flag();
    Numbers offsets = null;
    if (!generated && flag != 0 && flag % 10 != 2 && fields.entries() > 0) {
      offsets = in.readNumbers(NumberType.INT32, in.readInt());
      if (flag > 40) {
        in.readNumbers(NumberType.INT32, in.readInt());
      }
    }
    if (flag != 1 && flag <= 10) {
      return new Basket(ByteBuffer.allocate(0), key.keyBytes(), 0);
    }
    in.take(key.keyBytes());
    Basket basket =
        new Basket(in.readBytes(fields.end() - key.keyBytes()), key.keyBytes(), fields.entries());
    if (offsets != null) {
      basket.takeOffsets(offsets, false);
    }
    return basket;
  }

  private void takeOffsets(Numbers offsets, boolean sizes) throws DataException {
    if (offsets.count() < entries || entries < 0) {
      throw new DataException("it has " + offsets.count() + " offsets for " + entries + " entries");
    }
    int[] found = new int[entries + 1];
    for (int i = 1; i < entries; i++) {
      found[i] = (int) (sizes ? found[i - 1] + offsets.integer(i) : offsets.integer(i) - keyBytes);
    }
    found[entries] = data.limit();
    setStarts(found);
  }

  /** Sets where each entry starts, and last where the data ends. */
  void setStarts(int[] found) throws DataException {
    for (int i = 0; i < entries; i++) {
      if (found[i] > found[i + 1]) {
        throw new DataException("the offsets of its entries are out of order");
      }
    }
    starts = found;
  }

  boolean hasOffsets() {
    return starts != null;
  }

  int entries() {
    return entries;
  }

  int size() {
    return data.limit();
  }

  /** Returns the bytes of an entry. With no offsets, entries are of one size, padding included. */
  RootBuffer entry(int index) {
    if (starts != null) {
      return new RootBuffer(data, starts[index], starts[index + 1], keyBytes);
    }
    int stride = data.limit() / entries;
    return new RootBuffer(data, index * stride, (index + 1) * stride, keyBytes);
  }
}
