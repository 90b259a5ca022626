package org.tamce.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tamce.common.DataException;
import org.tamce.common.Glob;
import org.tamce.common.MismatchException;
import org.tamce.common.table.Column;
import org.tamce.common.table.ColumnNames;

/** What the members of histograms, graphs and maps mean for waveforms. */
public final class ObjectWaveforms {
  private static final Pattern SAMPLES = Pattern.compile("(.*\\.|)(TArray[CSILFD](?:64)?|fY)");
  private static final Pattern BESIDE_SAMPLES =
      Pattern.compile(
          "(.*?\\.|)(fX|fE[XY](low|high)?|fSumw2|fContour|fBuffer|fBinEntries|fBinSumw2"
              + "|(fHistogram|f[XYZ]axis)\\..*)");
  private static final Pattern MAP_VALUE = Pattern.compile("(?<![^.])second(?![^.])");

  private ObjectWaveforms() {}

  /** Returns whether a column is an axis, an error or a weight of a histogram or a graph. */
  static boolean isBesideSamples(ColumnNames names, Column column) {
    return drawnOwner(names, column, BESIDE_SAMPLES).isPresent();
  }

  /** Returns the start of a column's name, if it is one of some members of a histogram or graph. */
  private static Optional<String> drawnOwner(ColumnNames names, Column column, Pattern members) {
    return Optional.of(members.matcher(names.fullName(column)))
        .filter(Matcher::matches)
        .map(match -> match.group(1))
        .filter(
            owner ->
                Stream.of("fNpoints", "fXaxis.fXmin", "TH1.fXaxis.fXmin")
                    .anyMatch(mark -> names.withFullName(owner + mark).isPresent()));
  }

  /**
   * Finds waveforms by their names. That of a histogram, a graph or a map stands for its samples.
   */
  public static List<Column> find(ColumnNames names, List<String> given) throws MismatchException {
    List<Column> found = new ArrayList<>();
    for (String name : names.rejoin(given)) {
      List<Column> samples = samplesInside(names, name);
      found.addAll(samples.isEmpty() ? names.findAll(List.of(name)) : samples);
    }
    return found;
  }

  private static List<Column> samplesInside(ColumnNames names, String name) {
    try {
      boolean glob = Glob.isPattern(name);
      List<Column> named =
          glob ? names.findAll(List.of(name)) : names.membersOf(names.resolve(name));
      List<Column> samples =
          named.stream()
              .filter(column -> column.depth() > 0 && !isBesideSamples(names, column))
              .filter(column -> holdsSamples(names, column))
              .toList();
      // A glob that matches only arrays means them all.
      boolean objects = glob ? named.stream().anyMatch(c -> c.depth() == 0) : samples.size() == 1;
      return objects ? samples : List.of();
    } catch (MismatchException e) {
      return List.of();
    }
  }

  private static boolean holdsSamples(ColumnNames names, Column column) {
    return drawnOwner(names, column, SAMPLES).isPresent()
        || names.fullName(column).endsWith(".second")
        || SampleClocks.hasClock(names, column);
  }

  /** Returns whether a column is inside a map whose keys tell its rows apart. */
  static boolean hasKeys(ColumnNames names, Column values) {
    return keys(names, values, 1).or(() -> keys(names, values, 2)).isPresent();
  }

  /** Returns the ids of rows from the keys of their maps; an outer map's are those of boards. */
  static Optional<Column> channelIds(ColumnNames names, Waveforms waveforms) throws DataException {
    Optional<Column> outer = keys(names, waveforms.columns().get(0), 1);
    Optional<Column> inner = keys(names, waveforms.columns().get(0), 2);
    return inner.isPresent()
        ? ChannelIds.of(waveforms, inner, outer)
        : ChannelIds.of(waveforms, outer, Optional.empty());
  }

  /**
   * Returns the keys of a map that a column is inside.
   *
   * @param depth 1 for an outer map, and 2 for a map in each element of a collection
   */
  private static Optional<Column> keys(ColumnNames names, Column values, int depth) {
    String name = names.fullName(values);
    return MAP_VALUE
        .matcher(name)
        .results()
        .map(match -> name.substring(0, match.start()) + "first")
        .flatMap(
            keys -> names.withFullName(keys).or(() -> names.withFullName(keys + ".id")).stream())
        .filter(
            keys -> keys.depth() == depth && depth < values.depth() && !keys.type().isFloating())
        .findFirst();
  }

  /** Returns another member of the histogram or graph whose samples a column holds. */
  static Optional<Column> sibling(ColumnNames names, Column samples, String member) {
    return drawnOwner(names, samples, SAMPLES).flatMap(owner -> names.withFullName(owner + member));
  }
}
