package org.tamce.jas3.internal;

import java.util.List;
import java.util.StringJoiner;

/** Places channels side by side: at their ids if these have no gaps, and otherwise from 0. */
final class ChannelAxis {
  private final List<Integer> ids;

  ChannelAxis(List<Integer> ids) {
    this.ids = ids;
  }

  /** Returns the ids in their order, as in 0-3,9. */
  String ranges() {
    StringJoiner ranges = new StringJoiner(",");
    int first = 0;
    for (int last = 0; last < ids.size(); last++) {
      if (last + 1 == ids.size() || ids.get(last + 1) != ids.get(last) + 1) {
        ranges.add(ids.get(first) + (last > first ? "-" + ids.get(last) : ""));
        first = last + 1;
      }
    }
    return ranges.toString();
  }

  private boolean isById() {
    return !ids.isEmpty() && !ranges().contains(",");
  }

  /** Returns where the channel with some index is drawn. */
  double position(int index) {
    return index + (isById() ? ids.get(0) : 0);
  }

  String label() {
    return isById() || ids.isEmpty() ? "Channel" : "Channels " + ranges() + ", counted from 0";
  }
}
