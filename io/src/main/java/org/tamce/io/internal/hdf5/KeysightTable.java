package org.tamce.io.internal.hdf5;

import static org.tamce.io.InputOptions.CHANNEL_TREES;
import static org.tamce.io.InputOptions.TREE;
import static org.tamce.io.InputOptions.WAVEFORMS;

import java.util.List;
import org.tamce.common.MismatchException;
import org.tamce.common.Notices;
import org.tamce.common.table.ColumnNames;
import org.tamce.common.table.Table;
import org.tamce.io.input.Inspection;
import org.tamce.io.input.OpenInput;
import org.tamce.io.internal.table.SampleClocks;
import org.tamce.io.internal.table.Suggestions;
import org.tamce.io.options.Selection;

/** The one table of an oscilloscope's file, whose waveforms need no guess. */
record KeysightTable(Table traces) implements Hdf5Tables {
  private static final String CHANNELS = "Channel*";

  @Override
  public List<String> names() {
    return List.of(traces.name());
  }

  @Override
  public Table choose(Selection options) throws MismatchException {
    if (options.has(CHANNEL_TREES)
        || !options.text(TREE).orElse(traces.name()).equals(traces.name())) {
      throw new MismatchException(
          "it is an oscilloscope's file, with the one table "
              + traces.name()
              + "; pick its traces with --waveforms or --channels");
    }
    return traces;
  }

  /** The traces of functions and memories are read only if there is no channel. */
  @Override
  public Selection complete(Table table, Selection given, Notices notices) {
    String usual = new ColumnNames(table).has(CHANNELS) ? CHANNELS : "*." + SampleClocks.SAMPLES;
    return given.orElse(Selection.of(WAVEFORMS, List.of(usual)));
  }

  @Override
  public Suggestions suggest(OpenInput input, Selection given) {
    List<Selection> options = List.of(complete(traces, given, input.notices()));
    return Suggestions.plain(List.of(new Inspection.Layouts(traces, options)), options);
  }
}
