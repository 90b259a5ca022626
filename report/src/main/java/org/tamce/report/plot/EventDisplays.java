package org.tamce.report.plot;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.tamce.common.DataException;
import org.tamce.histograms.model.IntegerColumn;
import org.tamce.histograms.model.Row;
import org.tamce.histograms.result.Columns;
import org.tamce.job.display.DisplayReader;
import org.tamce.job.display.EventDisplay;
import org.tamce.job.output.NamedResult;

/** The displays of a run's most extreme events. */
final class EventDisplays {
  private final List<RankedEvent> selected = new ArrayList<>();
  private final Map<RankedEvent, Figure> drawn = new HashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();

  private record RankedEvent(Row row, String name, String kind) {
    long integer(String column) {
      return IntegerColumn.named(row.columns(), column).get(row);
    }
  }

  EventDisplays(NamedResult run, String suffix, boolean supportVaries) throws IOException {
    select(run.statistics().highest(), "highest_G" + suffix, "Highest G");
    select(run.statistics().lowest(), "lowest_G" + suffix, "Lowest G");
    if (supportVaries) {
      select(run.statistics().weakest(), "lowest_Q" + suffix, "Lowest Q");
    }
    select(run.statistics().mostBiased(), "largest_bias" + suffix, "Largest bias");
    Comparator<RankedEvent> asStored =
        Comparator.comparingLong((RankedEvent event) -> event.integer(Columns.FILE))
            .thenComparingLong(event -> event.integer(Columns.ENTRY));
    try (DisplayReader reader = new DisplayReader(run.metadata(), run.storage())) {
      for (RankedEvent event : selected.stream().sorted(asStored).toList()) {
        try {
          EventDisplay display = reader.read(event.row(), "");
          drawn.put(event, EventFigure.of(display, display.nearPeak(), event.name(), event.kind()));
        } catch (DataException e) {
          note(e);
        }
      }
    } catch (UncheckedIOException e) {
      // A server that has gone since the events were scored must not cost the result.
      note(requireNonNull(e.getCause()));
    }
  }

  private void note(IOException problem) {
    notes.add(
        "Some events cannot be shown, as their waveforms must be read again: "
            + problem.getMessage());
  }

  private void select(List<Row> rows, String name, String kind) {
    for (int rank = 1; rank <= rows.size(); rank++) {
      selected.add(
          new RankedEvent(
              rows.get(rank - 1), "event_" + name + "_" + rank, kind + ", rank " + rank));
    }
  }

  List<Figure> figures() {
    return selected.stream().map(drawn::get).filter(Objects::nonNull).toList();
  }

  List<String> notes() {
    return List.copyOf(notes);
  }
}
