package org.tamce.job.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tamce.common.Text;
import org.tamce.job.DelaySource;

/** The line of a summary for the delays that a job found by itself. */
final class HalfSummary {
  private HalfSummary() {}

  static List<String> line(DelaySource.ByHalf halves) {
    Map<Integer, Double> means = new LinkedHashMap<>();
    double largest = 0;
    for (int channel : halves.first().channels()) {
      double first = halves.first().forChannel(channel);
      double second = halves.second().forChannel(channel);
      means.put(channel, (first + second) / 2);
      largest = Math.max(largest, Math.abs(first - second));
    }
    List<String> plain = SummaryText.delays(means);
    return List.of(
        plain.get(0), plain.get(1) + Text.format("; the two halves differ by up to %.2f", largest));
  }
}
