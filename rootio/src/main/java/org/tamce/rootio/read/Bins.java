package org.tamce.rootio.read;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.tamce.common.DataException;
import org.tamce.common.table.NumberType;
import org.tamce.common.table.Numbers;

/** Takes the bins of a histogram out of its cells, which have an underflow and an overflow too. */
final class Bins {
  private static final List<String> AXES = List.of("fXaxis", "fYaxis", "fZaxis");

  private Bins() {}

  /** Returns the number of axes of a class, which is 0 unless it is a histogram. */
  static int axes(Streamers streamers, String className) {
    for (int axes = AXES.size(); axes > 0; axes--) {
      if (streamers.inherits(className, "TH" + axes)) {
        return axes;
      }
    }
    return 0;
  }

  /** Returns the bins of a member as a run along x, in lists along y and then z. */
  static Object of(RootObject histogram, String member, int axes) throws DataException {
    Numbers cells = histogram.numbers(member);
    if (member.equals("TArrayD") && histogram.has("fBinEntries")) {
      cells = means(cells, histogram.numbers("fBinEntries"));
    }
    return inner(histogram, cells, axes);
  }

  /** Returns a branch that holds only the cells of histograms of one axis as one of their bins. */
  static ObjectBranch withoutFlows(ObjectBranch cells) {
    return new ObjectBranch(
        cells.type(),
        () -> {
          ObjectBranch.EntryCursor cursor = cells.opener().open();
          return entry -> withoutFlows(cursor.read(entry));
        });
  }

  private static Object withoutFlows(Object value) {
    if (value instanceof Numbers cells) {
      return cells.count() < 2 ? cells.slice(0, 0) : cells.slice(1, cells.count() - 2);
    }
    return value instanceof List<?> each ? each.stream().map(Bins::withoutFlows).toList() : value;
  }

  private static Object inner(RootObject histogram, Numbers cells, int axes) throws DataException {
    if (axes == 1) {
      return withoutFlows(cells);
    }
    if (cells.count() == 0) {
      return List.of();
    }
    long bins = histogram.object(AXES.get(axes - 1)).integer("fNbins");
    if (bins < 0 || bins > cells.count() || cells.count() % (bins + 2) != 0) {
      throw new DataException("a histogram's " + cells.count() + " cells do not fit its axes");
    }
    int length = cells.count() / (int) (bins + 2);
    List<Object> rows = new ArrayList<>();
    for (int bin = 1; bin <= bins; bin++) {
      rows.add(inner(histogram, cells.slice(bin * length, length), axes - 1));
    }
    return rows;
  }

  /** A profile stores sums. The mean of a bin with no entries is NaN. */
  private static Numbers means(Numbers sums, Numbers weights) throws DataException {
    if (sums.count() != weights.count()) {
      throw new DataException("a profile's sums and weights differ in number");
    }
    ByteBuffer means = ByteBuffer.allocate(sums.count() * Double.BYTES);
    for (int cell = 0; cell < sums.count(); cell++) {
      means.putDouble(weights.real(cell) == 0 ? Double.NaN : sums.real(cell) / weights.real(cell));
    }
    return Numbers.of(NumberType.FLOAT64, means.flip());
  }
}
