package org.tamce.io.internal.compass;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tamce.common.DataException;
import org.tamce.common.MismatchException;
import org.tamce.common.Notices;
import org.tamce.common.bytes.InputFile;
import org.tamce.io.internal.csv.HitRows;
import org.tamce.io.internal.event.Hit;
import org.tamce.io.internal.text.Cells;
import org.tamce.io.internal.text.Dialect;
import org.tamce.io.internal.text.Lines;
import org.tamce.io.options.Selection;

/** A CoMPASS CSV file: named cells, and from the one named SAMPLES on, the trace. */
final class CompassCsv {
  private static final int LINES_BEFORE_HEADER = 20;

  /** The start of a row: a few numbers with a time tag, the flags in hexadecimal, and samples. */
  private static final Pattern ROW =
      Pattern.compile(
          "(?=[^x]{0,60}\\d{6})(\"?\\d[\\d.]{0,30}\"? ?[;,|\\s] ?){1,6}"
              + "\"?0x\\p{XDigit}+\\W+(?!0x)\\d");

  private static final Pattern FLAGS = Pattern.compile("[;,|\\s]\"?0x\\p{XDigit}");

  private static final Pattern LATER_PART =
      Pattern.compile("(?i)(S?Data[RF]_|.*CH_?\\d+@).*_\\d+\\.csv(\\.gz)?");

  private CompassCsv() {}

  static boolean fits(InputFile file) throws IOException {
    if (moveToHeader(new Lines(file))) {
      return true;
    }
    Lines lines = new Lines(file);
    if (LATER_PART.matcher(file.name()).matches()) {
      return moveToFirstRow(lines) && isRow(lines.text());
    }
    return lines.next() && ROW.matcher(lines.text()).lookingAt();
  }

  /** Moves past any title of a file with no header, and returns false if nothing is left. */
  private static boolean moveToFirstRow(Lines lines) throws IOException {
    boolean more = lines.next();
    for (int seen = 0; more && seen < LINES_BEFORE_HEADER && !isRow(lines.text()); seen++) {
      more = lines.next();
    }
    return more;
  }

  private static boolean isRow(String line) {
    return FLAGS.matcher(line).find() || line.matches("(?s)(\\d+;){3}.*");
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

  /**
   * Returns a file's hits, which are on the given channel if no column says otherwise.
   *
   * @param first the run's first part, or else the file itself
   */
  static Hit.HitSource hits(
      InputFile file, InputFile first, int channel, Selection selection, Notices notices)
      throws IOException {
    Lines lines = new Lines(file);
    boolean own = moveToHeader(lines);
    if (!own) {
      lines = new Lines(file);
      if (!moveToFirstRow(lines)) {
        throw file.problem("it has no header row with TIMETAG, and no row of a hit");
      }
    }
    long firstLine = lines.number() + (own ? 1 : 0);
    Lines ofFirst = new Lines(first);
    boolean headed = own || moveToHeader(ofFirst);
    if (headed && !own) {
      lines = ofFirst;
    }
    String line = lines.text();
    char delimiter =
        (char) ";\t|,".chars().filter(c -> line.indexOf(c) >= 0).findFirst().orElse(' ');
    Dialect dialect = new Dialect(delimiter, selection.decimal().orElse('.'), false);
    Cells cells = new Cells(dialect, lines);
    cells.split(100);
    List<String> header = headed ? cells.texts() : likelyHeader(file, cells.texts(), notices);
    return rows(file, dialect, header, firstLine, channel);
  }

  /** Names the cells of a row after the place of its flags. */
  private static List<String> likelyHeader(InputFile file, List<String> row, Notices notices)
      throws DataException {
    int flags = (int) row.stream().takeWhile(cell -> !cell.startsWith("0x")).count();
    if (flags == 0 || flags > 6 || flags == row.size()) {
      throw file.problem("it has no header row with TIMETAG; give its run's first part too");
    }
    boolean boards =
        flags >= 3
            && row.get(1).matches("\\d{1,2}(\\.0*)?")
            && row.get(0).length() <= row.get(2).length();
    List<String> names = new ArrayList<>(boards ? List.of("BOARD", "CHANNEL") : List.of());
    names.add("TIMETAG");
    while (names.size() < flags) {
      boolean last = names.size() == flags - 1 && !row.get(flags - 1).contains(".");
      names.add(!names.contains("ENERGY") ? "ENERGY" : last ? "ENERGYSHORT" : "CALIB_ENERGY");
    }
    names.add("FLAGS");
    if (boards && row.size() > flags + 1 && row.get(flags + 1).matches("\\d(\\.0*)?")) {
      names.add("PROBE_CODE");
    }
    if (row.size() > names.size()) {
      names.add("SAMPLES");
    }
    notices.warning(
        file.message(
            "it has no header row, and its columns are taken to be "
                + String.join(";", names)
                + "; to be sure, give its run's first part too"));
    return names;
  }

  private static Hit.HitSource rows(
      InputFile file, Dialect dialect, List<String> header, long firstLine, int channel)
      throws MismatchException {
    List<String> names =
        header.stream().map(name -> name.toUpperCase(Locale.ROOT).replaceAll("[ _]", "")).toList();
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
        new HitRows.HitColumns(
            firstLine,
            header,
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
