package org.tamce.analysis;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tamce.analysis.internal.event.Alignment;
import org.tamce.analysis.internal.kernel.Block;
import org.tamce.analysis.internal.kernel.WindowRange;

/**
 * G[n] and Q[n] of one event, where n is the first sample of a window in aligned time. It has the
 * windows from 0 to {@code size() - 1}, and any others in which the peak was sought.
 */
public final class Series {
  static final Series EMPTY = new Series(WindowValues.EMPTY, WindowValues.EMPTY);

  private final WindowValues fromZero;
  private final WindowValues searched;

  /** A copy of the windows in the first lane of a block. */
  private static final class WindowValues {
    private static final WindowValues EMPTY = new WindowValues(new WindowRange(0, 0));

    private final WindowRange range;
    private final double[] coherence;
    private final double[] support;

    private WindowValues(WindowRange range) {
      this.range = range;
      coherence = new double[range.count()];
      support = new double[range.count()];
    }

    WindowValues(Block block) {
      this(block.range());
      Arrays.setAll(coherence, n -> block.g(0, range.first() + n));
      Arrays.setAll(support, n -> block.q(0, range.first() + n));
    }

    private IntStream windows() {
      return IntStream.range(range.first(), range.end());
    }
  }

  private Series(WindowValues fromZero, WindowValues searched) {
    this.fromZero = fromZero;
    this.searched = searched;
  }

  /** Evaluates the searched windows by themselves, so that the peak has the bits of a result. */
  static Series of(Alignment alignment, Function<WindowRange, Block> evaluate) {
    WindowRange inRecord = alignment.recordWindows();
    WindowValues fromZero = new WindowValues(evaluate.apply(inRecord));
    WindowRange searched = alignment.searchedWindows();
    boolean same = searched.equals(inRecord);
    return new Series(fromZero, same ? fromZero : new WindowValues(evaluate.apply(searched)));
  }

  /**
   * Returns the number of full windows in a record; zero for an event with nothing to correlate.
   */
  public int size() {
    return fromZero.range.count();
  }

  /** Returns the starts of all windows, in order. Large delays add some outside 0 to size - 1. */
  public int[] windows() {
    IntStream others = searched.windows().filter(window -> !fromZero.range.contains(window));
    return IntStream.concat(fromZero.windows(), others).sorted().toArray();
  }

  /** Returns whether a window is one of {@link #windows}. */
  public boolean has(int window) {
    return partWith(window).range.contains(window);
  }

  /** Returns the coherence of a window. */
  public double g(int window) {
    WindowValues part = partWith(window);
    return part.coherence[window - part.range.first()];
  }

  /** Returns the support of a window. */
  public double q(int window) {
    WindowValues part = partWith(window);
    return part.support[window - part.range.first()];
  }

  private WindowValues partWith(int window) {
    return searched.range.contains(window) ? searched : fromZero;
  }

  private double[] gAndQ() {
    return Arrays.stream(windows())
        .mapToObj(n -> new double[] {g(n), q(n)})
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Series that
        && size() == that.size()
        && Arrays.equals(windows(), that.windows())
        && Arrays.equals(gAndQ(), that.gAndQ());
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(gAndQ());
  }

  @Override
  public String toString() {
    return "Series[size=" + size() + ", windows=" + windows().length + "]";
  }
}
