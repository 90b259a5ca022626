package org.tamce.histograms.result;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

  /** Returns the provenance with another value of a setting that no row depends on. */
  public ResultMetadata withSetting(String name, String value) {
    Map<String, String> changed = new LinkedHashMap<>(settings);
    changed.put(name, value);
    return new ResultMetadata(program, changed, delays, inputs, parts, warnings, shards, health);
  }

  /** Returns the number of rows. */
  public long rows() {
    return parts.stream().mapToLong(part -> part.to() - part.from()).sum();
  }

  /** Returns the axes that the settings ask for. */
  public Binning binning() {
    return Binning.parse(settings.getOrDefault("bins", ""), settings.getOrDefault("versus", ""))
        .withSignal(Optional.ofNullable(settings.get("signal")));
  }

  /** Returns the provenance as a record for {@link Json} to write. */
  public Record toJson() {
    return ProvenanceJson.of(this);
  }

  /** Reads the members that were written from {@link #toJson}. */
  public static ResultMetadata fromJson(Map<String, Object> json) throws DataException {
    return ProvenanceJson.bind(json).toMetadata();
  }
}
