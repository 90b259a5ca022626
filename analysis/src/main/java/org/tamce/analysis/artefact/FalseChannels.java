package org.tamce.analysis.artefact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tamce.analysis.Event;
import org.tamce.analysis.artefact.Artefact.ArtefactKind;
import org.tamce.analysis.artefact.Artefact.EventPlace;
import org.tamce.analysis.internal.kernel.Samples;

/** Finds the channels that are no measurement of their own: ramps, and copies of other channels. */
final class FalseChannels {
  private static final int SHORTEST_RAMP = 16;

  /** Of its whole rise. The time axis of a DRS4 has uneven steps, and stays within this. */
  private static final double RAMP_TOLERANCE = 0.03;

  private static final int FEWEST_TURNS = 16;
  private static final int STEPS_PER_TURN = 7;

  /** In white noise, one turn in seven comes two steps or more off the pace of the one before. */
  private static final int TURNS_PER_IRREGULAR_TURN = 32;

  /** A copy with another gain differs by rounding, in this much of the variance of its steps. */
  private static final double ROUNDING = 1e-5;

  private final Set<Integer> channels = new LinkedHashSet<>();
  private final Map<Integer, EventPlace> ramps = new LinkedHashMap<>();
  private final Map<Integer, EventPlace> copies = new LinkedHashMap<>();

  /** The channels that were something other than a ramp in some event. */
  private final Set<Integer> measured = new LinkedHashSet<>();

  /** Takes a channel, and returns whether it is a ramp in this event. */
  boolean addRow(EventPlace place, int channel, ObservedRow row) {
    channels.add(channel);
    if (row.isFlat() || row.count < SHORTEST_RAMP) {
      return false;
    }
    if (!isRamp(row)) {
      measured.add(channel);
      return false;
    }
    ramps.putIfAbsent(channel, place);
    return true;
  }

  private static boolean isRamp(ObservedRow row) {
    int last = row.count - 1;
    double rise = row.values[last] - row.values[0];
    double slope = rise / (row.positions[last] - row.positions[0]);
    for (int n = 1; n <= last; n++) {
      double line = row.values[0] + slope * (row.positions[n] - row.positions[0]);
      if (Math.signum(row.values[n] - row.values[n - 1]) == -Math.signum(rise)
          || Math.abs(row.values[n] - line) > RAMP_TOLERANCE * Math.abs(rise)) {
        return false;
      }
    }
    return true;
  }

  /** Compares the pairs among some rows. A pair that is no copy is told within a few samples. */
  void addPairs(EventPlace place, Event event, List<Integer> rows) {
    for (int later = 1; later < rows.size(); later++) {
      int channel = event.channel(rows.get(later));
      double[] samples = event.samples(rows.get(later));
      for (int earlier = 0; earlier < later && !copies.containsKey(channel); earlier++) {
        if (isCopy(event.samples(rows.get(earlier)), samples, event.length())) {
          copies.put(channel, place);
        }
      }
    }
  }

  /** Returns whether two rows have the same steps, up to a factor, down to their noise. */
  private static boolean isCopy(double[] x, double[] y, int length) {
    double xx = 0;
    double xy = 0;
    double yy = 0;
    int steps = 0;
    int agreement = 0;
    int before = -1;
    for (int n = 0; n < length; n++) {
      if (!Samples.isObserved(x[n]) || !Samples.isObserved(y[n])) {
        continue;
      }
      double dx = before < 0 ? 0 : x[n] - x[before];
      double dy = before < 0 ? 0 : y[n] - y[before];
      before = n;
      if (dx != 0 || dy != 0) {
        steps++;
        agreement += (int) (Math.signum(dx) * Math.signum(dy));
        if (steps - Math.abs(agreement) > 2 + steps / 64) {
          return false;
        }
        xx += dx * dx;
        xy += dx * dy;
        yy += dy * dy;
      }
    }
    return steps > FEWEST_TURNS && xy / xx * (xy / yy) > 1 - ROUNDING && isNoisy(x, length);
  }

  /** Channels with no noise may be equal and yet be no copies. They turn seldom, or regularly. */
  private static boolean isNoisy(double[] samples, int length) {
    double[] values = Arrays.stream(samples, 0, length).filter(Samples::isObserved).toArray();
    int steps = 0;
    int turns = 0;
    int irregular = 0;
    int lastTurn = 0;
    int pace = 0;
    double previous = 0;
    for (int n = 1; n < values.length; n++) {
      double sign = Math.signum(values[n] - values[n - 1]);
      if (sign * previous < 0) {
        irregular += turns++ > 1 && Math.abs(n - lastTurn - pace) >= 2 ? 1 : 0;
        pace = n - lastTurn;
        lastTurn = n;
      }
      steps += sign == 0 ? 0 : 1;
      previous = sign == 0 ? previous : sign;
    }
    return turns >= Math.max(FEWEST_TURNS, steps / STEPS_PER_TURN)
        && irregular > turns / TURNS_PER_IRREGULAR_TURN;
  }

  /** Returns the ramps and the copies. Either has the remedy that leaves out both. */
  List<Artefact> artefacts() {
    Map<Integer, EventPlace> always = new LinkedHashMap<>(ramps);
    always.keySet().removeAll(measured);
    List<Integer> rest =
        channels.stream().filter(id -> !always.containsKey(id) && !copies.containsKey(id)).toList();
    List<Remedy> remedies = rest.size() < 2 ? List.of() : List.of(new Remedy.KeepChannels(rest));
    List<Artefact> found = new ArrayList<>();
    for (ArtefactKind kind : List.of(ArtefactKind.RAMP, ArtefactKind.COPIED_CHANNEL)) {
      Map<Integer, EventPlace> places = kind == ArtefactKind.RAMP ? always : copies;
      if (!places.isEmpty()) {
        EventPlace first = places.values().iterator().next();
        List<Integer> ids = channels.stream().filter(places::containsKey).toList();
        found.add(new Artefact(kind, first, Double.NaN, ids, remedies));
      }
    }
    return found;
  }
}
