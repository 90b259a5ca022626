package org.tamce.io.internal.scope;

import java.util.List;
import java.util.stream.IntStream;
import org.tamce.common.table.Numbers;

/**
 * One column of an oscilloscope's table, and what its headings and values show it to be.
 *
 * @param first whether it is the table's first column
 * @param eventLength how many of its values belong to the first event
 */
record ScopeColumn(ScopeHeadings headings, Numbers values, boolean first, int eventLength) {
  /** A scope may show a ramp, so a column that is named as a channel is taken for one. */
  boolean isAxis() {
    boolean numbered = headings.number().isPresent();
    if (headings.saysAxis() && (first ? !numbered : rises())) {
      return true;
    }
    return (!numbered || (first && !headings.saysChannel())) && isRamp();
  }

  /** Returns whether it is something that scopes save beside the signals of their inputs. */
  boolean isExtra(List<ScopeColumn> all) {
    return headings.saysDerived()
        || (headings.saysLogicLine()
            && filled(values.count()).allMatch(n -> values.real(n) == 0 || values.real(n) == 1))
        || all.stream().anyMatch(other -> headings.repeats(other.headings()));
  }

  /** Returns the number of rows up to its last value. */
  int filledLength() {
    int length = values.count();
    while (length > 0 && Double.isNaN(values.real(length - 1))) {
      length--;
    }
    return length;
  }

  /** Returns the rows that have a value, among the first. */
  IntStream filled(int length) {
    return IntStream.range(0, length).filter(n -> !Double.isNaN(values.real(n)));
  }

  private boolean rises() {
    double lowest = Double.NaN;
    double previous = Double.NaN;
    for (int n = 0; n < eventLength; n++) {
      double value = values.real(n);
      if (value < previous) {
        return false;
      }
      if (!Double.isNaN(value)) {
        lowest = Double.isNaN(lowest) ? value : lowest;
        previous = value;
      }
    }
    return previous > lowest;
  }

  /** Whether it rises along a straight line, to within the digits that were printed. */
  boolean isRamp() {
    if (!rises()) {
      return false;
    }
    int from = filled(eventLength).findFirst().orElseThrow();
    int to = filled(eventLength).max().orElseThrow();
    double start = values.real(from);
    double span = values.real(to) - start;
    // Any two values lie on a line, so a few among gaps show nothing.
    return filled(eventLength).count() >= Math.min(eventLength, 8)
        && filled(eventLength)
            .allMatch(
                n ->
                    Math.abs(values.real(n) - start - span * (n - from) / (to - from))
                        <= 0.05 * span);
  }
}
