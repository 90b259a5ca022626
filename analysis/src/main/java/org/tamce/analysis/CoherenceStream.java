package org.tamce.analysis;

import java.util.Arrays;
import org.tamce.analysis.internal.event.EventLevels;
import org.tamce.analysis.internal.event.LevelMeter;
import org.tamce.analysis.internal.kernel.DelayLine;
import org.tamce.analysis.internal.kernel.Kernels;
import org.tamce.analysis.internal.kernel.Level;
import org.tamce.analysis.internal.kernel.Parameters;
import org.tamce.analysis.internal.kernel.Samples;
import org.tamce.analysis.internal.kernel.SlidingWindow;

/**
 * The causal form, for online monitoring: push one sample per channel, and read G and Q of the
 * window that ended {@link #latency} samples ago. It allocates nothing and does not drift. The gate
 * and the peak rule play no part. Not safe for use by several threads.
 */
public final class CoherenceStream {
  /** Far past any pulse in units of the noise, and small enough that no product overflows. */
  private static final double LARGEST_RESCALED = 1e50;

  private final Level[] levels;
  private final double[] magnifications;
  private final DelayLine[] lines;
  private final SlidingWindow window;
  private final int latency;
  private final int windowLength;
  private long pushed;
  private boolean ready;

  /**
   * Starts a stream.
   *
   * @param earlier previous data of the same channels. A stream cannot look ahead, so each
   *     channel's pedestal and noise are measured on this and then held; its samples are not
   *     pushed. A channel that is dead there takes its first observed sample as its pedestal. One
   *     that is dead or flat there takes its first step away from the pedestal as its noise.
   */
  public CoherenceStream(Settings settings, Event earlier) {
    if (settings.method() != Method.TAMCE || settings.statistic() != Statistic.RMS) {
      throw new IllegalArgumentException(
          "a stream has only the method tamce and the statistic rms");
    }
    int channels = earlier.channelCount();
    if (channels < 2) {
      throw new IllegalArgumentException("a stream needs two channels or more, not " + channels);
    }
    double[] delays =
        Arrays.stream(earlier.channels()).mapToDouble(settings.delays()::forChannel).toArray();
    latency = (int) Math.ceil(Arrays.stream(delays).reduce(0, Math::max));
    windowLength = settings.window();
    Parameters parameters = Parameters.of(settings);
    window = new SlidingWindow(parameters, channels);
    EventLevels measured =
        new EventLevels(earlier, new LevelMeter(settings.baseline(), false), Kernels.scalar());
    levels = new Level[channels];
    Arrays.setAll(levels, measured::level);
    magnifications = new double[channels];
    Arrays.setAll(magnifications, measured::magnification);
    lines = new DelayLine[channels];
    for (int row = 0; row < channels; row++) {
      lines[row] = new DelayLine(parameters, delays[row], latency);
    }
  }

  /**
   * Takes the next sample of each channel, in the order of the earlier event's rows, with NaN for
   * one that was not observed.
   *
   * @return whether a full window is ready, as it is from push W + latency on
   */
  public boolean push(double... samples) {
    if (samples.length != lines.length) {
      throw new IllegalArgumentException(
          samples.length + " samples were pushed to a stream of " + lines.length + " channels");
    }
    for (int row = 0; row < lines.length; row++) {
      boolean observed = Samples.isObserved(samples[row]);
      lines[row].push(observed ? rescale(row, samples[row]) : 0, observed);
    }
    ready = pushed++ >= latency && window.push(lines);
    return ready;
  }

  /** A channel is zero until it first moves, so its scale can wait for that step. */
  private double rescale(int row, double sample) {
    if (levels[row].observed() == 0) {
      levels[row] = new Level(sample, 1, 1, true);
    }
    double pedestal = levels[row].pedestal();
    if (levels[row].flat() && sample != pedestal) {
      double step = Math.abs(sample - pedestal);
      magnifications[row] = EventLevels.magnificationFor(1 / step);
      double times = magnifications[row];
      levels[row] = new Level(pedestal * times, 1 / (step * times), 1, false);
    }
    Level level = levels[row];
    double rescaled = (sample * magnifications[row] - level.pedestal()) * level.gain();
    return Math.max(-LARGEST_RESCALED, Math.min(LARGEST_RESCALED, rescaled));
  }

  /** Returns how many samples the report lags behind: the largest delay, rounded up. */
  public int latency() {
    return latency;
  }

  /** Returns the first sample of the current window, in aligned time; negative until it is full. */
  public long windowStart() {
    return pushed - latency - windowLength;
  }

  /** Returns G of the current window; NaN until one is full. */
  public double g() {
    return ready ? window.g() : Double.NaN;
  }

  /** Returns Q of the current window; NaN until one is full. */
  public double q() {
    return ready ? window.q() : Double.NaN;
  }
}
