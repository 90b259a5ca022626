package org.tamce.rootio.rntuple;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.FutureTask;
import org.tamce.common.DataException;
import org.tamce.common.table.NumberType;
import org.tamce.rootio.read.Decompressor;
import org.tamce.rootio.read.ReadAhead;

/** Reads, checks and decodes the pages of one field, ahead of time where it is told to. */
final class PageLoader {
  private static final byte[] NONE = {};

  private final BlockStore store;
  private final Queue<PageScratch> scratches;
  private final ReadAhead readAhead;
  private final NumberType type;
  private final Deque<PendingPage> ahead = new ArrayDeque<>();
  private final Deque<byte[]> spare = new ArrayDeque<>();
  private byte[] current = NONE;
  private long reserved;

  private record PendingPage(StoredPage page, FutureTask<byte[]> task) {}

  /**
   * The memory that a page needs on its way. All columns share it, so that each keeps only its
   * decoded page: a thousand columns may have pages of a megabyte.
   */
  static final class PageScratch {
    private byte[] stored = NONE;
    private byte[] encoded = NONE;
  }

  PageLoader(BlockStore store, NumberType type) {
    this.store = store;
    this.type = type;
    scratches = store.scratches();
    readAhead = store.file().readAhead();
  }

  /** Returns how many pages may be read ahead. */
  int depth() {
    return readAhead.depth();
  }

  /**
   * Returns the elements of a page, which hold until the next is asked for.
   *
   * @param upcoming the pages that are likely to be wanted after it, in order
   */
  byte[] load(StoredPage page, List<StoredPage> upcoming) throws IOException {
    if (!ahead.isEmpty() && !ahead.element().page().equals(page)) {
      ahead.forEach(other -> readAhead.withdraw(other.task()));
      ahead.clear();
    }
    PendingPage pending = ahead.poll();
    if (pending != null) {
      spare.add(current);
      current = NONE;
    }
    int next = ahead.size();
    while (next < upcoming.size() && start(upcoming.get(next))) {
      next++;
    }
    current =
        pending != null
            ? readAhead.await(pending.task())
            : decode(page, read(page), current, store.file().decompressor());
    return current;
  }

  private boolean start(StoredPage page) throws IOException {
    long wanted = memory(page) + ahead.stream().mapToLong(other -> memory(other.page())).sum();
    if (!readAhead.reserve(Math.max(0, wanted - reserved))) {
      return false;
    }
    reserved = Math.max(reserved, wanted);
    try {
      PageScratch scratch = read(page);
      byte[] into = spare.isEmpty() ? NONE : spare.remove();
      FutureTask<byte[]> task =
          new FutureTask<>(
              () -> {
                try (Decompressor own = new Decompressor()) {
                  return decode(page, scratch, into, own);
                }
              });
      ahead.add(new PendingPage(page, task));
      readAhead.offer(task);
      return true;
    } catch (DataException e) {
      // The damage is reported if the page is ever asked for.
      return false;
    }
  }

  private long memory(StoredPage page) {
    long stored = Math.min(Math.max(0, page.locator().storedBytes()), Integer.MAX_VALUE);
    return stored + page.encodedBytes() + decodedBytes(page);
  }

  private long decodedBytes(StoredPage page) {
    return (long) page.elements() * PageDecoder.width(page.column(), type);
  }

  private PageScratch read(StoredPage page) throws IOException {
    BlockLocator locator = page.locator();
    store.checkSizes(locator, decodedBytes(page));
    int length = (int) page.range().length();
    store.file().source().require(locator.position(), length);
    PageScratch scratch = scratches.poll();
    if (scratch == null) {
      scratch = new PageScratch();
    }
    if (scratch.stored.length < length) {
      scratch.stored = new byte[length + length / 8];
    }
    store.file().source().fill(locator.position(), ByteBuffer.wrap(scratch.stored, 0, length));
    return scratch;
  }

  /** Returns the elements in the array that is given, or in a larger one. Any thread may call. */
  private byte[] decode(
      StoredPage page, PageScratch scratch, byte[] into, Decompressor decompressor)
      throws DataException {
    try {
      int stored = (int) page.locator().storedBytes();
      int size = (int) page.encodedBytes();
      if (page.checksummed()) {
        BlockStore.verify(scratch.stored, stored);
      }
      boolean plain = PageDecoder.isPlain(page.column(), type);
      byte[] encoded = scratch.stored;
      if (plain && stored == size) {
        scratch.stored = into;
      } else if (plain) {
        encoded = decompressor.unpack(scratch.stored, 0, stored, size, into);
      } else if (stored != size) {
        encoded = decompressor.unpack(scratch.stored, 0, stored, size, scratch.encoded);
        scratch.encoded = encoded;
      }
      if (plain) {
        return encoded;
      }
      byte[] decoded = into.length < decodedBytes(page) ? new byte[(int) decodedBytes(page)] : into;
      PageDecoder.decode(page, encoded, type, decoded);
      return decoded;
    } finally {
      scratches.add(scratch);
    }
  }
}
