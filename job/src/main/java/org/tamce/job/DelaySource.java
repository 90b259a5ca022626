package org.tamce.job;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.tamce.analysis.Delays;
import org.tamce.common.Json;
import org.tamce.common.OptionValues;
import org.tamce.job.engine.IntervalFile;
import org.tamce.job.engine.IntervalRule;

/** Where a job's delays come from. Delays are in samples, and a late channel's is positive. */
public sealed interface DelaySource {
  /** Returns the source with which a job finds its delays from its own first events. */
  static DelaySource auto() {
    return new AutoDelays();
  }

  /** The type of {@link #auto}. A provenance has the {@link ByHalf} that was found in its place. */
  record AutoDelays() implements DelaySource {
    @Override
    public String toString() {
      return "auto";
    }
  }

  /** Delays by channel id for each half of the events. Each set was fitted to the other half. */
  record ByHalf(Delays first, Delays second) implements DelaySource {
    /** Refuses two sets that are not for the same channels. */
    public ByHalf {
      if (first.channels().length == 0 || !Arrays.equals(first.channels(), second.channels())) {
        throw new IllegalArgumentException(
            "the two halves need delays for the same channels, in the same order");
      }
    }

    /**
     * Returns the half that an entry is in, 0 or 1: the parity of the ones in its binary number.
     * Unlike odd and even, this also divides a pulser that fires in every second event.
     */
    public static int of(long entry) {
      return Long.bitCount(entry) & 1;
    }

    @Override
    public String toString() {
      return new ByChannel(first) + "/" + new ByChannel(second);
    }
  }

  /** A delay file, which is read when the job starts. */
  record FromFile(Path path) implements DelaySource {
    @Override
    public String toString() {
      return path.toString();
    }
  }

  /** The delays of the first input's channels, in their order. */
  record InOrder(List<Double> delays) implements DelaySource {
    /** Refuses a delay that no record spans. */
    public InOrder {
      delays = List.copyOf(delays);
      Delays.of(delays.stream().mapToDouble(Double::doubleValue).toArray());
    }

    @Override
    public String toString() {
      return delays.stream().map(Json::compact).collect(Collectors.joining(","));
    }
  }

  /** Delays by channel id. */
  record ByChannel(Delays delays) implements DelaySource {
    @Override
    public String toString() {
      return Arrays.stream(delays.channels())
          .mapToObj(channel -> channel + "=" + Json.compact(delays.forChannel(channel)))
          .collect(Collectors.joining(","));
    }
  }

  /**
   * Delays that change. An event outside all intervals is not scored.
   *
   * @param scalar the scalar whose values the intervals are of; empty if they are of entries
   */
  record ByInterval(String scalar, List<DelayInterval> intervals) implements DelaySource {
    /** Refuses intervals that overlap, or that differ in their channels. */
    public ByInterval {
      intervals = List.copyOf(intervals);
      IntervalRule.check(intervals);
    }

    /** Returns the channels that have delays. */
    public List<Integer> channels() {
      return Arrays.stream(intervals.get(0).delays().channels()).boxed().toList();
    }

    @Override
    public String toString() {
      return IntervalFile.text(this);
    }
  }

  /**
   * Reads {@code auto}, a path, a list such as {@code 0,1.5}, a list such as {@code 4=0,9=1.5}, or
   * two of the latter with a slash between them. It also reads the text of {@link ByInterval}.
   */
  static DelaySource parse(String text) {
    if (text.matches("(?s)\\{\\s*\"version\".*")) {
      return IntervalFile.parse(text);
    }
    // A long list is no valid path on some systems, so it is not looked for as a file.
    boolean exists = text.length() < 4096 && Files.exists(Path.of(text));
    if (text.strip().equalsIgnoreCase(auto().toString()) && !Files.isRegularFile(Path.of(text))) {
      return auto();
    }
    if (!exists && text.matches("[\\s\\d.eE+=,-]+/[\\s\\d.eE+=,-]+") && text.contains("=")) {
      String[] halves = text.split("/", -1);
      return new ByHalf(byChannel(halves[0]), byChannel(halves[1]));
    }
    if (exists || !(text.contains(",") || text.matches("[\\s\\d.eE+=-]*"))) {
      return new FromFile(Path.of(text));
    }
    return text.contains("=")
        ? new ByChannel(byChannel(text))
        : new InOrder(OptionValues.list(text).stream().map(OptionValues::number).toList());
  }

  private static Delays byChannel(String text) {
    List<String> items = OptionValues.list(text);
    int[] channels = new int[items.size()];
    double[] delays = new double[items.size()];
    for (int i = 0; i < channels.length; i++) {
      String[] sides = items.get(i).split("=", -1);
      if (sides.length != 2) {
        throw new IllegalArgumentException(
            "give each delay its channel, as in 4=0,9=1.5, or none of them, as in 0,1.5");
      }
      channels[i] = (int) OptionValues.whole(sides[0], Integer.MIN_VALUE, Integer.MAX_VALUE);
      delays[i] = OptionValues.number(sides[1]);
    }
    return Delays.of(channels, delays);
  }
}
