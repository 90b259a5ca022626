package org.tamce.analysis.internal.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.tamce.analysis.Delays;

/** The sets of channels that confirmed peaks tie together, and the delays within each set. */
public final class ChannelTies {
  private final List<Integer> channels;

  /** The confirmed pairs, from the highest peak down. */
  private final List<PairEvidence> confirmed;

  /** For each channel, the first channel of its set. */
  private final int[] sets;

  /** The pairs that the delays are fitted to. */
  private final List<PairEvidence> fitted = new ArrayList<>();

  /** Finds the groups, from the sums of two halves that have met the same channels. */
  public ChannelTies(PooledSums one, PooledSums other) {
    channels = one.channels();
    List<Correlogram> ones = one.correlograms();
    List<Correlogram> others = other.correlograms();
    List<PairEvidence> all =
        IntStream.range(0, ones.size())
            .mapToObj(i -> PairEvidence.of(channels, ones.get(i), others.get(i)))
            .toList();
    confirmed =
        all.stream()
            .filter(PairEvidence::confirmed)
            .sorted(Comparator.comparingDouble(PairEvidence::height).reversed())
            .toList();
    int[] clusters = PeakClusters.of(channels.size(), all);
    sets = IntStream.range(0, channels.size()).toArray();
    confirmed.stream()
        .filter(pair -> clusters[pair.first()] == clusters[pair.second()])
        .forEach(this::join);
    confirmed.stream().filter(this::isWithinASet).forEach(fitted::add);
  }

  /**
   * Joins the sets that any confirmed peak ties. Only the highest such peak counts, so the delays
   * within a group stay those that its own pairs gave.
   */
  public void joinAll() {
    for (PairEvidence pair : confirmed) {
      if (!isWithinASet(pair)) {
        join(pair);
        fitted.add(pair);
      }
    }
  }

  private boolean isWithinASet(PairEvidence pair) {
    return sets[pair.first()] == sets[pair.second()];
  }

  private void join(PairEvidence pair) {
    int kept = Math.min(sets[pair.first()], sets[pair.second()]);
    int merged = Math.max(sets[pair.first()], sets[pair.second()]);
    Arrays.setAll(sets, i -> sets[i] == merged ? kept : sets[i]);
  }

  /** Returns the ids in each set of two or more channels. The first is the set's reference. */
  public List<List<Integer>> sets() {
    return IntStream.range(0, sets.length)
        .mapToObj(
            first ->
                IntStream.range(0, sets.length)
                    .filter(i -> sets[i] == first)
                    .mapToObj(channels::get)
                    .toList())
        .filter(members -> members.size() > 1)
        .toList();
  }

  /** Returns the ids of the channels that have no confirmed peak. */
  public List<Integer> withoutPeak() {
    return IntStream.range(0, sets.length)
        .filter(i -> confirmed.stream().noneMatch(pair -> pair.first() == i || pair.second() == i))
        .mapToObj(channels::get)
        .toList();
  }

  /** Returns the delays that one half's peaks give. A channel that is in no set has 0. */
  public Delays delays(int half) {
    double[] delays = new double[sets.length];
    for (List<Integer> set : sets()) {
      int origin = channels.indexOf(set.get(0));
      DelayNetwork network =
          new DelayNetwork(
              sets.length,
              fitted.stream()
                  .filter(pair -> sets[pair.first()] == origin)
                  .map(p -> new DelayNetwork.Link(p.first(), p.second(), p.peaks().get(half)))
                  .toList(),
              origin);
      for (int id : set) {
        delays[channels.indexOf(id)] = network.timing(channels.indexOf(id), id).delay();
      }
    }
    return Delays.of(channels.stream().mapToInt(Integer::intValue).toArray(), delays);
  }
}
