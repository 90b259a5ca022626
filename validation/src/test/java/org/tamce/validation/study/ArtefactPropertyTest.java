package org.tamce.validation.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tamce.analysis.Event;
import org.tamce.analysis.artefact.Artefact;
import org.tamce.analysis.artefact.Artefact.ArtefactKind;

class ArtefactPropertyTest {
  private static final int SEEDS = Integer.getInteger("artefact.seeds", 12);

  @ParameterizedTest
  @EnumSource(ArtefactCase.class)
  void findsTheArtefactAndNoOtherAtAnyShapeAndInAnyUnits(ArtefactCase one) {
    assertThat(IntStream.range(0, SEEDS).boxed())
        .filteredOn(seed -> !kinds(one, seed).equals(one.kind().stream().toList()))
        .map(seed -> "seed " + seed + " gives " + kinds(one, seed))
        .isEmpty();
  }

  private static List<ArtefactKind> kinds(ArtefactCase one, int seed) {
    Random random = new Random(seed * 7919L);
    List<Event> events =
        one.record(40, 2 + random.nextInt(7), 200 + random.nextInt(600), 1_000_000 + seed);
    // A pedestal that is given as a number has the units of the samples.
    double gain = Double.isNaN(one.givenPedestal()) ? Math.scalb(1.0, random.nextInt(-40, 40)) : 1;
    for (Event event : events) {
      for (int row = 0; row < event.channelCount(); row++) {
        for (int n = 0; n < event.length(); n++) {
          event.samples(row)[n] *= gain;
        }
      }
    }
    return ArtefactStudy.survey(one, events).stream().map(Artefact::kind).toList();
  }

  @Test
  void findsWhatStartsInTheLastHundredthOfALongRun() {
    Event healthy = ArtefactCase.NOISE.record(1, 2, 200, 1).get(0);
    Event padded = ArtefactCase.ZERO_PADDING.record(1, 2, 200, 1).get(0);
    List<Event> run =
        IntStream.range(0, 1_000_000).mapToObj(k -> k < 990_000 ? healthy : padded).toList();
    assertThat(ArtefactStudy.survey(ArtefactCase.NOISE, run))
        .singleElement()
        .satisfies(found -> assertThat(found.first().entry()).isBetween(990_000L, 994_000L));
  }
}
