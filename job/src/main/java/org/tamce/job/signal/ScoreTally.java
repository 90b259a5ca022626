package org.tamce.job.signal;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.tamce.histograms.Axis;
import org.tamce.histograms.model.LevelWeights;
import org.tamce.histograms.model.RocArea;
import org.tamce.job.Separation;
import org.tamce.job.Separation.RocPoint;
import org.tamce.job.WorkingPoint;

/**
 * The signal and the background of one column of G, by {@link Thresholds level}.
 *
 * @param signalByBin for each {@code --versus} column. A cut is known only after the last row, so
 *     every bin keeps all levels
 */
record ScoreTally(
    LevelWeights signal,
    LevelWeights background,
    Map<String, SortedMap<Integer, LevelWeights>> signalByBin)
    implements Serializable {
  /** A cut is placed only where this many background events are expected above it. */
  static final int FEWEST_PASSING = 10;

  /** Allows for the rounding of sums of equal weights. */
  private static final double SLACK = 1 + 1e-9;

  private static final double CURVE_STEP = 0.002;
  private static final double CURVE_FACTOR = 0.02;

  ScoreTally() {
    this(new LevelWeights(Thresholds.LEVELS), new LevelWeights(Thresholds.LEVELS), new TreeMap<>());
  }

  /** Returns the signal in a bin of a column. */
  LevelWeights signalIn(String column, int bin) {
    return signalByBin
        .computeIfAbsent(column, absent -> new TreeMap<>())
        .computeIfAbsent(bin, absent -> new LevelWeights(Thresholds.LEVELS));
  }

  void add(ScoreTally other) {
    signal.add(other.signal);
    background.add(other.background);
    other.signalByBin.forEach(
        (column, bins) -> bins.forEach((bin, events) -> signalIn(column, bin).add(events)));
  }

  /** Weights that cancel leave a rounding error, which must not pass for a sum. */
  static boolean hasWeight(LevelWeights events) {
    return events.weight() > 1e-9 * Math.sqrt(events.squaredWeight());
  }

  /** Returns the number of equal weights that would measure as well. */
  static double effective(LevelWeights events) {
    return events.weight() * events.weight() / events.squaredWeight();
  }

  /** Measures the separation; both classes must have weight. */
  Separation separation(String column, Map<String, Axis> versus) {
    RocArea area = RocArea.of(signal, background);
    return new Separation(
        column,
        area.value(),
        area.error(),
        area.tied(),
        curve(),
        WorkingPoint.TARGETS.stream()
            .flatMap(target -> workingPoint(target, versus).stream())
            .toList());
  }

  /** Leaves out a point if both of its neighbours are too close to it for a plot to show. */
  private List<RocPoint> curve() {
    List<RocPoint> points = new ArrayList<>(List.of(new RocPoint(0, 0)));
    double signalKept = 0;
    double backgroundKept = 0;
    for (int level = Thresholds.LEVELS - 1; level >= 0; level--) {
      if (signal.weight(level) != 0 || background.weight(level) != 0) {
        signalKept += signal.weight(level);
        backgroundKept += background.weight(level);
        RocPoint next =
            new RocPoint(backgroundKept / background.weight(), signalKept / signal.weight());
        if (points.size() > 1 && areClose(points.get(points.size() - 2), next)) {
          points.remove(points.size() - 1);
        }
        points.add(next);
      }
    }
    points.set(points.size() - 1, new RocPoint(1, 1));
    return points;
  }

  private static boolean areClose(RocPoint one, RocPoint other) {
    return Math.abs(other.signal() - one.signal()) <= CURVE_STEP
        && Math.abs(other.background() - one.background())
            <= Math.min(CURVE_STEP, CURVE_FACTOR * Math.abs(one.background()));
  }

  /** Returns whether there is enough background to place the cut for a fraction of it. */
  boolean canPlace(double target) {
    PassingWeight split = PassingWeight.at(background, lowestPassing(target));
    // A sample that is enriched in the tail has more events there than its weights suggest.
    return SLACK * Math.max(target * split.effectiveEvents(), split.effectivePassed())
        >= FEWEST_PASSING;
  }

  /** Loosens the cut until too much would pass; negative weights may lower the sum again later. */
  private int lowestPassing(double target) {
    double kept = 0;
    for (int level = Thresholds.LEVELS - 1; level > Thresholds.UNSCORED; level--) {
      kept += background.weight(level);
      if (kept > SLACK * target * background.weight()) {
        return level + 1;
      }
    }
    return Thresholds.UNSCORED + 1;
  }

  private Optional<WorkingPoint> workingPoint(double target, Map<String, Axis> versus) {
    int lowest = lowestPassing(target);
    if (lowest == Thresholds.LEVELS || !canPlace(target)) {
      return Optional.empty();
    }
    return Optional.of(
        new WorkingPoint(
            target,
            Thresholds.of(lowest),
            PassingWeight.at(signal, lowest).efficiency(),
            PassingWeight.at(background, lowest).efficiency(),
            versus.entrySet().stream()
                .map(axis -> efficiencyCurve(axis.getKey(), axis.getValue(), lowest))
                .toList()));
  }

  private WorkingPoint.EfficiencyCurve efficiencyCurve(String column, Axis axis, int lowest) {
    return new WorkingPoint.EfficiencyCurve(
        column,
        signalByBin.getOrDefault(column, new TreeMap<>()).entrySet().stream()
            // Weights that nearly cancel are worth less than one event, and give any ratio.
            .filter(bin -> hasWeight(bin.getValue()) && SLACK * effective(bin.getValue()) >= 1)
            .map(
                bin ->
                    new WorkingPoint.EfficiencyBin(
                        axis.edge(bin.getKey()),
                        axis.edge(bin.getKey() + 1),
                        PassingWeight.at(bin.getValue(), lowest).efficiency()))
            .toList());
  }
}
