package org.tamce.report.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tamce.common.Json;
import org.tamce.common.bytes.FileSink;
import org.tamce.histograms.result.Columns;
import org.tamce.job.display.DisplayJson;
import org.tamce.job.display.EventDisplay;
import org.tamce.job.output.PendingFiles;
import org.tamce.job.output.TableFormat;

/** The files that some events are shown in. Each file has all of them. */
public final class EventFiles {
  private static final int JSON_VERSION = 1;
  private static final List<String> ENDINGS = List.of(".png", ".pdf", ".svg", ".html", ".json");

  private final Map<FileSink, String> endings = new LinkedHashMap<>();
  private final List<Figure> figures = new ArrayList<>();
  private final List<Object> json = new ArrayList<>();
  private final boolean draws;

  /** Starts the files, so that one that cannot be written is known before any work is done. */
  public EventFiles(List<Path> paths, PendingFiles files) throws IOException {
    for (Path path : paths) {
      String ending =
          ENDINGS.stream()
              .filter(known -> TableFormat.hasEnding(path, known))
              .findAny()
              .orElseThrow(() -> TableFormat.wrongEnding(path, ENDINGS));
      endings.put(files.create(path), ending);
    }
    draws = !endings.values().stream().allMatch(".json"::equals);
    Optional<String> problem = draws ? ReportFiles.drawingProblem() : Optional.empty();
    if (problem.isPresent()) {
      throw new IOException(problem.get());
    }
  }

  /** Adds a span of an event. */
  public void add(EventDisplay event, EventDisplay.TimeSpan span) {
    if (endings.containsValue(".json")) {
      json.add(DisplayJson.of(event, json.size(), span));
    }
    if (draws) {
      String name = "event_" + event.integer(Columns.FILE) + "_" + event.integer(Columns.ENTRY);
      figures.add(EventFigure.of(event, span, name, ""));
    }
  }

  /** Writes the events; a page gets a title and the warnings too. */
  public void write(String title, List<String> warnings) throws IOException {
    for (Map.Entry<FileSink, String> file : endings.entrySet()) {
      file.getKey()
          .write(
              switch (file.getValue()) {
                case ".png" -> Figure.stacked(figures).render(Figure.ImageFormat.PNG);
                case ".svg" -> Figure.stacked(figures).render(Figure.ImageFormat.SVG);
                case ".pdf" -> Figure.pdf(figures);
                case ".html" ->
                    new Page(title)
                        .warnings(warnings)
                        .paragraph(EventFigure.HOW_TO_READ)
                        .figures(figures, List.of())
                        .bytes();
                default ->
                    (Json.compact(Json.of("version", JSON_VERSION, "events", json)) + "\n")
                        .getBytes(UTF_8);
              });
    }
  }
}
