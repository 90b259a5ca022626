package org.tamce.io.internal.remote;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.Executor;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import org.tamce.common.DataException;
import org.tamce.common.bytes.ByteRange;
import org.tamce.common.bytes.UrlPath;

/**
 * One remote file for the length of a job, however often it is opened. Wanted ranges wait in a
 * queue, from which each free thread takes as many as fit into a request. The cache is the lock for
 * the ranges and the counts.
 */
final class RemoteFile {
  /** Both ends are fetched at once: they tell the format, and are the file's fingerprint. */
  static final int END_BYTES = 1 << 16;

  private static final int LARGEST_RANGE = 1 << 19;

  private final UrlPath url;
  private final RangeClient client;
  private final Network network;
  private final RangeCache cache;
  private final Executor threads;
  private final NavigableMap<Long, CachedRange> ranges = new TreeMap<>();
  private final Queue<CachedRange> queue =
      new PriorityQueue<>(Comparator.comparingLong(cached -> cached.range.position()));
  private int readers;
  private int transfers;
  private boolean threadCalled;

  private volatile @Nullable FileVersion version;
  private volatile @Nullable UncheckedIOException failure;
  private volatile boolean unconfirmed;
  private @Nullable DataException refusal;
  private boolean seen;
  private long headChecksum;

  RemoteFile(UrlPath url, RangeClient client, Network network, RangeCache cache, Executor threads) {
    this.url = url;
    this.client = client;
    this.network = network;
    this.cache = cache;
    this.threads = threads;
  }

  /** Adds a reader. The first one asks the server, and a refusal holds for all later ones. */
  synchronized void open() throws DataException {
    if (refusal != null) {
      throw refusal;
    }
    if (!seen) {
      try {
        look();
      } catch (DataException e) {
        // An answer may have come before it.
        client.release();
        refusal = e;
        throw e;
      }
    }
    synchronized (cache) {
      readers++;
    }
  }

  private void look() throws DataException {
    byte[] head = fetchHead(true);
    headChecksum = checksum(head);
    unconfirmed = false;
    seen = true;
    synchronized (cache) {
      if (head.length > 0) {
        CachedRange first = new CachedRange(new ByteRange(0, head.length), ranges);
        first.bytes.complete(head);
        ranges.put(0L, first);
        cache.use(first);
      }
      // Whoever has asked may close the file at once, and the next reader will want this.
      cover(new ByteRange(size() - END_BYTES, END_BYTES), true);
    }
  }

  private byte[] fetchHead(boolean firstContact) throws DataException {
    CachedRange head = new CachedRange(new ByteRange(0, END_BYTES), ranges);
    Transfer transfer = new Transfer(client, this::compare);
    transfer.add(head);
    transfer.run(url, network, firstContact);
    return head.bytes.join();
  }

  private static long checksum(byte[] bytes) {
    CRC32C crc = new CRC32C();
    crc.update(bytes);
    return crc.getValue();
  }

  private void compare(FileVersion now) {
    FileVersion first = version;
    if (first == null) {
      version = now;
    } else if (first.contradicts(now)) {
      throw changed();
    } else if (!first.isConfirmedBy(now)) {
      unconfirmed = true;
    }
  }

  private UncheckedIOException changed() {
    return fail("it has changed while it was being read; run the job again once it is complete");
  }

  /** Unchecked, as readers take anything else for damage to an event, and carry on. */
  private UncheckedIOException fail(String cause) {
    UncheckedIOException fatal = new UncheckedIOException(new IOException(url + ": " + cause));
    failure = fatal;
    return fatal;
  }

  long size() {
    return requireNonNull(version).size();
  }

  Optional<String> caveat() {
    return client.caveat();
  }

  /** Returns the range that holds a byte, if that has come or been asked for. */
  Optional<CachedRange> at(long position) {
    return Optional.ofNullable(ranges.floorEntry(position))
        .map(Map.Entry::getValue)
        .filter(cached -> cached.range.end() > position);
  }

  /**
   * Asks for what is missing of a range, and returns its parts in order.
   *
   * @param needed whether it is used now; else it is fetched only as far as there is room
   */
  List<CachedRange> cover(ByteRange range, boolean needed) {
    List<CachedRange> parts = new ArrayList<>();
    long end = Math.min(size(), range.end());
    for (long position = Math.max(0, range.position()); position < end; ) {
      CachedRange part = at(position).orElse(null);
      if (part == null) {
        Long next = ranges.higherKey(position);
        long length =
            Math.min(LARGEST_RANGE, (next == null ? end : Math.min(next, end)) - position);
        part = new CachedRange(new ByteRange(position, length), ranges);
        if (!needed && !cache.admit(part)) {
          break;
        }
        ranges.put(position, part);
        queue.add(part);
      }
      if (needed) {
        cache.use(part);
      }
      parts.add(part);
      position = part.range.end();
    }
    callThread();
    return parts;
  }

  private void callThread() {
    if (!threadCalled && !queue.isEmpty()) {
      threadCalled = true;
      transfers++;
      threads.execute(this::transfer);
    }
  }

  private void transfer() {
    Transfer transfer = new Transfer(client, this::compare);
    try {
      synchronized (cache) {
        threadCalled = false;
        while (!queue.isEmpty() && transfer.add(queue.element())) {
          queue.remove();
        }
        callThread();
      }
      requireSound();
      transfer.run(url, network, false);
    } catch (DataException e) {
      transfer.fail(fail("it can no longer be read: " + e.getMessage()));
    } catch (RuntimeException | Error e) {
      if (e instanceof UncheckedIOException fatal) {
        failure = fatal;
      }
      transfer.fail(e);
    } finally {
      synchronized (cache) {
        transfers--;
        releaseIfIdle();
      }
    }
  }

  private void requireSound() {
    UncheckedIOException known = failure;
    if (known != null) {
      throw known;
    }
  }

  /**
   * Takes a reader away. Where the server gives no tag or time, or another server has taken over,
   * the start of the file is read again to see that it is still the same.
   */
  void close(boolean checking) {
    try {
      if (checking && unconfirmed && failure == null) {
        unconfirmed = false;
        if (checksum(fetchHead(false)) != headChecksum) {
          throw changed();
        }
      }
    } catch (DataException e) {
      throw fail("it can no longer be read: " + e.getMessage());
    } finally {
      synchronized (cache) {
        if (--readers == 0) {
          dropUnused();
        }
        releaseIfIdle();
      }
    }
  }

  private void dropUnused() {
    for (CachedRange cached : List.copyOf(queue)) {
      if (cache.isUnused(cached)) {
        queue.remove(cached);
        cache.remove(cached);
      }
    }
    List.copyOf(ranges.values()).stream().filter(cache::isUnused).forEach(cache::use);
  }

  private void releaseIfIdle() {
    if (readers == 0 && transfers == 0) {
      client.release();
    }
  }
}
