package org.tamce.histograms.internal.health;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tamce.histograms.internal.model.Accumulator;
import org.tamce.histograms.internal.model.Moments;

/**
 * Each channel's coherence and remaining delay in stretches of consecutive rows. An event without a
 * shared pulse gives any delay, so a stretch keeps their histogram, for its median.
 */
public final class Stretches {
  private static final int MOST = 16;
  private static final int FEWEST_ROWS_SHOWN = 16;

  private final int channels;
  private final List<Content[]> stretches = new ArrayList<>();
  private long length = 1;
  private long rows;

  /** What one channel has in some stretches. */
  private static final class Content {
    final long[] delays = new long[Median.BINS];
    final Accumulator coherence = new Accumulator();

    void add(Content other) {
      Arrays.setAll(delays, bin -> delays[bin] + other.delays[bin]);
      coherence.add(other.coherence);
    }
  }

  /** The stretches {@code from} up to {@code to}. */
  record Span(int from, int to) implements IntPredicate {
    @Override
    public boolean test(int stretch) {
      return stretch >= from && stretch < to;
    }
  }

  Stretches(int channels) {
    this.channels = channels;
  }

  /** The length of the run is not known, so neighbours are joined whenever there are too many. */
  void add(IntToDoubleFunction coherence, IntToDoubleFunction delay) {
    if (rows == length * MOST) {
      for (int k = 0; k < MOST / 2; k++) {
        Content[] later = stretches.remove(k + 1);
        for (int i = 0; i < channels; i++) {
          stretches.get(k)[i].add(later[i]);
        }
      }
      length *= 2;
    }
    if (rows++ % length == 0) {
      stretches.add(Stream.generate(Content::new).limit(channels).toArray(Content[]::new));
    }
    for (int i = 0; i < channels; i++) {
      Content content = stretches.get(stretches.size() - 1)[i];
      if (Double.isFinite(coherence.applyAsDouble(i))) {
        content.coherence.add(0, coherence.applyAsDouble(i), 1);
      }
      if (Double.isFinite(delay.applyAsDouble(i))) {
        content.delays[Median.binOf(delay.applyAsDouble(i))]++;
      }
    }
  }

  int size() {
    return stretches.size();
  }

  /** Returns every span that leaves something out. */
  List<Span> spans() {
    List<Span> spans = new ArrayList<>();
    for (int from = 0; from < size(); from++) {
      for (int to = from + 1; to <= size() && to - from < size(); to++) {
        spans.add(new Span(from, to));
      }
    }
    return spans;
  }

  /** Returns the first row of a stretch, or the end of the last. */
  long firstRow(int stretch) {
    return Math.min(rows, stretch * length);
  }

  private Content sum(int channel, IntPredicate taken) {
    Content sum = new Content();
    IntStream.range(0, size()).filter(taken).forEach(k -> sum.add(stretches.get(k)[channel]));
    return sum;
  }

  long[] delays(int channel, IntPredicate taken) {
    return sum(channel, taken).delays;
  }

  Moments coherence(int channel, IntPredicate taken) {
    return sum(channel, taken).coherence.moments();
  }

  Median medianDelay(int channel, IntPredicate taken) {
    return Median.of(delays(channel, taken));
  }

  /** Returns the i-th channel's delay at the middle row of each part of the run. */
  public SortedMap<Long, Median> delaysAlong(int i) {
    SortedMap<Long, Median> track = new TreeMap<>();
    int joined = (int) Math.max(1, FEWEST_ROWS_SHOWN / length);
    for (int k = 0; k < size(); k += joined) {
      track.put((firstRow(k) + firstRow(k + joined)) / 2, medianDelay(i, new Span(k, k + joined)));
    }
    track.values().removeIf(median -> Double.isNaN(median.value()));
    return track;
  }
}
