package org.tamce.histograms.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tamce.histograms.model.TupleColumn;

/**
 * The names of the columns that a result can have, apart from those that are kept from the input.
 */
public final class Columns {
  public static final String FILE = "file";
  public static final String ENTRY = "entry";
  public static final String EVENT = "event";
  public static final String STATUS = "status";
  public static final String G = "G";
  public static final String Q = "Q";
  public static final String PEAK = "peak";
  public static final String PEAK_NS = "peak_ns";
  public static final String G_MEAN = "G_mean";
  public static final String Q_MEAN = "Q_mean";
  public static final String LIVE = "live";
  public static final String CHANNELS = "channels";
  public static final String G_TRUTH = "G_truth";
  public static final String BIAS = "bias";
  public static final String P_VALUE = "p_value";
  public static final String FIXED_ERROR = "fixed_error";
  public static final String OVERFLOWS = "overflows";
  public static final String FAILED_CUT = "failed_cut";
  public static final String WEIGHT = "weight";

  /** The columns of every result, in order. */
  public static final List<TupleColumn> ALWAYS =
      List.of(
          new TupleColumn(FILE, TupleColumn.Type.INT),
          new TupleColumn(ENTRY, TupleColumn.Type.LONG),
          new TupleColumn(EVENT, TupleColumn.Type.LONG),
          new TupleColumn(STATUS, TupleColumn.Type.INT),
          new TupleColumn(G, TupleColumn.Type.DOUBLE),
          new TupleColumn(Q, TupleColumn.Type.DOUBLE),
          new TupleColumn(PEAK, TupleColumn.Type.INT),
          new TupleColumn(G_MEAN, TupleColumn.Type.DOUBLE),
          new TupleColumn(Q_MEAN, TupleColumn.Type.DOUBLE),
          new TupleColumn(LIVE, TupleColumn.Type.DOUBLE),
          new TupleColumn(CHANNELS, TupleColumn.Type.INT));

  /** The columns that follow those where there is a truth. */
  public static final List<TupleColumn> WITH_TRUTH =
      List.of(
          new TupleColumn(G_TRUTH, TupleColumn.Type.DOUBLE),
          new TupleColumn(BIAS, TupleColumn.Type.DOUBLE));

  /** The job's own p-value, which differs from a kept scalar of that name. */
  public static final TupleColumn OWN_P_VALUE =
      new TupleColumn(P_VALUE, TupleColumn.Type.DOUBLE, List.of(), true);

  /** The job's own error in fixed point, likewise. */
  public static final TupleColumn OWN_FIXED_ERROR =
      new TupleColumn(FIXED_ERROR, TupleColumn.Type.DOUBLE, List.of(), true);

  /** The first term of the job's cut that an event fails, likewise. */
  public static final TupleColumn OWN_FAILED_CUT =
      new TupleColumn(FAILED_CUT, TupleColumn.Type.INT, List.of(), true);

  /** The weight that fills the histograms, likewise. */
  public static final TupleColumn OWN_WEIGHT =
      new TupleColumn(WEIGHT, TupleColumn.Type.DOUBLE, List.of(), true);

  private Columns() {}

  /** A file keeps only names and types, so the job's settings say which columns were its own. */
  static List<TupleColumn> restore(List<TupleColumn> stored, Map<String, String> settings) {
    List<TupleColumn> columns =
        new ArrayList<>(settings.containsKey("health") ? HealthColumns.restore(stored) : stored);
    if (!settings.getOrDefault("surrogates", "0").equals("0")) {
      restore(columns, OWN_P_VALUE);
    }
    if (settings.containsKey("fixed-point")) {
      restore(columns, OWN_FIXED_ERROR);
    }
    if (settings.containsKey("cut")) {
      restore(columns, OWN_FAILED_CUT);
    }
    if (settings.containsKey("weight")) {
      restore(columns, OWN_WEIGHT);
    }
    return columns;
  }

