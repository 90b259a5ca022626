package org.tamce.rootio.rntuple;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.tamce.common.DataException;
import org.tamce.common.Problems;
import org.tamce.common.bytes.BlockSequence;
import org.tamce.common.bytes.ByteRange;
import org.tamce.rootio.rntuple.BlockStore.EnvelopeLink;
import org.tamce.rootio.rntuple.BlockStore.EnvelopeType;

/**
 * Finds the cluster of an entry. It holds the page lists of one group of clusters, and while groups
 * are read in order those of the next few, so that their pages can be read ahead. uproot makes a
 * group of each cluster.
 */
final class ClusterGroups {
  private static final int MOST_GROUPS_AHEAD = 32;
  private static final long MOST_BYTES_AHEAD = 1 << 19;

  private final BlockStore store;
  private final long headerChecksum;
  private final NavigableMap<Long, ClusterGroup> groups = new TreeMap<>();
  private final NavigableMap<Long, PageList> clusters = new TreeMap<>();
  private final DoubleConsumer reach;
  private long entries;
  private int groupsAhead;
  private @Nullable ClusterGroup loaded;
  private @Nullable DataException failure;

  private record ClusterGroup(long first, long end, EnvelopeLink pageLists) {}

  /** Takes the footer's record of each group. */
  ClusterGroups(BlockStore store, long headerChecksum, List<Frame> records) throws DataException {
    this.store = store;
    this.headerChecksum = headerChecksum;
    for (Frame in : records) {
      long first = in.int64();
      long span = in.int64();
      in.skip(4); // the number of clusters
      long size = in.int64();
      EnvelopeLink link = new EnvelopeLink(BlockLocator.read(in), size);
      if (span == 0) {
        continue;
      }
      if (first != entries || first + span < first) {
        throw new DataException("a cluster group claims " + span + " entries from entry " + first);
      }
      entries += span;
      groups.put(first, new ClusterGroup(first, entries, link));
    }
    reach = store.file().source().follow(this::pageListsFrom);
  }

  private List<ByteRange> pageListsFrom(double entry, long bytes) {
    List<BlockLocator> lists =
        groups.tailMap((long) entry, true).values().stream()
            .limit(4 * MOST_GROUPS_AHEAD)
            .map(group -> group.pageLists().locator())
            .toList();
    return BlockSequence.take(
        i -> new ByteRange(lists.get(i).position(), lists.get(i).storedBytes()),
        0,
        lists.size(),
        bytes);
  }

  long entries() {
    return entries;
  }

  /**
   * A damaged group costs a row for each of its entries. So where there are more entries than bytes
   * in the file, the page lists must confirm them first.
   */
  void checkEntries() throws IOException {
    if (entries > store.file().source().size()) {
      for (long first : groups.keySet()) {
        clusterOf(first);
      }
    }
  }

  PageList clusterOf(long entry) throws IOException {
    Map.Entry<Long, ClusterGroup> group = groups.floorEntry(entry);
    if (group == null || entry >= entries) {
      throw new DataException("it has no entry " + entry);
    }
    load(group.getValue());
    if (failure != null) {
      throw failure;
    }
    return clusters.headMap(entry, true).lastEntry().getValue();
  }

  /** Returns the cluster of an entry, if that needs no reading. */
  Optional<PageList> holding(long entry) {
    return Optional.ofNullable(clusters.floorEntry(entry))
        .map(Map.Entry::getValue)
        .filter(cluster -> entry < cluster.endEntry());
  }

  /** Returns the cluster that follows another, if that needs no reading. */
  Optional<PageList> after(PageList cluster) {
    return Optional.ofNullable(clusters.get(cluster.endEntry()));
  }

  /** Returns the first entry of each cluster. A group that is damaged counts as one cluster. */
  NavigableSet<Long> starts() throws IOException {
    NavigableSet<Long> starts = new TreeSet<>(groups.keySet());
    for (ClusterGroup group : groups.values()) {
      load(group);
      starts.addAll(clusters.keySet());
    }
    return starts;
  }

  private void load(ClusterGroup group) throws IOException {
    if (group.equals(loaded)) {
      return;
    }
    boolean inOrder = loaded != null && loaded.end() == group.first();
    groupsAhead = inOrder ? Math.min(MOST_GROUPS_AHEAD, groupsAhead + 3) : 0;
    loaded = null;
    failure = null;
    (inOrder ? clusters.headMap(group.first()) : clusters).clear();
    try {
      read(group);
    } catch (DataException e) {
      String place = "the page list at offset " + group.pageLists().locator().position();
      String range = " (entries " + group.first() + " to " + (group.end() - 1) + ")";
      failure = Problems.within(place + range, e);
    }
    readAheadOf(group);
    loaded = group;
  }

  private void readAheadOf(ClusterGroup current) throws IOException {
    int count = 0;
    long bytes = 0;
    for (ClusterGroup later : groups.tailMap(current.first(), false).values()) {
      bytes += later.pageLists().size();
      if (++count > groupsAhead || bytes > MOST_BYTES_AHEAD) {
        return;
      }
      try {
        read(later);
      } catch (DataException e) {
        // The damage is reported if that group is ever asked for.
        return;
      }
    }
  }

  private void read(ClusterGroup group) throws IOException {
    if (clusters.containsKey(group.first())) {
      return;
    }
    reach.accept((double) group.first());
    Frame in = store.envelope(EnvelopeType.PAGE_LIST, group.pageLists()).payload();
    if (in.int64() != headerChecksum) {
      throw new DataException("it belongs to another header");
    }
    for (PageList cluster : PageList.readAll(in, group.first(), group.end())) {
      clusters.put(cluster.firstEntry(), cluster);
    }
  }
}
