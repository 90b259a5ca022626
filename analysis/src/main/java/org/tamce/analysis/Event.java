package org.tamce.analysis;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.tamce.analysis.internal.kernel.Samples;

/**
 * The waveforms of one event: a row of samples for each channel, with NaN where nothing was
 * observed. Infinities and magnitudes past 1e300 count as unobserved too.
 *
 * <p>An event is a buffer that can be refilled, so that a loop over a file allocates nothing per
 * sample. It is not safe to refill while another thread reads it.
 */
public final class Event {
  /** The most channels in an event. */
  public static final int MAX_CHANNELS = 1024;

  /** The most samples in a channel. */
  public static final int MAX_LENGTH = 1 << 24;

  /** The most samples in an event. */
  public static final int MAX_SAMPLES = 1 << 26;

  private int[] channels = {};
  private double[][] rows = {};
  private int length;

  /** Makes an event with no channels, to be shaped by {@link #reshape}. */
  public Event() {}

  /** Copies rows of samples, and numbers their channels from 0. */
  public static Event of(double[]... rows) {
    return of(IntStream.range(0, rows.length).toArray(), rows);
  }

  /** Copies rows of samples. A row shorter than the longest is unobserved past its end. */
  public static Event of(int[] channels, double[][] rows) {
    if (channels.length != rows.length) {
      throw new IllegalArgumentException(
          channels.length + " channel ids were given for " + rows.length + " rows of samples");
    }
    Event event = new Event();
    event.reshape(channels, Arrays.stream(rows).mapToInt(row -> row.length).max().orElse(0));
    event.clear();
    for (int row = 0; row < rows.length; row++) {
      System.arraycopy(rows[row], 0, event.rows[row], 0, rows[row].length);
    }
    return event;
  }

  /**
   * Checks a shape against the limits without allocating for it.
   *
   * @throws IllegalArgumentException naming the limit that is passed
   */
  public static void checkShape(long channels, long length) {
    if (channels < 0 || length < 0) {
      throw new IllegalArgumentException("an event cannot have a negative size");
    }
    if (channels > MAX_CHANNELS) {
      throw pastLimit(channels + " channels", MAX_CHANNELS);
    }
    if (length > MAX_LENGTH) {
      throw pastLimit(length + " samples per channel", MAX_LENGTH);
    }
    if (channels * length > MAX_SAMPLES) {
      throw pastLimit(channels * length + " samples in an event", MAX_SAMPLES);
    }
  }

  private static IllegalArgumentException pastLimit(String size, int limit) {
    return new IllegalArgumentException(size + " are past the limit of " + limit);
  }

  /**
   * Gives the event a shape, keeping its memory where that fits. The samples are undefined until
   * they are written or {@link #clear} is called.
   *
   * @throws IllegalArgumentException if an id occurs twice, or the shape is past the limits
   */
  public void reshape(int[] channels, int length) {
    checkShape(channels.length, length);
    if (!Arrays.equals(this.channels, channels)) {
      if (Arrays.stream(channels).distinct().count() < channels.length) {
        throw new IllegalArgumentException("a channel id repeats in " + Arrays.toString(channels));
      }
      this.channels = channels.clone();
    }
    if (rows.length != channels.length || (rows.length > 0 && !suits(rows[0].length, length))) {
      rows = new double[channels.length][length];
    }
    this.length = length;
  }

  /** A buffer that once held a huge event is let go, so that pools of events stay small. */
  private static boolean suits(int capacity, int length) {
    return capacity >= length && capacity / 4 <= Math.max(length, 1024);
  }

  /** Marks every sample as unobserved. */
  public void clear() {
    for (double[] row : rows) {
      Arrays.fill(row, 0, length, Double.NaN);
    }
  }

  /** Takes the shape and the samples of another event. */
  public void copyFrom(Event other) {
    reshape(other.channels, other.length);
    for (int row = 0; row < rows.length; row++) {
      System.arraycopy(other.rows[row], 0, rows[row], 0, length);
    }
  }

  /** Returns the number of rows. */
  public int channelCount() {
    return channels.length;
  }

  /** Returns the id of the channel in a row. */
  public int channel(int row) {
    return channels[row];
  }

  /** Returns a copy of the channel ids, in the order of the rows. */
  public int[] channels() {
    return channels.clone();
  }

  /** Returns the number of samples in each row. */
  public int length() {
    return length;
  }

  /**
   * Returns a row's own array, to read or to write. It may be longer than {@link #length}, and it
   * is valid until the next {@link #reshape}.
   */
  public double[] samples(int row) {
    return rows[row];
  }

  /** Returns whether a sample was observed. */
  public boolean isObserved(int row, int sample) {
    return Samples.isObserved(rows[row][Objects.checkIndex(sample, length)]);
  }

  /** Returns whether another event has the same channel ids, in the same order, and length. */
  public boolean hasShapeOf(Event other) {
    return length == other.length && Arrays.equals(channels, other.channels);
  }

  /** Describes the shape. As a buffer that is refilled, an event is equal only to itself. */
  @Override
  public String toString() {
    return "Event[channels=" + Arrays.toString(channels) + ", length=" + length + "]";
  }
}
