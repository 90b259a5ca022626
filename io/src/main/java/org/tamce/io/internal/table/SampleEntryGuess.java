package org.tamce.io.internal.table;

import static org.tamce.io.InputOptions.CHANNEL_ID;
import static org.tamce.io.InputOptions.EVENT_ID;
import static org.tamce.io.InputOptions.SAMPLE_AXIS;
import static org.tamce.io.InputOptions.TIME;
import static org.tamce.io.InputOptions.WAVEFORMS;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tamce.analysis.Event;
import org.tamce.common.DataException;
import org.tamce.common.table.Column;
import org.tamce.common.table.ColumnNames;
import org.tamce.common.table.Table;
import org.tamce.io.internal.table.ColumnProfile.Hint;
import org.tamce.io.options.Selection;
import org.tamce.option.Option;

/**
 * Guesses whether each entry of a table is one sample. Any ntuple of scalars has that shape, so it
 * takes a time axis with even steps, or branches that have both the names and the values of pulses.
 */
final class SampleEntryGuess {
  private static final int ENTRIES_LOOKED_AT = 1 << 14;
  private static final int VALUES_LOOKED_AT = 1 << 20;
  private static final int EVENTS_LOOKED_AT = 3;

  private final ColumnNames names;
  private final ArrayClassifier classifier;
  private final Map<Option<?>, String> options = new HashMap<>(Map.of(SAMPLE_AXIS, "entry"));

  private SampleEntryGuess(ColumnNames names, ArrayClassifier classifier) {
    this.names = names;
    this.classifier = classifier;
  }

  static List<LayoutCandidate> of(Table table, ColumnNames names, ArrayClassifier classifier)
      throws IOException {
    List<Column> columns =
        table.columns().stream()
            .filter(
                column -> column.depth() == 0 || (column.depth() == 1 && column.shape().get(0) > 1))
            .filter(column -> column.entries() == table.entries())
            .toList();
    if (table.entries() < RowKind.SHORTEST_WAVEFORM || columns.size() > Event.MAX_CHANNELS) {
      return List.of();
    }
    long width = columns.stream().mapToLong(c -> c.depth() == 0 ? 1 : c.shape().get(0)).sum();
    long entries = Math.min(ENTRIES_LOOKED_AT, VALUES_LOOKED_AT / Math.max(1, width));
    try {
      return new SampleEntryGuess(names, classifier)
          .guess(columns, Math.min(table.entries(), entries));
    } catch (DataException e) {
      return List.of();
    }
  }

  private List<LayoutCandidate> guess(List<Column> columns, long entries) throws IOException {
    Optional<Column> event = BranchRole.EVENT.scalar(names);
    Optional<Column> channel = BranchRole.CHANNEL.scalar(names).filter(c -> event.isPresent());
    SampleEntries events = new SampleEntries(entries, event, Optional.empty(), channel);
    if (events.count() * RowKind.SHORTEST_WAVEFORM > entries) {
      return List.of();
    }
    Optional<Column> axis = timeAxis(events);
    if (event.isEmpty() && axis.isPresent()) {
      events = new SampleEntries(entries, event, axis, channel);
      if (events.count() > 1 || entries < axis.get().entries()) {
        options.put(TIME, names.shortName(axis.get()));
      }
    }
    event.ifPresent(column -> options.put(EVENT_ID, names.shortName(column)));
    channel.ifPresent(column -> options.put(CHANNEL_ID, names.shortName(column)));
    List<ArrayClassifier.ClassifiedArray> found = new ArrayList<>();
    for (Column column : columns) {
      if (channel.isEmpty() || column.depth() == 0) {
        asChannel(column, events, axis.isPresent()).ifPresent(found::add);
      }
    }
    return candidates(found);
  }

  private Optional<ArrayClassifier.ClassifiedArray> asChannel(
      Column column, SampleEntries events, boolean timed) throws IOException {
    Hint hint = classifier.hint(column);
    if (hint == Hint.AGAINST || (hint == Hint.NONE && !timed && !options.containsKey(EVENT_ID))) {
      return Optional.empty();
    }
    ColumnProfile profile = new ColumnProfile(events.waveforms(column), EVENTS_LOOKED_AT);
    ColumnProfile.Verdict verdict = profile.classify(hint, true);
    boolean plausible =
        switch (verdict.confidence()) {
          case NOISE -> hint == Hint.FOR && timed;
          // The entries of an event may also be its particles, but their number changes.
          case SIGNAL -> hint == Hint.FOR || timed || profile.hasOneLength();
          default -> false;
        };
    return plausible
        ? Optional.of(new ArrayClassifier.ClassifiedArray(column, false, profile, verdict))
        : Optional.empty();
  }

  private Optional<Column> timeAxis(SampleEntries events) throws IOException {
    for (Column column :
        Stream.of(BranchRole.TIME_AXIS, BranchRole.SAMPLE_NUMBER)
            .flatMap(role -> role.columns(names, 0).stream())
            .toList()) {
      if (new ColumnProfile(events.waveforms(column), 1).kind() == RowKind.RAMP) {
        return Optional.of(column);
      }
    }
    return Optional.empty();
  }

  private List<LayoutCandidate> candidates(List<ArrayClassifier.ClassifiedArray> found)
      throws DataException {
    List<List<ArrayClassifier.ClassifiedArray>> groups = new ArrayList<>();
    found.stream().filter(one -> one.profile().rows() > 1).forEach(one -> groups.add(List.of(one)));
    List<ArrayClassifier.ClassifiedArray> scalars =
        found.stream().filter(one -> one.profile().column().depth() == 1).toList();
    List<ArrayClassifier.ClassifiedArray> named =
        scalars.stream().filter(one -> classifier.hint(one.column()) == Hint.FOR).toList();
    if (scalars.size() > 1) {
      groups.add(named.size() > 1 ? named : scalars);
    }
    List<LayoutCandidate> candidates = new ArrayList<>();
    for (List<ArrayClassifier.ClassifiedArray> group : groups) {
      options.put(
          WAVEFORMS,
          names.list(group.stream().map(ArrayClassifier.ClassifiedArray::column).toList()));
      ColumnProfile first = group.get(0).profile();
      candidates.add(
          new LayoutCandidate(
              Selection.parse(options),
              group.stream()
                  .map(ArrayClassifier.ClassifiedArray::confidence)
                  .max(Comparator.naturalOrder())
                  .orElseThrow(),
              group.size() * first.rows(),
              first.length(),
              List.of()));
    }
    return candidates;
  }
}
