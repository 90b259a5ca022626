package org.tamce.job.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tamce.common.Text;
import org.tamce.job.DelaySource;

/** The line of a summary for the delays that a job found by itself. */
final class HalfSummary {
  private HalfSummary() {}

  static Map<Integer, Double> means(DelaySource.ByHalf halves) {
    Map<Integer, Double> means = new LinkedHashMap<>();
    for (int channel : halves.first().channels()) {
      means.put(
          channel, (halves.first().forChannel(channel) + halves.second().forChannel(channel)) / 2);
    }
    return means;
  }

  static List<String> line(DelaySource.ByHalf halves) {

    double largest = 0;
    for (int channel : halves.first().channels()) {
      double first = halves.first().forChannel(channel);
      double second = halves.second().forChannel(channel);

      largest = Math.max(largest, Math.abs(first - second));
    }
    List<String> plain = SummaryText.delays(means(halves));
    return List.of(
        plain.get(0), plain.get(1) + Text.format("; the two halves differ by up to %.2f", largest));
  }
}
