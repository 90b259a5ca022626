package org.tamce.io.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.tamce.common.DataException;
import org.tamce.common.Text;
import org.tamce.common.table.Column;
import org.tamce.common.table.ColumnNames;
import org.tamce.common.table.Numbers;
import org.tamce.io.internal.event.SampleRates;
import org.tamce.io.internal.event.Trace;

/**
 * When the samples of a table's waveforms were taken. A format that knows this calls the samples
 * {@link #SAMPLES}, and puts the scalars {@link #START} and perhaps {@link #RATE} beside them.
 */
public final class SampleClocks {
  /** The name of one channel's samples. */
  public static final String SAMPLES = "values";

  /** The time of the first sample after the trigger, in samples. */
  public static final String START = "start_sample";

  /** The sample rate in Hz. */
  public static final String RATE = "sample_rate";

  /** Both have a column for each column of samples, or none at all. */
  private final List<Column> starts;

  private final List<Column> rates;
  private final IntPredicate wanted;
  private final Map<Integer, Double> firstRates = new TreeMap<>();

  SampleClocks(ColumnMapping mapping, IntPredicate wantedChannel) throws DataException {
    wanted = wantedChannel;
    List<Column> samples = mapping.waveforms().columns();
    starts = beside(mapping.names(), samples, START);
    rates = starts.isEmpty() ? List.of() : beside(mapping.names(), samples, RATE);
    ColumnMapping.checkEntries(starts, samples.get(0).entries());
    ColumnMapping.checkEntries(rates, samples.get(0).entries());
  }

  static boolean hasClock(ColumnNames names, Column samples) {
    return !beside(names, List.of(samples), START).isEmpty();
  }

  private static List<Column> beside(ColumnNames names, List<Column> samples, String scalar) {
    List<Column> found = new ArrayList<>();
    for (Column column : samples) {
      String name = names.fullName(column);
      if (name.endsWith("." + SAMPLES)) {
        Optional<Column> sibling =
            names.withFullName(name.substring(0, name.length() - SAMPLES.length()) + scalar);
        sibling.filter(one -> one.depth() == 0).ifPresent(found::add);
      }
    }
    return found.size() == samples.size() ? found : List.of();
  }

  /** Returns the rate that each wanted channel had when it was first seen. */
  SampleRates rates() {
    return new SampleRates(firstRates, false);
  }

  /** Returns the rates of a table with an event in each entry, from its first one. */
  SampleRates ofEntries(List<Integer> channels, long entries) throws IOException {
    Reader reader = open();
    for (int row = 0; row < channels.size() && entries > 0; row++) {
      reader.noteRate(row < rates.size() ? row : 0, channels.get(row), 0);
    }
    return rates();
  }

  Reader open() throws IOException {
    return new Reader();
  }

  /** Reads the clocks with buffers of its own. */
  final class Reader {
    private final List<Column.Cursor> startCursors = new ArrayList<>();
    private final List<Column.Cursor> rateCursors = new ArrayList<>();

    private Reader() throws IOException {
      for (Column column : starts) {
        startCursors.add(column.open());
      }
      for (Column column : rates) {
        rateCursors.add(column.open());
      }
    }

    /** Keeps a channel's rate, unless it is known. Damage is reported when the entry is read. */
    void noteRate(int column, int channel, long entry) throws IOException {
      if (rates.isEmpty() || firstRates.containsKey(channel) || !wanted.test(channel)) {
        return;
      }
      double rate;
      try {
        rate = ((Numbers) rateCursors.get(column).read(entry)).real(0);
      } catch (DataException e) {
        return;
      }
      if (rate > 0 && Double.isFinite(rate)) {
        firstRates.put(channel, rate);
      }
    }

    /** Returns the start of a channel's samples in one of the columns; NaN if it is not wanted. */
    double start(int column, int channel, long entry) throws IOException {
      if (starts.isEmpty()) {
        return 0;
      }
      if (!wanted.test(channel)) {
        return Double.NaN;
      }
      if (!rates.isEmpty()) {
        double rate = ((Numbers) rateCursors.get(column).read(entry)).real(0);
        double first = firstRates.getOrDefault(channel, rate);
        if (!(Double.isFinite(rate) && SampleRates.agree(rate, first))) {
          throw new DataException(
              Text.format(
                  "the sample rate of channel %d is %.6g Hz in entry %d, and %.6g Hz at first",
                  channel, rate, entry, first));
        }
      }
      double start = ((Numbers) startCursors.get(column).read(entry)).real(0);
      if (!Double.isFinite(start)) {
        throw new DataException(
            "entry " + entry + " of channel " + channel + " starts at " + start);
      }
      return start;
    }

    /** Moves the traces of a column each to their times after the earliest. */
    List<Trace> place(List<Trace> traces, long entry) throws IOException {
      if (starts.size() < 2 || traces.size() != starts.size()) {
        return traces;
      }
      double[] own = new double[traces.size()];
      double earliest = Double.POSITIVE_INFINITY;
      for (int row = 0; row < own.length; row++) {
        Trace trace = traces.get(row);
        own[row] = trace.samples().count() == 0 ? Double.NaN : start(row, trace.channel(), entry);
        earliest = own[row] < earliest ? own[row] : earliest;
      }
      List<Trace> placed = new ArrayList<>(traces);
      for (int row = 0; row < own.length; row++) {
        if (own[row] > earliest) {
          placed.set(row, traces.get(row).startingAt(own[row] - earliest));
        }
      }
      return placed;
    }
  }
}
