package org.tamce.job.engine;

import java.io.Closeable;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.tamce.common.DataException;
import org.tamce.common.Notices;
import org.tamce.common.Text;
import org.tamce.common.Version;
import org.tamce.histograms.model.Row;
import org.tamce.histograms.model.RowSink;
import org.tamce.histograms.model.TupleColumn;
import org.tamce.histograms.result.Binning;
import org.tamce.histograms.result.ResultMetadata;
import org.tamce.io.InputOptions;
import org.tamce.io.input.EntryReader;
import org.tamce.io.input.Field;
import org.tamce.io.input.Input;
import org.tamce.io.options.Selection;
import org.tamce.job.JobConfig;
import org.tamce.job.JobOptions;
import org.tamce.job.Shard;
import org.tamce.job.internal.columns.NtupleLayout;

/** Scores the events of some inputs, and hands their rows on in the order of the input. */
public final class ScoringPass implements Closeable {
  private final List<Input> inputs;
  private final JobConfig config;
  private final List<InputFraction> fractions;
  private final JobLog log;
  private final InputCheck check;
  private final InputSequence sequence;
  private final ArtefactCheck artefacts;
  private final Selection found;
  private final List<Field> fields;

  /** Opens the first input, which settles the columns, to score the configuration's shard. */
  public static ScoringPass open(List<Input> inputs, JobConfig config, JobDelays delays, JobLog log)
      throws IOException {
    return new ScoringPass(
        inputs, InputFraction.ofShard(shardOf(config), inputs), config, delays, log);
  }

  private static Shard shardOf(JobConfig config) {
    return config.find(JobOptions.SHARD).orElse(Shard.WHOLE);
  }

  /** The same, to score some fraction of each input. */
  public ScoringPass(
      List<Input> inputs,
      List<InputFraction> fractions,
      JobConfig given,
      JobDelays delays,
      JobLog log)
      throws IOException {
    this.inputs = inputs;
    config = ImpliedOptions.addTo(delays.applyTo(given));
    this.fractions = fractions;
    this.log = log;
    check = new InputCheck(delays, config, log);
    sequence =
        new InputSequence(
            inputs,
            fractions,
            Selection.of(config.options()),
            EntryReader.Purpose.ANALYSIS,
            log,
            check);
    found = sequence.reader().selection();
    fields = sequence.reader().fields();
    if (sequence.reader().channels().isEmpty()
        && (!delays.listed().isEmpty() || config.get(JobOptions.HEALTH))) {
      try {
        check.settle(firstChannels());
      } catch (DataException e) {
        close();
        throw e;
      }
    }
    artefacts = ArtefactCheck.forJob(inputs, config, check.delays());
    sequence.showTo(artefacts);
  }

  /** An empty input has no channels for a list of delays or for health, so a later one must say. */
  private List<Integer> firstChannels() throws IOException {
    for (Input input : inputs) {
      try (EntryReader reader =
          EntryReader.open(
              input,
              Selection.of(config.options()),
              EntryReader.Purpose.ANALYSIS,
              Notices.IGNORED)) {
        if (!reader.channels().isEmpty()) {
          return reader.channels();
        }
      } catch (DataException e) {
        // The sequence reports this input when it comes to it.
      }
    }
    return List.of();
  }

  /** Returns the columns of the ntuple. */
  public List<TupleColumn> columns() {
    return check.layout().columns();
  }

  /** Returns the axes of the histograms. */
  public Binning binning() {
    return ImpliedOptions.binning(config.options());
  }

  /** Returns the input that is open: the first, until the job is run. */
  public EntryReader reader() {
    return sequence.reader();
  }

  /** Scores every event, and returns the provenance of the rows. */
  public ResultMetadata run(int threads, RowSink rows, Optional<? extends RowSink> series)
      throws IOException {
    OrderedWorkers.run(workers(threads, rows, series));
    return finish();
  }

  /** Does the same, but goes on from a checkpoint, and brings that up to date after each input. */
  public ResultMetadata resume(int threads, RowSink rows, Checkpoint checkpoint)
      throws IOException {
    Optional<ResultMetadata> done =
        checkpoint.restore(identity(), sequence.fingerprints(), new Row(columns()), rows, log);
    if (done.isPresent()) {
      log.info(
          "tamce: going on after "
              + done.get().inputs().size()
              + " of "
              + Text.count(inputs.size(), "input"));
      sequence.skip(done.get());
    }
    List<OrderedWorkers.Worker> workers =
        workers(threads, rows.andThen(checkpoint), Optional.empty());
    sequence.pauseAfterEachInput();
    do {
      OrderedWorkers.run(workers);
      artefacts.warn(log);
      checkpoint.save(
          provenance(sequence.fingerprints().withChecksums(sequence.sources(), fractions)), log);
    } while (sequence.openNext());
    return finish();
  }

  private Map<String, String> identity() {
    Map<String, String> identity = new LinkedHashMap<>();
    identity.put("release", Version.NUMBER);
    ImpliedOptions.settings(DelayRule.withFixed(config, Map.of()), found)
        .forEach((name, value) -> identity.put("--" + name, value));
    identity.put("--strict", String.valueOf(log.isStrict()));
    identity.put("delays", new TreeMap<>(check.delays()).toString());
    for (int i = 0; i < inputs.size(); i++) {
      ResultMetadata.InputIdentity source = sequence.fingerprints().source(i);
      String input = "input " + i;
      identity.put(input, source.name() + " " + source.fingerprint());
      source
          .companions()
          .forEach((name, value) -> identity.put(input + "'s companion file " + name, value));
    }
    identity.put(
        "--shard",
        fractions.stream()
            .map(fraction -> fraction.from() + "-" + fraction.to() + "/" + fraction.whole())
            .toList()
            .toString());
    return identity;
  }

  private List<OrderedWorkers.Worker> workers(
      int threads, RowSink rows, Optional<? extends RowSink> series) {
    sequence.expectHelp(threads - 1);
    JobConfig aligned = check.alignedConfig();
    NtupleLayout layout = check.layout();
    return Stream.<OrderedWorkers.Worker>generate(
            () ->
                new BatchWorker(
                    sequence,
                    check,
                    new BatchScorer(aligned, fields),
                    layout,
                    rows,
                    series.map(SeriesTable::new)))
        .limit(threads)
        .toList();
  }

  private ResultMetadata finish() throws IOException {
    artefacts.warn(log);
    if (fractions.stream().allMatch(InputFraction::isAll)
        && sequence.parts().stream().allMatch(part -> part.to() == part.from())) {
      log.warning(
          "there are no events"
              + (found.has(InputOptions.ENTRIES)
                  ? " in --entries " + found.entries()
                  : " in the input"));
    }
    // A merge tells a stale shard by the checksums of the inputs that it has scored.
    Shard shard = shardOf(config);
    return provenance(
        shard.equals(Shard.WHOLE)
            ? sequence.sources()
            : sequence
                .fingerprints()
                .withChecksums(sequence.sources(), InputFraction.ofShard(shard, inputs)));
  }

  private ResultMetadata provenance(List<ResultMetadata.InputIdentity> sources) {
    return new ResultMetadata(
        Version.NUMBER,
        ImpliedOptions.settings(check.alignedConfig(), found),
        check.delays(),
        sources,
        sequence.parts(),
        log.warnings());
  }

  @Override
  public void close() throws IOException {
    sequence.close();
  }
}
