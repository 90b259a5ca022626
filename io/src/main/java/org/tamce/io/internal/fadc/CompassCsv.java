package org.tamce.io.internal.fadc;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.tamce.io.internal.bytes.InputFile;
import org.tamce.io.internal.data.MismatchException;
import org.tamce.io.internal.event.Hit;
import org.tamce.io.internal.options.Selection;
import org.tamce.io.internal.text.Cells;
import org.tamce.io.internal.text.Dialect;
import org.tamce.io.internal.text.HitRows;
import org.tamce.io.internal.text.Lines;

/** A CoMPASS CSV file: named cells, and from the one named SAMPLES on, the trace. */
final class CompassCsv {
  private static final int LINES_BEFORE_HEADER = 20;

  private CompassCsv() {}

  static boolean hasHeader(InputFile file) throws IOException {
    return moveToHeader(new Lines(file));
  }

  private static boolean moveToHeader(Lines lines) throws IOException {
    for (int seen = 0; seen < LINES_BEFORE_HEADER && lines.next(); seen++) {
      String line = lines.text().toUpperCase(Locale.ROOT);
      if (line.contains("TIMETAG")
          && line.matches(".*[;,|\\s].*")
          && (line.contains("FLAGS") || line.contains("ENERGY"))) {
        return true;
      }
    }
    return false;
  }

  /** Returns a file's hits, which are on the given channel if no column says otherwise. */
  static Hit.Source hits(InputFile file, int channel, Selection selection) throws IOException {
    Lines lines = new Lines(file);
    if (!moveToHeader(lines)) {
      throw file.problem("it has no header row with TIMETAG; copy that of the run's first file");
    }
    String line = lines.text();
    char delimiter =
        (char) ";\t|,".chars().filter(c -> line.indexOf(c) >= 0).findFirst().orElse(' ');
    Dialect dialect = new Dialect(delimiter, selection.decimal().orElse('.'), false);
    Cells header = new Cells(dialect, lines);
    header.split(100);
    List<String> names =
        header.texts().stream()
            .map(name -> name.toUpperCase(Locale.ROOT).replaceAll("[ _]", ""))
            .toList();
    int samples = names.indexOf("SAMPLES");
    int time = names.indexOf("TIMETAG");
    if (samples < 0 || time < 0 || time > samples) {
      throw new MismatchException(
          file.message("it has no SAMPLES column; turn waveforms on in CoMPASS's acquisition tab"));
    }
    List<String> leading = names.subList(0, samples);
    int boardAt = leading.indexOf("BOARD");
    int channelAt = leading.indexOf("CHANNEL");
    HitRows.Placer placer =
        cells ->
            (boardAt < 0 ? 0 : cells.channel(boardAt) % 256 * Compass.CHANNELS_PER_BOARD)
                + (channelAt < 0 ? channel : cells.channel(channelAt));
    List<Integer> fields =
        Stream.of("TIMETAG", "ENERGY", "ENERGYSHORT", "FLAGS").map(leading::indexOf).toList();
    return new HitRows(
        file,
        dialect,
        new HitRows.Layout(
            lines.number() + 1,
            header.texts(),
            time,
            "the time tag",
            placer,
            fields,
            samples,
            List.of(),
            samples,
            Cells.ALL));
  }
}
