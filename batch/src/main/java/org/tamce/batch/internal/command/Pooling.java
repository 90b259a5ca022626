package org.tamce.batch.internal.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tamce.analysis.Baseline;
import org.tamce.analysis.Calibration;
import org.tamce.analysis.Calibrator;
import org.tamce.analysis.Event;
import org.tamce.analysis.PairCalibrator;
import org.tamce.batch.internal.console.Arguments;
import org.tamce.batch.internal.console.Log;
import org.tamce.batch.internal.files.DelayFile;
import org.tamce.batch.internal.job.ArtefactWatch;
import org.tamce.batch.internal.job.Feed;
import org.tamce.batch.internal.job.Specimen;
import org.tamce.common.DataException;
import org.tamce.common.MismatchException;
import org.tamce.common.OptionValues;
import org.tamce.histograms.result.ResultMetadata;
import org.tamce.io.input.Entry;
import org.tamce.io.input.EntryReader;
import org.tamce.io.input.Input;
import org.tamce.io.options.ChannelList;
import org.tamce.io.options.Selection;
import org.tamce.job.JobOptions;
import org.tamce.option.Option;
import org.tamce.option.OptionType;

/** The options of a calibration, and the pass over its events. */
final class Pooling {
  private static final Option<Integer> MAX_LAG = Specimen.MAX_LAG;
  private static final Option<Integer> REFERENCE =
      Option.of(
          "reference",
          "CHANNEL",
          OptionType.ints(Integer.MIN_VALUE, Integer.MAX_VALUE),
          "the channel that the others are measured against (default: the first)");
  private static final Option<Set<Integer>> INVERTED =
      Option.of(
          "inverted",
          "LIST",
          OptionType.of(
              text ->
                  text.equalsIgnoreCase("none")
                      ? Set.of()
                      : Collections.unmodifiableSet(new LinkedHashSet<>(ChannelList.parse(text))),
              ids -> ids.isEmpty() ? "none" : OptionValues.channelText(List.copyOf(ids))),
          "the channels whose pulses have the opposite sign, or none (default: found from the data)");
  private static final Option<Boolean> ALL_PAIRS =
      Option.flag(
          "all-pairs",
          "solve the peaks of all pairs together by weighted least squares, so that a bad reference"
              + " spoils no other delay; for up to "
              + PairCalibrator.MAX_CHANNELS
              + " channels");

  static final List<Option<?>> OPTIONS = List.of(MAX_LAG, REFERENCE, INVERTED, ALL_PAIRS);

  final List<DelayFile.Source> sources = new ArrayList<>();
  private final Set<Integer> seen = new HashSet<>();
  private final Baseline baseline;
  private final Optional<Integer> maxLag;
  private final Optional<Integer> reference;
  private final Optional<Set<Integer>> inverted;
  private final boolean allPairs;

  /** Either calibrator, with the channel that it was asked to measure against. */
  private record Pool(int reference, Consumer<Event> add, Supplier<Calibration> finish) {}

  Pooling(Arguments arguments) {
    baseline = arguments.get(JobOptions.BASELINE);
    allPairs = arguments.get(ALL_PAIRS);
    maxLag = arguments.find(MAX_LAG);
    reference = arguments.find(REFERENCE);
    inverted = arguments.find(INVERTED);
  }

  Calibration calibrate(List<Input> inputs, Selection selection, Log log) throws IOException {
    Map<String, String> trees = new HashMap<>();
    Feed.Check check =
        (reader, source) -> {
          requireChannels(reader.channels());
          seen.addAll(reader.channels());
          trees.put(source.fingerprint(), reader.tree());
        };
    try (Feed feed = new Feed(inputs, selection, EntryReader.Purpose.ANALYSIS, log, check)) {
      ArtefactWatch artefacts = ArtefactWatch.forCalibration(inputs, baseline);
      feed.showTo(artefacts);
      Pool pool = pool(feed);
      artefacts.warn(log);
      for (ResultMetadata.Part part : feed.parts()) {
        ResultMetadata.Source source = feed.sources().get(part.file());
        sources.add(
            new DelayFile.Source(
                source.name(),
                source.fingerprint(),
                trees.getOrDefault(source.fingerprint(), ""),
                part.from(),
                part.to()));
      }
      if (pool == null) {
        throw new DataException(
            inputs.get(0).label() + ": there are no events to calibrate on; check --entries");
      }
      return finish(pool, inputs.get(0), log);
    }
  }

  private void requireChannels(List<Integer> channels) throws MismatchException {
    if (channels.size() == 1) {
      throw new MismatchException(
          "it has one channel, and delays need two; tamce inspect shows how to read it");
    }
    long total = Stream.concat(seen.stream(), channels.stream()).distinct().count();
    if (allPairs && total > PairCalibrator.MAX_CHANNELS) {
      throw new MismatchException(
          "it brings the channels to "
              + total
              + ", and --all-pairs takes "
              + PairCalibrator.MAX_CHANNELS
              + "; pick some with --channels");
    }
    for (int named :
        Stream.concat(reference.stream(), inverted.stream().flatMap(Set::stream)).toList()) {
      if (!channels.isEmpty() && !channels.contains(named)) {
        throw new MismatchException(
            "--reference or --inverted names channel "
                + named
                + ", but the channels are "
                + OptionValues.channelText(channels));
      }
    }
  }

  private @Nullable Pool pool(Feed feed) throws IOException {
    Pool pool = null;
    Entry entry = new Entry();
    while (feed.next(entry)) {
      Event event = entry.waveforms();
      if (event.channelCount() > 0 && event.length() > 0) {
        pool = pool == null ? start(event) : pool;
        pool.add().accept(event);
      }
      feed.showProgress();
    }
    return pool;
  }

  private Pool start(Event first) {
    int lag = Specimen.lag(maxLag, first);
    int channel = reference.orElse(first.channel(0));

    if (allPairs) {
      PairCalibrator pairs = new PairCalibrator(lag, baseline);
      return new Pool(
          channel,
          pairs::add,
          () ->
              inverted
                  .map(given -> pairs.finish(channel, given))
                  .orElseGet(() -> pairs.finish(channel)));
    }
    Calibrator single = new Calibrator(channel, lag, baseline);
    return new Pool(
        channel, single::add, () -> inverted.map(single::finish).orElseGet(single::finish));
  }

  private static Calibration finish(Pool pool, Input first, Log log) throws DataException {
    try {
      Calibration calibration = pool.finish().get();
      if (calibration.reference() != pool.reference()) {
        log.warning(
            "no clear peak ties channel "
                + pool.reference()
                + " to most of the others, so channel "
                + calibration.reference()
                + " is the reference");
      }
      return calibration;
    } catch (IllegalStateException e) {
      throw new DataException(
          first.label() + ": " + e.getMessage() + "; pick another with --reference", e);
    }
  }

  Map<String, String> settings(Selection selection, Calibration calibration) {
    Map<String, String> settings = new LinkedHashMap<>();
    selection.values().forEach((option, value) -> settings.put(option.key(), value));
    settings.put(JobOptions.BASELINE.name(), baseline.toString());
    settings.put(MAX_LAG.name(), Integer.toString(calibration.maxLag()));
    if (allPairs) {
      settings.put(ALL_PAIRS.name(), "true");
    }
    inverted.ifPresent(ids -> settings.put(INVERTED.name(), INVERTED.type().format(ids)));
    return settings;
  }
}
