package org.tamce.rootio.rntuple;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tamce.common.DataException;

/**
 * The entries of a cluster, and where its pages are. Only the parts of the list that belong to
 * wanted columns are ever parsed.
 *
 * @param columns a list with a list of pages for each stored column
 */
record PageList(long firstEntry, long entries, Frame columns) {
  private static final long MOST_ENTRIES = 1 << 30;

  /** A smaller cluster that claims too many entries costs little until each is found damaged. */
  private static final long LARGE = 1 << 16;

  private static final long SHARDED = 1L << 56;

  /** Reads the lists of a group of clusters, which must cover just the entries of that group. */
  static List<PageList> readAll(Frame in, long firstEntry, long endEntry) throws DataException {
    List<Frame> summaries = in.records();
    Frame locations = in.nextList();
    if (locations.count() != summaries.size()) {
      throw new DataException("it does not locate the pages of every cluster");
    }
    List<PageList> clusters = new ArrayList<>();
    long next = firstEntry;
    for (Frame summary : summaries) {
      long first = summary.int64();
      long entriesAndFlags = summary.int64();
      long entries = entriesAndFlags & (SHARDED - 1);
      if ((entriesAndFlags & SHARDED) != 0) {
        throw new DataException("its clusters are sharded, which cannot be read");
      }
      if (first != next || entries > MOST_ENTRIES) {
        throw new DataException("a cluster claims " + entries + " entries from entry " + first);
      }
      Frame columns = locations.nextList();
      if (entries > LARGE && !hasColumnOf(entries, columns.copy())) {
        throw new DataException("a cluster claims " + entries + " entries, but no column has them");
      }
      if (entries > 0) {
        clusters.add(new PageList(first, entries, columns));
      }
      next += entries;
    }
    if (next != endEntry) {
      throw new DataException("its clusters end at entry " + next + " instead of " + endEntry);
    }
    return clusters;
  }

  /** Any field that is not late has a column with an element for each entry. */
  private static boolean hasColumnOf(long entries, Frame columns) throws DataException {
    for (int column = columns.count(); column > 0; column--) {
      Frame pages = columns.nextList();
      long elements = 0;
      for (int left = pages.count(); left > 0; left--) {
        elements += Math.abs((long) pages.int32());
        BlockLocator.read(pages);
      }
      if (elements >= entries) {
        return true;
      }
    }
    return false;
  }

  long endEntry() {
    return firstEntry + entries;
  }

  /**
   * Returns a column's pages, or nothing if it was added after this cluster or another
   * representation takes its place here.
   */
  Optional<List<StoredPage>> pages(StoredColumn column) throws DataException {
    Frame all = columns.copy();
    if (column.id() >= all.count()) {
      return Optional.empty();
    }
    for (int earlier = 0; earlier < column.id(); earlier++) {
      all.nextList();
    }
    Frame own = all.nextList();
    List<StoredPage> pages = new ArrayList<>();
    long first = 0;
    for (int left = own.count(); left > 0; left--) {
      int signed = own.int32();
      StoredPage page =
          new StoredPage(column, first, Math.abs(signed), BlockLocator.read(own), signed < 0);
      if (page.elements() > 0) {
        pages.add(page);
        first = page.end();
      }
    }
    boolean suppressed = own.int64() < 0;
    return suppressed ? Optional.empty() : Optional.of(pages);
  }
}
