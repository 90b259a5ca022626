package org.tamce.histograms.internal.health;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/**
 * Each channel's remaining delay in stretches of consecutive rows. An event without a shared pulse
 * gives any delay, so a stretch keeps their histogram, for its median.
 */
public final class DelayTracks {
  private static final int MOST_STRETCHES = 16;
  private static final int FEWEST_ROWS_SHOWN = 16;

  private final int channels;

  /** The counts of each stretch, by channel and bin. */
  private final List<long[][]> stretches = new ArrayList<>();

  private long stretchLength = 1;
  private long rows;

  DelayTracks(int channels) {
    this.channels = channels;
  }

  /** The length of the run is not known, so neighbours are joined whenever there are too many. */
  void add(IntToDoubleFunction delays) {
    if (rows == stretchLength * MOST_STRETCHES) {
      for (int k = 0; k < MOST_STRETCHES / 2; k++) {
        int first = k;
        Arrays.setAll(stretches.get(k), i -> counts(i, at -> at == first || at == first + 1));
        stretches.remove(k + 1);
      }
      stretchLength *= 2;
    }
    if (rows++ % stretchLength == 0) {
      stretches.add(new long[channels][Median.BINS]);
    }
    for (int i = 0; i < channels; i++) {
      double delay = delays.applyAsDouble(i);
      if (Double.isFinite(delay)) {
        stretches.get(stretches.size() - 1)[i][Median.binOf(delay)]++;
      }
    }
  }

  int stretches() {
    return stretches.size();
  }

  /** Returns a channel's histogram over some stretches. */
  long[] counts(int channel, IntPredicate taken) {
    long[] sum = new long[Median.BINS];
    for (int k = 0; k < stretches.size(); k++) {
      long[] counts = stretches.get(k)[channel];
      if (taken.test(k)) {
        Arrays.setAll(sum, bin -> sum[bin] + counts[bin]);
      }
    }
    return sum;
  }

  Median overall(int channel) {
    return Median.of(counts(channel, k -> true));
  }

  /** Returns the i-th channel's delay at the middle row of each part of the run. */
  public SortedMap<Long, Median> along(int i) {
    SortedMap<Long, Median> track = new TreeMap<>();
    int joined = (int) Math.max(1, FEWEST_ROWS_SHOWN / stretchLength);
    for (int k = 0; k < stretches.size(); k += joined) {
      int part = k / joined;
      long middle = (k * stretchLength + Math.min(rows, (k + joined) * stretchLength)) / 2;
      track.put(middle, Median.of(counts(i, at -> at / joined == part)));
    }
    track.values().removeIf(median -> Double.isNaN(median.value()));
    return track;
  }
}
