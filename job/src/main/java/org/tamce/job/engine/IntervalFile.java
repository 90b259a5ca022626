package org.tamce.job.engine;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tamce.common.DataException;
import org.tamce.common.Json;
import org.tamce.common.Notices;
import org.tamce.common.OptionValues;
import org.tamce.common.Problems;
import org.tamce.common.Text;
import org.tamce.histograms.result.DelayLists;
import org.tamce.job.DelayInterval;
import org.tamce.job.DelaySource;

/**
 * The intervals of a delay file of version 2. The same JSON, on one line and without the evidence,
 * is the value of {@code --delays} in a provenance.
 *
 * @param source the delays to apply, with a neighbour's in place of each untrusted one
 * @param replaced for each channel, the number of intervals in which that was done
 * @param neverTrusted the channels that have no trusted delay in any interval
 */
public record IntervalFile(
    DelaySource.ByInterval source, Map<Integer, Integer> replaced, List<Integer> neverTrusted) {
  static final int VERSION = 2;

  /** The members that are read. A file that is written by hand needs no delays of the whole run. */
  private record IntervalsJson(
      @Nullable String by,
      List<Long> channels,
      @Nullable List<Object> delays,
      List<IntervalJson> intervals) {}

  private record IntervalJson(
      @Nullable String fingerprint,
      Object from,
      Object to,
      List<Object> delays,
      @Nullable List<String> quality) {
    boolean trusts(int position) {
      return quality == null || StoredDelays.isTrusted(quality.get(position));
    }
  }

  /** Reads the value of {@code --delays}. */
  public static DelaySource.ByInterval parse(String text) {
    try {
      Map<String, Object> json = Json.object(Json.parse(text));
      Json.requireVersion("version", json.get("version"), VERSION);
      return of(json).source();
    } catch (IOException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /** Returns the text that {@link #parse} reads. */
  public static String text(DelaySource.ByInterval source) {
    List<Integer> channels = source.channels();
    List<Map<String, Object>> intervals = new ArrayList<>();
    for (DelayInterval interval : source.intervals()) {
      intervals.add(
          Json.of(
              "fingerprint", interval.fingerprint(),
              "from", interval.from(),
              "to", interval.to(),
              "delays", channels.stream().map(interval.delays()::forChannel).toList()));
    }
    return Json.compact(
        Json.of(
            "version",
            VERSION,
            "by",
            source.scalar(),
            "channels",
            channels,
            "intervals",
            intervals));
  }

  /** Reads the members of a file. */
  static IntervalFile of(Map<String, Object> json) throws DataException {
    IntervalsJson file =
        Json.bind(json, IntervalsJson.class, "by", "delays", "fingerprint", "quality");
    List<IntervalJson> stored = file.intervals();
    List<Map<Integer, Double>> found = new ArrayList<>();
    for (IntervalJson interval : stored) {
      try {
        found.add(checkedDelays(file.channels(), interval));
      } catch (DataException e) {
        throw Problems.within("interval " + (found.size() + 1), e);
      }
    }
    Map<Integer, Double> whole =
        file.delays() == null
            ? Map.of()
            : new DelayLists(file.channels(), file.delays()).byChannel();
    Map<Integer, Integer> replaced = new LinkedHashMap<>();
    Set<Integer> neverTrusted = new LinkedHashSet<>();
    List<DelayInterval> intervals = new ArrayList<>();
    for (int i = 0; i < stored.size(); i++) {
      Map<Integer, Double> delays = new LinkedHashMap<>();
      for (int channel : found.get(i).keySet()) {
        int nearest = nearestTrusted(stored, i, delays.size());
        if (nearest < 0) {
          neverTrusted.add(channel);
        } else if (nearest != i) {
          replaced.merge(channel, 1, Integer::sum);
        }
        Map<Integer, Double> best =
            nearest >= 0 ? found.get(nearest) : whole.isEmpty() ? found.get(i) : whole;
        delays.put(channel, requireNonNull(best.get(channel)));
      }
      IntervalJson interval = stored.get(i);
      intervals.add(
          new DelayInterval(
              Objects.toString(interval.fingerprint(), ""),
              ((Number) interval.from()).doubleValue(),
              ((Number) interval.to()).doubleValue(),
              StoredDelays.asDelays(delays)));
    }
    return new IntervalFile(
        new DelaySource.ByInterval(Objects.toString(file.by(), ""), intervals),
        replaced,
        List.copyOf(neverTrusted));
  }

  private static Map<Integer, Double> checkedDelays(List<Long> channels, IntervalJson interval)
      throws DataException {
    if (!(interval.from() instanceof Number && interval.to() instanceof Number)) {
      throw new DataException("\"from\" and \"to\" must be numbers");
    }
    if (interval.delays() == null) {
      throw new DataException("it needs the list \"delays\"");
    }
    if (interval.quality() != null && interval.quality().size() != channels.size()) {
      throw new DataException("\"quality\" needs one word for each channel");
    }
    return new DelayLists(channels, interval.delays()).byChannel();
  }

  /** Of two that are equally near, the earlier counts. Returns -1 if there is none. */
  private static int nearestTrusted(List<IntervalJson> intervals, int start, int position) {
    for (int distance = 0; distance < intervals.size(); distance++) {
      for (int other : new int[] {start - distance, start + distance}) {
        if (other >= 0 && other < intervals.size() && intervals.get(other).trusts(position)) {
          return other;
        }
      }
    }
    return -1;
  }

  /** Says what is done about the untrusted delays of those channels that are scored. */
  void warn(Path path, List<Integer> channels, Notices notices) {
    List<String> counts =
        channels.stream()
            .filter(replaced::containsKey)
            .map(channel -> "channel " + channel + " in " + replaced.get(channel))
            .toList();
    if (!counts.isEmpty()) {
      notices.warning(
          Text.format(
              "%s: the calibration did not trust the delay of %s of its %s; there, the nearest"
                  + " interval with a trusted delay gives it. A larger --every pools more events",
              path, String.join(", ", counts), Text.count(source.intervals().size(), "interval")));
    }
    List<Integer> never = channels.stream().filter(neverTrusted::contains).toList();
    if (!never.isEmpty()) {
      notices.warning(
          Text.format(
              "%s: no interval has a trusted delay for channel %s, so the delay of the whole run is"
                  + " used, if the file has one; leave it out with --channels",
              path, OptionValues.channelText(never)));
    }
  }
}
