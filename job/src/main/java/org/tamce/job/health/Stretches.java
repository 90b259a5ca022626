package org.tamce.job.health;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tamce.histograms.Moments;
import org.tamce.histograms.model.Accumulator;
import org.tamce.histograms.model.RowStretches;

/**
 * Each channel's coherence and remaining delay in stretches of consecutive rows. An event without a
 * shared pulse gives any delay, so a stretch keeps their histogram, for its median.
 */
public final class Stretches {
  private static final int MOST = 16;
  private static final int FEWEST_ROWS_SHOWN = 16;

  private final RowStretches<Content[]> stretches;

  /** What one channel has in a stretch. */
  private static final class Content {
    final long[] delays = new long[Median.BINS];
    final Accumulator coherence = new Accumulator();

    void add(Content other) {
      addCounts(delays, other.delays);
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
    stretches =
        new RowStretches<>(
            MOST,
            () -> Stream.generate(Content::new).limit(channels).toArray(Content[]::new),
            (first, later) -> IntStream.range(0, channels).forEach(i -> first[i].add(later[i])));
  }

  private static void addCounts(long[] into, long[] counts) {
    Arrays.setAll(into, bin -> into[bin] + counts[bin]);
  }

  void add(IntToDoubleFunction coherence, IntToDoubleFunction delay) {
    Content[] contents = stretches.ofNextRow();
    for (int i = 0; i < contents.length; i++) {
      Content content = contents[i];
      if (Double.isFinite(coherence.applyAsDouble(i))) {
        content.coherence.add(0, coherence.applyAsDouble(i), 1);
      }
      if (Double.isFinite(delay.applyAsDouble(i))) {
        content.delays[Median.binOf(delay.applyAsDouble(i))]++;
      }
    }
  }

  int size() {
    return stretches.contents().size();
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
    return Math.min(stretches.rows(), stretch * stretches.length());
  }

  private Stream<Content> contents(int channel, IntPredicate taken) {
    return IntStream.range(0, size())
        .filter(taken)
        .mapToObj(k -> stretches.contents().get(k)[channel]);
  }

  long[] delays(int channel, IntPredicate taken) {
    long[] sum = new long[Median.BINS];
    contents(channel, taken).forEach(content -> addCounts(sum, content.delays));
    return sum;
  }

  Moments coherence(int channel, IntPredicate taken) {
    Accumulator sum = new Accumulator();
    contents(channel, taken).forEach(content -> sum.add(content.coherence));
    return sum.moments();
  }

  Median medianDelay(int channel, IntPredicate taken) {
    return Median.of(delays(channel, taken));
  }

  /** Returns the i-th channel's delay at the middle row of each part of the run. */
  public SortedMap<Long, Median> delaysAlong(int i) {
    SortedMap<Long, Median> track = new TreeMap<>();
    int joined = (int) Math.max(1, FEWEST_ROWS_SHOWN / stretches.length());
    for (int k = 0; k < size(); k += joined) {
      track.put((firstRow(k) + firstRow(k + joined)) / 2, medianDelay(i, new Span(k, k + joined)));
    }
    track.values().removeIf(median -> Double.isNaN(median.value()));
    return track;
  }
}
