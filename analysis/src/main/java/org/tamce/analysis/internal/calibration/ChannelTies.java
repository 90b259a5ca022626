package org.tamce.analysis.internal.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.tamce.analysis.Delays;

/** The sets of channels that confirmed peaks tie together, and the delays within each set. */
public final class ChannelTies {
  /** A pair that is this high shares half as much of its variance as the best pair. */
  private static final double ALIKE = Math.sqrt(0.5);

  private final List<Integer> channels;

  /** The confirmed pairs, from the highest peak down. */
  private final List<PairEvidence> confirmed;

  private final double[][] heights;

  /** The height of each channel's best confirmed peak. */
  private final double[] best;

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
    heights = new double[channels.size()][channels.size()];
    for (PairEvidence pair : all) {
      heights[pair.first()][pair.second()] = pair.height();
      heights[pair.second()][pair.first()] = pair.height();
    }
    best = new double[channels.size()];
    for (PairEvidence pair : confirmed) {
      best[pair.first()] = Math.max(best[pair.first()], pair.height());
      best[pair.second()] = Math.max(best[pair.second()], pair.height());
    }
    sets = IntStream.range(0, channels.size()).toArray();
    for (PairEvidence pair : confirmed) {
      if (!isWithinASet(pair) && areAlike(members(pair))) {
        join(pair);
      }
    }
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

  private int[] members(PairEvidence pair) {
    return IntStream.range(0, sets.length)
        .filter(i -> sets[i] == sets[pair.first()] || sets[i] == sets[pair.second()])
        .toArray();
  }

  private void join(PairEvidence pair) {
    int[] members = members(pair);
    Arrays.stream(members).forEach(i -> sets[i] = members[0]);
  }

  /**
   * A strong pulse leaves a significant peak in nearly every pair, so significance alone would make
   * one group of a whole station. Each pair must also be nearly as high as the best of any member.
   */
  private boolean areAlike(int[] members) {
    double least = ALIKE * Arrays.stream(members).mapToDouble(i -> best[i]).max().orElseThrow();
    return Arrays.stream(members)
        .allMatch(i -> Arrays.stream(members).allMatch(j -> i == j || heights[i][j] >= least));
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
    return IntStream.range(0, best.length)
        .filter(i -> best[i] == 0)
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
