package org.tamce.rootio.rntuple;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tamce.common.DataException;
import org.tamce.common.bytes.BlockSequence;
import org.tamce.common.bytes.ByteRange;

/**
 * The pages of a field, as far as the groups of clusters in hand list them. A page does not say
 * which entries it holds, so the pages are taken to share their cluster's entries evenly.
 */
record PageSequence(ElementSource source, ClusterGroups groups) implements BlockSequence {
  /** Returns the entry that stands for one of a cluster's pages. */
  static double entryOf(PageList cluster, List<StoredPage> pages, int index) {
    return (double) cluster.firstEntry()
        + (double) cluster.entries() * (index + 0.01) / pages.size();
  }

  @Override
  public List<ByteRange> from(double entry, long bytes) {
    List<StoredPage> pages = new ArrayList<>();
    Optional<PageList> cluster = groups.holding((long) entry);
    try {
      for (long ahead = -1; cluster.isPresent() && ahead < bytes; ) {
        PageList list = cluster.get();
        List<StoredPage> own = source.pagesIn(list);
        double done = Math.max(0, entry - (double) list.firstEntry()) / (double) list.entries();
        for (StoredPage page : own.subList((int) (done * own.size()), own.size())) {
          ahead += pages.isEmpty() ? 1 : page.locator().storedBytes();
          pages.add(page);
        }
        cluster = groups.after(list);
      }
    } catch (DataException e) {
      // The damage is reported if that cluster is ever asked for.
    }
    return BlockSequence.take(i -> pages.get(i).range(), 0, pages.size(), bytes);
  }
}
