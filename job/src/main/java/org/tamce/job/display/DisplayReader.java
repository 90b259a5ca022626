package org.tamce.job.display;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tamce.analysis.Analyzer;
import org.tamce.analysis.Delays;
import org.tamce.analysis.Event;
import org.tamce.analysis.Precision;
import org.tamce.analysis.Series;
import org.tamce.analysis.Settings;
import org.tamce.common.DataException;
import org.tamce.common.Problems;
import org.tamce.common.UsageException;
import org.tamce.histograms.model.IntegerColumn;
import org.tamce.histograms.model.Row;
import org.tamce.histograms.result.Columns;
import org.tamce.histograms.result.ResultMetadata;
import org.tamce.io.InputOptions;
import org.tamce.io.input.Entry;
import org.tamce.io.input.UrlStorage;
import org.tamce.job.ChannelGroup;
import org.tamce.job.JobConfig;
import org.tamce.job.JobOptions;
import org.tamce.job.engine.DropoutInjection;
import org.tamce.job.engine.GroupCopies;
import org.tamce.job.output.NamedResult;

/**
 * Gives the display of any row of a result. A result holds no waveforms, so they are read again
 * from the inputs that its provenance names. The last of those stays open.
 */
public final class DisplayReader implements Closeable {
  private static final double TOLERANCE = 1e-6;
  private static final double TOLERANCE_IN_SINGLE = 2e-4;

  private final ResultMetadata metadata;
  private final JobConfig config;
  private final UrlStorage storage;
  private @Nullable OpenEntries open;
  private int openFile;

  /** Opens no input yet, and later only URLs on the servers that the storage trusts. */
  public DisplayReader(ResultMetadata metadata, UrlStorage storage) {
    this.storage = storage;
    this.metadata = metadata;
    config = NamedResult.configOf(metadata);
  }

  /**
   * Reads a row's event.
   *
   * @param groupName empty for the first group, or for all channels if the job has no groups
   * @throws DataException if the input is gone, or no longer gives the row's G and Q
   */
  public EventDisplay read(Row row, String groupName) throws IOException {
    Optional<ChannelGroup> group = group(groupName);
    int file = (int) IntegerColumn.named(row.columns(), Columns.FILE).get(row);
    OpenEntries entries = entries(file);
    Entry entry = entries.read(IntegerColumn.named(row.columns(), Columns.ENTRY).get(row));
    Delays delays = entries.delaysOf(entry);
    Settings settings = config.settings().get(0).withDelays(delays);
    Event measured = new Event();
    measured.copyFrom(entry.waveforms());
    new DropoutInjection(config).apply(measured, entry.number());
    EventDisplay display =
        new EventDisplay(
            row,
            metadata.inputs().get(file).name(),
            group.map(ChannelGroup::name).orElse(""),
            scored(measured, group, new Analyzer(settings)),
            truth(entry, group, settings),
            delays,
            settings.window(),
            entries.nanosecondsPerSample());
    check(display);
    return display;
  }

  private Optional<ChannelGroup> group(String name) {
    Optional<ChannelGroup> found =
        config.groups().stream()
            .filter(group -> name.isEmpty() || group.name().equals(name))
            .findFirst();
    if (found.isEmpty() && !name.isEmpty()) {
      List<String> names = config.groups().stream().map(ChannelGroup::name).toList();
      throw new UsageException(
          "there is no group "
              + Problems.quote(name)
              + (names.isEmpty()
                  ? ", as the job has none"
                  : "; there are " + String.join(", ", names)));
    }
    return found;
  }

  private OpenEntries entries(int file) throws IOException {
    if (open == null || file != openFile) {
      close();
      open = new OpenEntries(metadata.inputs().get(file), config, storage);
      openFile = file;
    }
    return open;
  }

  private Optional<EventDisplay.ScoredWaveforms> truth(
      Entry entry, Optional<ChannelGroup> group, Settings settings) {
    if (entry.truth().channelCount() > 0) {
      return Optional.of(scored(entry.truth(), group, Analyzer.forTruth(settings)));
    }
    return config.options().has(JobOptions.INJECT) && !config.options().has(InputOptions.TRUTH)
        ? Optional.of(scored(entry.waveforms(), group, new Analyzer(settings)))
        : Optional.empty();
  }

  private static EventDisplay.ScoredWaveforms scored(
      Event all, Optional<ChannelGroup> group, Analyzer analyzer) {
    Event event = group.map(some -> new GroupCopies(some).of(List.of(all)).get(0)).orElse(all);
    return new EventDisplay.ScoredWaveforms(event, analyzer.series(event));
  }

  private void check(EventDisplay display) throws DataException {
    if (display.peak().isEmpty()) {
      return;
    }
    int peak = display.peak().get().from();
    Series series = display.measured().series();
    double tolerance =
        config.get(JobOptions.PRECISION) == Precision.DOUBLE ? TOLERANCE : TOLERANCE_IN_SINGLE;
    if (!series.has(peak)
        || Math.abs(series.g(peak) - display.ofGroup(Columns.G)) > tolerance
        || Math.abs(series.q(peak) - display.ofGroup(Columns.Q)) > tolerance) {
      throw new DataException(
          display.input()
              + ": entry "
              + display.integer(Columns.ENTRY)
              + " no longer gives the G and Q that the result holds; run the job again");
    }
  }

  @Override
  public void close() throws IOException {
    OpenEntries last = open;
    open = null;
    if (last != null) {
      last.close();
    }
  }
}
