package org.tamce.report.plot;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tamce.analysis.Analyzer;
import org.tamce.analysis.Delays;
import org.tamce.analysis.Event;
import org.tamce.analysis.Series;
import org.tamce.common.DataException;
import org.tamce.common.Notices;
import org.tamce.common.Text;
import org.tamce.histograms.model.DoubleColumn;
import org.tamce.histograms.model.IntegerColumn;
import org.tamce.histograms.model.Row;
import org.tamce.histograms.result.Columns;
import org.tamce.histograms.result.ResultMetadata;
import org.tamce.io.InputOptions;
import org.tamce.io.input.Entry;
import org.tamce.io.input.EntryReader;
import org.tamce.io.input.Input;
import org.tamce.io.input.Inputs;
import org.tamce.io.options.Selection;
import org.tamce.job.JobConfig;
import org.tamce.job.engine.DelayRule;
import org.tamce.job.engine.DropoutInjection;
import org.tamce.job.engine.GroupCopies;
import org.tamce.job.engine.ImpliedOptions;
import org.tamce.job.output.NamedResult;
import org.tamce.option.Range;

/**
 * The displays of a run's most coherent and worst supported events. A result holds no waveforms, so
 * they are read again from the inputs that its provenance names.
 */
final class EventDisplays {
  private static final int MOST_CHANNELS = 16;
  private static final int WINDOWS_SHOWN = 6;
  private static final int MOST_SAMPLES = 20_000;

  private final ResultMetadata provenance;
  private final JobConfig config;
  private final Map<SelectedEvent, Figure> drawn = new HashMap<>();
  private final List<SelectedEvent> selected = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  private record SelectedEvent(Row row, String name, String kind) {
    long integer(String column) {
      return IntegerColumn.named(row.columns(), column).get(row);
    }

    double real(String column) {
      return DoubleColumn.named(row.columns(), column).get(row);
    }
  }

  EventDisplays(NamedResult run, String suffix) throws IOException {
    provenance = run.metadata();
    config = run.config();
    select(run.statistics().highest(), "highest_G" + suffix, "Highest G");
    select(run.statistics().weakest(), "lowest_Q" + suffix, "Lowest Q");
    Map<Long, List<SelectedEvent>> byInput =
        selected.stream()
            .sorted(Comparator.comparingLong(event -> event.integer(Columns.ENTRY)))
            .collect(Collectors.groupingBy(event -> event.integer(Columns.FILE)));
    for (Map.Entry<Long, List<SelectedEvent>> events : byInput.entrySet()) {
      try {
        draw(provenance.inputs().get(events.getKey().intValue()), events.getValue());
      } catch (DataException e) {
        notes.add(
            "Some events cannot be shown, as their waveforms must be read again: "
                + e.getMessage());
      }
    }
  }

  private void select(List<Row> rows, String name, String kind) {
    for (int rank = 1; rank <= rows.size(); rank++) {
      selected.add(
          new SelectedEvent(
              rows.get(rank - 1), "event_" + name + "_" + rank, kind + ", rank " + rank));
    }
  }

  List<Figure> figures() {
    return selected.stream().map(drawn::get).filter(Objects::nonNull).toList();
  }

  List<String> notes() {
    return notes;
  }

  private void draw(ResultMetadata.InputIdentity source, List<SelectedEvent> events)
      throws IOException {
    List<Path> files = source.files().stream().map(Path::of).toList();
    if (!new Input(files, null).fingerprint().equals(source.fingerprint())) {
      throw new DataException(files.get(0) + " is not here, or has changed");
    }
    Selection all =
        Selection.of(InputOptions.ENTRIES, Range.ALL).orElse(ImpliedOptions.selection(config));
    Input input = new Input(files, Inputs.of(files, all).get(0).format());
    try (EntryReader reader =
        EntryReader.open(
            input, Inputs.toReadAgain(input, all), EntryReader.Purpose.ANALYSIS, Notices.IGNORED)) {
      DelayRule.Lookup lookup = DelayRule.of(config, Notices.IGNORED).forInput(source, reader);
      Entry entry = new Entry();
      long current = -1;
      for (SelectedEvent event : events) {
        if (event.integer(Columns.ENTRY) != current) {
          current = event.integer(Columns.ENTRY);
          read(reader, current, entry);
        }
        Delays delays = lookup.of(entry);
        if (delays == null) {
          throw new DataException("entry " + current + " no longer has delays");
        }
        drawn.put(event, figure(event, firstGroup(entry), delays, source));
      }
    }
  }

