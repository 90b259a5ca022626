package org.tamce.validation.study;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.tamce.analysis.Analyzer;
import org.tamce.analysis.Event;
import org.tamce.analysis.Result;
import org.tamce.analysis.Settings;
import org.tamce.analysis.artefact.Artefact;
import org.tamce.analysis.artefact.Artefact.ArtefactKind;
import org.tamce.analysis.artefact.ArtefactSurvey;
import org.tamce.analysis.artefact.PedestalCheck;
import org.tamce.analysis.artefact.Remedy;

/**
 * Measures how often each artefact is named, how often healthy data get a warning, and the G of
 * noise before and after the remedy that the warning gives.
 */
final class ArtefactStudy {
  private static final int SEEDS = 16;
  private static final int EVENTS = 50;
  private static final int CHANNELS = 4;
  private static final int LENGTH = 512;

  /** What one recording gave; the G after the remedy is NaN where there was none. */
  private record SurveyResult(List<ArtefactKind> found, String option, double g, double mendedG) {}

  private ArtefactStudy() {}

  static List<StudyTable> run(StudyRunner runner) {
    StudyTable table = new StudyTable("artefacts");
    Map<ArtefactKind, List<SurveyResult>> byKind = new EnumMap<>(ArtefactKind.class);
    List<Long> seeds =
        LongStream.range(runner.firstSeed(), runner.firstSeed() + SEEDS).boxed().toList();
    for (ArtefactCase one : ArtefactCase.values()) {
      List<SurveyResult> outcomes = runner.map(seeds, seed -> outcome(one, seed));
      one.kind().ifPresent(kind -> byKind.putIfAbsent(kind, outcomes));
      List<ArtefactKind> expected = one.kind().stream().toList();
      table.add("case", one, "artefact", one.kind().map(Object::toString).orElse("none"));
      table.and("warned", mean(outcomes.stream().map(o -> !o.found().isEmpty()).toList()));
      table.and("right", mean(outcomes.stream().map(o -> o.found().equals(expected)).toList()));
      table.and(
          "option",
          outcomes.stream()
              .map(SurveyResult::option)
              .distinct()
              .collect(Collectors.joining(" "))
              .strip());
      table.and("G", Estimate.of(outcomes, SurveyResult::g));
      table.and("mended_G", Estimate.of(outcomes, SurveyResult::mendedG));
    }
    return List.of(table, remedies(byKind));
  }

  /** One case of each kind, since the names of all do not fit on an axis. */
  private static StudyTable remedies(Map<ArtefactKind, List<SurveyResult>> byKind) {
    StudyTable table = new StudyTable("artefacts-remedies").plot("artefact", "reading", "G");
    byKind.forEach(
        (kind, outcomes) -> {
          String name = kind.toString().replaceFirst("constant-|-.*", "");
          table.add("artefact", name, "reading", "as it is");
          table.and("G", Estimate.of(outcomes, SurveyResult::g));
          table.add("artefact", name, "reading", "with the advised option");
          table.and("G", Estimate.of(outcomes, SurveyResult::mendedG));
        });
    return table;
  }

  private static double mean(List<Boolean> answers) {
    return answers.stream().filter(yes -> yes).count() / (double) answers.size();
  }

  /** Returns what a job with the default settings finds in a recording of a case. */
  static List<Artefact> survey(ArtefactCase one, List<Event> events) {
    Settings settings = Settings.defaults();
    ArtefactSurvey survey =
        new ArtefactSurvey(
            settings.window(),
            PedestalCheck.inGaps(one.givenPedestal(), settings.rho(), settings.epsX()));
    for (int entry = 0; entry < events.size(); entry++) {
      survey.offer(events.get(entry), 0, entry);
    }
    return survey.artefacts();
  }

  private static SurveyResult outcome(ArtefactCase one, long seed) {
    // A channel that is to be left out comes on top, so that every mended G is of the same shape.
    boolean extra =
        one.kind()
            .filter(kind -> kind == ArtefactKind.COPIED_CHANNEL || kind == ArtefactKind.RAMP)
            .isPresent();
    List<Event> events = one.record(EVENTS, CHANNELS + (extra ? 1 : 0), LENGTH, seed);
    List<Artefact> found = survey(one, events);
    List<ArtefactKind> kinds = found.stream().map(Artefact::kind).toList();
    Settings settings = Settings.defaults().withBaseline(one.baseline());
    // These recordings have no branch of lengths.
    Optional<Remedy> remedy =
        found.stream()
            .flatMap(artefact -> artefact.remedies().stream())
            .filter(candidate -> !(candidate instanceof Remedy.CutToLength))
            .findFirst();
    double g = meanG(events, settings);
    if (remedy.isEmpty()) {
      return new SurveyResult(kinds, "", g, Double.NaN);
    }
    if (remedy.get() instanceof Remedy.KeepSamples keep) {
      List<Event> cut = events.stream().map(event -> cut(event, keep)).toList();
      return new SurveyResult(kinds, "--samples", g, meanG(cut, settings));
    }
    if (remedy.get() instanceof Remedy.MarkMissing mark) {
      events.forEach(event -> mark(event, mark.value()));
      return new SurveyResult(kinds, "--missing-value", g, meanG(events, settings));
    }
    if (remedy.get() instanceof Remedy.KeepChannels keep) {
      List<Event> fewer = events.stream().map(event -> pick(event, keep.channels())).toList();
      return new SurveyResult(kinds, "--channels", g, meanG(fewer, settings));
    }
    return new SurveyResult(kinds, "--baseline", g, meanG(events, Settings.defaults()));
  }

  private static double meanG(List<Event> events, Settings settings) {
    return new Analyzer(settings)
        .analyze(events).stream()
            .mapToDouble(Result::g)
            .filter(Double::isFinite)
            .average()
            .orElse(Double.NaN);
  }

  private static Event cut(Event event, Remedy.KeepSamples keep) {
    int to = Math.min(keep.to(), event.length());
    return Event.of(
        IntStream.range(0, event.channelCount())
            .mapToObj(row -> Arrays.copyOfRange(event.samples(row), keep.from(), to))
            .toArray(double[][]::new));
  }

  private static void mark(Event event, double value) {
    for (int row = 0; row < event.channelCount(); row++) {
      double[] samples = event.samples(row);
      Arrays.setAll(samples, n -> samples[n] == value ? Double.NaN : samples[n]);
    }
  }

  private static Event pick(Event event, List<Integer> rows) {
    return Event.of(rows.stream().map(event::samples).toArray(double[][]::new));
  }
}
