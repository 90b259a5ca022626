package org.tamce.validation.study;

import java.util.Arrays;
import java.util.List;
import org.tamce.analysis.WordWidths;
import org.tamce.analysis.fixed.Constants;
import org.tamce.analysis.fixed.FixedPoint;

/** What a firmware test bench feeds its design, and must get back, as tables of whole numbers. */
final class TestVectors {
  private TestVectors() {}

  /** Returns the constants, and each clock of the first events. */
  static List<StudyTable> of(Recording recording, WordWidths widths, int events) {
    FixedPoint model = new FixedPoint(widths, recording.settings(), 1);
    int[] channels = recording.events().get(0).channels();
    StudyTable vectors = new StudyTable("fixed-point-vectors");
    recording.events().stream()
        .filter(event -> Arrays.equals(event.channels(), channels))
        .limit(events)
        .forEach(event -> model.run(event, clock -> add(vectors, clock)));
    return List.of(constants(Constants.of(widths, recording.settings(), channels)), vectors);
  }

  private static StudyTable constants(Constants constants) {
    StudyTable table = new StudyTable("fixed-point-constants");
    table.add(
        "channels",
        constants.channels(),
        "window",
        constants.window(),
        "latency",
        constants.latency());
    Arrays.stream(WordWidths.Word.values())
        .forEach(word -> table.and(word.toString(), constants.widths().of(word)));
    table.and("intake", constants.intake(), "floor", constants.floor());
    for (int i = 0; i < constants.channels(); i++) {
      table.and(
          "whole_" + i,
          constants.wholeDelays().get(i),
          "fraction_" + i,
          constants.fractions().get(i));
    }
    return table;
  }

  private static void add(StudyTable vectors, FixedPoint.ClockCycle clock) {
    vectors.add("reset", bit(clock.number == 0), "clear", bit(clock.clear));
    for (int i = 0; i < clock.samples.length; i++) {
      vectors.and(
          "pedestal_" + i,
          clock.pedestals.get(i),
          "sample_" + i,
          clock.samples[i],
          "observed_" + i,
          bit(clock.observed[i]));
    }
    vectors.and(
        "ready", bit(clock.window >= 0), "G", clock.g, "Q", clock.q, "overflows", clock.overflows);
  }

  private static int bit(boolean set) {
    return set ? 1 : 0;
  }
}
