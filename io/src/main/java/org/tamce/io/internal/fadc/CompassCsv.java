package org.tamce.io.internal.fadc;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tamce.io.InputException;
import org.tamce.io.internal.bytes.InputFile;
import org.tamce.io.internal.data.MismatchException;
import org.tamce.io.internal.data.Notices;
import org.tamce.io.internal.event.Hit;
import org.tamce.io.internal.options.Selection;
import org.tamce.io.internal.text.Cells;
import org.tamce.io.internal.text.Dialect;
import org.tamce.io.internal.text.HitRows;
import org.tamce.io.internal.text.Lines;

/** A CoMPASS CSV file: named cells, and from the one named SAMPLES on, the trace. */
final class CompassCsv {
  private static final int LINES_BEFORE_HEADER = 20;

  /** The start of a row: a few numbers, and the flags in hexadecimal. */
  private static final Pattern ROW =
      Pattern.compile("(\"?\\d[\\d.]{0,30}\"? ?[;,|\\s] ?){1,6}\"?0x\\p{XDigit}");

  private static final Pattern LATER_PART =
      Pattern.compile("(?i)(S?Data[RF]?_|CH_?\\d+@).*_\\d+\\.csv(\\.gz)?");

  private CompassCsv() {}

  static boolean fits(InputFile file) throws IOException {
    if (moveToHeader(new Lines(file))) {
      return true;
    }
    Lines lines = new Lines(file);
    return lines.next()
        && (ROW.matcher(lines.text()).lookingAt()
            || (LATER_PART.matcher(file.name()).matches()
                && lines.text().matches("(?s)(\\d+;){3}.*")));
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
  static Hit.Source hits(
      InputFile file, InputFile first, int channel, Selection selection, Notices notices)
      throws IOException {
    Lines lines = new Lines(file);
    boolean headed = moveToHeader(lines);
    long firstLine = headed ? lines.number() + 1 : 1;
    if (!headed) {
      lines = new Lines(first);
      headed = moveToHeader(lines);
    }
    if (!headed) {
      lines = new Lines(file);
      lines.next();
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
      throws InputException {
    int flags = (int) row.stream().takeWhile(cell -> !cell.startsWith("0x")).count();
    if (flags == 0 || flags > 6 || flags == row.size()) {
      throw file.problem("it has no header row with TIMETAG; give its run's first part too");
    }
    boolean boards = flags >= 3 && (row.get(0) + ";" + row.get(1)).matches("\\d{1,2};\\d{1,2}");
    List<String> names = new ArrayList<>(boards ? List.of("BOARD", "CHANNEL") : List.of());
    names.add("TIMETAG");
    while (names.size() < flags) {
      boolean last = names.size() == flags - 1 && !row.get(flags - 1).contains(".");
      names.add(!names.contains("ENERGY") ? "ENERGY" : last ? "ENERGYSHORT" : "CALIB_ENERGY");
    }
    names.add("FLAGS");
    if (boards && row.size() > flags + 1 && row.get(flags + 1).matches("\\d")) {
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

  private static Hit.Source rows(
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
        new HitRows.Layout(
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
