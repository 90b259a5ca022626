package org.tamce.job.engine;

import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tamce.analysis.Calibration;
import org.tamce.analysis.ChannelTiming;
import org.tamce.common.Json;
import org.tamce.common.OptionValues;
import org.tamce.common.Text;

/**
 * The delays that a calibration found along a run.
 *
 * @param scalar the one whose values the intervals are of; empty if they are of entries
 * @param whole the calibration of all events together
 * @param fits in the order of the inputs and their entries, or of the scalar
 */
public record DelayHistory(String scalar, Calibration whole, List<DelayHistory.IntervalFit> fits) {
  /**
   * The calibration of one interval.
   *
   * @param input its name, and empty like its fingerprint for an interval of a scalar
   * @param timings in the order of the whole run's
   */
  public record IntervalFit(
      String input,
      String fingerprint,
      double from,
      double to,
      long events,
      List<ChannelTiming> timings) {}

  /** Returns whether a delay is one that a job applies. */
  public static boolean isTrusted(ChannelTiming timing) {
    return StoredDelays.isTrusted(StoredDelays.word(timing.quality()));
  }

  /**
   * Returns the text of the delay file.
   *
   * @param fixed the text that it would have without intervals
   * @param period the time from one sample to the next in ns, if it is known
   */
  public String text(String fixed, Optional<Double> period) throws IOException {
    Map<String, Object> file = Json.object(Json.parse(fixed));
    file.put("version", IntervalFile.VERSION);
    file.put("by", scalar);
    file.put("intervals", fits.stream().map(fit -> members(fit, period)).toList());
    return Json.pretty(file);
  }

  private static Map<String, Object> members(IntervalFit fit, Optional<Double> period) {
    List<ChannelTiming> timings = fit.timings();
    Map<String, Object> members =
        fit.fingerprint().isEmpty()
            ? Json.of()
            : Json.of("input", fit.input(), "fingerprint", fit.fingerprint());
    members.put("from", fit.from());
    members.put("to", fit.to());
    members.put("events", fit.events());
    members.put("delays", timings.stream().map(ChannelTiming::delay).toList());
    period.ifPresent(
        ns ->
            members.put("delays_ns", timings.stream().map(timing -> timing.delay() * ns).toList()));
    members.put("heights", timings.stream().map(ChannelTiming::height).toList());
    members.put("significances", timings.stream().map(ChannelTiming::significance).toList());
    members.put(
        "quality", timings.stream().map(timing -> StoredDelays.word(timing.quality())).toList());
    return members;
  }

  /** Returns a warning if some delays cannot be trusted. */
  public Optional<String> doubt() {
    List<Integer> channels =
        fits.stream()
            .flatMap(fit -> fit.timings().stream())
            .filter(timing -> !isTrusted(timing))
            .map(ChannelTiming::channel)
            .distinct()
            .sorted()
            .toList();
    return Optional.of(
            "the delay of channel "
                + OptionValues.channelText(channels)
                + " is not trusted in some intervals, where run takes that of the nearest trusted"
                + " one, or else that of all events together; a larger --every pools more events")
        .filter(warning -> !channels.isEmpty());
  }

  /** Returns a table with the range of each channel's trusted delays. */
  public String table(Optional<Double> period) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Channel", "Trusted intervals", "Delays in them"));
    for (int i = 0; i < whole.channels().size(); i++) {
      int position = i;
      DoubleSummaryStatistics trusted =
          fits.stream()
              .map(fit -> fit.timings().get(position))
              .filter(DelayHistory::isTrusted)
              .mapToDouble(ChannelTiming::delay)
              .summaryStatistics();
      String range =
          Text.format("%.2f to %.2f", trusted.getMin(), trusted.getMax())
              + period
                  .map(
                      ns ->
                          Text.format(
                              " (%.2f to %.2f ns)", trusted.getMin() * ns, trusted.getMax() * ns))
                  .orElse("");
      rows.add(
          List.of(
              Text.format("%7d", whole.channels().get(i).channel()),
              trusted.getCount() + " of " + fits.size(),
              trusted.getCount() == 0 ? "" : range));
    }
    return Text.table("", rows);
  }
}
