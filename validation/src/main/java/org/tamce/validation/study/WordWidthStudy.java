package org.tamce.validation.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.tamce.analysis.Analyzer;
import org.tamce.analysis.Delays;
import org.tamce.analysis.Event;
import org.tamce.analysis.Series;
import org.tamce.analysis.Settings;
import org.tamce.analysis.WordWidths;
import org.tamce.analysis.WordWidths.Word;
import org.tamce.analysis.fixed.FixedPoint;

/** How far the integer model is from floating point, and how narrow its words can be. */
public final class WordWidthStudy {
  private static final List<Word> FRACTIONS =
      List.of(Word.COEFFICIENT, Word.STATE, Word.SUPPORT, Word.RESULT);
  private static final int COUNTS_PER_UNIT = 16;
  private static final int PEDESTAL = 2048;

  private final List<Event> events;
  private final Settings settings;
  private final StudyRunner runner;
  private final List<Series> exact;
  private final Map<WordWidths, RoundingErrors> measured = new HashMap<>();

  /**
   * What the user asks of the study.
   *
   * @param widths the input's bits, and the words of the row "given" and of the vectors
   * @param vectors the events to write test vectors of
   */
  public record WidthOptions(WordWidths widths, int vectors, Consumer<String> warnings) {}

  /** The largest errors over all windows of all events. */
  private record RoundingErrors(double g, double q, long overflows) {
    RoundingErrors and(RoundingErrors other) {
      return new RoundingErrors(
          Math.max(g, other.g), Math.max(q, other.q), overflows + other.overflows);
    }
  }

  private WordWidthStudy(List<Event> events, Settings settings, StudyRunner runner) {
    this.events = events;
    this.settings = settings;
    this.runner = runner;
    exact = events.stream().map(new Analyzer(settings)::series).toList();
  }

  /** Returns a replication of the central point as a digitiser of 12 bits would give it. */
  static Recording simulated(StudyRunner runner) {
    Replication replication = runner.replicate(Scenario.CENTRAL, 1).get(0);
    Recording analogue =
        new Recording(
            replication.events(),
            Settings.defaults().withDelays(Delays.of(replication.delays())),
            0);
    return analogue.mapped(sample -> Math.rint(PEDESTAL + COUNTS_PER_UNIT * sample));
  }

  /** Runs the study on samples in whole counts. */
  public static List<StudyTable> run(
      Recording recording, WidthOptions request, StudyRunner runner) {
    WordWidths given = request.widths();
    WordWidthStudy study = new WordWidthStudy(recording.events(), recording.settings(), runner);
    WordWidths widest = FixedPoint.widest(given.input(), recording.settings().window());
    StudyTable table = new StudyTable("fixed-point");
    study
        .narrowest(widest)
        .ifPresentOrElse(
            found -> study.describe(table, "narrowest", found),
            () ->
                request
                    .warnings()
                    .accept(
                        study.errors(widest).overflows() > 0
                            ? "some samples do not fit "
                                + given.input()
                                + " bits; give more, as in --fixed-point input=14"
                            : "even the widest words do not keep G within "
                                + FixedPoint.TOLERANCE
                                + ", as where a channel stands still, or is unobserved, for a whole"
                                + " window"));
    study.describe(table, "given", given);
    study.describe(table, "widest", widest);
    List<StudyTable> findings = new ArrayList<>(List.of(table, study.scan(widest)));
    if (request.vectors() > 0) {
      findings.addAll(TestVectors.of(recording, given, request.vectors()));
    }
    return findings;
  }

  private void describe(StudyTable table, String name, WordWidths widths) {
    table.add("widths", name);
    Arrays.stream(Word.values()).forEach(word -> table.and(word.toString(), widths.of(word)));
    RoundingErrors errors = errors(widths);
    table.and(
        "largest_G_error",
        errors.g(),
        "largest_Q_error",
        errors.q(),
        "overflows",
        errors.overflows());
  }

  /** Each word by itself, with the others at their widest. */
  private StudyTable scan(WordWidths widest) {
    StudyTable table =
        new StudyTable("fixed-point-widths").plot("bits", "word", "log10_G_error", "log10_Q_error");
    for (Word word : FRACTIONS) {
      for (int bits = 2; bits <= Math.min(20, widest.of(word)); bits += 2) {
        RoundingErrors errors = errors(widest.with(word, bits));
        table.add(
            "word",
            word,
            "bits",
            bits,
            "largest_G_error",
            errors.g(),
            "largest_Q_error",
            errors.q());
        table.and("log10_G_error", logarithm(errors.g()), "log10_Q_error", logarithm(errors.q()));
      }
    }
    return table;
  }

  private static double logarithm(double error) {
    return error > 0 ? Math.log10(error) : Double.NaN;
  }

  /**
   * RoundingErrors add, so each word first gets what it needs to spend a part of the tolerance.
   * Then they take turns to give up a bit, until none can.
   */
  private Optional<WordWidths> narrowest(WordWidths widest) {
    if (!holds(widest, FixedPoint.TOLERANCE)) {
      return Optional.empty();
    }
    WordWidths widths = widest;
    for (Word word : FRACTIONS) {
      widths = widths.with(word, fewestBits(widest, word, FixedPoint.TOLERANCE / FRACTIONS.size()));
    }
    widths = holds(widths, FixedPoint.TOLERANCE) ? widths : widest;
    WordWidths before;
    do {
      before = widths;
      for (Word word : FRACTIONS) {
        WordWidths narrower = widths.with(word, Math.max(1, widths.of(word) - 1));
        widths = holds(narrower, FixedPoint.TOLERANCE) ? narrower : widths;
      }
    } while (!widths.equals(before));
    return Optional.of(widths.with(Word.SUM, fewestBits(widths, Word.SUM, FixedPoint.TOLERANCE)));
  }

  private int fewestBits(WordWidths widths, Word word, double tolerance) {
    int enough = widths.of(word);
    for (int tooFew = 0; enough - tooFew > 1; ) {
      int middle = (enough + tooFew) / 2;
      if (holds(widths.with(word, middle), tolerance)) {
        enough = middle;
      } else {
        tooFew = middle;
      }
    }
    return enough;
  }

  private boolean holds(WordWidths widths, double tolerance) {
    RoundingErrors errors = errors(widths);
    return errors.g() <= tolerance && errors.overflows() == 0;
  }

  private RoundingErrors errors(WordWidths widths) {
    FixedPoint model = new FixedPoint(widths, settings, 1);
    return measured.computeIfAbsent(
        widths,
        key ->
            runner
                .map(
                    IntStream.range(0, events.size()).boxed().toList(),
                    event -> errors(model, event))
                .stream()
                .reduce(new RoundingErrors(0, 0, 0), RoundingErrors::and));
  }

  private RoundingErrors errors(FixedPoint model, int event) {
    Series series = exact.get(event);
    double[] largest = new double[2];
    long[] overflows = new long[1];
    model.run(
        events.get(event),
        clock -> {
          overflows[0] = clock.overflows;
          if (clock.window >= 0) {
            largest[0] =
                Math.max(largest[0], Math.abs(model.real(clock.g) - series.g(clock.window)));
            largest[1] =
                Math.max(largest[1], Math.abs(model.real(clock.q) - series.q(clock.window)));
          }
        });
    return new RoundingErrors(largest[0], largest[1], overflows[0]);
  }
}
