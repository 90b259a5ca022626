package org.tamce.rootio.read;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.FutureTask;
import java.util.function.IntConsumer;
import org.tamce.common.DataException;

/** Reads and unpacks a branch's baskets, ahead of time where they are wanted in order. */
final class BasketLoader {
  private final RootFile file;
  private final long[] positions;
  private final IntConsumer announce;
  private final Deque<PendingBasket> ahead = new ArrayDeque<>();
  private final Deque<Buffers> spare = new ArrayDeque<>();
  private Buffers current = new Buffers();
  private int previous = -2;

  private record PendingBasket(int index, Buffers buffers, FutureTask<Basket> task) {}

  /** The memory of one basket, which is used again for a later one. */
  private final class Buffers {
    private final Decompressor.Memory unpacked = new Decompressor.Memory();
    private byte[] record = {};
    private long reserved;

    void read(long position, Key key) throws IOException {
      file.source().require(position, key.totalBytes());
      if (record.length < key.totalBytes()) {
        record = new byte[key.totalBytes() + key.totalBytes() / 8];
      }
      file.source().fill(position, ByteBuffer.wrap(record, 0, key.totalBytes()));
    }

    Basket unpack(Key key, Decompressor decompressor) throws DataException {
      ByteBuffer content = decompressor.unpack(key, record, unpacked);
      RootBuffer header = new RootBuffer(ByteBuffer.wrap(record), 0, key.keyBytes(), 0);
      Key.read(header);
      return Basket.read(key, header, content);
    }
  }

  /**
   * Takes the offset of each basket, which is zero for one that has no record of its own.
   *
   * @param announce is told the index of each basket just before it is read
   */
  BasketLoader(RootFile file, long[] positions, IntConsumer announce) {
    this.announce = announce;
    this.file = file;
    this.positions = positions;
  }

  /** Returns a basket, which holds until the next is asked for. */
  Basket load(int index) throws IOException {
    if (!ahead.isEmpty() && ahead.element().index() != index) {
      // Another thread may still be at work in their memory, so it is not used again.

      ahead.forEach(other -> file.readAhead().withdraw(other.task()));
      ahead.clear();
    }
    PendingBasket pending = ahead.poll();
    if (pending != null) {
      spare.add(current);
      current = pending.buffers();
    }
    boolean inOrder = index == previous + 1;
    previous = index;
    if (pending != null) {
      readAheadOf(index);
      return file.readAhead().await(pending.task());
    }
    Key key = keyOf(index);
    current.read(positions[index], key);
    if (inOrder) {
      readAheadOf(index);
    }
    return current.unpack(key, file.decompressor());
  }

  private Key keyOf(int index) throws IOException {
    announce.accept(index);
    Key key = RootFile.keyAt(file.source(), positions[index]);
    if (!key.className().equals("TBasket")) {
      throw new DataException("its header is corrupt");
    }
    Decompressor.checkSizes(key);
    return key;
  }

  private void readAheadOf(int index) throws IOException {
    int end = Math.min(positions.length, index + 1 + file.readAhead().depth());
    int next = index + 1 + ahead.size();
    while (next < end && positions[next] != 0 && start(next)) {
      next++;
    }
  }

  private boolean start(int index) throws IOException {
    if (spare.isEmpty()) {
      spare.add(new Buffers());
    }
    Buffers buffers = spare.element();
    try {
      Key key = keyOf(index);
      long more = Math.max(0, (long) key.totalBytes() + key.objectBytes() - buffers.reserved);
      if (!file.readAhead().reserve(more)) {
        return false;
      }
      buffers.reserved += more;
      buffers.read(positions[index], key);
      FutureTask<Basket> task =
          new FutureTask<>(
              () -> {
                try (Decompressor own = new Decompressor()) {
                  return buffers.unpack(key, own);
                }
              });
      ahead.add(new PendingBasket(index, spare.remove(), task));
      file.readAhead().offer(task);
      return true;
    } catch (DataException e) {
      // The damage is reported if the basket is ever asked for.
      return false;
    }
  }
}
