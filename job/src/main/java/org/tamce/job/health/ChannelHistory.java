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

/**
 * Each channel's coherence and residual delay in segments of consecutive rows. An event without a
 * shared pulse gives any delay, so a segment keeps their histogram, for its median.
 */
public final class ChannelHistory {
  private static final int MOST = 16;
  private static final int FEWEST_ROWS_SHOWN = 16;

  private final RowSegments<ChannelSegment[]> segments;

  /** What one channel has in a segment. */
  private static final class ChannelSegment {
    final long[] delays = new long[Median.BINS];
    final Accumulator coherence = new Accumulator();

    void add(ChannelSegment other) {
      addCounts(delays, other.delays);
      coherence.add(other.coherence);
    }
  }

  /** The segments {@code from} up to {@code to}. */
  record SegmentRange(int from, int to) implements IntPredicate {
    @Override
    public boolean test(int segment) {
      return segment >= from && segment < to;
    }
  }

  ChannelHistory(int channels) {
    segments =
        new RowSegments<>(
            MOST,
            () ->
                Stream.generate(ChannelSegment::new).limit(channels).toArray(ChannelSegment[]::new),
            (first, later) -> IntStream.range(0, channels).forEach(i -> first[i].add(later[i])));
  }

  private static void addCounts(long[] into, long[] counts) {
    Arrays.setAll(into, bin -> into[bin] + counts[bin]);
  }

  void add(IntToDoubleFunction coherence, IntToDoubleFunction delay) {
    ChannelSegment[] contents = segments.ofNextRow();
    for (int i = 0; i < contents.length; i++) {
      ChannelSegment content = contents[i];
      if (Double.isFinite(coherence.applyAsDouble(i))) {
        content.coherence.add(0, coherence.applyAsDouble(i), 1);
      }
      if (Double.isFinite(delay.applyAsDouble(i))) {
        content.delays[Median.binOf(delay.applyAsDouble(i))]++;
      }
    }
  }

  int size() {
    return segments.contents().size();
  }

  /** Returns every range that leaves something out. */
  List<SegmentRange> ranges() {
    List<SegmentRange> ranges = new ArrayList<>();
    for (int from = 0; from < size(); from++) {
      for (int to = from + 1; to <= size() && to - from < size(); to++) {
        ranges.add(new SegmentRange(from, to));
      }
    }
    return ranges;
  }

  /** Returns the first row of a segment, or the end of the last. */
  long firstRow(int segment) {
    return Math.min(segments.rows(), segment * segments.length());
  }

  private Stream<ChannelSegment> contents(int channel, IntPredicate taken) {
    return IntStream.range(0, size())
        .filter(taken)
        .mapToObj(k -> segments.contents().get(k)[channel]);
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
    int joined = (int) Math.max(1, FEWEST_ROWS_SHOWN / segments.length());
    for (int k = 0; k < size(); k += joined) {
      track.put(
          (firstRow(k) + firstRow(k + joined)) / 2,
          medianDelay(i, new SegmentRange(k, k + joined)));
    }
    track.values().removeIf(median -> Double.isNaN(median.value()));
    return track;
  }
}
