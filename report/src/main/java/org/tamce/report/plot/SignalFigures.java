package org.tamce.report.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tamce.common.Text;
import org.tamce.histograms.Histogram;
import org.tamce.histograms.result.Columns;
import org.tamce.histograms.result.SignalLabel.EventClass;
import org.tamce.job.Separation;
import org.tamce.job.WorkingPoint;
import org.tamce.job.output.NamedResult;
import org.tamce.job.output.ResultStatistics;
import org.tamce.job.signal.SignalText;
import org.tamce.report.plot.SeparationFigures.Labelled;

/** Chooses the figures that say how well a cut on G selects the signal. */
final class SignalFigures {
  private static final List<EventClass> CLASSES = List.of(EventClass.SIGNAL, EventClass.BACKGROUND);

  private SignalFigures() {}

  /** Returns the figures of some runs; none for a run without a signal. */
  static List<Figure> of(List<NamedResult> runs) {
    List<Figure> figures = new ArrayList<>();
    List<Labelled> plain = new ArrayList<>();
    for (int run = 0; run < runs.size(); run++) {
      ResultStatistics statistics = runs.get(run).statistics();
      List<Separation> found =
          statistics.signal().map(signal -> signal.separations()).orElse(List.of());
      if (!found.isEmpty()) {
        String letter = runs.size() > 1 ? Figures.letter(run) : "";
        plain.add(new Labelled(letter, found.get(0)));
        figures.addAll(ofRun(statistics, found, letter.isEmpty() ? "" : "_" + letter, letter));
      }
    }
    if (!plain.isEmpty()) {
      figures.addAll(0, SeparationFigures.rocCurves("", plain));
    }
    return figures;
  }

  private static List<Figure> ofRun(
      ResultStatistics statistics, List<Separation> found, String suffix, String letter) {
    Map<String, Histogram> histograms =
        statistics.histograms().stream()
            .collect(Collectors.toMap(one -> one.heading().name(), Function.identity()));
    List<Figure> figures = new ArrayList<>();
    for (String column : List.of(Columns.G, Columns.Q, Columns.BIAS)) {
      List<Histogram> pair =
          CLASSES.stream()
              .flatMap(of -> Stream.ofNullable(histograms.get(of.histogram(column))))
              .toList();
      if (pair.stream().anyMatch(one -> one.allEntries() > 0)) {
        figures.add(byClass(column, suffix, pair, found.get(0)));
      }
    }
    figures.addAll(SeparationFigures.efficiencies(suffix, found.get(0)));
    List<String> groups = List.copyOf(statistics.groups().keySet());
    List<String> methods = statistics.methods();
    figures.addAll(
        compared("_by_method" + suffix, found, methods, one -> Columns.ofMethod(Columns.G, one)));
    figures.addAll(
        compared("_by_group" + suffix, found, groups, one -> Columns.ofGroup(Columns.G, one)));
    return letter.isEmpty()
        ? figures
        : figures.stream().map(one -> one.captioned(letter + ": " + one.caption())).toList();
  }

  private static List<Figure> compared(
      String suffix, List<Separation> found, List<String> names, Function<String, String> column) {
    List<Labelled> each =
        names.stream()
            .flatMap(
                name ->
                    found.stream()
                        .filter(one -> one.column().equals(column.apply(name)))
                        .map(one -> new Labelled(name, one)))
            .toList();
    return each.size() < 2 ? List.of() : SeparationFigures.rocCurves(suffix, each);
  }

  private static Figure byClass(
      String column, String suffix, List<Histogram> pair, Separation found) {
    Panel panel = DrawnCounts.of(pair, true).panel(0.2, true);
    IntStream.range(0, pair.size())
        .forEach(
            i ->
                panel.key(
                    CLASSES.get(i) + ", " + Text.count(pair.get(i).allEntries(), "event"),
                    PlotStyle.colour(i),
                    PlotStyle.line(i)));
    String reading =
        switch (column) {
          case Columns.G ->
              "The less they overlap, the better a cut works."
                  + (found.workingPoints().isEmpty()
                      ? ""
                      : " Dotted lines are the cuts, marked with the background that they allow.");
          case Columns.Q ->
              "If they differ, G may separate the classes by their gaps and not by their signal.";
          default -> "A bias that differs between the classes changes what a cut on G selects.";
        };
    if (column.equals(Columns.G) && pair.get(0).x().isUniform()) {
      for (int line = 0; line < found.workingPoints().size(); line++) {
        WorkingPoint point = found.workingPoints().get(line);
        panel.mark(point.threshold(), SignalText.target(point.target()), line);
      }
    }
    return new Figure(
            column + "_by_class" + suffix,
            (column.equals(Columns.BIAS) ? "The bias" : column)
                + " of the signal and of the background, each with unit area. "
                + reading)
        .with(panel, HistogramFigures.HEIGHT);
  }
}
