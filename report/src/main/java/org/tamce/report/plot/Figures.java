package org.tamce.report.plot;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tamce.common.Text;
import org.tamce.histograms.Histogram;
import org.tamce.histograms.result.Columns;
import org.tamce.job.output.ResultStatistics;
import org.tamce.report.plot.Panel.Point;

/** The figures of one result, or of several laid over one another. */
final class Figures {
  private static final int LONGEST_LABEL = 28;

  private final List<ResultStatistics> runs;
  private final List<String> labels = new ArrayList<>();
  private final List<Map<String, Histogram>> histograms = new ArrayList<>();

  /** Takes runs that were filled with one binning, and a name for each. */
  Figures(List<ResultStatistics> runs, List<String> names) {
    this.runs = runs;
    for (int run = 0; run < runs.size(); run++) {
      String name = names.get(run);
      boolean drawable = PlotStyle.NOTE.canDisplayUpTo(name) < 0 && name.length() <= LONGEST_LABEL;
      labels.add(letter(run) + (drawable ? ": " + name.replaceAll("\\p{Cc}", " ") : ":"));
      Map<String, Histogram> byName = new LinkedHashMap<>();
      runs.get(run)
          .histograms()
          .forEach(histogram -> byName.put(histogram.heading().name(), histogram));
      histograms.add(byName);
    }
  }

  /** Returns the letter that stands for a run where there are several. */
  static String letter(int run) {
    return run < 26 ? String.valueOf((char) ('A' + run)) : "R" + (run + 1);
  }

  /** Returns G, Q, G against Q, the peak's position, and G and Q along the run. */
  List<Figure> overview() {
    List<Figure> figures = new ArrayList<>();
    figures.addAll(draw(Columns.G));
    figures.addAll(draw(Columns.Q));
    figures.addAll(againstSupport(draw("G_vs_Q")));
    figures.addAll(draw(Columns.PEAK));
    figures.add(alongRun());
    return figures;
  }

  /** Returns the p-values and the errors in fixed point, if every run has them. */
  List<Figure> additions() {
    return Stream.of(Columns.P_VALUE, Columns.FIXED_ERROR)
        .flatMap(name -> draw(name).stream())
        .toList();
  }

  /** Returns the figures of the bias; none unless every run has a truth. */
  List<Figure> againstTruth() {
    List<Figure> figures = new ArrayList<>(draw(Columns.BIAS));
    if (!figures.isEmpty()) {
      figures.addAll(againstSupport(draw("bias_vs_Q")));
      figures.addAll(draw("G_vs_truth"));
      figures.addAll(againstSupport(List.of(riskCoverage())));
    }
    return figures;
  }

  /** Returns whether Q differs so little between the events that nothing can depend on it. */
  boolean hasFlatSupport() {
    return histograms.stream().map(byName -> byName.get(Columns.Q)).allMatch(Constancy::isFlat);
  }

  private List<Figure> againstSupport(List<Figure> figures) {
    if (hasFlatSupport()) {
      figures.forEach(figure -> figure.inWords("As Q hardly varies, nothing is drawn against it."));
    }
    return figures;
  }

  /** Returns the profiles that {@code --versus} asked for. */
  List<Figure> profiles() {
    return histograms.get(0).values().stream()
        .filter(histogram -> histogram.kind() == Histogram.Kind.PROFILE)
        .map(histogram -> histogram.heading().name())
        .filter(name -> name.matches("(G|bias)(_\\w+)?_vs_.*") && !name.equals("bias_vs_Q"))
        .flatMap(name -> draw(name).stream())
        .toList();
  }

  /** Returns G and any bias and p-value of a run's several methods, laid over one another. */
  List<Figure> methods(int run) {
    List<String> methods = runs.get(run).methods();
    List<Figure> figures = new ArrayList<>();
    for (String column : List.of(Columns.G, Columns.BIAS, Columns.P_VALUE)) {
      figures.addAll(
          overlay(
              run,
              column + "_by_method",
              column,
              "by each method, for the same events",
              methods,
              method -> Columns.ofMethod(column, method)));
    }
    return figures;
  }

  /** Returns the distributions of a run's groups laid over one another, and each one's methods. */
  List<Figure> groups(int run) {
    List<String> groups = List.copyOf(runs.get(run).groups().keySet());
    List<Figure> figures = new ArrayList<>();
    for (String column :
        List.of(Columns.G, Columns.Q, Columns.PEAK, Columns.BIAS, Columns.P_VALUE)) {
      figures.addAll(
          overlay(
              run,
              column + "_by_group",
              column,
              "of each group of channels",
              groups,
              group -> Columns.ofGroup(column, group)));
    }
    for (String group : groups) {
      String column = Columns.ofGroup(Columns.G, group);
      figures.addAll(
          overlay(
              run,
              column + "_by_method",
              Columns.G,
              "of the group " + group + " by each method",
              runs.get(run).methods(),
              method -> Columns.ofMethod(column, method)));
    }
    return figures;
  }

  /** Lays those histograms over one another that a function names for some labels. */
  private List<Figure> overlay(
      int run,
      String name,
      String column,
      String of,
      List<String> names,
      UnaryOperator<String> histogram) {
    List<Histogram> each =
        names.stream()
            .map(histogram)
            .map(histograms.get(run)::get)
            .filter(Objects::nonNull)
            .toList();
    // Groups with axes of their own cannot share a panel.
    if (each.stream().map(Histogram::x).distinct().count() != 1) {
      return List.of();
    }
    String caption = Captions.quantity(column) + " " + of + ". " + Captions.ofColumn(column);
    List<String> keys = names.stream().map(one -> one + ":").toList();
    Figure figure =
        HistogramFigures.together(
            name + (runs.size() > 1 ? "_" + letter(run) : ""), caption, each, keys);
    Constancy.sentence(column, each, names).ifPresent(figure::inWords);
    List<Histogram> fine =
        names.stream()
            .flatMap(one -> runs.get(run).fineHistogram(histogram.apply(one)).stream())
            .toList();
    return with(figure, EnlargedView.of(figure, column, each, fine, keys, false));
  }

