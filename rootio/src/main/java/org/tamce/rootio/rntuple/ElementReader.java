package org.tamce.rootio.rntuple;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.tamce.common.DataException;
import org.tamce.common.Problems;
import org.tamce.common.table.Numbers;

/** Reads runs of a field's elements in a cluster, and holds one page at a time. */
final class ElementReader {
  /** The zeros of a late column take no room in the file, so nothing else limits them. */
  private static final int MOST_ZERO_BYTES = 1 << 24;

  private final ElementSource source;
  private final ClusterGroups groups;
  private final PageLoader loader;
  private final DoubleConsumer reach;
  private final int width;
  private @Nullable PageList cluster;
  private List<StoredPage> pages = List.of();
  private long zeros;
  private int index = -1;
  private boolean inOrder;
  private double announced;
  private ByteBuffer page = ByteBuffer.allocate(0);
  private @Nullable DataException failure;
  private byte[] joined = {};

  ElementReader(ElementSource source, BlockStore store, ClusterGroups groups) {
    this.source = source;
    this.groups = groups;
    loader = new PageLoader(store, source.type());
    width = source.width();
    reach = store.file().source().follow(new PageSequence(source, groups));
  }

  void moveTo(PageList next) throws DataException {
    inOrder =
        cluster != null && cluster.endEntry() == next.firstEntry() && index == pages.size() - 1;
    index = -1;
    zeros = source.zerosIn(next);
    pages = source.pagesIn(next);
    cluster = next;
  }

  /**
   * Returns a run, as a view that holds until the next call. Only a run that is not inside one page
   * is copied.
   *
   * @param first the index of its first element, counted from the start of the cluster
   */
  Numbers read(long first, int count) throws IOException {
    long elements = pages.isEmpty() ? zeros : pages.get(pages.size() - 1).end();
    if (first < 0 || first > elements - count) {
      throw new DataException("it wants elements past the " + elements + " of its cluster");
    }
    int done = (int) Math.max(0, Math.min(count, zeros - first));
    if ((long) done * width > MOST_ZERO_BYTES) {
      throw new DataException("it is past the limit of 16 MiB for an entry before a late field");
    }
    reserve(done * width);
    Arrays.fill(joined, 0, done * width, (byte) 0);
    while (done < count) {
      StoredPage holding = load(first + done);
      int start = (int) (first + done - holding.first());
      int part = Math.min(count - done, holding.elements() - start);
      if (part == count) {
        return new Numbers(source.type(), page, start * width, count);
      }
      // Memory grows with what has been unpacked, not with what an offset claims.
      reserve((done + part) * width);
      page.get(start * width, joined, done * width, part * width);
      done += part;
    }
    return new Numbers(source.type(), littleEndian(joined), 0, count);
  }

  private void reserve(int bytes) {
    if (joined.length < bytes) {
      joined = Arrays.copyOf(joined, bytes + bytes / 4);
    }
  }

  private static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private StoredPage load(long element) throws IOException {
    if (index < 0 || element < pages.get(index).first() || element >= pages.get(index).end()) {
      int found = search(element);
      boolean following = found == index + 1 && (index >= 0 || inOrder);
      StoredPage wanted = pages.get(found);
      index = -1;
      failure = null;
      if (!following) {
        announced = -1;
      }
      announce(requireNonNull(cluster), pages, found);
      try {
        page = littleEndian(loader.load(wanted, following ? upcoming(found) : List.of()));
      } catch (DataException e) {
        failure = Problems.within("the page at offset " + wanted.locator().position(), e);
      }
      index = found;
    }
    if (failure != null) {
      throw failure;
    }
    return pages.get(index);
  }

  private int search(long element) {
    int low = 0;
    int high = pages.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (pages.get(middle).first() <= element) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  /** Returns the pages to read ahead after one, which may be in the next clusters. */
  private List<StoredPage> upcoming(int after) {
    int depth = loader.depth();
    List<StoredPage> next = new ArrayList<>();
    addUpcoming(requireNonNull(cluster), pages, after + 1, next);
    Optional<PageList> later = Optional.ofNullable(cluster).flatMap(groups::after);
    for (int tried = 0; tried < depth && next.size() < depth && later.isPresent(); tried++) {
      try {
        addUpcoming(later.get(), source.pagesIn(later.get()), 0, next);
      } catch (DataException e) {
        // The damage is reported if that cluster is ever asked for.
        break;
      }
      later = groups.after(later.get());
    }
    return next;
  }

  private void addUpcoming(PageList list, List<StoredPage> own, int from, List<StoredPage> next) {
    for (int i = from; i < own.size() && next.size() < loader.depth(); i++) {
      announce(list, own, i);
      next.add(own.get(i));
    }
  }

  /** Tells the source of a page that is about to be read, unless it has been told. */
  private void announce(PageList list, List<StoredPage> own, int number) {
    double entry = PageSequence.entryOf(list, own, number);
    if (entry > announced) {
      announced = entry;
      reach.accept(entry);
    }
  }
}
