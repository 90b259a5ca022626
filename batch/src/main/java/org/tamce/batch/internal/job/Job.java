package org.tamce.batch.internal.job;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.tamce.batch.internal.console.Log;
import org.tamce.common.DataException;
import org.tamce.common.Notices;
import org.tamce.common.Text;
import org.tamce.common.Version;
import org.tamce.histograms.Heading;
import org.tamce.histograms.model.Row;
import org.tamce.histograms.model.RowSink;
import org.tamce.histograms.model.TupleColumn;
import org.tamce.histograms.result.Columns;
import org.tamce.histograms.result.ResultMetadata;
import org.tamce.io.input.EntryReader;
import org.tamce.io.input.Input;
import org.tamce.io.internal.event.Field;
import org.tamce.io.options.InputOption;
import org.tamce.io.options.Selection;

/** Scores the events of some inputs, and hands their rows on in the order of the input. */
public final class Job implements Closeable {
  /** The heading of the table of G[n] and Q[n]. */
  public static final Heading SERIES = Heading.of("series", "G and Q of every window");

  /** The columns of that table. */
  public static final List<TupleColumn> SERIES_COLUMNS =
      Stream.concat(
              Columns.ALWAYS.stream().limit(3),
              Stream.of(
                  new TupleColumn("window", TupleColumn.Type.INT),
                  new TupleColumn(Columns.G, TupleColumn.Type.DOUBLE),
                  new TupleColumn(Columns.Q, TupleColumn.Type.DOUBLE)))
          .toList();

  private final List<Input> inputs;
  private final Recipe recipe;
  private final List<Share> shares;
  private final Log log;
  private final Admission admission;
  private final Feed feed;
  private final ArtefactWatch artefacts;
  private final Selection found;
  private final List<Field> fields;

  /** Opens the first input, which settles the columns. */
  public Job(List<Input> inputs, Recipe recipe, DelayChoice delays, Log log) throws IOException {
    this(inputs, Shard.WHOLE.shares(inputs), recipe, delays, log);
  }

  /** The same, to score only a share of each input. */
  public Job(List<Input> inputs, List<Share> shares, Recipe recipe, DelayChoice delays, Log log)
      throws IOException {
    this.inputs = inputs;
    this.recipe = recipe;
    this.shares = shares;
    this.log = log;
    admission = new Admission(delays, recipe, log);
    feed =
        new Feed(inputs, shares, recipe.selection(), EntryReader.Purpose.ANALYSIS, log, admission);
    found = feed.reader().selection();
    fields = feed.reader().fields();
    if (feed.reader().channels().isEmpty()
        && (!delays.listed().isEmpty() || recipe.additions().health())) {
      try {
        admission.settle(firstChannels());
      } catch (DataException e) {
        close();
        throw e;
      }
    }
    artefacts = ArtefactWatch.forJob(inputs, recipe, admission.delays());
    feed.showTo(artefacts);
  }

  /** An empty input has no channels for a list of delays or for health, so a later one must say. */
  private List<Integer> firstChannels() throws IOException {
    for (Input input : inputs) {
      try (EntryReader reader =
          EntryReader.open(
              input, recipe.selection(), EntryReader.Purpose.ANALYSIS, Notices.IGNORED)) {
        if (!reader.channels().isEmpty()) {
          return reader.channels();
        }
      } catch (DataException e) {
        // The feed reports this input when it comes to it.
      }
    }
    return List.of();
  }

  /** Returns the columns of the ntuple. */
  public List<TupleColumn> columns() {
    return admission.columns();
  }

  /** Returns the input that is open: the first, until the job is run. */
  public EntryReader reader() {
    return feed.reader();
  }

  /** Scores every event, and returns the provenance of the rows. */
  public ResultMetadata run(int threads, RowSink rows, Optional<? extends RowSink> series)
      throws IOException {
    Relay.run(workers(threads, rows, series));
    return finish();
  }

  /** Does the same, but goes on from a checkpoint, and brings that up to date after each input. */
  public ResultMetadata resume(int threads, RowSink rows, Checkpoint checkpoint)
      throws IOException {
    Optional<ResultMetadata> done =
        checkpoint.restore(identity(), fingerprints(), new Row(columns()), rows, log);
    if (done.isPresent()) {
      log.progress()
          .say(
              "tamce: going on after "
                  + done.get().inputs().size()
                  + " of "
                  + Text.count(inputs.size(), "input"));
      feed.skip(done.get());
    }
    RowSink both =
        row -> {
          rows.add(row);
          checkpoint.add(row);
        };
    List<Relay.Worker> workers = workers(threads, both, Optional.empty());
    feed.pauseAfterEachInput();
    do {
      Relay.run(workers);
      artefacts.warn(log);
      checkpoint.save(provenance(fingerprints().withChecksums(feed.sources(), shares)), log);
    } while (feed.openNext());
    return finish();
  }

  Fingerprints fingerprints() {
    return feed.fingerprints();
  }

  private Map<String, String> identity() {
    Map<String, String> identity = new LinkedHashMap<>();
    identity.put("release", Version.NUMBER);
    recipe
        .withDelays(Map.of())
        .toOptions(found)
        .forEach((name, value) -> identity.put("--" + name, value));
    identity.put("--strict", String.valueOf(log.isStrict()));
    identity.put("delays", new TreeMap<>(admission.delays()).toString());
    for (int i = 0; i < inputs.size(); i++) {
      ResultMetadata.Source source = fingerprints().source(i);
      String input = "input " + i;
      identity.put(input, source.name() + " " + source.fingerprint());
      source
          .companions()
          .forEach((name, value) -> identity.put(input + "'s companion file " + name, value));
    }
    identity.put(
        "--shard",
        shares.stream()
            .map(share -> share.from() + "-" + share.to() + "/" + share.whole())
            .toList()
            .toString());
    return identity;
  }

  private List<Relay.Worker> workers(
      int threads, RowSink rows, Optional<? extends RowSink> series) {
    Row row = new Row(columns());
    Row seriesRow = new Row(SERIES_COLUMNS);
    feed.expectHelp(threads - 1);
    List<Relay.Worker> workers = new ArrayList<>();
    while (workers.size() < threads) {
      Batch batch = new Batch(recipe.withDelays(admission.delays()), admission.channels(), fields);
      workers.add(
          new Relay.Worker() {
            @Override
            public boolean read() throws IOException {
              return batch.fill(feed);
            }

            @Override
            public boolean help() {
              return feed.help();
            }

            @Override
            public void score() {
              batch.score();
            }

            @Override
            public void write() throws IOException {
              batch.writeRows(row, rows);
              if (series.isPresent()) {
                batch.writeSeries(seriesRow, series.get());
              }
            }
          });
    }
    return workers;
  }

  private ResultMetadata finish() throws IOException {
    artefacts.warn(log);
    if (shares.stream().allMatch(Share::isAll)
        && feed.parts().stream().allMatch(part -> part.to() == part.from())) {
      log.warning(
          "there are no events"
              + (found.has(InputOption.ENTRIES)
                  ? " in --entries " + found.entries()
                  : " in the input"));
    }
    return provenance(feed.sources());
  }

  private ResultMetadata provenance(List<ResultMetadata.Source> sources) {
    return new ResultMetadata(
        Version.NUMBER,
        recipe.withDelays(admission.delays()).toOptions(found),
        admission.delays(),
        sources,
        feed.parts(),
        log.warnings());
  }

  @Override
  public void close() throws IOException {
    feed.close();
  }
}
