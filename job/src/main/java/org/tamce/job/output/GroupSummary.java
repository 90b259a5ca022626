package org.tamce.job.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tamce.analysis.Status;
import org.tamce.common.OptionValues;
import org.tamce.histograms.model.Row;
import org.tamce.histograms.model.RowSink;
import org.tamce.histograms.model.TupleColumn;
import org.tamce.histograms.result.Columns;
import org.tamce.job.ChannelGroup;
import org.tamce.job.JobConfig;
import org.tamce.job.JobOptions;

/** The lines of a summary that say how each group of channels went. */
final class GroupSummary implements RowSink {
  private final Map<String, ResultTotals> totals = new LinkedHashMap<>();

  GroupSummary(List<TupleColumn> columns) {
    Columns.groups(columns).forEach(group -> totals.put(group, new ResultTotals(columns, group)));
  }

  @Override
  public void add(Row row) {
    totals.values().forEach(each -> each.add(row));
  }

  /** Returns the totals of each group, by name. */
  Map<String, ResultTotals> totals() {
    return totals;
  }

  List<List<String>> lines(JobConfig config) {
    List<List<String>> lines = new ArrayList<>();
    List<ChannelGroup> groups = config.groups();
    totals.forEach(
        (name, own) -> {
          String channels =
              groups.stream()
                  .filter(group -> group.name().equals(name))
                  .map(group -> "channels " + OptionValues.channelText(group.channels()) + "; ")
                  .collect(Collectors.joining());
          String plain = lines.isEmpty() ? "; the lines above are of this group" : "";
          lines.add(List.of("Group " + name, channels + counts(own, config) + plain));
          own.means()
              .forEach(
                  (column, moments) ->
                      lines.add(List.of("Mean " + column, SummaryText.mean(moments))));
        });
    return lines;
  }

  private static String counts(ResultTotals own, JobConfig config) {
    long scored = own.count(Status.SCORED.code());
    boolean canBeSignificant =
        1 / (config.find(JobOptions.SURROGATES).orElse(0) + 1.0) <= ResultTotals.LEVEL;
    return scored
        + " scored"
        + (scored < own.rows() ? ", " + SummaryText.reasons(own) : "")
        + (canBeSignificant ? "; " + own.significant() + " with p <= " + ResultTotals.LEVEL : "");
  }
}
