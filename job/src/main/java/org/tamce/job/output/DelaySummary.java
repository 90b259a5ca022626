package org.tamce.job.output;

import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.tamce.common.OptionValues;
import org.tamce.common.Text;
import org.tamce.histograms.result.ResultMetadata;
import org.tamce.io.InputOptions;
import org.tamce.job.DelaySource;
import org.tamce.job.JobConfig;
import org.tamce.job.JobOptions;
import org.tamce.job.engine.ImpliedOptions;

/** The lines of a summary that say which delays were applied. */
public final class DelaySummary {
  private DelaySummary() {}

  /** Returns those of a result. */
  public static List<List<String>> of(ResultMetadata provenance) {
    JobConfig config = NamedResult.configOf(provenance);
    Optional<Double> period = ImpliedOptions.nanosecondsPerSample(config);
    List<List<String>> lines = new ArrayList<>();
    if (config.find(JobOptions.DELAYS).orElse(null) instanceof DelaySource.ByInterval table) {
      String intervals =
          Text.format(
              " for channels %s, in %s by %s",
              OptionValues.channelText(table.channels()),
              Text.count(table.intervals().size(), "interval"),
              table.scalar().isEmpty() ? "entry" : table.scalar());
      lines.add(List.of("Delays", ranges(table, 1) + intervals));
      period.ifPresent(ns -> lines.add(List.of("Delays in ns", ranges(table, ns))));
    } else {
      DelaySource source = config.find(JobOptions.DELAYS).orElse(null);
      lines.add(
          source instanceof DelaySource.ByHalf halves
              ? HalfSummary.line(halves)
              : SummaryText.delays(provenance.delays()));
      Collection<Double> delays =
          (source instanceof DelaySource.ByHalf halves
                  ? HalfSummary.means(halves)
                  : provenance.delays())
              .values();
      if (period.isPresent() && !delays.isEmpty()) {
        List<String> times =
            delays.stream().map(delay -> Text.format("%.2f", delay * period.get())).toList();
        lines.add(List.of("Delays in ns", SummaryText.listed(times)));
      }
    }
    config
        .find(InputOptions.EVENT_DELAYS)
        .map(names -> String.join(",", names) + ", in " + config.get(JobOptions.EVENT_DELAY_UNIT))
        .ifPresent(own -> lines.add(List.of("Event delays", "added from " + own)));
    return lines;
  }

  private static String ranges(DelaySource.ByInterval table, double factor) {
    List<String> ranges = new ArrayList<>();
    for (int channel : table.channels()) {
      DoubleSummaryStatistics all =
          table.intervals().stream()
              .mapToDouble(interval -> factor * interval.delays().forChannel(channel))
              .summaryStatistics();
      ranges.add(
          Text.format(
              all.getMin() == all.getMax() ? "%.2f" : "%.2f to %.2f", all.getMin(), all.getMax()));
    }
    return SummaryText.listed(ranges);
  }
}
