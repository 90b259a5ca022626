package org.tamce.job.output;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tamce.analysis.Method;
import org.tamce.analysis.Status;
import org.tamce.analysis.fixed.FixedPoint;
import org.tamce.common.OptionValues;
import org.tamce.common.Text;
import org.tamce.histograms.Moments;
import org.tamce.histograms.result.ResultMetadata;
import org.tamce.io.InputOptions;
import org.tamce.io.input.PassedOver;
import org.tamce.job.JobConfig;
import org.tamce.job.JobOptions;
import org.tamce.job.health.ChannelHealth;
import org.tamce.job.health.Health;

/** The few lines that say how a job went, each as a heading and a text. */
public final class SummaryText {
  private static final int MOST_LISTED = 8;

  private SummaryText() {}

  /** Returns the summary of a job, with the files that it passed over and those that it wrote. */
  public static List<List<String>> of(
      NamedResult result, List<PassedOver> passedOver, List<Path> written) {
    List<List<String>> lines = new ArrayList<>(of(result));
    lines.addAll(1, PassedOver.summary(passedOver));
    if (!written.isEmpty()) {
      lines.add(written(written));
    }
    return List.copyOf(lines);
  }

  /** Returns the summary of a result. */
  public static List<List<String>> of(NamedResult result) {
    ResultStatistics statistics = result.statistics();
    ResultMetadata provenance = result.metadata();
    JobConfig config = result.config();
    ResultTotals totals = statistics.totals();
    List<List<String>> lines = new ArrayList<>();
    long read =
        provenance.parts().stream().map(ResultMetadata.EntryInterval::file).distinct().count();
    int given = provenance.inputs().size();
    lines.add(
        List.of(
            "Read",
            Text.count(totals.rows(), "event")
                + " from "
                + (read < given ? read + " of " : "")
                + Text.count(given, "input")));
    lines.addAll(statistics.rowCuts().lines(config));
    lines.addAll(statistics.weightTotals().lines());
    long scored = totals.count(Status.SCORED.code());
    lines.add(List.of("Scored", Long.toString(scored)));
    String reasons = reasons(totals);
    lines.add(
        List.of(
            "Not scored", (totals.rows() - scored) + (reasons.isEmpty() ? "" : ": " + reasons)));
    totals.unmatched().ifPresent(count -> lines.add(unmatched(count, totals.rows())));
    totals
        .means()
        .forEach((column, moments) -> lines.add(List.of("Mean " + column, mean(moments))));
    List<Method> methods = config.get(JobOptions.METHOD);
    if (!methods.equals(List.of(Method.TAMCE))) {
      lines.add(
          List.of(
              "Method",
              methods.stream()
                  .map(method -> method + (method.isCausal() ? "" : " (not causal)"))
                  .collect(Collectors.joining(", "))));
    }
    lines.addAll(DelaySummary.of(provenance));
    int surrogates = config.find(JobOptions.SURROGATES).orElse(0);
    if (surrogates > 0) {
      lines.add(
          List.of(
              "p <= " + ResultTotals.LEVEL + (methods.size() > 1 ? " by " + methods.get(0) : ""),
              significant(totals, surrogates, config.options().has(JobOptions.STOP_AFTER))));
    }
    if (config.options().has(JobOptions.FIXED_POINT)) {
      lines.add(List.of("Fixed point", fixedPoint(totals)));
    }
    lines.addAll(statistics.groupSummary().lines(config));
    statistics.signal().ifPresent(signal -> lines.addAll(signal.lines()));
    if (!statistics.health().channels().isEmpty()) {
      lines.addAll(
          health(
              statistics.health(),
              config.options().has(JobOptions.DELAYS)
                  || config.options().has(InputOptions.EVENT_DELAYS)));
    }
    return lines;
  }

