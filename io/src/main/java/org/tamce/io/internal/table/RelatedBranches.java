package org.tamce.io.internal.table;

import static org.tamce.io.InputOptions.BOARD_ID;
import static org.tamce.io.InputOptions.CHANNEL_ID;
import static org.tamce.io.InputOptions.EVENT_ID;
import static org.tamce.io.InputOptions.MASK;
import static org.tamce.io.InputOptions.TIME;
import static org.tamce.io.InputOptions.TRUTH;
import static org.tamce.io.InputOptions.WAVEFORMS;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tamce.common.table.Column;
import org.tamce.common.table.ColumnNames;
import org.tamce.common.table.Table;
import org.tamce.io.InputOptions;
import org.tamce.io.SampleAxis;
import org.tamce.io.options.Selection;
import org.tamce.option.Option;

/** Finds the branches that go with waveforms that are already chosen. */
public final class RelatedBranches {
  private static final int ENTRIES_LOOKED_AT = 8;

  private final Table table;
  private final ColumnNames names;

  /** Indexes a table. */
  public RelatedBranches(Table table) {
    this.table = table;
    names = new ColumnNames(table);
  }

  /** Returns the event number, mask and truth that seem to go with some waveforms. */
  public Selection extras(Selection layout) throws IOException {
    List<Column> waveforms = ObjectWaveforms.find(names, layout.names(WAVEFORMS));
    Map<Option<?>, String> options = new HashMap<>();
    if (!layout.has(TIME) && layout.sampleAxis() != SampleAxis.ENTRY) {
      BranchRole.EVENT.scalar(names).ifPresent(id -> options.put(EVENT_ID, names.shortName(id)));
    }
    if (waveforms.size() == 1 && waveforms.get(0).depth() > 0) {
      shapedLike(waveforms.get(0), BranchRole.MASK).ifPresent(name -> options.put(MASK, name));
      shapedLike(waveforms.get(0), BranchRole.TRUTH).ifPresent(name -> options.put(TRUTH, name));
    }
    return Selection.parse(options);
  }

  private Optional<String> shapedLike(Column waveforms, BranchRole role) throws IOException {
    for (Column column : role.columns(names, waveforms.depth())) {
      if (!column.equals(waveforms) && size(column).equals(size(waveforms))) {
        return Optional.of(names.list(List.of(column)));
      }
    }
    return Optional.empty();
  }

  private static List<Integer> size(Column column) throws IOException {
    ColumnProfile profile = new ColumnProfile(column, ENTRIES_LOOKED_AT);
    return List.of(profile.rows(), profile.length());
  }

  /** Returns the options that other branches call for, and that a user has not given. */
  public Selection overlooked(Selection selection) throws IOException {
    List<Column> waveforms = ObjectWaveforms.find(names, selection.names(WAVEFORMS));
    Column first = waveforms.get(0);
    if (waveforms.size() > 1 || first.depth() == 0) {
      return Selection.NONE;
    }
    Map<Option<?>, String> options = new HashMap<>();
    BranchRole.MASK.columns(names, first.depth()).stream()
        .filter(column -> !column.equals(first) && column.shape().equals(first.shape()))
        .forEach(column -> options.put(MASK, names.shortName(column)));
    IdGuess ids = new IdGuess(table, names);
    Selection ofRows = Selection.NONE;
    if (first.depth() > 1 && first.shape().get(0) == Column.VARIABLE) {
      Selection layout = selection.only(WAVEFORMS, InputOptions.SAMPLE_AXIS);
      ofRows = ids.ofRows(first, layout);
    } else if (first.depth() == 1 && selection.has(CHANNEL_ID) && !ChannelTrees.isJoined(table)) {
      ids.board()
          .map(names::shortName)
          .filter(board -> !selection.text(CHANNEL_ID).equals(Optional.of(board)))
          .ifPresent(board -> options.put(BOARD_ID, board));
    }
    Selection overlooked = ofRows.orElse(Selection.parse(options));
    for (Option<?> given : selection.options().given()) {
      overlooked = overlooked.without(given);
    }
    return overlooked;
  }

  /** Returns the options for each level of the waveforms that may hold the samples. */
  public List<Selection> sampleAxes(Selection selection) throws IOException {
    List<Column> waveforms = ObjectWaveforms.find(names, selection.names(WAVEFORMS));
    Column first = waveforms.get(0);
    if (waveforms.size() > 1 || first.depth() != 2 || selection.has(InputOptions.SAMPLE_AXIS)) {
      return List.of(Selection.NONE);
    }
    int rows = first.shape().get(0);
    if (rows != Column.VARIABLE
        && rows < Math.max(RowKind.SHORTEST_WAVEFORM, first.shape().get(1))) {
      return List.of(Selection.NONE);
    }
    Selection turned = Selection.of(InputOptions.SAMPLE_AXIS, SampleAxis.FIRST);
    return new ArrayClassifier(names)
        .classify(first).stream().map(way -> way.samplesFirst() ? turned : Selection.NONE).toList();
  }
}
