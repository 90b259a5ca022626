package org.tamce.report.plot;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tamce.analysis.Status;
import org.tamce.common.OptionValues;
import org.tamce.common.Text;
import org.tamce.histograms.result.Columns;
import org.tamce.histograms.result.ResultMetadata;
import org.tamce.job.ChannelGroup;
import org.tamce.job.JobOptions;
import org.tamce.job.health.ChannelHealth;
import org.tamce.job.health.Health;
import org.tamce.job.output.NamedResult;
import org.tamce.job.output.ResultStatistics;
import org.tamce.job.output.ResultTotals;
import org.tamce.job.output.SummaryText;

/** What a reviewer is shown of some runs: the summary and warnings first, then the figures. */
final class Report {
  private static final int MOST_INPUTS_LISTED = 200;
  private static final int LONGEST_DELAYS_SHOWN = 40;

  private final List<NamedResult> runs;
  private final Optional<String> drawingProblem;
  private final List<Section> sections = new ArrayList<>();

  /** A part of the page. The first row of its table names the columns. */
  private record Section(
      String heading,
      String introduction,
      List<Figure> figures,
      List<List<String>> table,
      List<String> notes) {
    Section(String heading, List<Figure> figures, List<List<String>> table, List<String> notes) {
      this(heading, "", figures, table, notes);
    }
  }

  /** Makes the figures, unless there is a problem with drawing. */
  Report(List<NamedResult> runs, Optional<String> drawingProblem) throws IOException {
    this.runs = runs;
    this.drawingProblem = drawingProblem;
    if (drawingProblem.isPresent()) {
      return;
    }
    Figures figures =
        new Figures(
            runs.stream().map(NamedResult::statistics).toList(),
            runs.stream().map(NamedResult::name).toList());
    sections.add(
        new Section(
            "Coherence and support", whichGroup(), figures.overview(), List.of(), List.of()));
    sections.add(
        new Section("Signal and background", SignalFigures.of(runs), List.of(), List.of()));
    sections.add(new Section("Against the truth", figures.againstTruth(), cuts(), List.of()));
    sections.add(new Section("Profiles", figures.profiles(), List.of(), List.of()));
    sections.add(
        new Section("p-values and fixed-point model", figures.additions(), List.of(), List.of()));
    for (int run = 0; run < runs.size(); run++) {
      addSectionsOf(run, figures);
    }
    sections.removeIf(section -> section.figures().isEmpty() && section.notes().isEmpty());
  }

  private String whichGroup() {
    List<ChannelGroup> groups = runs.get(0).config().groups();
    return groups.size() < 2
        ? ""
        : "Unless a figure names a group of channels, it is of the first, "
            + groups.get(0).name()
            + ".";
  }

  private void addSectionsOf(int run, Figures figures) throws IOException {
    NamedResult result = runs.get(run);
    String suffix = runs.size() > 1 ? "_" + Figures.letter(run) : "";
    add(run, "Groups of channels", figures.groups(run), groups(result));
    add(run, "Methods", figures.methods(run), List.of());
    add(run, "Cut flow", CutFlowFigure.of(result.cutFlow(), suffix), List.of());
    DelayFigures delays = new DelayFigures(result.config());
    add(run, "Delays", delays.figures(suffix), delays.table());
    Health health = result.statistics().health();
    add(
        run,
        "Channel health",
        HealthFigures.of(health, result.config().groups(), suffix),
        channels(health));
    EventDisplays displays = new EventDisplays(result, suffix, !figures.hasFlatSupport());
    sections.add(
        new Section(
            prefix(run) + "Event displays",
            EventFigure.HOW_TO_READ + " The command tamce show draws any other event.",
            displays.figures(),
            List.of(),
            displays.notes()));
  }

  private void add(int run, String heading, List<Figure> figures, List<List<String>> table) {
    sections.add(new Section(prefix(run) + heading, figures, table, List.of()));
  }

