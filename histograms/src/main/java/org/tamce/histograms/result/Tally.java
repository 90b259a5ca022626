package org.tamce.histograms.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.tamce.histograms.Moments;
import org.tamce.histograms.model.Accumulator;
import org.tamce.histograms.model.Row;
import org.tamce.histograms.model.RowSink;
import org.tamce.histograms.model.TupleColumn;

/** Counts a result's rows by status, and takes the means that a summary gives. */
public final class Tally implements RowSink {
  /** The p-value up to which events are counted. */
  public static final double LEVEL = 0.05;

  private final SortedMap<Integer, long[]> byStatus = new TreeMap<>();
  private final Map<String, Mean> means = new LinkedHashMap<>();
  private final int status;
  private final int probability;
  private final int fixedError;
  private final int overflowColumn;
  private long significant;
  private double largestFixedError;
  private long overflows;

  private record Mean(int column, Accumulator values) {}

  /** Starts with no rows. */
  public Tally(List<TupleColumn> columns) {
    status = TupleColumn.indexOf(columns, Columns.STATUS);
    probability = TupleColumn.indexOf(columns, Columns.P_VALUE);
    fixedError = TupleColumn.indexOf(columns, Columns.FIXED_ERROR);
    overflowColumn = TupleColumn.indexOf(columns, Columns.OVERFLOWS);
    List<String> names = new ArrayList<>(List.of(Columns.G, Columns.Q, Columns.BIAS));
    for (String column : List.of(Columns.G, Columns.BIAS)) {
      Columns.methods(columns).forEach(method -> names.add(Columns.ofMethod(column, method)));
    }
    for (String name : names) {
      if (TupleColumn.indexOf(columns, name) >= 0) {
        means.put(name, new Mean(TupleColumn.indexOf(columns, name), new Accumulator()));
      }
    }
  }

  @Override
  public void add(Row row) {
    byStatus.computeIfAbsent((int) row.bits(status), code -> new long[1])[0]++;
    significant += probability >= 0 && row.real(probability) <= LEVEL ? 1 : 0;
    if (fixedError >= 0 && overflowColumn >= 0 && Double.isFinite(row.real(fixedError))) {
      largestFixedError = Math.max(largestFixedError, Math.abs(row.real(fixedError)));
      overflows += row.bits(overflowColumn);
    }
    for (Mean mean : means.values()) {
      double value = row.real(mean.column());
      if (Double.isFinite(value)) {
        mean.values().add(0, value, 1);
      }
    }
  }

  /** Returns the number of rows. */
  public long rows() {
    return byStatus.values().stream().mapToLong(count -> count[0]).sum();
  }

  /** Returns the number of rows with a status. */
  public long count(int code) {
    return byStatus.getOrDefault(code, new long[1])[0];
  }

  /** Returns the moments of G, Q and any bias, as y, over the rows that have a value. */
  public Map<String, Moments> means() {
    Map<String, Moments> moments = new LinkedHashMap<>();
    means.forEach((name, mean) -> moments.put(name, mean.values().moments()));
    return moments;
  }

  /** Returns the number of rows with a p-value up to {@link #LEVEL}. */
  public long significant() {
    return significant;
  }

  /** Returns how far G in fixed point was from G at most. */
  public double largestFixedError() {
    return largestFixedError;
  }

  /** Returns the overflows of the fixed-point model. */
  public long overflows() {
    return overflows;
  }
}