  private void read(EntryReader reader, long number, Entry into) throws IOException {
    reader.skipTo(number);
    if (!reader.next(into) || into.damage() != null) {
      throw new DataException("entry " + number + " can no longer be read");
    }
    new DropoutInjection(config).apply(into);
  }

  private Event firstGroup(Entry entry) {
    return config.groups().isEmpty()
        ? entry.waveforms()
        : new GroupCopies(config.groups().get(0)).of(List.of(entry.waveforms())).get(0);
  }

  private Figure figure(
      SelectedEvent shown, Event event, Delays delays, ResultMetadata.InputIdentity source)
      throws DataException {
    Series series = new Analyzer(config.settings().get(0).withDelays(delays)).series(event);
    int peak = (int) shown.integer(Columns.PEAK);
    if (!series.has(peak) || Math.abs(series.g(peak) - shown.real(Columns.G)) > 1e-6) {
      throw new DataException(source.name() + " no longer gives the G that the result holds");
    }
    int window = config.settings().get(0).window();
    int length =
        Math.min(event.length(), Math.min(MOST_SAMPLES, Math.max(400, WINDOWS_SHOWN * window)));
    // Large delays can put the peak outside the record of a channel without delay.
    int earliest = Math.min(0, peak);
    int latest = Math.max(event.length(), peak + window) - length;
    int from = Math.max(earliest, Math.min(latest, peak - Math.max(0, length - window) / 2));
    List<EventFigure.Line> traces =
        IntStream.range(0, Math.min(event.channelCount(), MOST_CHANNELS))
            .mapToObj(row -> line(event, delays, row, from, length))
            .toList();
    List<Integer> windows =
        IntStream.range(from, from + length).takeWhile(series::has).boxed().toList();
    String title =
        Text.format(
            "%s: input %d, entry %d, G = %.3f, Q = %.3f",
            shown.kind(),
            shown.integer(Columns.FILE),
            shown.integer(Columns.ENTRY),
            shown.real(Columns.G),
            shown.real(Columns.Q));
    String caption =
        shown.kind()
            + ": event "
            + shown.integer(Columns.EVENT)
            + " of "
            + source.name()
            + (config.groups().isEmpty() ? "" : ", group " + config.groups().get(0).name())
            + (traces.size() < event.channelCount()
                ? ", first " + traces.size() + " of " + event.channelCount() + " channels"
                : "")
            + ". Each aligned trace has its own scale; gaps are grey, and the reported window is"
            + " yellow."
            + ImpliedOptions.nanosecondsPerSample(config)
                .map(
                    ns ->
                        Text.format(
                            " It starts at %.1f ns, and a sample is %.4g ns.", peak * ns, ns))
                .orElse("");
    return new EventFigure(
            title,
            traces,
            from,
            length,
            windows.stream().map(series::g).toList(),
            windows.stream().map(series::q).toList(),
            peak,
            window)
        .figure(shown.name(), caption);
  }

  private static EventFigure.Line line(Event event, Delays delays, int row, int from, int length) {
    double delay = delays.forChannel(event.channel(row));
    int first = from + (int) Math.floor(delay);
    List<Double> samples =
        IntStream.rangeClosed(first, first + length)
            .mapToObj(
                n ->
                    n >= 0 && n < event.length() && event.isObserved(row, n)
                        ? event.samples(row)[n]
                        : Double.NaN)
            .toList();
    return new EventFigure.Line(Integer.toString(event.channel(row)), first - delay, samples);
  }
}
