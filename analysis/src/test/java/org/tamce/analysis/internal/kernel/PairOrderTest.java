package org.tamce.analysis.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PairOrderTest {
  private static List<List<Integer>> pairsOf(List<Integer> places) {
    List<List<Integer>> pairs = new ArrayList<>();
    PairOrder.visit(
        places.size(), places::get, (i, j) -> pairs.add(List.of(places.get(i), places.get(j))));
    return pairs;
  }

  @Test
  void hasEachPairOnceWithTheEarlierRowFirst() {
    for (int channels = 0; channels < 40; channels++) {
      assertThat(pairsOf(IntStream.range(0, channels).boxed().toList()))
          .hasSize(channels * (channels - 1) / 2)
          .doesNotHaveDuplicates()
          .allMatch(pair -> pair.get(0) < pair.get(1));
    }
  }

  /** A block leaves out a channel only if it is dead in all lanes, which must not show in any. */
  @Test
  void leavingChannelsOutKeepsTheOrderOfTheOthers() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      List<Integer> all = IntStream.range(0, 2 + trial % 38).boxed().toList();
      double kept = random.nextDouble();
      List<Integer> live = all.stream().filter(place -> random.nextDouble() < kept).toList();

      assertThat(pairsOf(live)).isEqualTo(pairsOf(all).stream().filter(live::containsAll).toList());
    }
  }
}
