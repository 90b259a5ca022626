package org.tamce.io.input;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import org.tamce.option.Range;

/** Divides the entries of an input among readers. */
final class EntryRanges {
  private EntryRanges() {}

  /** Returns ranges of about a size, which end where clusters do, if there are any. */
  static List<Range> divide(Range all, long size, Optional<NavigableSet<Long>> clusters) {
    List<Range> pieces = new ArrayList<>();
    for (long from = all.from(); from < all.to(); ) {
      long wanted = from + Math.min(size, all.to() - from);
      long to =
          clusters.isEmpty()
              ? wanted
              : Objects.requireNonNullElse(clusters.get().ceiling(wanted), all.to());
      pieces.add(new Range(from, Math.min(to, all.to())));
      from = to;
    }
    return pieces;
  }
}
