package org.tamce.analysis.artefact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tamce.analysis.artefact.ConstantStretch.Position;

/**
 * Finds the constant stretches of one event. Healthy data have such stretches too: a quiet ADC,
 * zero suppression and saturation all make them. An artefact differs in that it interrupts noise.
 */
final class StretchFinder {
  /** How many samples beside a stretch show what it interrupts, at most and at least. */
  private static final int NEIGHBOURS = 32;

  private static final int FEWEST_NEIGHBOURS = 12;

  /** White noise turns at two samples in three, and a pulse once. */
  private static final int SAMPLES_PER_TURN = 7;

  /** In standard deviations. A first sample that is nearer hardly raises G. */
  private static final double FAR = 4;

  /** In an ADC with more equal neighbours than this, a stretch of any length may be natural. */
  private static final double MOST_TIES = 0.35;

  private static final double FEW_TIES = 0.02;
  private static final double CHANCE_OF_A_NATURAL_STRETCH = 1e-12;

  /** In mean steps between samples. The whole range of white noise is about 5.5 of them. */
  private static final double PULSE_HEIGHT = 7.5;

  /** Padding beside a pulse looks like a rail now and then, but never like zero suppression. */
  private static final int SUPPRESSION_WEIGHT = 8;

  private static final int MOST_RUNS_JUDGED = 64;

  private final List<ConstantStretch> stretches = new ArrayList<>();
  private Map<Double, Integer> naturalValues = new HashMap<>();
  private final List<EqualRun> runs = new ArrayList<>();

  /** Equal values of an observed row, by their places in it. */
  private record EqualRun(int from, int to, double value) {
    int length() {
      return to - from;
    }
  }

  /** What the samples on one side of a run look like. */
  private enum Side {
    /** Noise far from the run, with nothing between the two. */
    JUMP,
    /** Noise around the run's value. */
    NOISE,
    /** A pulse, or too few samples to tell. */
    OTHER
  }

  /** Starts on another event. */
  void clear() {
    stretches.clear();
    // A map that has once grown would give the next event's values in another order.
    if (!naturalValues.isEmpty()) {
      naturalValues = new HashMap<>();
    }
  }

  /** Returns the stretches of the rows so far. */
  List<ConstantStretch> stretches() {
    return stretches;
  }

  /**
   * Returns the values that rails and suppressed samples had, each with the weight of the evidence.
   * NaN stands for a plain pedestal.
   */
  Map<Double, Integer> naturalValues() {
    return naturalValues;
  }

  /** Takes a row that is not flat. */
  void add(int index, ObservedRow row) {
    runs.clear();
    int ties = 0;
    int others = 0;
    for (int from = 0, to = 1; from < row.count; from = to++) {
      while (to < row.count && row.values[to] == row.values[from]) {
        to++;
      }
      if (to - from >= ConstantStretch.LONG || from == 0 || to == row.count) {
        runs.add(new EqualRun(from, to, row.values[from] + 0.0));
      } else {
        ties += to - from - 1;
        others += to - from;
      }
    }
    double suppressed = suppressedValue(row, runs);
    double tieFraction = (ties + 1.0) / (others + 1.0);
    for (int i = 0; i < runs.size(); i++) {
      EqualRun run = runs.get(i);
      if (run.value() == suppressed) {
        boolean filled = suppressed == 0 || isExtreme(row, suppressed);
        naturalValues.put(filled ? suppressed : Double.NaN, SUPPRESSION_WEIGHT);
      } else if (i < MOST_RUNS_JUDGED || i == runs.size() - 1) {
        judge(index, row, run, tieFraction);
      }
    }
  }

  private void judge(int index, ObservedRow row, EqualRun run, double tieFraction) {
    boolean isLong = run.length() >= ConstantStretch.LONG;
    boolean extreme = isExtreme(row, run.value());
    boolean unlikely = isLong && isUnlikely(run, tieFraction);
    if (!unlikely && !extreme && !standsOut(row, run)) {
      return;
    }
    Position position = position(row, run);
    Side side = sides(row, run, position);
    // Inside a record, a jump up to a constant is a square pulse at the upper rail.
    boolean far = side == Side.JUMP && (position != Position.INSIDE || run.value() <= 0);
    boolean stuck = side == Side.NOISE && unlikely && !extreme;
    if (far || stuck) {
      int to = row.positions[run.to() - 1] + 1;
      stretches.add(
          new ConstantStretch(
              index,
              position,
              row.positions[run.from()],
              to,
              run.value(),
              far,
              stuck && tieFraction > FEW_TIES));
    } else if (extreme && isLong) {
      naturalValues.putIfAbsent(run.value(), 1);
    }
  }

  private static Position position(ObservedRow row, EqualRun run) {
    if (run.from() == 0) {
      return Position.START;
    }
    return run.to() == row.count ? Position.END : Position.INSIDE;
  }

