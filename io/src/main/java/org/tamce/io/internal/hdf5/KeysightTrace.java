package org.tamce.io.internal.hdf5;

import static org.tamce.io.internal.table.SampleClocks.RATE;
import static org.tamce.io.internal.table.SampleClocks.SAMPLES;
import static org.tamce.io.internal.table.SampleClocks.START;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tamce.common.DataException;
import org.tamce.common.MismatchException;
import org.tamce.common.Problems;
import org.tamce.common.table.Column;
import org.tamce.common.table.NumberType;
import org.tamce.common.table.Numbers;
import org.tamce.common.table.Table;
import org.tamce.io.internal.hdf5.file.Dataset;
import org.tamce.io.internal.hdf5.file.Node;

/**
 * One trace in the file of a Keysight or Agilent oscilloscope. It is a group such as
 * "Waveforms/Channel 1", with the dataset "Channel 1Data", or one such as "Channel 1 Seg7Data" for
 * each segment. Each segment is an entry.
 */
final class KeysightTrace {
  private static final String TRACES = "Waveforms";
  private static final String STEP = "XInc";
  private static final Pattern DATA = Pattern.compile(".*?(?:Seg ?(\\d{1,6}))? ?Data");

  private final String name;
  private final Node group;
  private final double step;
  private final double origin;
  private final Map<Long, String> datasetByEntry = new HashMap<>();
  private boolean segmented;

  /** Gives a number of each entry. */
  private interface EntryValue {
    double of(long entry) throws IOException;
  }

  private KeysightTrace(String name, Node group) throws IOException {
    this.name = name;
    this.group = group;
    step = group.number(STEP).orElse(Double.NaN);
    origin = group.number("XOrg").orElse(0);
    for (String member : group.names()) {
      Matcher data = DATA.matcher(member);
      if (data.matches()) {
        segmented |= data.group(1) != null;
        datasetByEntry.put(data.group(1) == null ? 0 : Long.parseLong(data.group(1)) - 1, member);
      }
    }
    datasetByEntry.remove(-1L);
  }

  /** Returns the table of all traces, if the file is an oscilloscope's. */
  static Optional<Table> table(Node root) throws IOException {
    List<KeysightTrace> traces = traces(root);
    if (traces.isEmpty()) {
      return Optional.empty();
    }
    long entries =
        traces.stream()
                .flatMap(trace -> trace.datasetByEntry.keySet().stream())
                .reduce(0L, Math::max)
            + 1;
    List<Column> columns = new ArrayList<>();
    List<Table.Other> others = new ArrayList<>();
    for (KeysightTrace trace : traces) {
      try {
        columns.addAll(trace.columns(entries));
      } catch (DataException e) {
        throw Problems.within(trace.name, e);
      }
      others.add(new Table.Other(trace.name, "is a trace"));
    }
    KeysightTrace first = traces.get(0);
    columns.add(scalar("time_offset", entries, first::start));
    columns.add(scalar("segment_time", entries, first::sinceFirstSegment));
    return Optional.of(new Table(TRACES, entries, columns, others));
  }

  private static List<KeysightTrace> traces(Node root) throws IOException {
    List<KeysightTrace> traces = new ArrayList<>();
    if (root.has(TRACES)) {
      Node all = root.member(TRACES);
      for (String name : all.names()) {
        Node group = all.member(name);
        if (!group.isGroup() || group.number(STEP).isEmpty()) {
          // Another kind of file may have very many members here.
          if (!root.has("FileType")) {
            return List.of();
          }
        } else {
          traces.add(new KeysightTrace(name, group));
        }
      }
    }
    traces.removeIf(trace -> trace.datasetByEntry.isEmpty());
    return traces;
  }

  private List<Column> columns(long entries) throws IOException {
    if (!(step > 0 && Double.isFinite(1 / step))) {
      throw new DataException("its " + STEP + " is " + step + "; it is corrupt");
    }
    long first = datasetByEntry.keySet().stream().reduce(Math::min).orElseThrow();
    NumberType type = samples(first).members().get(0).type();
    return List.of(
        new Column(
            name + "/" + SAMPLES,
            type,
            List.of(Column.VARIABLE),
            entries,
            () -> entry -> EventDatasets.whole(samples(entry))),
        scalar(name + "/" + START, entries, entry -> start(entry) / step),
        scalar(name + "/" + RATE, entries, entry -> 1 / step));
  }

  private static Column scalar(String path, long entries, EntryValue value) {
    return new Column(
        path, NumberType.FLOAT64, List.of(), entries, () -> entry -> Numbers.of(value.of(entry)));
  }

  private Node segment(long entry) throws IOException {
    String member = datasetByEntry.get(entry);
    if (member == null) {
      throw new DataException("its segment " + (entry + 1) + " is missing");
    }
    return group.member(member);
  }

  private Dataset samples(long entry) throws IOException {
    Dataset dataset = segment(entry).dataset(name);
    if (!dataset.isListOfNumbers()) {
      throw new MismatchException("its samples are not a list of numbers");
    }
    return dataset;
  }

  /** The time of the first sample after the trigger. A writer that leaves it out stores 0. */
  private double start(long entry) throws IOException {
    double own = segmented ? segment(entry).number("SegmentedXOrg").orElse(0) : 0;
    return own == 0 ? origin : own;
  }

  private double sinceFirstSegment(long entry) throws IOException {
    return segment(entry).number("SegmentedTimeTag").orElse(0);
  }
}
