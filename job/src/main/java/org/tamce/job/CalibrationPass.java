package org.tamce.job;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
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
import org.tamce.common.DataException;
import org.tamce.common.MismatchException;
import org.tamce.common.OptionValues;
import org.tamce.histograms.result.ResultMetadata;
import org.tamce.io.InputOptions;
import org.tamce.io.input.Entry;
import org.tamce.io.input.EntryReader;
import org.tamce.io.input.Input;
import org.tamce.io.options.Selection;
import org.tamce.job.engine.ArtefactCheck;
import org.tamce.job.engine.InputSequence;
import org.tamce.job.engine.JobLog;
import org.tamce.job.engine.LagRange;
import org.tamce.job.engine.StoredDelays;
import org.tamce.option.OptionSet;

/** The pass of a calibration over its events. */
final class CalibrationPass {
  final List<StoredDelays.CalibrationInput> sources = new ArrayList<>();
  private final Set<Integer> seen = new HashSet<>();
  private final Set<Optional<Double>> rates = new HashSet<>();
  private final Baseline baseline;
  private final Optional<Integer> maxLag;
  private final Optional<Integer> reference;
  private final Optional<Set<Integer>> inverted;
  private final boolean allPairs;
  private final int threads;

  /** Either calibrator, with the channel that it was asked to measure against. */
  private record Accumulation(int reference, Consumer<Event> add, Supplier<Calibration> finish) {}

  CalibrationPass(JobConfig config, OptionSet options) {
    baseline = config.get(JobOptions.BASELINE);
    allPairs = options.get(CalibrationJob.ALL_PAIRS);
    threads = options.get(RunOptions.THREADS);
    maxLag = options.find(CalibrationJob.MAX_LAG);
    reference = options.find(CalibrationJob.REFERENCE);
    inverted = options.find(CalibrationJob.INVERTED);
  }

  Calibration calibrate(List<Input> inputs, Selection selection, JobLog log) throws IOException {
    Map<String, String> trees = new HashMap<>();
    InputSequence.Check check =
        (reader, source) -> {
          requireChannels(reader.channels());
          seen.addAll(reader.channels());
          rates.add(reader.sampleRate());
          trees.put(source.fingerprint(), reader.tree());
        };
    try (InputSequence sequence =
        new InputSequence(inputs, selection, EntryReader.Purpose.ANALYSIS, log, check)) {
      ArtefactCheck artefacts = ArtefactCheck.forCalibration(inputs, baseline);
      sequence.showTo(artefacts);
      Accumulation pool = accumulate(sequence);
      artefacts.warn(log);
      for (ResultMetadata.EntryInterval part : sequence.parts()) {
        ResultMetadata.InputIdentity source = sequence.sources().get(part.file());
        sources.add(
            new StoredDelays.CalibrationInput(
                source.name(),
                source.fingerprint(),
                trees.getOrDefault(source.fingerprint(), ""),
                part.from(),
                part.to()));
      }
      if (pool == null) {
        throw new DataException(
            inputs.get(0).label()
                + ": there are no events to calibrate on; check --entries"
                + (selection.has(InputOptions.CUT) ? " and --cut" : ""));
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

  private @Nullable Accumulation accumulate(InputSequence sequence) throws IOException {
    Accumulation pool = null;
    Entry entry = new Entry();
    while (sequence.next(entry)) {
      Event event = entry.waveforms();
      if (event.channelCount() > 0 && event.length() > 0) {
        pool = pool == null ? start(event) : pool;
        pool.add().accept(event);
      }
      sequence.showProgress();
    }
    return pool;
  }

  private Accumulation start(Event first) {
    int channel = reference.orElse(first.channel(0));

    if (allPairs) {
      PairCalibrator pairs = new PairCalibrator(LagRange.ofAllPairs(maxLag, first), baseline);
      pairs.setThreads(threads);
      return new Accumulation(
          channel,
          pairs::add,
          () ->
              inverted
                  .map(given -> pairs.finish(channel, given))
                  .orElseGet(() -> pairs.finish(channel)));
    }
    Calibrator single = new Calibrator(channel, LagRange.of(maxLag, first), baseline);
    single.setThreads(threads);
    return new Accumulation(
        channel, single::add, () -> inverted.map(single::finish).orElseGet(single::finish));
  }

  private static Calibration finish(Accumulation pool, Input first, JobLog log)
      throws DataException {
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

  /** Returns the sample rate in Hz, if all inputs have the same. */
  Optional<Double> sampleRate() {
    return rates.size() == 1 ? rates.iterator().next() : Optional.empty();
  }

  Map<String, String> settings(Selection selection, Calibration calibration) {
    Map<String, String> settings = new LinkedHashMap<>();
    settings.putAll(selection.options().toText());
    settings.put(JobOptions.BASELINE.name(), baseline.toString());
    settings.put(CalibrationJob.MAX_LAG.name(), Integer.toString(calibration.maxLag()));
    if (allPairs) {
      settings.put(CalibrationJob.ALL_PAIRS.name(), "true");
    }
    inverted.ifPresent(
        ids ->
            settings.put(
                CalibrationJob.INVERTED.name(), CalibrationJob.INVERTED.type().format(ids)));
    return settings;
  }
}
