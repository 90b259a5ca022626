package org.tamce.io.internal.text;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tamce.analysis.Event;
import org.tamce.io.InputException;
import org.tamce.io.internal.bytes.InputFile;
import org.tamce.io.internal.data.Notices;
import org.tamce.io.internal.data.Numbers;
import org.tamce.io.internal.data.Problems;

/** A text table with a row for each sample and a column for each channel, as scopes export. */
public final class ScopeTable {
  /** Old Tektronix scopes keep their settings in the first columns, beside the samples. */
  private static final int SETTINGS_COLUMNS = 3;

  private static final int MOST_HEADER_ROWS = 100_000;
  private static final int LONGEST_HEADER = 60;
  private static final int WIDEST = Event.MAX_CHANNELS + 8;
  private static final Pattern AXIS_NAME =
      Pattern.compile(
          "(?i)#?\\s*(x|x-axis|t|n|i|nr|no\\.?|#|index|idx|sample|samples|sample["
              + " _]?(no|number|index)"
              + "|bin|sequence|point|points|time.*|zeit.*|temps.*|seconds?"
              + "|\\(?[munpµμ]?s\\)?)(\\s*[(\\[].*|_[munp]?s)?");
  private static final Pattern CHANNEL_NAME =
      Pattern.compile("(?i)(?:c|ch|chan|channel|ampl|pmt|adc)?[ _]?(\\d{1,6})(?:\\D.*)?");
  private static final Pattern LETTERED_NAME = Pattern.compile("(?i)channel [a-z]\\b.*");

  private final InputFile file;
  private final Lines lines;
  private final Cells cells;
  private final Deque<List<String>> lastHeaderRows = new ArrayDeque<>();
  private final List<SampleList> columns = new ArrayList<>();
  private int skipped;
  private int textColumn = -1;
  private int segmentLength;
  private String source = "";

  /**
   * One channel's column.
   *
   * @param number the number in its heading, if that has one
   */
  public record Channel(OptionalInt number, Numbers samples) {}

  /** Reads the whole table. */
  public ScopeTable(InputFile file, Dialect dialect, Notices notices) throws IOException {
    this.file = file;
    lines = new Lines(file);
    cells = new Cells(dialect, lines);
    boolean more = cells.next(WIDEST);
    InputException spoilt = null;
    for (int rows = 0; more && !startsData(); rows++) {
      spoilt =
          isSpoiltData()
              ? lines.problem(
                  "the first row of samples has a cell that is not a number; correct it")
              : null;
      noteHeader();
      more = rows < MOST_HEADER_ROWS && cells.next(WIDEST);
    }
    if (!more) {
      throw file.problem("it has no row of numbers");
    }
    if (spoilt != null && lastHeaderRows.getLast().size() == cells.count()) {
      throw spoilt;
    }
    readRows(notices);
    // A channel that has a heading and no values is unobserved, and not absent.
    for (List<String> row : lastHeaderRows) {
      while (columns.size() < row.size() && isHeadedAsChannel(List.of(row.get(columns.size())))) {
        addColumn(columns.get(0).size());
      }
    }
  }

  private void addColumn(int rows) throws InputException {
    SampleList column = new SampleList();
    while (column.size() < rows) {
      column.add(Double.NaN);
    }
    columns.add(column);
  }

  private boolean startsData() throws IOException {
    if (columns.isEmpty()
        && cells.text(0).equalsIgnoreCase("Record Length")
        && cells.filledCount() >= 5) {
      skipped = SETTINGS_COLUMNS;
    }
    if (!isNumeric() || cells.isEmpty(skipped)) {
      return startsDataBesideText();
    }
    // A title that is only a number is narrower than the rows after it.
    long offset = lines.offset();
    long number = lines.number();
    int width = cells.count();
    boolean continues = !cells.next(WIDEST) || width > 1 || (isNumeric() && cells.count() == 1);
    lines.moveTo(offset, number);
    cells.split(WIDEST);
    return continues;
  }

  /** One column may hold notes or dates, if it does so for longer than any header goes on. */
  private boolean startsDataBesideText() throws IOException {
    int[] text = IntStream.range(0, cells.count()).filter(cell -> !cells.isNumber(cell)).toArray();
    int width = cells.filledCount();
    if (text.length != 1 || width < 3 || cells.isComment()) {
      return false;
    }
    long offset = lines.offset();
    long number = lines.number();
    textColumn = text[0];
    int rows = 0;
    boolean alike = true;
    for (; alike && rows < LONGEST_HEADER && cells.next(WIDEST); rows++) {
      alike =
          isNumeric()
              && cells.count() >= width
              && (cells.isEmpty(textColumn) || !cells.isNumber(textColumn));
    }
    lines.moveTo(offset, number);
    cells.split(WIDEST);
    textColumn = alike && rows > 0 ? textColumn : -1;
    return textColumn >= 0;
  }

  private boolean isNumeric() {
    return IntStream.range(skipped, cells.count())
        .allMatch(cell -> cell == textColumn || cells.isNumber(cell));
  }

