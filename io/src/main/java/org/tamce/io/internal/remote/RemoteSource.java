package org.tamce.io.internal.remote;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import org.tamce.common.bytes.BlockSequence;
import org.tamce.common.bytes.ByteRange;
import org.tamce.common.bytes.ByteSource;

/** An open remote file. It reads ahead wherever its reader is seen to go forward. */
final class RemoteSource implements ByteSource {
  /** A read that starts this near to the end of another continues it. */
  private static final int NEAR = 1 << 18;

  /** A round trip takes as long as this many bytes, even on a slow link. */
  private static final int LEAST_BYTES = 1 << 16;

  private static final int LARGEST_STEP = 8 << 20;
  private static final int MOST_SEQUENCES = 1024;

  private final RemoteFile file;
  private final RangeCache cache;
  private final AnnouncedBlocks announced;

  /** The sequences of reads that were not announced, by where each has got to. */
  private final NavigableMap<Long, ReadingPace> sequences = new TreeMap<>();

  private DoubleSupplier remaining = () -> Double.POSITIVE_INFINITY;
  private boolean pastEnds;
  private boolean closed;

  /** Takes a file that has been opened for it. */
  RemoteSource(RemoteFile file, RangeCache cache) {
    this.file = file;
    this.cache = cache;
    announced = new AnnouncedBlocks(file, cache, this::newPace);
  }

  private ReadingPace newPace() {
    return new ReadingPace(cache, () -> remaining.getAsDouble());
  }

  @Override
  public void limitReadAhead(DoubleSupplier multiple) {
    remaining = multiple;
  }

  @Override
  public long size() {
    return file.size();
  }

  @Override
  public Optional<String> caveat() {
    return file.caveat();
  }

  @Override
  public DoubleConsumer follow(BlockSequence blocks) {
    return announced.add(blocks);
  }

  @Override
  public void fill(long position, ByteBuffer into) throws IOException {
    require(position, into.remaining());
    for (long at = position; into.hasRemaining(); ) {
      for (CachedRange part : ask(new ByteRange(at, Math.min(into.remaining(), LARGEST_STEP)))) {
        int count = (int) Math.min(into.remaining(), part.range.end() - at);
        into.put(Waiting.forResult(part.bytes), (int) (at - part.range.position()), count);
        at += count;
      }
    }
  }

  private List<CachedRange> ask(ByteRange range) {
    synchronized (cache) {
      Optional<CachedRange> first = file.at(range.position());
      boolean missing = first.isEmpty() || file.at(range.end() - 1).isEmpty();
      List<CachedRange> parts = file.cover(range, true);
      if (missing || !first.get().announced) {
        long ahead = Math.max(readAhead(range), missing ? LEAST_BYTES - range.length() : 0);
        file.cover(new ByteRange(range.end(), ahead), false);
      }
      cache.countDelivered(range.length());
      pastEnds |=
          range.end() > RemoteFile.END_BYTES && range.position() < size() - RemoteFile.END_BYTES;
      return parts;
    }
  }

  /** Returns how many bytes after a read are now to be fetched. */
  private long readAhead(ByteRange range) {
    Map.Entry<Long, ReadingPace> earlier = sequences.floorEntry(range.end());
    if (earlier == null || earlier.getKey() < range.position() - NEAR) {
      if (sequences.size() >= MOST_SEQUENCES) {
        sequences.pollFirstEntry();
      }
      sequences.put(range.end(), newPace());
      return 0;
    }
    ReadingPace pace = earlier.getValue();
    // This read counts only afterwards: a single large one says nothing of what follows it.
    long ahead = pace.isDue() ? pace.renew() : 0;
    pace.advance(Math.min(range.length(), range.end() - earlier.getKey()));
    sequences.remove(earlier.getKey());
    sequences.put(range.end(), pace);
    return ahead;
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      file.close(pastEnds);
    }
  }
}
