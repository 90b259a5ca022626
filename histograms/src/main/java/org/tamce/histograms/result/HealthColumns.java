package org.tamce.histograms.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.tamce.histograms.model.DoubleColumn;
import org.tamce.histograms.model.TupleColumn;

/**
 * The columns that describe each channel and each pair in an event. They are in the ntuple so that
 * health, like all else in a result, follows from the rows, however they were split and joined.
 *
 * @param channels the ids, in the order of the columns; none for a result without them
 */
public record HealthColumns(List<Integer> channels) {
  /** The most channels, as there is a column for each pair. */
  public static final int MOST_CHANNELS = 64;

  private static final List<Quantity> QUANTITIES = List.of(Quantity.values());

  /** What each channel has a column of. */
  public enum Quantity {
    /** The fraction of its samples that was observed. */
    LIVE,
    /** The fraction that was at a limit of the ADC. */
    SATURATED,
    /** Its value if all observed samples have the same, and else NaN. */
    FLAT,
    /** The mean of its R with the others, in the reported window. */
    COHERENCE,
    /** Its residual delay in that window. */
    DELAY;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Finds them among the columns of a result, by the channels that they say they describe. */
  public static HealthColumns among(List<TupleColumn> columns) {
    return new HealthColumns(
        columns.stream().flatMap(column -> column.channels().stream()).distinct().toList());
  }

  /**
   * Gives their channels back to the stored columns of a job with {@code --health}, as a file keeps
   * only names. They are one block, which comes before any column that was kept from the input.
   */
  static List<TupleColumn> restore(List<TupleColumn> stored) {
    String prefix = Quantity.LIVE + "_ch";
    List<String> names = stored.stream().map(TupleColumn::name).toList();
    List<Integer> channels = new ArrayList<>();
    try {
      names.stream()
          .dropWhile(name -> !name.startsWith(prefix))
          .takeWhile(name -> name.startsWith(prefix))
          .limit(MOST_CHANNELS)
          .map(name -> channel(name.substring(prefix.length())))
          .forEach(channels::add);
    } catch (NumberFormatException e) {
      // An input with no channels has no block, so these were kept.
      return stored;
    }
    List<TupleColumn> block = new HealthColumns(channels).columns();
    int start = Collections.indexOfSubList(names, block.stream().map(TupleColumn::name).toList());
    List<TupleColumn> restored = new ArrayList<>(stored);
    if (start >= 0) {
      Collections.copy(restored.subList(start, start + block.size()), block);
    }
    return restored;
  }

  /** Returns whether some channels would have a column of this name. */
  public static boolean isColumnName(String name) {
    try {
      List<Integer> ids =
          Arrays.stream(name.split("_ch", -1))
              .skip(1)
              .limit(2)
              .map(HealthColumns::channel)
              .toList();
      return TupleColumn.indexOf(new HealthColumns(ids).columns(), name) >= 0;
    } catch (NumberFormatException e) {
      return false;
    }
  }

  private static int channel(String id) {
    return Integer.parseInt(id.replace('m', '-'));
  }

  /** Returns the column of a quantity for each channel, among all columns of a result. */
  public List<DoubleColumn> find(Quantity quantity, List<TupleColumn> all) {
    int first = start(all) + place(quantity, 0);
    return IntStream.range(first, first + size()).mapToObj(DoubleColumn::new).toList();
  }

  /** Returns the column of R for each pair, in the order of {@link #pairIndex}. */
  public List<DoubleColumn> findPairs(List<TupleColumn> all) {
    int first = start(all) + QUANTITIES.size() * size();
    return IntStream.range(first, first + size() * (size() - 1) / 2)
        .mapToObj(DoubleColumn::new)
        .toList();
  }

  /** Returns the index of two different channels among the pairs. */
  public static int pairIndex(int i, int j) {
    int later = Math.max(i, j);
    return later * (later - 1) / 2 + Math.min(i, j);
  }

  /** Returns the columns: each quantity of all channels, and then the pairs. */
  public List<TupleColumn> columns() {
    List<TupleColumn> columns = new ArrayList<>();
    for (Quantity quantity : QUANTITIES) {
      channels.forEach(channel -> columns.add(column(quantity.toString(), List.of(channel))));
    }
    for (int j = 1; j < size(); j++) {
      for (int i = 0; i < j; i++) {
        columns.add(column("R", List.of(channels.get(i), channels.get(j))));
      }
    }
    return List.copyOf(columns);
  }

  private static TupleColumn column(String quantity, List<Integer> described) {
    StringBuilder name = new StringBuilder(quantity);
    described.forEach(id -> name.append("_ch").append(id.toString().replace('-', 'm')));
    return new TupleColumn(name.toString(), TupleColumn.Type.DOUBLE, described, false);
  }

  /** Returns the number of channels. */
  public int size() {
    return channels.size();
  }

  /** Returns where the first of these columns is among others. */
  private int start(List<TupleColumn> all) {
    return Collections.indexOfSubList(all, columns());
  }

  /** Returns the place among these columns of a quantity of the i-th channel. */
  public int place(Quantity quantity, int i) {
    return QUANTITIES.indexOf(quantity) * size() + i;
  }

  /** Returns the place of R of two different channels. */
  public int pairPlace(int i, int j) {
    return QUANTITIES.size() * size() + pairIndex(i, j);
  }
}
