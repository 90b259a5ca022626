package org.tamce.batch.command;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tamce.batch.cli.Arguments;
import org.tamce.common.Json;
import org.tamce.common.Notices;
import org.tamce.common.Version;
import org.tamce.histograms.aida.AidaWriter;
import org.tamce.histograms.model.DataPoints;
import org.tamce.job.output.PendingFiles;
import org.tamce.report.plot.Figure;
import org.tamce.report.plot.ReportFiles;
import org.tamce.validation.study.Curves;
import org.tamce.validation.study.StudyTable;

/** Writes a study's tables as CSV, its curves as AIDA data points, and its figures. */
final class StudyFiles {
  private final Path folder;
  private final List<Figure.ImageFormat> forms;
  private final PendingFiles files;

  /** Makes the folder, and checks that the studies' main tables can be written there. */
  StudyFiles(Path folder, List<String> studies, Arguments arguments, PendingFiles files)
      throws IOException {
    this.folder = folder;
    this.files = files;
    forms = ReportFiles.formats(arguments.options());
    files.createFolder(folder);
    for (String study : studies) {
      files.check(folder.resolve(study + ".csv"));
    }
  }

  /** Writes one study, with what is to be said of how it was run. */
  void write(List<StudyTable> findings, Map<String, Object> provenance, Notices notices)
      throws IOException {
    String study = findings.get(0).name();
    files.create(folder.resolve(study + ".json")).write(Json.pretty(provenance).getBytes(US_ASCII));
    AidaWriter aida =
        new AidaWriter(files.create(folder.resolve(study + ".aida")), true, Version.NUMBER);
    Optional<String> obstacle = ReportFiles.drawingProblem();
    obstacle.ifPresent(notices::warning);
    for (StudyTable finding : findings) {
      // The cells are numbers and our own words, none of which needs quotes.
      String csv =
          finding.table(Json::compact).stream()
              .map(row -> String.join(",", row) + "\n")
              .collect(Collectors.joining());
      files.create(folder.resolve(finding.name() + ".csv")).write(csv.getBytes(UTF_8));
      for (StudyTable.Plot plot : finding.plots()) {
        Curves curves = Curves.of(finding, plot);
        for (DataPoints points : curves.dataPoints()) {
          aida.write(points);
        }
        if (obstacle.isEmpty()) {
          ReportFiles.save(curves.figure(), folder, forms, files);
        }
      }
    }
    aida.finish();
  }
}
