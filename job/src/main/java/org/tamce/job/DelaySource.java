package org.tamce.job;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.tamce.analysis.Delays;
import org.tamce.common.Json;
import org.tamce.common.OptionValues;

/** Where a job's delays come from. Delays are in samples, and a late channel's is positive. */
public sealed interface DelaySource {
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

  /** Reads a path, a list such as {@code 0,1.5}, or a list such as {@code 4=0,9=1.5}. */
  static DelaySource parse(String text) {
    // A long list is no valid path on some systems, so it is not looked for as a file.
    boolean exists = text.length() < 4096 && Files.exists(Path.of(text));
    if (exists || !(text.contains(",") || text.matches("[\\s\\d.eE+=-]*"))) {
      return new FromFile(Path.of(text));
    }
    List<String> items = OptionValues.list(text);
    if (!text.contains("=")) {
      return new InOrder(items.stream().map(OptionValues::number).toList());
    }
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
    return new ByChannel(Delays.of(channels, delays));
  }
}
