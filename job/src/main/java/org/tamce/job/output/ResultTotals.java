package org.tamce.job.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tamce.analysis.Status;
import org.tamce.histograms.Moments;
import org.tamce.histograms.model.Accumulator;
import org.tamce.histograms.model.DoubleColumn;
import org.tamce.histograms.model.IntegerColumn;
import org.tamce.histograms.model.Row;
import org.tamce.histograms.model.RowSink;
import org.tamce.histograms.model.TupleColumn;
import org.tamce.histograms.result.Columns;
import org.tamce.histograms.result.RowWeight;
import org.tamce.io.input.Field;

/** Counts a result's rows by status, and takes the means that a summary gives. */
public final class ResultTotals implements RowSink {
  /** The p-value up to which events are counted. */
  public static final double LEVEL = 0.05;

  private final SortedMap<Integer, long[]> byStatus = new TreeMap<>();
  private final Map<String, Mean> means = new LinkedHashMap<>();
  private final IntegerColumn status;
  private final RowWeight weight;
  private final @Nullable DoubleColumn pValue;
  private final @Nullable DoubleColumn fixedError;
  private final @Nullable IntegerColumn overflowColumn;
  private final @Nullable IntegerColumn matched;
  private long unmatched;
  private long significant;
  private double largestFixedError;
  private long overflows;

  private record Mean(DoubleColumn column, Accumulator values) {}

  /** Starts with no rows. */
  public ResultTotals(List<TupleColumn> columns) {
    this(columns, UnaryOperator.identity());
  }

  /** The same, for the columns of one group of channels. */
  ResultTotals(List<TupleColumn> columns, String group) {
    this(columns, plain -> Columns.ofGroup(plain, group));
  }

  private ResultTotals(List<TupleColumn> columns, UnaryOperator<String> own) {
    status = IntegerColumn.named(columns, own.apply(Columns.STATUS));
    weight = new RowWeight(columns);
    pValue =
        columns.contains(Columns.OWN_P_VALUE)
            ? DoubleColumn.named(columns, own.apply(Columns.P_VALUE))
            : null;
    boolean fixedPoint = columns.contains(Columns.OWN_FIXED_ERROR);
    fixedError = fixedPoint ? DoubleColumn.named(columns, Columns.FIXED_ERROR) : null;
    overflowColumn = fixedPoint ? IntegerColumn.named(columns, Columns.OVERFLOWS) : null;
    matched =
        columns.contains(new TupleColumn(Field.FRIEND_MATCHED, TupleColumn.Type.LONG))
            ? IntegerColumn.named(columns, Field.FRIEND_MATCHED)
            : null;
    List<String> names =
        new ArrayList<>(
            Stream.of(Columns.G, Columns.Q, Columns.BIAS, Columns.PEAK_NS).map(own).toList());
    for (String column : List.of(Columns.G, Columns.BIAS)) {
      Columns.methods(columns)
          .forEach(method -> names.add(Columns.ofMethod(own.apply(column), method)));
    }
    for (String name : names) {
      DoubleColumn.find(columns, name)
          .ifPresent(column -> means.put(name, new Mean(column, new Accumulator())));
    }
  }

  @Override
  public void add(Row row) {
    byStatus.computeIfAbsent((int) status.get(row), code -> new long[1])[0]++;
    boolean read = status.get(row) != Status.DAMAGED.code();
    unmatched += matched != null && read && matched.get(row) == 0 ? 1 : 0;
    significant += pValue != null && pValue.get(row) <= LEVEL ? 1 : 0;
    if (fixedError != null && overflowColumn != null && Double.isFinite(fixedError.get(row))) {
      largestFixedError = Math.max(largestFixedError, Math.abs(fixedError.get(row)));
      overflows += overflowColumn.get(row);
    }
    for (Mean mean : means.values()) {
      double value = mean.column().get(row);
      if (Double.isFinite(value)) {
        mean.values().add(0, value, weight.of(row));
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

  /** Returns the number of events that a friend lacks; empty if no friend has an index. */
  public OptionalLong unmatched() {
    return matched == null ? OptionalLong.empty() : OptionalLong.of(unmatched);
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
