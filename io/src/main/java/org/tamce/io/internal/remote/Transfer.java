package org.tamce.io.internal.remote;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import org.tamce.common.DataException;
import org.tamce.common.Problems;
import org.tamce.common.Text;
import org.tamce.common.bytes.ByteRange;
import org.tamce.common.bytes.UrlPath;
import org.tamce.io.internal.remote.RangeClient.RangeReceiver;

/** Fetches some ranges in one request. After a failure it asks again, for what is still missing. */
final class Transfer implements RangeReceiver {
  /** Just under what an XRootD server takes for one chunk of a vector read. */
  static final int MOST_BYTES = 2_000_000;

  /** Ranges that are nearer than this become one. */
  private static final int SMALL_GAP = 1 << 10;

  /** The same, where each range costs a round trip. */
  private static final int LARGE_GAP = 1 << 17;

  private static final long FIRST_PAUSE_MILLIS = 100;
  private static final long LONGEST_PAUSE_MILLIS = 10_000;

  /** A server that cannot be reached at the very start is more likely mistyped than restarting. */
  private static final long FIRST_CONTACT_MILLIS = 5000;

  private final RangeClient client;
  private final Consumer<FileVersion> versions;
  private final List<WantedBytes> wanted = new ArrayList<>();
  private long received;
  private long span;
  private int apart;

  /** A range that is filled from its start. */
  private static final class WantedBytes {
    final CachedRange target;
    byte[] bytes;
    int filled;

    WantedBytes(CachedRange target) {
      this.target = target;
      bytes = new byte[(int) target.range.length()];
    }

    ByteRange missing() {
      return new ByteRange(target.range.position() + filled, bytes.length - filled);
    }
  }

  Transfer(RangeClient client, Consumer<FileVersion> versions) {
    this.client = client;
    this.versions = versions;
  }

  /** Adds a range that lies after the others, and returns false if the request has no room. */
  boolean add(CachedRange next) {
    long gap =
        wanted.isEmpty()
            ? Long.MAX_VALUE
            : next.range.position() - wanted.get(wanted.size() - 1).target.range.end();
    boolean joins = gap <= largestGap();
    long more = next.range.length() + (joins ? gap : 0);
    if (gap < 0 || span + more > MOST_BYTES || (!joins && apart >= client.mostRanges())) {
      return false;
    }
    span += more;
    apart += joins ? 0 : 1;
    wanted.add(new WantedBytes(next));
    return true;
  }

  private int largestGap() {
    return client.mostRanges() > 1 ? SMALL_GAP : LARGE_GAP;
  }

  private List<ByteRange> missing() {
    List<ByteRange> joined = new ArrayList<>();
    for (WantedBytes each : wanted) {
      ByteRange range = each.missing();
      int last = joined.size() - 1;
      if (range.length() == 0) {
        continue;
      }
      if (last >= 0 && range.position() - joined.get(last).end() <= largestGap()) {
        long start = joined.get(last).position();
        joined.set(last, new ByteRange(start, range.end() - start));
      } else {
        joined.add(range);
      }
    }
    return joined;
  }

  /**
   * Fetches everything, or throws unchecked once there has been no progress for too long.
   *
   * @throws DataException if the server refuses
   */
  void run(UrlPath url, Network network, boolean firstContact) throws DataException {
    long since = System.nanoTime();
    long pause = FIRST_PAUSE_MILLIS;
    for (List<ByteRange> ranges = missing(); !ranges.isEmpty(); ranges = missing()) {
      long before = received;
      IOException failure =
          attempt(ranges.subList(0, Math.min(ranges.size(), client.mostRanges())));
      if (received > before || missing().isEmpty()) {
        since = System.nanoTime();
        pause = FIRST_PAUSE_MILLIS;
        continue;
      }
      long waited = (System.nanoTime() - since) / 1_000_000;
      long left = network.patience().toMillis() - waited;
      boolean unreachable =
          failure instanceof ConnectException || failure instanceof UnknownHostException;
      if (left <= 0 || (firstContact && unreachable && waited > FIRST_CONTACT_MILLIS)) {
        throw new UncheckedIOException(
            new IOException(
                Text.format(
                    "%s: it cannot be read, after trying for %d s: %s; check the URL and the"
                        + " server%s",
                    url,
                    waited / 1000,
                    network.credentials().hide(describe(failure)),
                    left <= 0 ? ", or allow more seconds in " + Network.TIMEOUT : "")));
      }
      // The random part keeps the jobs of a farm from all coming back at once.
      long own = pause + ThreadLocalRandom.current().nextLong(pause / 2);
      long asked = failure instanceof BusyException busy ? busy.pause().toMillis() : 0;
      Waiting.forMillis(Math.min(left, Math.max(own, asked)));
      pause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS);
    }
  }

  /** Makes one try, and returns what has gone wrong in case that it brought nothing. */
  private IOException attempt(List<ByteRange> ranges) throws DataException {
    try {
      client.read(ranges, this);
      return new IOException("the server sends other bytes than it is asked for");
    } catch (DataException e) {
      throw e;
    } catch (IOException e) {
      return e;
    }
  }

  private static String describe(IOException failure) {
    if (failure instanceof UnknownHostException) {
      return "the host's name is not known";
    }
    if (failure instanceof SocketTimeoutException) {
      return "the server does not answer";
    }
    return failure instanceof EOFException
        ? "the server closes the connection"
        : Problems.describe(failure);
  }

  /** Passes a failure on to those who wait for the bytes. */
  void fail(Throwable failure) {
    wanted.forEach(each -> each.target.bytes.completeExceptionally(failure));
  }

  @Override
  public void version(FileVersion version) {
    versions.accept(version);
    // The first request is made before the size is known.
    WantedBytes first = wanted.get(0);
    if (first.target.range.position() == 0 && version.size() < first.bytes.length) {
      first.bytes = Arrays.copyOf(first.bytes, (int) version.size());
      finishIfFull(first);
    }
  }

  @Override
  public void accept(ByteRange range, InputStream in) throws IOException {
    long at = range.position();
    for (WantedBytes each : wanted) {
      ByteRange missing = each.missing();
      if (missing.length() == 0 || missing.position() < at || missing.position() >= range.end()) {
        continue;
      }
      in.skipNBytes(missing.position() - at);
      at = missing.position();
      for (long end = Math.min(missing.end(), range.end()); at < end; ) {
        int count = in.read(each.bytes, each.filled, (int) (end - at));
        if (count < 0) {
          throw new EOFException();
        }
        each.filled += count;
        received += count;
        at += count;
      }
      finishIfFull(each);
    }
    in.skipNBytes(range.end() - at);
  }

  private static void finishIfFull(WantedBytes each) {
    if (each.filled == each.bytes.length) {
      each.target.bytes.complete(each.bytes);
    }
  }
}
