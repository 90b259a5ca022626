package org.tamce.analysis.fixed;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.tamce.analysis.Event;
import org.tamce.analysis.Settings;
import org.tamce.analysis.WordWidths;

/** Clocks whole events through the integer model, each from a reset. */
public final class FixedPoint {
  /** The error of G that counts as none. */
  public static final double TOLERANCE = 1e-3;

  /** The most channels, for which the sum of squared correlations still fits 64 bits. */
  public static final int MOST_CHANNELS = 64;

  /** Far past any input word, and small enough to shift. */
  private static final double LARGEST_COUNT = 0x1p36;

  private static final int LONGEST_WINDOW = 4096;

  private final WordWidths widths;
  private final Settings settings;
  private final double countSize;

  /** What goes in and comes out at one clock. It is refilled for the next. */
  public static final class ClockCycle {
    public final long[] samples;
    public final boolean[] observed;
    public final List<Long> pedestals;
    public int number;

    /** Whether b and q are zeroed before this sample, as the record has ended. */
    public boolean clear;

    /** The window that is reported; before the first, with G and Q of zero, until one is full. */
    public int window;

    public long g;
    public long q;

    /** Since the reset. */
    public long overflows;

    private ClockCycle(List<Long> pedestals) {
      this.pedestals = pedestals;
      samples = new long[pedestals.size()];
      observed = new boolean[pedestals.size()];
    }
  }

  /** Makes a model for samples of which {@code countSize} is one count of the digitiser. */
  public FixedPoint(WordWidths widths, Settings settings, double countSize) {
    check(widths, settings.window());
    this.widths = widths;
    this.settings = settings;
    this.countSize = countSize;
  }

  /** Returns whether a window is among those that a plain run of an event reports. */
  public boolean reports(Event event, int window) {
    return window >= 0 && window <= event.length() - settings.window();
  }

  /** Returns a G or a Q of the model as a real number. */
  public double real(long result) {
    return Math.scalb((double) result, -widths.result());
  }

  /** Runs an event of 2 to {@link #MOST_CHANNELS} channels, until its last window is reported. */
  public void run(Event event, Consumer<ClockCycle> listener) {
    run(event, 0, listener);
  }

  /** Does so for as many windows from another first one, by adding its start to all delays. */
  public void run(Event event, int firstWindow, Consumer<ClockCycle> listener) {
    Constants constants = Constants.of(widths, settings, event.channels(), firstWindow);
    ClockCycle clock =
        new ClockCycle(
            IntStream.range(0, event.channelCount())
                .mapToObj(
                    row ->
                        Constants.scaled(
                            counts(settings.baseline().pedestal(event, row)), widths.state()))
                .toList());
    FixedStream stream = new FixedStream(constants, clock.pedestals);
    int latency = constants.latency();
    for (int n = 0; n < event.length() + latency; n++) {
      for (int row = 0; row < event.channelCount(); row++) {
        clock.observed[row] = n < event.length() && event.isObserved(row, n);
        clock.samples[row] = clock.observed[row] ? Math.round(counts(event.samples(row)[n])) : 0;
      }
      clock.number = n;
      clock.clear = n == event.length();
      if (clock.clear) {
        stream.clear();
      }
      boolean ready = stream.push(clock.samples, clock.observed);
      clock.window = firstWindow + n + 1 - latency - settings.window();
      clock.g = stream.g();
      clock.q = ready ? stream.q() : 0;
      clock.overflows = stream.overflows();
      listener.accept(clock);
    }
  }

  private double counts(double sample) {
    return Math.max(-LARGEST_COUNT, Math.min(LARGEST_COUNT, sample / countSize));
  }

  /** Returns the widest words that can be modelled, with sums that no input can overflow. */
  public static WordWidths widest(int input, int window) {
    int sum = 2 * input + Integer.SIZE - Integer.numberOfLeadingZeros(window) + 1;
    // A covariance adds three terms of the size of a sum.
    int state = Math.min(WordWidths.Word.STATE.mostBits(), (Long.SIZE - 2 - sum) / 2);
    if (state < 1 || window > LONGEST_WINDOW) {
      throw new IllegalArgumentException(
          "the fixed-point model cannot hold "
              + input
              + "-bit input in a window of "
              + window
              + "; take fewer bits, and a window of at most "
              + LONGEST_WINDOW);
    }
    return new WordWidths(
        input,
        WordWidths.Word.COEFFICIENT.mostBits(),
        state,
        WordWidths.Word.SUPPORT.mostBits(),
        sum,
        WordWidths.Word.RESULT.mostBits());
  }

  /** Refuses widths whose products in a window would not fit 64 bits. */
  static void check(WordWidths widths, int window) {
    int input = widths.input();
    int state = widths.state();
    int most = widest(input, window).state();
    if (state > most) {
      throw new IllegalArgumentException(
          "with "
              + input
              + "-bit input and a window of "
              + window
              + ", state can have at most "
              + most
              + " bits, not "
              + state);
    }
  }
}
