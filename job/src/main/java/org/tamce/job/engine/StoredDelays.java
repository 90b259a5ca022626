package org.tamce.job.engine;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.tamce.analysis.Calibration;
import org.tamce.analysis.ChannelTiming;
import org.tamce.analysis.ChannelTiming.Quality;
import org.tamce.analysis.Delays;
import org.tamce.common.DataException;
import org.tamce.common.Json;
import org.tamce.common.Problems;
import org.tamce.common.Version;
import org.tamce.histograms.result.ResultMetadata;

/**
 * Stored delays.
 *
 * @param doubtful the channels whose peaks the calibration did not trust
 * @param sources the entries that the delays were found from
 */
public record StoredDelays(
    Map<Integer, Double> delays,
    List<Integer> doubtful,
    List<StoredDelays.CalibrationInput> sources)
    implements Serializable {
  private static final int VERSION = 1;

  /** The entries {@code from} up to {@code to} of an input, in a tree if it has those. */
  public record CalibrationInput(String name, String fingerprint, String tree, long from, long to)
      implements Serializable {}

  /** Returns the text of a calibration's file. */
  public static String text(
      Calibration calibration, Map<String, String> settings, List<CalibrationInput> sources) {
    List<ChannelTiming> timings = calibration.channels();
    return Json.pretty(
        Json.of(
            "version",
            VERSION,
            "channels",
            timings.stream().map(ChannelTiming::channel).toList(),
            "delays",
            timings.stream().map(ChannelTiming::delay).toList(),
            "heights",
            timings.stream().map(ChannelTiming::height).toList(),
            "significances",
            timings.stream().map(ChannelTiming::significance).toList(),
            "quality",
            timings.stream().map(timing -> word(timing.quality())).toList(),
            "reference",
            calibration.reference(),
            "events",
            calibration.events(),
            "program",
            Version.NUMBER,
            "settings",
            settings,
            "sources",
            sources.stream()
                .map(
                    s ->
                        Json.of(
                            "name",
                            s.name(),
                            "fingerprint",
                            s.fingerprint(),
                            "tree",
                            s.tree(),
                            "from",
                            s.from(),
                            "to",
                            s.to()))
                .toList()));
  }

  /** Returns the text of a file that holds only delays. */
  public static String text(Delays delays) {
    Map<Integer, Double> byChannel = byChannel(delays);
    return Json.pretty(
        Json.of(
            "version",
            VERSION,
            "channels",
            List.copyOf(byChannel.keySet()),
            "delays",
            List.copyOf(byChannel.values())));
  }

  /** Returns delays as a map by channel, in their order. */
  public static Map<Integer, Double> byChannel(Delays delays) {
    Map<Integer, Double> byChannel = new LinkedHashMap<>();
    Arrays.stream(delays.channels())
        .forEach(channel -> byChannel.put(channel, delays.forChannel(channel)));
    return byChannel;
  }

  /** Returns a verdict as the file has it. */
  public static String word(Quality quality) {
    return quality.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Reads a file. Only "channels" and "delays" must be there, so one can be written by hand. */
  public static StoredDelays read(Path path) throws DataException {
    Map<String, Object> json = new HashMap<>();
    Json.readObject(path)
        .forEach((key, value) -> json.put(key.strip().toLowerCase(Locale.ROOT), value));
    try {
      long version = Json.whole(json.getOrDefault("version", VERSION));
      if (version != VERSION) {
        throw new DataException(
            "it has version "
                + version
                + ", and this release reads up to "
                + VERSION
                + "; use a newer tamce");
      }
      Map<Integer, Double> delays = ResultMetadata.delays(json);
      requireValid(delays);
      return new StoredDelays(delays, doubtful(json, List.copyOf(delays.keySet())), sources(json));
    } catch (DataException e) {
      throw Problems.within(path.toString(), e);
    } catch (IllegalArgumentException e) {
      throw new DataException(path + ": " + e.getMessage(), e);
    }
  }

  /** Returns delays by channel as the estimator takes them; none if the map is empty. */
  public static Delays asDelays(Map<Integer, Double> delays) {
    return delays.isEmpty() ? Delays.none() : requireValid(delays);
  }

  private static Delays requireValid(Map<Integer, Double> delays) {
    return Delays.of(
        delays.keySet().stream().mapToInt(Integer::intValue).toArray(),
        delays.values().stream().mapToDouble(Double::doubleValue).toArray());
  }

  private static List<Integer> doubtful(Map<String, Object> json, List<Integer> channels)
      throws DataException {
    List<Object> verdicts = Json.list(json.getOrDefault("quality", List.of()));
    Set<Object> trusted = Set.of(word(Quality.GOOD), word(Quality.REFERENCE));
    return IntStream.range(0, verdicts.size() == channels.size() ? channels.size() : 0)
        .filter(i -> !trusted.contains(verdicts.get(i)))
        .mapToObj(channels::get)
        .toList();
  }

  private static List<CalibrationInput> sources(Map<String, Object> json) throws DataException {
    List<CalibrationInput> sources = new ArrayList<>();
    for (Object item : Json.list(json.getOrDefault("sources", List.of()))) {
      Map<String, Object> source = Json.object(item);
      sources.add(
          new CalibrationInput(
              String.valueOf(source.get("name")),
              String.valueOf(source.get("fingerprint")),
              String.valueOf(source.get("tree")),
              Json.whole(source.get("from")),
              Json.whole(source.get("to"))));
    }
    return sources;
  }
}