  private static List<List<String>> groups(NamedResult result) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Group", "Channels", "Scored", "Mean G", "Mean Q"));
    for (ChannelGroup group : result.config().groups()) {
      ResultTotals totals = requireNonNull(result.statistics().groups().get(group.name()));
      UnaryOperator<String> mean =
          column ->
              SummaryText.mean(
                  requireNonNull(totals.means().get(Columns.ofGroup(column, group.name()))));
      rows.add(
          List.of(
              group.name(),
              OptionValues.channelText(group.channels()),
              Long.toString(totals.count(Status.SCORED.code())),
              mean.apply(Columns.G),
              mean.apply(Columns.Q)));
    }
    return rows;
  }

  private String prefix(int run) {
    return runs.size() > 1 ? Figures.letter(run) + ": " : "";
  }

  private List<List<String>> cuts() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Cut", "Events kept", "RMS bias"));
    for (int run = 0; run < runs.size(); run++) {
      for (ResultStatistics.Cut cut : runs.get(run).statistics().quartileCuts()) {
        rows.add(
            List.of(
                prefix(run) + Text.format("Q ≥ %.3f", cut.support()),
                Text.format("%.0f%%", 100 * cut.coverage()),
                Text.format("%.3f", cut.risk())));
      }
    }
    return rows;
  }

  private static List<List<String>> channels(Health health) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of("Channel", "Fault", "Live", "Saturated", "R with the others", "Residual delay"));
    DoubleFunction<String> text = value -> Double.isNaN(value) ? "" : Text.format("%.3f", value);
    for (ChannelHealth one : health.judge()) {
      rows.add(
          List.of(
              Integer.toString(one.channel()),
              one.diagnosis().map(found -> found.fault().toString()).orElse(""),
              text.apply(one.live()),
              text.apply(one.saturated()),
              text.apply(one.coherence()),
              text.apply(one.delay())));
    }
    return rows;
  }

  List<Figure> figures() {
    return sections.stream().flatMap(section -> section.figures().stream()).toList();
  }

  byte[] page() {
    Page page =
        new Page(
            "TAMCE report: " + SummaryText.listed(runs.stream().map(NamedResult::name).toList()));
    page.table(summary());
    List<String> warnings = new ArrayList<>(drawingProblem.stream().toList());
    for (int run = 0; run < runs.size(); run++) {
      for (String warning : runs.get(run).metadata().warnings()) {
        warnings.add(prefix(run) + warning);
      }
    }
    page.warnings(warnings);
    page.contents(sections.stream().map(Section::heading).toList());
    for (Section section : sections) {
      page.heading(section.heading()).warnings(section.notes());
      if (!section.introduction().isEmpty() && !section.figures().isEmpty()) {
        page.paragraph(section.introduction());
      }
      page.figures(section.figures(), section.table());
    }
    for (int run = 0; run < runs.size(); run++) {
      page.heading(prefix(run) + "Provenance").table(provenance(runs.get(run).metadata()));
    }
    return page.bytes();
  }

  /** The summaries side by side, under what was run. */
  private List<List<String>> summary() {
    Map<String, String[]> cells = new LinkedHashMap<>();
    for (int run = 0; run < runs.size(); run++) {
      ResultMetadata provenance = runs.get(run).metadata();
      List<List<String>> lines = new ArrayList<>();
      if (runs.size() > 1) {
        lines.add(List.of("Result", prefix(run) + runs.get(run).name()));
      }
      lines.add(
          List.of(
              "Input",
              SummaryText.listed(
                  provenance.inputs().stream().map(ResultMetadata.InputIdentity::name).toList())));
      lines.add(List.of("Options", options(provenance)));
      lines.addAll(SummaryText.of(runs.get(run)));
      int warnings = provenance.warnings().size();
      lines.add(List.of("Warnings", warnings == 0 ? "none" : warnings + ", listed below"));
      for (List<String> line : lines) {
        cells.computeIfAbsent(line.get(0), heading -> new String[runs.size()])[run] = line.get(1);
      }
    }
    return cells.entrySet().stream()
        .map(
            row ->
                Stream.concat(
                        Stream.of(row.getKey()),
                        Arrays.stream(row.getValue()).map(cell -> Objects.toString(cell, "")))
                    .toList())
        .toList();
  }

  private static String options(ResultMetadata provenance) {
    return provenance.settings().entrySet().stream()
        .map(option -> "--" + option.getKey() + " " + shown(option.getKey(), option.getValue()))
        .collect(Collectors.joining(" "));
  }

  /** Many delays would fill the summary, and they have a section of their own. */
  private static String shown(String option, String value) {
    return option.equals(JobOptions.DELAYS.name()) && value.length() > LONGEST_DELAYS_SHOWN
        ? "(see below)"
        : value;
  }

  private static List<List<String>> provenance(ResultMetadata provenance) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "Program",
            "TAMCE " + provenance.program() + ", result format " + ResultMetadata.FORMAT));
    // A table of intervals would fill the page.
    String delays = provenance.settings().getOrDefault(JobOptions.DELAYS.name(), "none");
    rows.add(
        List.of(
            "Delays by channel",
            provenance.delays().isEmpty()
                ? (delays.startsWith("{") ? "(a table)" : delays)
                : provenance.delays().toString()));
    for (int file = 0; file < Math.min(provenance.inputs().size(), MOST_INPUTS_LISTED); file++) {
      int index = file;
      String entries =
          provenance.parts().stream()
              .filter(part -> part.file() == index)
              .map(part -> part.from() + ":" + part.to())
              .reduce((earlier, later) -> earlier + ", " + later)
              .map(ranges -> "entries " + ranges)
              .orElse("not read");
      rows.add(
          List.of(
              "Input " + file, String.join("\n", provenance.inputs().get(file).files()), entries));
    }
    if (provenance.inputs().size() > MOST_INPUTS_LISTED) {
      rows.add(
          List.of(
              "More inputs",
              (provenance.inputs().size() - MOST_INPUTS_LISTED) + ", listed in the result"));
    }
    return rows;
  }
}
