package org.tamce.io.internal.friend;

import java.io.IOException;
import org.tamce.common.Notices;
import org.tamce.common.table.Column;
import org.tamce.common.table.Numbers;
import org.tamce.common.table.Values;
import org.tamce.io.internal.event.UnmatchedEntry;

/** Reads a friend's scalar as a floating-point number, which is NaN for an unmatched entry. */
final class MatchedScalars implements Column.Cursor {
  private static final double LARGEST_EXACT = 0x1p53;

  private final String path;
  private final Column.Cursor cursor;
  private final Friend.Matching matching;
  private final Notices notices;
  private boolean warned;

  MatchedScalars(Column column, Friend.Matching matching, Notices notices) throws IOException {
    path = column.path();
    cursor = column.opener().open();
    this.matching = matching;
    this.notices = notices;
  }

  @Override
  public Values read(long entry) throws IOException {
    long own = matching.entryFor(entry);
    if (own == FriendIndex.NONE) {
      return UnmatchedEntry.scalar();
    }
    Numbers value = (Numbers) cursor.read(own);
    if (value.type().isFloating()) {
      return value;
    }
    if (Math.abs(value.real(0)) >= LARGEST_EXACT && !warned) {
      warned = true;
      notices.warning(
          "the branch "
              + path
              + " has integers past 2^53, which are rounded: with an index, a friend's scalars are"
              + " doubles");
    }
    return Numbers.of(value.real(0));
  }
}
