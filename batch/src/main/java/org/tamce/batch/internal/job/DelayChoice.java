package org.tamce.batch.internal.job;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tamce.analysis.Delays;
import org.tamce.batch.internal.console.Arguments;
import org.tamce.batch.internal.console.Setting;
import org.tamce.batch.internal.files.DelayFile;
import org.tamce.histograms.internal.result.Provenance;
import org.tamce.io.InputException;
import org.tamce.io.internal.EntryReader;
import org.tamce.io.internal.data.MismatchException;
import org.tamce.io.internal.data.Notices;
import org.tamce.io.internal.options.OptionValues;

/**
 * What {@code --delays} says: nothing, a file, or a list for the channels in their order.
 *
 * @param path the file, if it is one
 */
public record DelayChoice(Optional<Path> path, DelayFile stored, List<Double> listed) {
  /** The option. */
  public static final Setting OPTION =
      new Setting(
          "delays",
          "FILE|LIST",
          "a file from tamce calibrate, or the delays of the channels in their order, as in"
              + " 0,1.5,-3; a late channel's is positive (zero by default)");

  private static final DelayFile NO_FILE = new DelayFile(Map.of(), List.of(), List.of());

  /** Reads the option, and the file that it may name. */
  public static DelayChoice of(Arguments arguments) throws InputException {
    String text = arguments.text(OPTION.name()).orElse(null);
    if (text == null) {
      return new DelayChoice(Optional.empty(), NO_FILE, List.of());
    }
    if (Files.exists(Path.of(text)) || !(text.contains(",") || text.matches("[\\s\\d.eE+-]*"))) {
      return new DelayChoice(Optional.of(Path.of(text)), DelayFile.read(Path.of(text)), List.of());
    }
    return new DelayChoice(
        Optional.empty(),
        NO_FILE,
        arguments.value(OPTION.name(), DelayChoice::parseList).orElseThrow());
  }

  private static List<Double> parseList(String text) {
    double[] delays = OptionValues.list(text).stream().mapToDouble(OptionValues::number).toArray();
    Delays checked = Delays.of(delays);
    return IntStream.range(0, delays.length).mapToObj(checked::forChannel).toList();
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
    List<Integer> used = stored.doubtful().stream().filter(channels::contains).toList();
    if (!used.isEmpty()) {
      notices.warning(
          path.orElseThrow()
              + ": the calibration did not trust the delay of channel "
              + OptionValues.channelText(used));
    }
  }

  /** Warns if entries that are about to be scored are those that the delays were found from. */
  void warnOfOverlap(EntryReader reader, Provenance.Source source, Notices notices) {
    OptionValues.Range entries = reader.selection().entries();
    for (DelayFile.Source calibrated : stored.sources()) {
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
                + " entries, which raises G; keep the two apart with --entries");
      }
    }
  }
}
