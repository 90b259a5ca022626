package org.tamce.job.engine;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.tamce.common.DataException;
import org.tamce.common.Json;
import org.tamce.common.MismatchException;
import org.tamce.common.Notices;
import org.tamce.common.OptionValues;
import org.tamce.common.Problems;
import org.tamce.histograms.result.ResultMetadata;
import org.tamce.io.input.EntryReader;
import org.tamce.job.DelaySource;
import org.tamce.job.JobConfig;
import org.tamce.job.JobOptions;
import org.tamce.option.Range;

/**
 * What {@code --delays} says: nothing, a file, or a list for the channels in their order.
 *
 * @param path the file, if it is one
 * @param intervals those of that file, if its delays change
 */
public record JobDelays(
    Optional<Path> path,
    StoredDelays stored,
    List<Double> listed,
    Optional<IntervalFile> intervals) {
  private static final StoredDelays NO_FILE = new StoredDelays(Map.of(), List.of(), List.of());

  /** Takes delays that do not change. */
  public JobDelays(Optional<Path> path, StoredDelays stored, List<Double> listed) {
    this(path, stored, listed, Optional.empty());
  }

  /** Reads a delay file of any version. */
  public static JobDelays read(Path path) throws DataException {
    Map<String, Object> json = new HashMap<>();
    Json.readObject(path)
        .forEach((key, value) -> json.put(key.strip().toLowerCase(Locale.ROOT), value));
    try {
      Object version = json.getOrDefault("version", 1);
      if (Json.whole(version) == 1 && !json.containsKey("intervals")) {
        return new JobDelays(Optional.of(path), StoredDelays.of(json), List.of());
      }
      if (Json.whole(version) == 1) {
        throw new DataException("a file with \"intervals\" needs \"version\": 2");
      }
      Json.requireVersion("version", version, IntervalFile.VERSION);
      List<StoredDelays.CalibrationInput> sources =
          json.containsKey("delays") ? StoredDelays.of(json).sources() : List.of();
      return new JobDelays(
          Optional.of(path),
          new StoredDelays(Map.of(), List.of(), sources),
          List.of(),
          Optional.of(IntervalFile.of(json)));
    } catch (DataException e) {
      throw Problems.within(path.toString(), e);
    } catch (IllegalArgumentException e) {
      throw new DataException(path + ": " + e.getMessage(), e);
    }
  }

  /**
   * Returns a configuration that holds the file's intervals, if it has any, in place of its name.
   */
  public JobConfig applyTo(JobConfig config) {
    return intervals.map(file -> config.with(JobOptions.DELAYS, file.source())).orElse(config);
  }

  /** Takes a job's delays, and reads the file that they may be in. */
  public static JobDelays of(JobConfig config) throws DataException {
    DelaySource source = config.find(JobOptions.DELAYS).orElse(null);
    if (source instanceof DelaySource.FromFile file) {
      return read(file.path());
    }
    if (source instanceof DelaySource.ByChannel known) {
      return new JobDelays(
          Optional.empty(),
          new StoredDelays(StoredDelays.byChannel(known.delays()), List.of(), List.of()),
          List.of());
    }
    return new JobDelays(
        Optional.empty(),
        NO_FILE,
        source instanceof DelaySource.InOrder listed ? listed.delays() : List.of());
  }

  /** Returns the delays by channel, given the channels of the first input; none if not given. */
  Map<Integer, Double> resolve(List<Integer> channels) throws MismatchException {
    if (listed.isEmpty() || channels.isEmpty()) {
      return stored.delays();
    }
    if (listed.size() != channels.size()) {
      throw new MismatchException(
          "--delays lists "
              + listed.size()
              + " delays for its "
              + channels.size()
              + " channels ("
              + OptionValues.channelText(channels)
              + "); give one for each, or pick with --channels");
    }
    Map<Integer, Double> delays = new LinkedHashMap<>();
    channels.forEach(channel -> delays.put(channel, listed.get(delays.size())));
    return delays;
  }

  /** Warns of delays that the calibration did not trust. */
  void warnOfDoubts(List<Integer> channels, Notices notices) {
    intervals.ifPresent(file -> file.warn(path.orElseThrow(), channels, notices));
    List<Integer> used = stored.doubtful().stream().filter(channels::contains).toList();
    if (!used.isEmpty()) {
      notices.warning(
          path.orElseThrow()
              + ": the calibration did not trust the delay of channel "
              + OptionValues.channelText(used));
    }
  }

  /** Warns if entries that are about to be scored are those that the delays were found from. */
  void warnOfOverlap(EntryReader reader, ResultMetadata.InputIdentity source, Notices notices) {
    Range entries = reader.selection().entries();
    for (StoredDelays.CalibrationInput calibrated : stored.sources()) {
      long from = Math.max(entries.from(), calibrated.from());
      long to = Math.min(entries.to(), calibrated.to());
      if (from < to
          && calibrated.fingerprint().equals(source.fingerprint())
          && calibrated.tree().equals(reader.tree())) {
        notices.warning(
            source.name()
                + ": entries "
                + from
                + ":"
                + to
                + " are scored with delays that were calibrated on the same"
                + " entries, which raises G; keep the two apart with --entries"
                + (intervals.isPresent() ? " or --cut" : ""));
      }
    }
  }
}
