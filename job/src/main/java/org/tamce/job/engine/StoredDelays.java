package org.tamce.job.engine;

import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tamce.analysis.Calibration;
import org.tamce.analysis.ChannelTiming;
import org.tamce.analysis.ChannelTiming.Quality;
import org.tamce.analysis.Delays;
import org.tamce.common.DataException;
import org.tamce.common.Json;
import org.tamce.common.Version;
import org.tamce.histograms.result.DelayLists;
import org.tamce.io.TagUnit;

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
  public record CalibrationInput(String name, String fingerprint, String tree, Long from, Long to)
      implements Serializable {
    /** A file that was written by hand may leave out the texts. */
    public CalibrationInput {
      name = Objects.toString(name, "");
      fingerprint = Objects.toString(fingerprint, "");
      tree = Objects.toString(tree, "");
    }
  }

  /** The members that a calibration writes, in their order. */
  private record CalibrationJson(
      int version,
      List<Integer> channels,
      List<Double> delays,
      List<Double> heights,
      List<Double> significances,
      List<String> quality,
      int reference,
      long events,
      String program,
      Map<String, String> settings,
      List<CalibrationInput> sources) {}

  /** The members of a file that holds only delays. */
  private record DelaysJson(int version, List<Integer> channels, List<Double> delays) {}

  /** The members that are read from either. */
  private record DelayFileJson(
      List<Long> channels,
      List<Object> delays,
      @Nullable List<String> quality,
      @Nullable List<CalibrationInput> sources) {}

  /** Returns the text of a calibration's file. */
  public static String text(
      Calibration calibration,
      Optional<Double> sampleRate,
      Map<String, String> settings,
      List<CalibrationInput> sources)
      throws IOException {
    List<ChannelTiming> timings = calibration.channels();
    Map<String, Object> members =
        Json.members(
            new CalibrationJson(
                VERSION,
                timings.stream().map(ChannelTiming::channel).toList(),
                timings.stream().map(ChannelTiming::delay).toList(),
                timings.stream().map(ChannelTiming::height).toList(),
                timings.stream().map(ChannelTiming::significance).toList(),
                timings.stream().map(timing -> word(timing.quality())).toList(),
                calibration.reference(),
                calibration.events(),
                Version.NUMBER,
                settings,
                sources));
    sampleRate.ifPresent(
        rate -> {
          members.put("sample_rate", rate);
          members.put(
              "delays_ns",
              timings.stream().map(timing -> timing.delay() * TagUnit.NS.period(rate)).toList());
        });
    return Json.pretty(members);
  }

  /** Returns the text of a file that holds only delays. */
  public static String text(Delays delays) {
    Map<Integer, Double> byChannel = byChannel(delays);
    return Json.pretty(
        new DelaysJson(VERSION, List.copyOf(byChannel.keySet()), List.copyOf(byChannel.values())));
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

  /** Reads fixed delays. Only "channels" and "delays" must be there, for a file written by hand. */
  static StoredDelays of(Map<String, Object> json) throws DataException {
    if (!json.containsKey("channels") || !json.containsKey("delays")) {
      throw new DataException("it needs the lists \"channels\" and \"delays\"");
    }
    DelayFileJson file = Json.bind(json, DelayFileJson.class, "quality", "sources");
    Map<Integer, Double> delays = new DelayLists(file.channels(), file.delays()).byChannel();
    requireValid(delays);
    return new StoredDelays(
        delays,
        doubtful(
            Objects.requireNonNullElse(file.quality(), List.of()), List.copyOf(delays.keySet())),
        Objects.requireNonNullElse(file.sources(), List.of()));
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

  static boolean isTrusted(String verdict) {
    return verdict.equals(word(Quality.GOOD)) || verdict.equals(word(Quality.REFERENCE));
  }

  private static List<Integer> doubtful(List<String> verdicts, List<Integer> channels) {

    return IntStream.range(0, verdicts.size() == channels.size() ? channels.size() : 0)
        .filter(i -> !isTrusted(verdicts.get(i)))
        .mapToObj(channels::get)
        .toList();
  }
}
