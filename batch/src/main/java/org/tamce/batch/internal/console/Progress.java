package org.tamce.batch.internal.console;

import java.io.PrintStream;
import java.text.DecimalFormat;
import java.time.Duration;
import java.util.Locale;
import java.util.function.LongSupplier;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.tamce.common.Text;

/** Shows how far a job is, and keeps messages from running into that. */
public final class Progress implements AutoCloseable {

  private static final int BAR_WIDTH = 78;
  private static final double SECONDS_BEFORE_A_BAR = 0.5;
  private static final double SECONDS_BETWEEN_UPDATES = 0.2;
  private static final double SECONDS_BEFORE_A_LINE = 10;
  private static final double MOST_SECONDS_BETWEEN_LINES = 600;

  private final Style style;
  private final PrintStream err;
  private final LongSupplier nanoseconds;
  private final long start;
  private double due;
  private @Nullable ProgressBar bar;

  /** The ways to show progress. */
  public enum Style {
    /** One line that is drawn again and again. */
    BAR,
    /** Plain lines, ever further apart. */
    LINES,
    /** Frequent lines of the form "progress 42.5", for a program to read. */
    PERCENT,
    NONE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Starts the clock. */
  public Progress(Style style, PrintStream err, LongSupplier nanoseconds) {
    this.style = style;
    this.err = err;
    this.nanoseconds = nanoseconds;
    start = nanoseconds.getAsLong();
    due =
        style == Style.LINES
            ? SECONDS_BEFORE_A_LINE
            : style == Style.BAR ? SECONDS_BEFORE_A_BAR : 0;
  }

  /** Returns the seconds since the start. */
  public double seconds() {
    return (double) (nanoseconds.getAsLong() - start) / 1e9;
  }

  /** Takes the number of events that are done, and their share of the job. */
  public synchronized void update(long events, double share) {
    double now = seconds();
    if (now < due || style == Style.NONE) {
      return;
    }
    due =
        now
            + (style == Style.LINES
                ? Math.min(now, MOST_SECONDS_BETWEEN_LINES)
                : SECONDS_BETWEEN_UPDATES);
    if (style == Style.BAR) {
      bar()
          .maxHint(share > 0 ? Math.max(events, Math.round((double) events / share)) : -1)
          .stepTo(events);
    } else if (style == Style.PERCENT) {
      err.println(Text.format("progress %.1f", 100 * share));
    } else {
      String left = share > 0 ? duration(now * (1 - Math.min(1, share)) / share) : "?";
      err.println(
          Text.format(
              "tamce: %.0f%%, %d events, %.0f/s, %s left",
              100 * share, events, (double) events / now, left));
    }
  }

  private static String duration(double seconds) {
    long whole = Math.round(seconds);
    return Text.format("%d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60);
  }

  private ProgressBar bar() {
    if (bar == null) {
      bar =
          new ProgressBarBuilder()
              .setInitialMax(-1)
              .startsFrom(0, Duration.ofNanos(nanoseconds.getAsLong() - start))
              .showSpeed(new DecimalFormat("0"))
              .setUpdateIntervalMillis(200)
              .setStyle(ProgressBarStyle.ASCII)
              .setConsumer(
                  new DelegatingProgressBarConsumer(line -> err.print("\r" + line), BAR_WIDTH))
              .build();
    }
    return bar;
  }

  /** Writes a message on a line of its own. A bar comes back with the next update. */
  public synchronized void say(String message) {
    close();
    err.println(Text.printable(message));
  }

  @Override
  public synchronized void close() {
    if (bar != null) {
      bar.close();
      bar = null;
      err.print("\r" + " ".repeat(BAR_WIDTH) + "\r");
    }
  }
}