  /** Returns how many events have each status, apart from those that were scored. */
  static String reasons(ResultTotals totals) {
    return Arrays.stream(Status.values())
        .filter(status -> status != Status.SCORED && totals.count(status.code()) > 0)
        .map(
            status ->
                totals.count(status.code())
                    + " "
                    + status.description()
                    + " (status "
                    + status.code()
                    + ")")
        .collect(Collectors.joining(", "));
  }

  private static List<String> unmatched(long count, long rows) {
    return List.of(
        "Unmatched", count + " of " + Text.count(rows, "event") + ", with no entry in a friend");
  }

  private static String fixedPoint(ResultTotals totals) {
    String found =
        Text.format(
            "G is off by at most %.2g, with %s",
            totals.largestFixedError(), Text.count(totals.overflows(), "overflow"));
    if (totals.overflows() > 0) {
      return found + "; widen input or sum";
    }
    return totals.largestFixedError() > FixedPoint.TOLERANCE
        ? found + "; give --count-size if the samples are not counts, or widen the words"
        : found;
  }

  private static String significant(ResultTotals totals, long surrogates, boolean stopsEarly) {
    long scored = totals.count(Status.SCORED.code());
    return 1 / (surrogates + 1.0) > ResultTotals.LEVEL
        ? "none can be, with under 19 surrogates"
        : Text.format(
            "%d of %d scored, with %s%d surrogates each; noise alone gives about %.0f",
            totals.significant(),
            scored,
            stopsEarly ? "up to " : "",
            surrogates,
            ResultTotals.LEVEL * (double) scored);
  }

  private static List<List<String>> health(Health health, boolean aligned) {
    List<List<String>> lines = new ArrayList<>();
    List<ChannelHealth> channels = health.judge();
    for (ChannelHealth one : channels) {
      one.diagnosis()
          .ifPresent(
              found ->
                  lines.add(
                      List.of(
                          "Channel " + one.channel(), found.fault() + ": " + found.evidence())));
    }
    String count =
        (lines.isEmpty() ? "none" : lines.size())
            + " of "
            + health.channels().size()
            + " channels at fault";
    if (!health.hasSharedSignal()) {
      count += "; with too few events or no clear shared signal, only silent ones can be told";
    } else if (!aligned && !lines.isEmpty()) {
      count += "; without --delays, a late channel can look like a faulty one";
    }
    for (ChannelHealth.Fault fault :
        List.of(ChannelHealth.Fault.DRIFTING, ChannelHealth.Fault.INVERTED)) {
      if (2 * channels.stream().filter(one -> one.has(fault)).count() >= channels.size()) {
        count += "; the channels split evenly, so either half may be the " + fault + " one";
      }
    }
    lines.add(0, List.of("Health", count));
    return lines;
  }

  /** Returns the mean of y with its error. */
  public static String mean(Moments moments) {
    if (moments.entries() > 0 && moments.weight() == 0) {
      return "none, as the weights sum to zero";
    }
    if (moments.entries() < 2) {
      return moments.entries() == 0 ? "none" : Text.format("%.4f", moments.meanY());
    }
    return Text.format("%.4f +/- %.4f", moments.meanY(), moments.errorOfMeanY());
  }

  /** Returns the line that gives the delays. */
  public static List<String> delays(Map<Integer, Double> delays) {
    String values =
        listed(delays.values().stream().map(delay -> Text.format("%.2f", delay)).toList());
    return List.of(
        "Delays",
        delays.isEmpty()
            ? "zero, as no --delays were given"
            : values + " for channels " + OptionValues.channelText(List.copyOf(delays.keySet())));
  }

  /** Returns the line that lists the files that were written. */
  public static List<String> written(List<Path> paths) {
    return List.of("Wrote", listed(paths.stream().map(Path::toString).toList()));
  }

  /** Returns the first few of some items, and how many more there are. */
  public static String listed(List<String> items) {
    return items.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
        + (items.size() > MOST_LISTED ? " and " + (items.size() - MOST_LISTED) + " more" : "");
  }
}
