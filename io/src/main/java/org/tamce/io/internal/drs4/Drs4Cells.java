package org.tamce.io.internal.drs4;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tamce.common.table.Numbers;
import org.tamce.io.internal.event.Trace;

/** The ring of cells of one DRS4 channel, with their uneven widths. Times are in nanoseconds. */
final class Drs4Cells {
  static final int COUNT = 1024;

  /** When each cell opens after cell 0, over two turns. */
  private final double[] opens = new double[2 * COUNT + 1];

  private Drs4Cells(IntToDoubleFunction widthOfCell) {
    for (int cell = 0; cell < 2 * COUNT; cell++) {
      opens[cell + 1] = opens[cell] + widthOfCell.applyAsDouble(cell % COUNT);
    }
  }

  /** Returns the cells of a file's header, unless their widths are unsound. */
  static Optional<Drs4Cells> measured(Numbers widths) {
    return IntStream.range(0, COUNT).allMatch(i -> widths.real(i) > 0 && widths.real(i) < 1e4)
        ? Optional.of(new Drs4Cells(widths::real))
        : Optional.empty();
  }

  static Drs4Cells even(double width) {
    return new Drs4Cells(cell -> width);
  }

  double meanWidth() {
    return opens[COUNT] / COUNT;
  }

  /** Returns how long after a record's first sample, at the trigger cell, cell 0 opens. */
  double timeOfCellZero(int triggerCell) {
    return triggerCell == 0 ? 0 : opens[COUNT] - opens[triggerCell];
  }

  /**
   * Returns the times of a record's samples.
   *
   * @param cellZero when cell 0 opens in the event; it does so once in each turn, and the turn is
   *     taken that moves the record least
   * @param step that of the even grid
   */
  Trace.Clock clock(int triggerCell, double cellZero, double step) {
    double start = Math.IEEEremainder(cellZero - timeOfCellZero(triggerCell), opens[COUNT]);
    return times -> {
      for (int n = 0; n < COUNT; n++) {
        times[n] = (start + opens[triggerCell + n] - opens[triggerCell]) / step;
      }
    };
  }
}
