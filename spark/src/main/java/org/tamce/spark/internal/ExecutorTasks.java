package org.tamce.spark.internal;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;
import org.tamce.common.DataException;
import org.tamce.histograms.model.HistogramSums;
import org.tamce.histograms.model.TupleColumn;
import org.tamce.histograms.result.Binning;
import org.tamce.histograms.result.Booking;
import org.tamce.histograms.result.ResultMetadata;
import org.tamce.io.InputOptions;
import org.tamce.io.input.EntryReader;
import org.tamce.io.input.Input;
import org.tamce.job.JobConfig;
import org.tamce.job.JobOptions;
import org.tamce.job.engine.ImpliedOptions;
import org.tamce.job.engine.InputFraction;
import org.tamce.job.engine.JobDelays;
import org.tamce.job.engine.JobLog;
import org.tamce.job.engine.ScoringPass;
import org.tamce.job.engine.SeriesTable;
import org.tamce.job.engine.StoredDelays;
import org.tamce.job.signal.SignalStudy;
import org.tamce.job.signal.SignalSums;
import org.tamce.option.Range;

/**
 * The work of executors, with what they need to know of the job.
 *
 * @param delays by channel, as the first input settled them
 * @param delayPath the file that they are from, or empty
 */
record ExecutorTasks(
    JobConfig config,
    int threads,
    boolean strict,
    boolean hasSeries,
    StoredDelays delays,
    String delayPath,
    List<TupleColumn> columns,
    Broadcast<SerializableConfiguration> hadoop)
    implements Serializable {
  /** A partition's rows are held in memory, which this bounds for inputs of small events. */
  private static final long MOST_ENTRIES = 1 << 18;

  /** The same for the series, which has a row for each window. */
  private static final long MOST_ENTRIES_WITH_SERIES = 1 << 9;

  /** How an input is divided; not at all if it is left out. */
  record Survey(List<InputSplit> pieces, TaskMessages messages) implements Serializable {}

  /**
   * Opens an input, holds it to the job's layout, and cuts a fraction of it into pieces of a size.
   */
  Survey survey(InputReference origin, InputFraction fraction, long bytes) throws IOException {

    JobLog log = TaskMessages.newLog(strict);
    Input input = origin.find(hadoop.value().value());
    JobDelays choice = new JobDelays(Optional.of(Path.of(delayPath)), delays, List.of());
    List<InputSplit> pieces = List.of();
    try (ScoringPass job =
        new ScoringPass(List.of(input), List.of(fraction), config, choice, log)) {
      boolean health = config.get(JobOptions.HEALTH);
      if (!job.columns().equals(columns) && !(health && job.reader().channels().isEmpty())) {
        throw new DataException(
            input.locate(
                (health ? "its channels or its kept scalars" : "its kept scalars")
                    + " have other names or types than those of the first input"));
      }
      EntryReader reader = job.reader();
      double entries =
          (double) reader.contents().events()
              * (double) bytes
              / (double) Math.max(1, input.bytes());
      long most = hasSeries() ? MOST_ENTRIES_WITH_SERIES : MOST_ENTRIES;
      String channels = channels(reader);
      pieces =
          reader.pieces(Math.max(1, Math.min(most, (long) entries))).stream()
              .map(range -> new InputSplit(origin, range.from(), range.to(), channels))
              .toList();
    } catch (DataException e) {
      log.damage(e.getMessage() + "; the input is left out");
    }
    return new Survey(pieces, TaskMessages.of(log));
  }

  /** Where a tree's channels change from event to event, finding them takes a pass over it. */
  private static String channels(EntryReader reader) {
    boolean usable =
        reader.format().scansForChannels()
            && reader.channels().stream().allMatch(channel -> channel >= 0);
    return usable
        ? reader.channels().stream().map(String::valueOf).collect(Collectors.joining(","))
        : "";
  }

  /** Scores one piece. */
  PartitionResult score(InputSplit piece) throws IOException {
    JobConfig narrowed = config.with(InputOptions.ENTRIES, new Range(piece.from(), piece.to()));
    if (!piece.channels().isEmpty()) {
      narrowed =
          narrowed.with(
              InputOptions.CHANNELS, InputOptions.CHANNELS.type().parse(piece.channels()));
    }
    JobLog log = TaskMessages.newLog(strict);
    Input input = piece.origin().find(hadoop.value().value());
    // The survey has warned of the calibration once, for the whole input.
    StoredDelays bare = new StoredDelays(delays.delays(), List.of(), List.of());
    JobDelays choice = new JobDelays(Optional.empty(), bare, List.of());
    int file = piece.origin().index();
    PackedRows.Builder events = new PackedRows.Builder(columns, file);
    PackedRows.Builder series = new PackedRows.Builder(SeriesTable.COLUMNS, file);
    try (ScoringPass job = ScoringPass.open(List.of(input), narrowed, choice, log)) {
      ResultMetadata.EntryInterval part =
          job.run(threads, events, Optional.of(series).filter(wanted -> hasSeries()))
              .parts()
              .get(0);
      return new PartitionResult(
          events.build(),
          series.build(),
          new PartitionResult.Receipt(file, part.from(), part.to(), TaskMessages.of(log)));
    }
  }

  /** Returns empty histograms. */
  Booking book() {
    return new Booking(columns, binning());
  }

  Binning binning() {
    return ImpliedOptions.binning(ImpliedOptions.addTo(config).options());
  }

  /** Returns the signal and the background of one partition. */
  SignalSums separate(PartitionResult scored) throws IOException {
    SignalStudy study = new SignalStudy(columns, binning());
    scored.events().sendTo(study);
    return study.sums();
  }

  /** Returns the histograms of one partition. */
  List<HistogramSums> fill(PartitionResult scored) throws IOException {
    Booking booking = book();
    scored.events().sendTo(booking);
    return booking.sums();
  }
}
