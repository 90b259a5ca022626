package org.tamce.rootio.rntuple;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tamce.common.DataException;
import org.tamce.common.table.NumberType;

/**
 * The elements of one field.
 *
 * @param representations its stored columns, of which each cluster uses one
 * @param type what the elements are decoded to
 * @param perEntry how many elements each entry has, or {@link #VARYING} inside a collection
 */
record ElementSource(List<StoredColumn> representations, NumberType type, long perEntry) {
  static final long VARYING = -1;

  /** Returns the bytes of one decoded element. */
  int width() {
    return PageDecoder.width(representations.get(0), type);
  }

  /**
   * Returns the pages in a cluster. Those of a late column may start after the cluster does, or be
   * missing, and {@link #zerosIn} counts the elements before them.
   */
  List<StoredPage> pagesIn(PageList cluster) throws DataException {
    List<StoredPage> pages = stored(cluster);
    long zeros = zeros(cluster, pages);
    return zeros == 0 ? pages : pages.stream().map(page -> page.shifted(zeros)).toList();
  }

  long zerosIn(PageList cluster) throws DataException {
    return zeros(cluster, stored(cluster));
  }

  private List<StoredPage> stored(PageList cluster) throws DataException {
    List<List<StoredPage>> active = new ArrayList<>();
    for (StoredColumn column : representations) {
      Optional<List<StoredPage>> pages = cluster.pages(column);
      pages.filter(list -> !list.isEmpty()).ifPresent(active::add);
    }
    if (active.size() > 1) {
      throw new DataException("it has pages of several representations");
    }
    return active.isEmpty() ? List.of() : active.get(0);
  }

  private long zeros(PageList cluster, List<StoredPage> pages) throws DataException {
    if (perEntry == VARYING) {
      return 0;
    }
    long stored = pages.isEmpty() ? 0 : pages.get(pages.size() - 1).end();
    long expected = cluster.entries() * perEntry;
    long missing = expected - stored;
    long late = representations.get(0).firstElement() - cluster.firstEntry() * perEntry;
    if (missing < 0 || missing > Math.max(0, late)) {
      throw new DataException("its pages hold " + stored + " elements instead of " + expected);
    }
    return missing;
  }
}