  private static boolean isUnlikely(EqualRun run, double tieFraction) {
    return tieFraction < MOST_TIES
        && Math.pow(tieFraction, run.length()) < CHANCE_OF_A_NATURAL_STRETCH;
  }

  /** A cheap test of a run at an end, for one whose value is passed at the other end. */
  private static boolean standsOut(ObservedRow row, EqualRun run) {
    if ((run.from() > 0 && run.to() < row.count) || row.count - run.length() < FEWEST_NEIGHBOURS) {
      return false;
    }
    int direction = run.from() == 0 ? 1 : -1;
    int beside = run.from() == 0 ? run.to() : run.from() - 1;
    double widest = 0;
    for (int k = 1; k < FEWEST_NEIGHBOURS; k++) {
      widest = Math.max(widest, Math.abs(row.values[beside + direction * k] - row.values[beside]));
    }
    return Math.abs(run.value() - row.values[beside]) > 2 * widest;
  }

  private static boolean isExtreme(ObservedRow row, double value) {
    return value == row.lowest || value == row.highest;
  }

  private static Side sides(ObservedRow row, EqualRun run, Position position) {
    Side before = side(row, run.value(), run.from() - 1, -1);
    Side after = side(row, run.value(), run.to(), 1);
    return switch (position) {
      case START -> after;
      case END -> before;
      case INSIDE -> before == after ? before : Side.OTHER;
    };
  }

  private static Side side(ObservedRow row, double value, int start, int direction) {
    double[] near = new double[NEIGHBOURS];
    int count = 0;
    int reach = Math.min(8 * NEIGHBOURS, direction > 0 ? row.count - start : start + 1);
    for (int k = 0; k < reach && count < NEIGHBOURS; k++) {
      int n = start + direction * k;
      if (row.values[n] != value) {
        near[count++] = row.values[n];
      }
    }
    if (count < FEWEST_NEIGHBOURS) {
      return Side.OTHER;
    }
    near = Arrays.copyOf(near, count);
    Spread spread = Spread.of(near, row.resolution);
    double distance = Math.abs(value - spread.median());
    double nearest = Math.abs(near[0] - spread.median());
    if (distance > FAR * spread.rms()) {
      return nearest < Math.max(3 * spread.noise(), distance / 50) ? Side.JUMP : Side.OTHER;
    }
    return turns(near) * SAMPLES_PER_TURN >= count && nearest < 5 * spread.noise()
        ? Side.NOISE
        : Side.OTHER;
  }

  private static int turns(double[] values) {
    int turns = 0;
    double previous = 0;
    for (int n = 1; n < values.length; n++) {
      double sign = Math.signum(values[n] - values[n - 1]);
      turns += sign * previous < 0 ? 1 : 0;
      previous = sign == 0 ? previous : sign;
    }
    return turns;
  }

  /**
   * Returns the value that a row rests at between pulses or single counts, as after zero
   * suppression; NaN if it has none.
   */
  private static double suppressedValue(ObservedRow row, List<EqualRun> runs) {
    EqualRun longest = runs.get(0);
    for (EqualRun run : runs) {
      longest = run.length() > longest.length() ? run : longest;
    }
    if (longest.length() < ConstantStretch.LONG) {
      return Double.NaN;
    }
    double rest = longest.value();
    int resting = runs.stream().filter(run -> restsAt(run, rest)).mapToInt(EqualRun::length).sum();
    boolean atBothEnds = restsAt(runs.get(0), rest) && restsAt(runs.get(runs.size() - 1), rest);
    boolean mostly = resting - longest.length() >= NEIGHBOURS && 2 * resting > row.count;
    return (atBothEnds || mostly) && isSparseOrPulsed(row, rest) ? rest : Double.NaN;
  }

  /** Returns whether the samples with other values are anything but a long piece of noise. */
  private static boolean isSparseOrPulsed(ObservedRow row, double rest) {
    int islands = 0;
    int kept = 0;
    double steps = 0;
    double lowest = Double.MAX_VALUE;
    double highest = -Double.MAX_VALUE;
    for (int n = 0; n < row.count; n++) {
      if (row.values[n] != rest) {
        boolean starts = n == 0 || row.values[n - 1] == rest;
        islands += starts ? 1 : 0;
        steps += starts ? 0 : Math.abs(row.values[n] - row.values[n - 1]);
        kept++;
        lowest = Math.min(lowest, row.values[n]);
        highest = Math.max(highest, row.values[n]);
      }
    }
    boolean brief = kept < ConstantStretch.LONG * islands || kept < NEIGHBOURS;
    boolean pulsed = highest - lowest > PULSE_HEIGHT * steps / Math.max(1, kept - islands);
    return brief || pulsed;
  }

  private static boolean restsAt(EqualRun run, double value) {
    return run.value() == value && run.length() >= ConstantStretch.LONG;
  }
}