  /** Whether a row is numbers apart from one cell that was meant to be one. */
  private boolean isSpoiltData() {
    List<String> others =
        IntStream.range(0, cells.filledCount())
            .filter(cell -> cells.isEmpty(cell) || !cells.isNumber(cell))
            .mapToObj(cells::text)
            .toList();
    boolean labels =
        IntStream.range(1, cells.filledCount()).allMatch(cell -> cells.text(cell).matches("\\d"));
    return others.size() == 1
        && cells.filledCount() > 1
        && !labels
        && others.get(0).matches("(?U)|#\\S+[!?]|.*\\d.*")
        && !cells.isComment();
  }

  private void noteHeader() throws InputException {
    List<String> row = cells.texts();
    if (row.size() >= 4 && row.get(2).equalsIgnoreCase("SegmentSize") && cells.isNumber(3)) {
      segmentLength = cells.isNumber(1) && cells.number(1) > 1 ? (int) cells.number(3) : 0;
    }
    if (row.size() >= 2 && row.get(0).equalsIgnoreCase("Source")) {
      source = row.get(1);
    }
    lastHeaderRows.addLast(row);
    if (lastHeaderRows.size() > 2) {
      lastHeaderRows.removeFirst();
    }
  }

  private void readRows(Notices notices) throws IOException {
    int rows = 0;
    int width = 0;
    do {
      if (!lines.isTerminated() && (cells.count() < width || !isNumeric())) {
        notices.damage(file.cutRecord(lines.offset()));
        return;
      }
      if (cells.isComment() && skipped == 0) {
        continue;
      }
      width = cells.count();
      addRow(rows++);
    } while (cells.next(WIDEST));
  }

  private void addRow(int row) throws InputException {
    if (skipped > 0 && cells.text(0).equalsIgnoreCase("Source")) {
      source = cells.text(1);
    }
    int width = Math.max(columns.size(), cells.filledCount() - skipped);
    // One column of the table may be its time.
    Problems.checkShape(Math.max(1, width - 1), row + 1L);
    while (columns.size() < width) {
      addColumn(row);
    }
    for (int column = 0; column < width; column++) {
      columns.get(column).add(column == textColumn ? Double.NaN : cells.number(skipped + column));
    }
  }

  /** Returns the samples in each segment of a LeCroy sequence, or zero for a single event. */
  public int segmentLength() {
    return Math.max(0, segmentLength);
  }

  /** Returns the columns that are channels: not a time, not an index, and not empty. */
  public List<Channel> channels() {
    List<Channel> channels = new ArrayList<>();
    for (int column = 0; column < columns.size(); column++) {
      Numbers samples = columns.get(column).view();
      List<String> headings = headings(column);
      OptionalInt number = number(headings);
      boolean named =
          number.isPresent() || headings.stream().anyMatch(LETTERED_NAME.asMatchPredicate());
      boolean axis = isAxis(column, headings, named);
      boolean empty =
          IntStream.range(0, samples.count()).allMatch(n -> Double.isNaN(samples.real(n)));
      if (!axis && column != textColumn && (!empty || named)) {
        channels.add(new Channel(number, samples));
      }
    }
    return channels.size() == 1 && channels.get(0).number().isEmpty()
        ? List.of(new Channel(number(List.of(source)), channels.get(0).samples()))
        : channels;
  }

  /** A scope may show a ramp, so a column that is named as a channel is taken for one. */
  private boolean isAxis(int column, List<String> headings, boolean named) {
    Numbers samples = columns.get(column).view();
    if (headings.stream().anyMatch(AXIS_NAME.asMatchPredicate())
        && (column == 0 ? !named : rises(samples))) {
      return true;
    }
    return isRamp(samples) && (!named || (column == 0 && !isHeadedAsChannel(headings)));
  }

  private static boolean isHeadedAsChannel(List<String> headings) {
    return headings.stream().anyMatch(heading -> heading.matches("(?i)ch.*"));
  }

  /** A column's name and unit, from the header rows that are as wide as the table. */
  private List<String> headings(int column) {
    return lastHeaderRows.stream()
        .map(row -> row.get(0).equals("#") ? row.subList(1, row.size()) : row)
        .filter(row -> row.size() >= columns.size())
        .map(row -> row.get(column))
        .toList();
  }

  private static OptionalInt number(List<String> headings) {
    return headings.stream()
        .filter(heading -> !heading.matches(".*\\d[.,]\\d.*|\\d+[-/:]\\w.*"))
        .map(CHANNEL_NAME::matcher)
        .filter(Matcher::matches)
        .mapToInt(match -> Integer.parseInt(match.group(1)))
        .findFirst();
  }

  private int lengthOfOneEvent(Numbers samples) {
    return segmentLength > 0 ? Math.min(segmentLength, samples.count()) : samples.count();
  }

  private boolean rises(Numbers samples) {
    int length = lengthOfOneEvent(samples);
    return samples.real(length - 1) > samples.real(0)
        && IntStream.range(1, length).allMatch(n -> samples.real(n) >= samples.real(n - 1));
  }

  /** Whether a column rises along a straight line, to within the digits that were printed. */
  private boolean isRamp(Numbers samples) {
    int last = lengthOfOneEvent(samples) - 1;
    double span = samples.real(last) - samples.real(0);
    return rises(samples)
        && IntStream.rangeClosed(0, last)
            .allMatch(
                n -> Math.abs(samples.real(n) - samples.real(0) - span * n / last) <= 0.05 * span);
  }
}
