package org.tamce.histograms.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tamce.common.DataException;
import org.tamce.common.Json;

/**
 * How a result came about.
 *
 * @param program the version of the program that wrote it
 * @param settings the value of every option that bears on it, by name; a valid config file
 * @param delays by channel; empty if none were given
 * @param inputs what the {@code file} column counts
 * @param parts what the rows are, in their order
 * @param shards those that it holds, if it is not yet the whole of a job that was split
 * @param health what the rows say of the channels, for readers; empty unless it is being written
 */
public record ResultMetadata(
    String program,
    Map<String, String> settings,
    Map<Integer, Double> delays,
    List<ResultMetadata.InputIdentity> inputs,
    List<ResultMetadata.EntryInterval> parts,
    List<String> warnings,
    ShardSet shards,
    Map<String, Object> health) {
  /** The version of the format of results. */
  public static final int FORMAT = 1;

  /** Makes a provenance that says nothing of shards or health. */
  public ResultMetadata(
      String program,
      Map<String, String> settings,
      Map<Integer, Double> delays,
      List<InputIdentity> inputs,
      List<EntryInterval> parts,
      List<String> warnings) {
    this(program, settings, delays, inputs, parts, warnings, ShardSet.NONE, Map.of());
  }

  /**
   * One input.
   *
   * @param files absolute paths; several where a run's channels have a file each
   * @param fingerprint tells its content from that of any other
   * @param companions the fingerprint of each file that was read beside it, by name
   * @param checksum of more than the ends of all those files; empty unless a shard scored it
   */
  public record InputIdentity(
      List<String> files, String fingerprint, Map<String, String> companions, String checksum) {
    /** Returns the input with another checksum. */
    public InputIdentity withChecksum(String other) {
      return new InputIdentity(files, fingerprint, companions, other);
    }

    private Map<String, Object> toJson() {
      Map<String, Object> json = Json.of("files", files, "fingerprint", fingerprint);
      if (!companions.isEmpty()) {
        json.put("companions", companions);
      }
      if (!checksum.isEmpty()) {
        json.put("checksum", checksum);
      }
      return json;
    }

    private static InputIdentity fromJson(Map<String, Object> json) throws DataException {
      return new InputIdentity(
          strings(json.get("files")),
          String.valueOf(json.get("fingerprint")),
          texts(json.getOrDefault("companions", Map.of())),
          json.getOrDefault("checksum", "").toString());
    }

    /** Returns the names of the files, without their folders. */
    public String name() {
      return files.stream()
          .map(file -> file.replaceFirst("(?s).*[/\\\\]", ""))
          .collect(Collectors.joining(" + "));
    }
  }

  /** The entries {@code from} up to {@code to} of one input, each of which has a row. */
  public record EntryInterval(int file, long from, long to) {}

  /** Returns the provenance with the channels' health. */
  public ResultMetadata withHealth(Map<String, Object> found) {
    return new ResultMetadata(program, settings, delays, inputs, parts, warnings, shards, found);
  }

  /** Returns the provenance with a warning, if it does not have it yet. */
  public ResultMetadata withWarning(String message) {
    List<String> all = Stream.concat(warnings.stream(), Stream.of(message)).distinct().toList();
    return new ResultMetadata(program, settings, delays, inputs, parts, all, shards, health);
  }

  /** Returns the number of rows. */
  public long rows() {
    return parts.stream().mapToLong(part -> part.to() - part.from()).sum();
  }

  /** Returns the axes that the settings ask for. */
  public Binning binning() {
    return Binning.parse(settings.getOrDefault("bins", ""), settings.getOrDefault("versus", ""));
  }

  /** Returns the provenance as a JSON object. */
  public Map<String, Object> toJson() {
    Map<String, Object> json =
        Json.of(
            "format",
            FORMAT,
            "program",
            program,
            "settings",
            settings,
            "delays",
            Json.of(
                "channels", List.copyOf(delays.keySet()), "delays", List.copyOf(delays.values())),
            "inputs",
            inputs.stream().map(InputIdentity::toJson).toList(),
            "parts",
            parts.stream()
                .map(p -> Json.of("file", p.file(), "from", p.from(), "to", p.to()))
                .toList(),
            "warnings",
            warnings);
    if (shards.indices().size() > 1) {
      json.put("shards", Json.of("indices", shards.indices(), "count", shards.count()));
    }
    if (!health.isEmpty()) {
      json.put("health", health);
    }
    return json;
  }

  /** Reads what {@link #toJson} gave. */
  public static ResultMetadata fromJson(Map<String, Object> json) throws DataException {
    long format = Json.whole(json.get("format"));
    if (format != FORMAT) {
      throw new DataException(
          "it has format "
              + format
              + ", and this release reads up to "
              + FORMAT
              + "; use a newer tamce");
    }
    Map<String, String> settings = texts(json.get("settings"));
    List<InputIdentity> inputs = new ArrayList<>();
    for (Object item : Json.list(json.get("inputs"))) {
      inputs.add(InputIdentity.fromJson(Json.object(item)));
    }
    List<EntryInterval> parts = new ArrayList<>();
    for (Object item : Json.list(json.get("parts"))) {
      Map<String, Object> part = Json.object(item);
      long file = Json.whole(part.get("file"));
      EntryInterval read =
          new EntryInterval((int) file, Json.whole(part.get("from")), Json.whole(part.get("to")));
      if (file < 0 || file >= inputs.size() || read.from() < 0 || read.to() < read.from()) {
        throw new DataException("its provenance has a part that cannot be: " + Json.compact(part));
      }
      parts.add(read);
    }
    return new ResultMetadata(
        String.valueOf(json.get("program")),
        settings,
        delays(Json.object(json.get("delays"))),
        inputs,
        parts,
        strings(json.get("warnings")),
        shards(json.get("shards"), settings.getOrDefault(Merge.SHARD, "")),
        Map.of());
  }

  /** One shard is a setting, which repeats it. Several that were merged are listed. */
  private static ShardSet shards(@Nullable Object listed, String setting) throws DataException {
    try {
      if (listed != null) {
        Map<String, Object> json = Json.object(listed);
        return new ShardSet(
            strings(json.get("indices")).stream().map(Integer::valueOf).toList(),
            Integer.parseInt(String.valueOf(json.get("count"))));
      }
      int slash = setting.indexOf('/');
      return slash < 0
          ? ShardSet.NONE
          : new ShardSet(
              List.of(Integer.valueOf(setting.substring(0, slash))),
              Integer.parseInt(setting.substring(slash + 1)));
    } catch (IllegalArgumentException e) {
      throw new DataException("its provenance has a shard that cannot be", e);
    }
  }

  private static Map<String, String> texts(@Nullable Object object) throws DataException {
    Map<String, String> texts = new LinkedHashMap<>();
    Json.object(object).forEach((name, value) -> texts.put(name, value.toString()));
    return texts;
  }

  private static List<String> strings(@Nullable Object list) throws DataException {
    return Json.list(list).stream().map(Object::toString).toList();
  }

  /** Reads the lists "channels" and "delays" of an object, which a delay file has too. */
  public static Map<Integer, Double> delays(Map<String, Object> json) throws DataException {
    if (!json.containsKey("channels") || !json.containsKey("delays")) {
      throw new DataException("it needs the lists \"channels\" and \"delays\"");
    }
    List<Object> channels = Json.list(json.get("channels"));
    List<Object> values = Json.list(json.get("delays"));
    if (channels.size() != values.size()) {
      throw new DataException(
          "it has " + values.size() + " delays for " + channels.size() + " channels");
    }
    Map<Integer, Double> delays = new LinkedHashMap<>();
    for (int i = 0; i < channels.size(); i++) {
      long channel = Json.whole(channels.get(i));
      if (!(values.get(i) instanceof Number delay) || !Double.isFinite(delay.doubleValue())) {
        throw new DataException("the delay of channel " + channel + " is not a number");
      }
      if (channel != (int) channel
          || delays.put((int) channel, delay.doubleValue() + 0.0) != null) {
        throw new DataException("channel " + channel + " has two delays, or does not fit 32 bits");
      }
    }
    return delays;
  }
}
