package org.tamce.analysis.internal.event;

import java.util.Arrays;
import org.tamce.analysis.Event;
import org.tamce.analysis.Settings;
import org.tamce.analysis.internal.kernel.WindowRange;

/**
 * The delays of an event's channels, and the windows that follow from them. Under the automatic
 * peak rule, adding a whole number to all delays only moves those windows.
 */
public final class Alignment {
  private final double[] delays;
  private final int length;
  private final int window;
  private final boolean automatic;

  /** Takes the delays of an event from the settings. */
  public Alignment(Settings settings, Event event) {
    delays = new double[event.channelCount()];
    Arrays.setAll(delays, row -> settings.delays().forChannel(event.channel(row)));
    length = event.length();
    window = settings.window();
    automatic = settings.hasAutoSupport();
  }

  /** Returns the delay of a row, in samples. */
  public double delay(int row) {
    return delays[row];
  }

  /** Returns a delay in whole samples. A half goes to the even side of the first channel's. */
  public int roundedDelay(int row) {
    int origin = automatic ? (int) Math.floor(delays[0]) : 0;
    return origin + (int) Math.rint(delays[row] - origin);
  }

  /** Returns whether the last of some windows ends inside the record of every channel. */
  public boolean endsInsideRecords(WindowRange windows) {
    double latest = Arrays.stream(delays).max().orElse(0);
    return windows.end() + window - 1 + Math.ceil(latest) <= length;
  }

  /** Returns the full windows of a channel without delay. */
  public WindowRange recordWindows() {
    return new WindowRange(0, length - window + 1);
  }

  /**
   * Returns the windows among which the peak is sought: those inside all records if the delays are
   * within a quarter of a window of one another, and otherwise those inside any record.
   */
  public WindowRange searchedWindows() {
    if (!automatic) {
      return recordWindows();
    }
    double[] sorted = delays.clone();
    Arrays.sort(sorted);
    int count = recordWindows().count();
    int earliest = (int) Math.floor(sorted[0]);
    int latest = (int) Math.ceil(sorted[sorted.length - 1]);
    if (latest - earliest <= window / 4 && latest - earliest < count) {
      return new WindowRange(-earliest, count - latest);
    }
    // A record that does not touch the median channel's must not make the work grow without bound.
    int median = (int) Math.floor(sorted[sorted.length / 2]);
    return new WindowRange(
        -Math.min(latest, median + length), count - Math.max(earliest, median - length));
  }
}