  private List<Figure> draw(String name) {
    List<Histogram> each =
        histograms.stream().map(byName -> byName.get(name)).filter(Objects::nonNull).toList();
    if (each.size() < runs.size()) {
      return List.of();
    }
    return switch (each.get(0).kind()) {
      case ONE_DIMENSION -> distribution(name, each);
      case PROFILE -> List.of(HistogramFigures.profile(each, labels));
      case PROFILE_MAP -> List.of();
      case TWO_DIMENSIONS ->
          each.size() == 1
              ? List.of(HistogramFigures.map(each.get(0), "", ""))
              : IntStream.range(0, each.size())
                  .mapToObj(
                      run ->
                          HistogramFigures.map(
                              each.get(run),
                              "_" + letter(run),
                              labels.get(run).replaceFirst(":$", "")))
                  .toList();
    };
  }

  private List<Figure> distribution(String name, List<Histogram> each) {
    Figure plain = HistogramFigures.distribution(each, labels);
    List<String> letters = IntStream.range(0, runs.size()).mapToObj(Figures::letter).toList();
    Constancy.sentence(name, each, letters).ifPresent(plain::inWords);
    List<Histogram> fine = runs.stream().flatMap(run -> run.fineHistogram(name).stream()).toList();
    return with(plain, EnlargedView.of(plain, name, each, fine, labels, runs.size() > 1));
  }

  private static List<Figure> with(Figure plain, Optional<Figure> enlarged) {
    return Stream.concat(Stream.of(plain), enlarged.stream()).toList();
  }

  private Figure alongRun() {
    long rows = runs.stream().mapToLong(run -> run.totals().rows()).max().orElse(0);
    Scale x = new Scale("Row of the ntuple", -0.02 * Math.max(5, rows), 1.02 * Math.max(5, rows));
    List<String> columns = hasFlatSupport() ? List.of(Columns.G) : List.of(Columns.G, Columns.Q);
    Figure figure =
        new Figure(
            "along_run",
            "The mean "
                + String.join(" and ", columns)
                + " in segments of consecutive events, with standard errors. A step or a slope"
                + " shows that the detector or its signals changed during the run.");
    for (String column : columns) {
      List<List<Point>> points =
          runs.stream()
              .map(
                  run ->
                      run.alongRun(column).stream()
                          .map(m -> new Point(m.meanX(), m.meanY(), m.errorOfMeanY()))
                          .toList())
              .toList();
      boolean upper = column.equals(Columns.G);
      boolean legend = upper && runs.size() > 1;
      Scale y =
          Scale.around(
              Columns.label(column),
              HistogramFigures.ends(points),
              0.15,
              legend ? 0.3 + 0.2 * runs.size() : 0.15);
      boolean alone = columns.size() == 1;
      Panel panel = new Panel(x, y.withTicks(alone ? 7 : 4), alone || !upper);
      for (int run = 0; run < runs.size(); run++) {
        panel.points(points.get(run), run, true);
        if (legend) {
          panel.note(labels.get(run), PlotStyle.colour(run));
        }
      }
      figure.with(panel.showNotes(false), alone ? HistogramFigures.HEIGHT : upper ? 194 : 236);
    }
    return figure;
  }

  private Figure riskCoverage() {
    // The first few events say little, and would set the scale.
    List<List<ResultStatistics.Cut>> curves =
        runs.stream()
            .map(run -> run.cuts().stream().filter(cut -> cut.coverage() >= 0.05).toList())
            .toList();
    Scale risk =
        Scale.around(
            "RMS bias of the events kept",
            curves.stream().flatMap(List::stream).mapToDouble(ResultStatistics.Cut::risk),
            0.2 + 0.15 * runs.size(),
            0.35);
    Panel panel =
        new Panel(new Scale("Fraction of events kept by a cut on Q", 0, 1.05), risk, true);
    for (int run = 0; run < runs.size(); run++) {
      List<ResultStatistics.Cut> curve = curves.get(run);
      panel.line(
          curve.stream().mapToDouble(ResultStatistics.Cut::coverage).toArray(),
          curve.stream().mapToDouble(ResultStatistics.Cut::risk).toArray(),
          PlotStyle.colour(run),
          PlotStyle.line(run));
      List<ResultStatistics.Cut> marked = runs.get(run).quartileCuts();
      panel.points(
          marked.stream().map(cut -> new Point(cut.coverage(), cut.risk(), 0)).toList(), run, true);
      double foot = risk.from() + (0.04 + 0.05 * run) * (risk.to() - risk.from());
      for (ResultStatistics.Cut cut : marked) {
        panel.line(
            new double[] {cut.coverage(), cut.coverage()},
            new double[] {foot, cut.risk()},
            PlotStyle.colour(run),
            PlotStyle.DOTTED);
        String prefix = runs.size() > 1 ? letter(run) + ": " : "";
        panel.label(cut.coverage() - 0.005, foot, prefix + Text.format("Q ≥ %.3f", cut.support()));
      }
      if (runs.size() > 1) {
        panel.note(labels.get(run), PlotStyle.colour(run));
      }
    }
    return new Figure(
            "risk_coverage",
            "The effect of a cut on Q. Towards the left the cut is tighter and keeps fewer events."
                + " If the curve falls there, G is more accurate in the events that are kept.")
        .with(panel.showNotes(true), HistogramFigures.HEIGHT);
  }
}
