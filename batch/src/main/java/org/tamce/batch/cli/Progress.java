package org.tamce.batch.cli;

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
import org.tamce.histograms.result.Warnings;
import org.tamce.job.JobListener;

/** Shows how far a job is, and its warnings between the updates. */
public final class Progress implements JobListener, AutoCloseable {
  private static final int MOST_WARNINGS_SHOWN = 40;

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
  private int warnings;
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

  /** Starts the display that some arguments ask for. */
  public static Progress of(Arguments arguments, Console console) {
    Style usual = console.terminal() ? Style.BAR : Style.LINES;
    return new Progress(
        arguments.find(CommonOptions.PROGRESS).orElse(usual), console.err(), System::nanoTime);
  }

  @Override
  public synchronized void warning(String message) {
    // One about the whole job comes last, so no flood from single files may hide it.
    boolean ofWholeJob = !Warnings.withoutPlace(message).equals(message);
    if (ofWholeJob || ++warnings <= MOST_WARNINGS_SHOWN) {
      info("tamce: warning: " + message);
    } else if (warnings == MOST_WARNINGS_SHOWN + 1) {
      info("tamce: further warnings are not shown; a result's provenance has more of them");
    }
  }

  /** Returns the seconds since the start. */
  public double seconds() {
    return (double) (nanoseconds.getAsLong() - start) / 1e9;
  }

  @Override
  public synchronized void progress(long events, double fraction) {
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
          .maxHint(fraction > 0 ? Math.max(events, Math.round((double) events / fraction)) : -1)
          .stepTo(events);
    } else if (style == Style.PERCENT) {
      err.println(Text.format("progress %.1f", 100 * fraction));
    } else {
      String left = fraction > 0 ? duration(now * (1 - Math.min(1, fraction)) / fraction) : "?";
      err.println(
          Text.format(
              "tamce: %.0f%%, %d events, %.0f/s, %s left",
              100 * fraction, events, (double) events / now, left));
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
  @Override
  public synchronized void info(String message) {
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
