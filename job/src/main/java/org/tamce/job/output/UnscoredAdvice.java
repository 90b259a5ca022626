package org.tamce.job.output;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tamce.analysis.Status;
import org.tamce.common.Notices;
import org.tamce.histograms.result.ResultMetadata;
import org.tamce.histograms.result.ShardSet;

/** Says why a result has events and yet no G, and what to try. */
final class UnscoredAdvice {
  private UnscoredAdvice() {}

  /** Gives each cause, the commonest first, and returns the provenance with that warning. */
  static ResultMetadata warn(ResultTotals totals, ResultMetadata provenance, Notices notices) {
    if (totals.rows() == 0 || totals.count(Status.SCORED.code()) > 0) {
      return provenance;
    }
    String message =
        NamedResult.nameOf(provenance)
            + ": no event could be scored: "
            + Arrays.stream(Status.values())
                .filter(status -> totals.count(status.code()) > 0)
                .sorted(Comparator.comparingLong(status -> -totals.count(status.code())))
                .map(status -> advice(status, provenance.settings()))
                .collect(Collectors.joining(". In other events, "));
    notices.warning(message);
    // It need not hold for the whole that a shard is merged into.
    return provenance.shards().equals(ShardSet.NONE) ? provenance.withWarning(message) : provenance;
  }

  private static String advice(Status status, Map<String, String> settings) {
    return switch (status) {
      case TOO_SHORT ->
          "the records are shorter than the window of "
              + settings.get("window")
              + " samples; give a smaller --window"
              + orCheck(settings, "samples", "length", "shape", "record-length")
              + "; tamce inspect shows their length, and whether channels and samples are swapped";
      case TOO_FEW_CHANNELS ->
          "fewer than two channels of an event have samples; give the files or branches of all"
              + " channels, as tamce inspect shows them"
              + orCheck(
                  settings,
                  "channels",
                  "event-id",
                  "mask",
                  "missing-value",
                  "saturation",
                  "length",
                  "inject")
              + (settings.containsKey("coincidence")
                  ? ", or widen --coincidence " + settings.get("coincidence")
                  : "");
      case OUTSIDE_GATE ->
          "no full window starts inside --gate "
              + settings.get("gate")
              + "; a gate counts from the first sample that is read, and must start at least one"
              + " --window before the end of the record";
      case LOW_SUPPORT ->
          "no window in the gate has enough support; give a lower --min-support, such as 0"
              + orCheck(settings, "mask", "missing-value", "saturation", "inject")
              + ", and check that --delays leaves the channels overlapping";
      case DAMAGED -> "the events are damaged in the input; the other warnings give the causes";
      case CUT -> "the events fail --cut; the summary shows which of its terms removes them";
      case NO_DELAYS -> "the events have no delays; the other warnings give the causes";
      case SCORED -> throw new IllegalArgumentException("a scored event needs no advice");
    };
  }

  /** Names those of some options that the job has. */
  private static String orCheck(Map<String, String> settings, String... options) {
    String given =
        Stream.of(options)
            .filter(settings::containsKey)
            .map(option -> "--" + option + " " + settings.get(option))
            .collect(Collectors.joining(" and "));
    return given.isEmpty() ? "" : ", or check " + given;
  }
}
