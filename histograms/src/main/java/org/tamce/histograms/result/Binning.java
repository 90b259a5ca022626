package org.tamce.histograms.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tamce.common.OptionValues;
import org.tamce.common.Problems;
import org.tamce.histograms.Axis;
import org.tamce.histograms.model.TupleColumn;

/**
 * The axes of a result's histograms. They follow from the options and never from the data, so that
 * any two parts of a run can be merged.
 *
 * @param chosen the axes that {@code --bins} sets, by column
 * @param versus the columns that G and the bias are profiled against
 * @param signal the expression that splits the rows into signal and background
 */
public record Binning(
    SortedMap<String, Axis> chosen, List<String> versus, Optional<String> signal) {
  private static final int BINS_IN_A_PROFILE = 20;
  private static final int MOST_BINS = 2000;
  private static final int BINS_PER_DECADE = 20;
  private static final Pattern ITEM = Pattern.compile("([^=:]+)[=:]([^:]+):([^:]+):([^:]+)(:log)?");
  private static final Map<String, Axis> DEFAULTS =
      Map.of(
          Columns.G, Axis.uniform(100, 0, 1),
          Columns.Q, Axis.uniform(100, 0, 1),
          Columns.G_TRUTH, Axis.uniform(100, 0, 1),
          Columns.G_MEAN, Axis.uniform(100, 0, 1),
          Columns.Q_MEAN, Axis.uniform(100, 0, 1),
          Columns.LIVE, Axis.uniform(100, 0, 1),
          Columns.BIAS, Axis.uniform(200, -1, 1),
          Columns.PEAK, Axis.uniform(1024, 0, 8192),
          Columns.STATUS, Axis.uniform(8, -0.5, 7.5));

  /** Reads the values of {@code --bins} and {@code --versus}; either may be empty. */
  public static Binning parse(String bins, String versus) {
    SortedMap<String, Axis> chosen = new TreeMap<>();
    for (String item :
        bins.isEmpty() ? List.<String>of() : OptionValues.parse("bins", bins, OptionValues::list)) {
      Matcher parts = ITEM.matcher(item);
      if (!parts.matches()) {
        throw new IllegalArgumentException(
            "--bins: " + Problems.quote(item) + " is not like G=50:0:1 or energy=30:1:1e6:log");
      }
      chosen.put(
          TupleColumn.plainName(parts.group(1).strip()),
          OptionValues.parse("bins", item, text -> axis(parts)));
    }
    List<String> names =
        versus.isEmpty() ? List.of() : OptionValues.parse("versus", versus, OptionValues::list);
    return new Binning(
        chosen, names.stream().map(TupleColumn::plainName).distinct().toList(), Optional.empty());
  }

  /** Returns the binning with a signal, if one is given. */
  public Binning withSignal(Optional<String> expression) {
    return new Binning(chosen, versus, expression.or(() -> signal));
  }

  private static Axis axis(Matcher parts) {
    int bins = (int) OptionValues.whole(parts.group(2), 1, MOST_BINS);
    Axis uniform =
        Axis.uniform(
            bins, OptionValues.number(parts.group(3)), OptionValues.number(parts.group(4)));
    if (parts.group(5) == null) {
      return uniform;
    }
    if (uniform.min() <= 0) {
      throw new IllegalArgumentException("a logarithmic axis must start above zero");
    }
    // StrictMath gives the same edges on every machine, which merging relies on.
    double ratio = uniform.max() / uniform.min();
    List<Double> inner =
        IntStream.range(1, bins)
            .mapToObj(i -> uniform.min() * StrictMath.pow(ratio, i / (double) bins))
            .toList();
    return new Axis(bins, uniform.min(), uniform.max(), inner);
  }

  /** Returns a column's axis. */
  public Axis axis(String column) {
    Axis axis = chosen.getOrDefault(column, DEFAULTS.get(column));
    return axis == null ? anyScale() : axis;
  }

  /** Returns the axis of a column that something is profiled against. */
  public Axis profileAxis(String column) {
    return coarseAxis(column, BINS_IN_A_PROFILE);
  }

  /** Returns a column's axis in a profile or a 2D histogram, which need wider bins. */
  Axis coarseAxis(String column, int bins) {
    Axis axis = axis(column);
    return chosen.containsKey(column) || !axis.isUniform() || axis.max() != 1
        ? axis
        : Axis.uniform(bins, axis.min(), axis.max());
  }

  /** For a column of unknown range: logarithmic from 1e-6 to 1e24, on both sides of zero. */
  private static Axis anyScale() {
    List<Double> positive =
        IntStream.rangeClosed(-6 * BINS_PER_DECADE, 24 * BINS_PER_DECADE)
            .mapToObj(step -> StrictMath.pow(10, step / (double) BINS_PER_DECADE))
            .toList();
    return Axis.withEdges(
        Stream.concat(positive.stream().map(edge -> -edge), positive.stream()).sorted().toList());
  }

  /** Refuses names that are no column of a result. */
  void check(List<TupleColumn> columns) {
    for (String name : Stream.concat(chosen.keySet().stream(), versus.stream()).toList()) {
      if (TupleColumn.indexOf(columns, name) < 0) {
        throw new IllegalArgumentException(
            (versus.contains(name) ? "--versus" : "--bins")
                + ": there is no column "
                + name
                + "; the columns are "
                + columns.stream().map(TupleColumn::name).collect(Collectors.joining(", ")));
      }
    }
  }

  /** Returns the binning with another's axes, profiles and signal added. */
  public Binning with(Binning other) {
    SortedMap<String, Axis> axes = new TreeMap<>(chosen);
    axes.putAll(other.chosen);
    return new Binning(
        axes,
        Stream.concat(versus.stream(), other.versus.stream()).distinct().toList(),
        other.signal.or(() -> signal));
  }

  /** Returns the part of the binning that some columns can have. */
  public Binning forColumns(List<TupleColumn> columns) {
    Predicate<String> present = name -> TupleColumn.indexOf(columns, name) >= 0;
    SortedMap<String, Axis> axes = new TreeMap<>(chosen);
    axes.keySet().removeIf(present.negate());
    return new Binning(
        axes,
        versus.stream().filter(present).toList(),
        signal.filter(text -> SignalLabel.columnsOf(text).stream().allMatch(present)));
  }
}
