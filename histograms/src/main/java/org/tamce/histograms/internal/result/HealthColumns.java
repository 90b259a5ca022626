package org.tamce.histograms.internal.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tamce.histograms.internal.model.TupleColumn;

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
  private static final Pattern FIRST = Pattern.compile("live_ch(m?\\d{1,10})");

  /** What each channel has a column of. */
  public enum Quantity {
    /** The share of its samples that was observed. */
    LIVE,
    /** The share that was at a rail. */
    SATURATED,
    /** Its value if all observed samples have the same, and else NaN. */
    FLAT,
    /** The mean of its R with the others, in the reported window. */
    COHERENCE,
    /** How late it still is there. */
    DELAY;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Finds them among the columns of a result. */
  public static HealthColumns among(List<TupleColumn> columns) {
    List<Integer> channels = new ArrayList<>();
    for (TupleColumn column : columns) {
      Matcher name = FIRST.matcher(column.name());
      if (name.matches() && channels.size() < MOST_CHANNELS) {
        channels.add((int) Long.parseLong(name.group(1).replace('m', '-')));
      }
    }
    HealthColumns found = new HealthColumns(List.copyOf(channels));
    return Collections.indexOfSubList(columns, found.columns()) < 0
        ? new HealthColumns(List.of())
        : found;
  }

  /** Returns whether a name has the form of one of these columns. */
  public static boolean couldHave(String name) {
    return name.matches("(live|saturated|flat|coherence|delay|R_chm?\\d+)_chm?\\d+");
  }

  /** Returns the columns: each quantity of all channels, and then the pairs. */
  public List<TupleColumn> columns() {
    List<String> names = new ArrayList<>();
    for (Quantity quantity : QUANTITIES) {
      channels.forEach(channel -> names.add(quantity + suffix(channel)));
    }
    for (int j = 1; j < size(); j++) {
      for (int i = 0; i < j; i++) {
        names.add("R" + suffix(channels.get(i)) + suffix(channels.get(j)));
      }
    }
    return names.stream().map(name -> new TupleColumn(name, TupleColumn.Type.DOUBLE)).toList();
  }

  private static String suffix(int channel) {
    return "_ch" + Integer.toString(channel).replace('-', 'm');
  }

  /** Returns the number of channels. */
  public int size() {
    return channels.size();
  }

  /** Returns where the first of these columns is among others. */
  public int start(List<TupleColumn> all) {
    return Collections.indexOfSubList(all, columns());
  }

  /** Returns the place among these columns of a quantity of the i-th channel. */
  public int place(Quantity quantity, int i) {
    return QUANTITIES.indexOf(quantity) * size() + i;
  }

  /** Returns the place of R of two different channels. */
  public int pairPlace(int i, int j) {
    int later = Math.max(i, j);
    return QUANTITIES.size() * size() + later * (later - 1) / 2 + Math.min(i, j);
  }
}