  private static void restore(List<TupleColumn> columns, TupleColumn own) {
    Collections.replaceAll(columns, new TupleColumn(own.name(), own.type()), own);
  }

  /** Returns the column that a kept branch becomes, unless another has that name already. */
  public static String kept(String branch) {
    String name = TupleColumn.plainName(branch);
    return isOwn(name) ? "kept_" + name : name;
  }

  /** Returns the label of an axis that shows a column. */
  public static String label(String column) {
    return switch (column) {
      case G -> "Coherence G";
      case Q -> "Support Q";
      case PEAK -> "Start of the peak window [samples]";
      case LIVE -> "Fraction of samples observed";
      case STATUS -> "Status (0 = scored)";
      case G_TRUTH -> "True G";
      case BIAS -> "Bias, G - true G";
      case P_VALUE -> "p-value";
      case FIXED_ERROR -> "G in fixed point - G";
      case FAILED_CUT -> "First term of the cut that fails (0 = none)";
      default -> column;
    };
  }

  /** Returns whether a name is that of one of these columns. */
  public static boolean isOwn(String name) {
    return TupleColumn.indexOf(ALWAYS, name) >= 0 || TupleColumn.indexOf(WITH_TRUTH, name) >= 0;
  }

  /** Returns the columns that a method has to itself, where a result has several. */
  public static List<TupleColumn> ofMethod(String method, boolean truth) {
    return Stream.concat(
            ALWAYS.stream().filter(c -> List.of(G, Q, PEAK).contains(c.name())),
            WITH_TRUTH.stream().filter(c -> truth))
        .map(column -> new TupleColumn(ofMethod(column.name(), method), column.type()))
        .toList();
  }

  /** Returns the name of one of those columns. */
  public static String ofMethod(String column, String method) {
    return column + "_" + TupleColumn.plainName(method);
  }

  /** Returns the name of a group's column. */
  public static String ofGroup(String column, String group) {
    return column + "_" + group;
  }

  /** Returns the groups of channels. No kept scalar is of the status's type. */
  public static List<String> groups(List<TupleColumn> columns) {
    return columns.stream()
        .filter(column -> column.type() == TupleColumn.Type.INT)
        .map(TupleColumn::name)
        .filter(name -> name.startsWith(STATUS + "_"))
        .map(name -> name.substring(STATUS.length() + 1))
        .toList();
  }

  /** Returns what follows G in each of its columns: nothing, a method, a group, or both. */
  public static List<String> suffixes(List<TupleColumn> columns) {
    return Stream.concat(Stream.of(""), groups(columns).stream().map(group -> ofGroup("", group)))
        .flatMap(
            suffix ->
                Stream.concat(
                    Stream.of(suffix), methods(columns).stream().map(one -> ofMethod(suffix, one))))
        .toList();
  }

  /** Returns whether the end of a column's name is a group's, alone or followed by a method's. */
  private static boolean isOfGroup(String suffix, List<TupleColumn> columns) {
    List<String> groups = groups(columns);
    // The columns of the methods come before those of the groups.
    return !groups.isEmpty()
        && TupleColumn.indexOf(columns, ofGroup(PEAK, suffix))
            > TupleColumn.indexOf(columns, ofGroup(STATUS, groups.get(0)));
  }

  /** Returns the methods that have columns of their own. No kept scalar is of the peak's type. */
  public static List<String> methods(List<TupleColumn> columns) {
    return columns.stream()
        .filter(
            column -> column.type() == TupleColumn.Type.INT && column.name().startsWith(PEAK + "_"))
        .map(column -> column.name().substring(PEAK.length() + 1))
        .filter(suffix -> !isOfGroup(suffix, columns))
        .map(suffix -> suffix.replace('_', '-'))
        .filter(
            method ->
                columns.containsAll(ofMethod(method, TupleColumn.indexOf(columns, BIAS) >= 0)))
        .toList();
  }
}
