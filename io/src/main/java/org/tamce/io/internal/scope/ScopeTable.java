package org.tamce.io.internal.scope;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.tamce.analysis.Event;
import org.tamce.common.DataException;
import org.tamce.common.Notices;
import org.tamce.common.Problems;
import org.tamce.common.bytes.InputFile;
import org.tamce.common.table.Numbers;
import org.tamce.io.internal.event.EventLimits;
import org.tamce.io.internal.text.Cells;
import org.tamce.io.internal.text.Dialect;
import org.tamce.io.internal.text.Lines;
import org.tamce.io.internal.text.SampleList;

/** A text table with a row for each sample and a column for each channel, as scopes export. */
public final class ScopeTable {
  /** Old Tektronix scopes keep a channel's settings in the columns before its time and samples. */
  private static final int SETTINGS_COLUMNS = 3;

  private static final int MOST_HEADER_ROWS = 100_000;
  private static final int LONGEST_HEADER = 60;
  private static final int WIDEST = Event.MAX_CHANNELS + 8;

  private final InputFile file;
  private final Lines lines;
  private final Cells cells;
  private final Deque<List<String>> lastHeaderRows = new ArrayDeque<>();
  private final List<SampleList> columns = new ArrayList<>();
  private final BitSet textColumns = new BitSet();

  /** The setting "Source", by the first column of each block of settings beside the samples. */
  private final Map<Integer, String> blockSources = new TreeMap<>();

  private final List<ScopeChannel> channels;
  private String source = "";
  private int segmentLength;

  /**
   * One channel's column.
   *
   * @param number the number in its heading, if that has one
   * @param derived whether it is a stored or computed trace, in a file that holds nothing else
   * @param times what the nearest time column says
   */
  public record ScopeChannel(
      OptionalInt number, Numbers samples, boolean derived, Optional<ScopeTimes> times) {}

  /** Reads the whole table. */
  public ScopeTable(InputFile file, Dialect dialect, Notices notices) throws IOException {
    this.file = file;
    lines = new Lines(file);
    cells = new Cells(dialect, lines);
    readHeader();
    checkSize();
    int rows = readRows(notices);
    // A channel that has a heading and no values is unobserved, and not absent.
    for (List<String> row : lastHeaderRows) {
      while (columns.size() < row.size()
          && new ScopeHeadings(List.of(row.get(columns.size()))).saysChannel()) {
        addColumn(rows);
      }
    }
    channels = chooseChannels(rows, notices);
  }

  /** Returns the samples in each segment of a LeCroy sequence, or zero for a single event. */
  public int segmentLength() {
    return segmentLength;
  }

  /** Returns the columns that are channels: not a time, not an index, and not empty. */
  public List<ScopeChannel> channels() {
    return channels;
  }

  private void readHeader() throws IOException {
    boolean more = cells.next(WIDEST);
    DataException spoilt = null;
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
  }

  private boolean startsData() throws IOException {
    if (startsSettings(0)) {
      for (int cell : IntStream.range(0, cells.count()).filter(this::startsSettings).toArray()) {
        textColumns.set(cell, cell + SETTINGS_COLUMNS);
        blockSources.put(cell, "");
      }
      return true;
    }
    if (!isNumeric()) {
      return startsDataBesideText();
    }
    if (cells.isEmpty(0) && areLabels()) {
      return false;
    }
    long offset = lines.offset();
    long number = lines.number();
    int width = cells.count();
    // A title that is only a number is narrower than the rows after it, and a row with no time is
    // data only if it is as wide as they are.
    boolean doubtful = width == 1 || cells.isEmpty(0);
    boolean continues = !doubtful || !cells.next(WIDEST) || (isNumeric() && cells.count() == width);
    returnTo(offset, number);
    return continues;
  }

  private void returnTo(long offset, long number) throws IOException {
    lines.moveTo(offset, number);
    cells.split(WIDEST);
  }

  /** The row "Record Length, 2500, Points", with a time and a sample after it. */
  private boolean startsSettings(int cell) {
    int time = cell + SETTINGS_COLUMNS;
    return cells.text(cell).equalsIgnoreCase("Record Length")
        && (cells.isEmpty(time - 1) || !cells.isNumber(time - 1))
        && cells.isNumber(time)
        && cells.isNumber(time + 1)
        && !cells.isEmpty(time + 1);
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
    textColumns.set(text[0]);
    int rows = 0;
    boolean alike = true;
    for (; alike && rows < LONGEST_HEADER && cells.next(WIDEST); rows++) {
      alike =
          isNumeric()
              && cells.count() >= width
              && (cells.isEmpty(text[0]) || !cells.isNumber(text[0]));
    }
    returnTo(offset, number);
    textColumns.set(text[0], alike && rows > 0);
    return textColumns.get(text[0]);
  }

  private boolean isNumeric() {
    return IntStream.range(0, cells.count())
        .allMatch(cell -> textColumns.get(cell) || cells.isNumber(cell));
  }

  /** Whether the cells after the first number the columns, as in "x-axis,1,3" and ",0,1,2". */
  private boolean areLabels() {
    List<String> labels = IntStream.range(1, cells.filledCount()).mapToObj(cells::text).toList();
    int first = labels.contains("0") ? 0 : 1;
    boolean counted =
        IntStream.range(0, labels.size())
            .allMatch(i -> labels.get(i).equals(Integer.toString(first + i)));
    return counted
        || (labels.stream().allMatch(label -> label.matches("\\d"))
            && (!cells.isEmpty(0) || labels.stream().distinct().count() == labels.size()));
  }

  /** Whether a row is numbers apart from one cell that was meant to be one. */
  private boolean isSpoiltData() {
    // An empty time is no fault of its own, if a number and a spoilt cell follow it.
    int first = cells.isEmpty(0) && cells.filledCount() > 2 && !isNumeric() ? 1 : 0;
    List<String> others =
        IntStream.range(first, cells.filledCount())
            .filter(cell -> cells.isEmpty(cell) || !cells.isNumber(cell))
            .mapToObj(cells::text)
            .toList();
    return others.size() == 1
        && cells.filledCount() > 1
        && !areLabels()
        && others.get(0).matches("(?U)|#\\S+[!?]|.*\\d.*")
        && !cells.isComment();
  }

  private void noteHeader() throws DataException {
    List<String> row = cells.texts();
    if (row.size() >= 4 && row.get(2).equalsIgnoreCase("SegmentSize") && cells.isNumber(3)) {
      boolean sequence = cells.isNumber(1) && cells.number(1) > 1;
      segmentLength = sequence ? Math.max(0, (int) cells.number(3)) : 0;
    }
    if (row.size() >= 2 && row.get(0).equalsIgnoreCase("Source")) {
      source = row.get(1);
    }
    lastHeaderRows.addLast(row);
    if (lastHeaderRows.size() > 2) {
      lastHeaderRows.removeFirst();
    }
  }

  /** Counts the rows of a file that is large enough to pass a limit, before any are kept. */
  private void checkSize() throws IOException {
    if (file.bytes().size() < 2L * Event.MAX_LENGTH) {
      return;
    }
    long offset = lines.offset();
    long number = lines.number();
    int width = cells.filledCount();
    long rows = 1;
    while (cells.next(1)) {
      rows += cells.isComment() ? 0 : 1;
    }
    checkShape(width, rows);
    returnTo(offset, number);
  }

  /** One column of the table may be its time. */
  private void checkShape(int width, long rows) throws DataException {
    EventLimits.checkShape(Math.max(1, width - textColumns.cardinality() - 1), rows);
  }

  private int readRows(Notices notices) throws IOException {
    int rows = 0;
    int width = 0;
    do {
      if (!lines.isTerminated() && (cells.count() < width || !isNumeric())) {
        notices.damage(file.cutRecord(lines.offset()));
        break;
      }
      if (cells.isComment() && blockSources.isEmpty()) {
        continue;
      }
      width = cells.count();
      addRow(rows++);
    } while (cells.next(WIDEST));
    return rows;
  }

  private void addRow(int row) throws DataException {
    blockSources.replaceAll(
        (cell, known) ->
            cells.text(cell).equalsIgnoreCase("Source") ? cells.text(cell + 1) : known);
    int width = Math.max(columns.size(), cells.filledCount());
    checkShape(width, row + 1L);
    while (columns.size() < width) {
      addColumn(row);
    }
    for (int column = 0; column < width; column++) {
      if (!textColumns.get(column)) {
        columns.get(column).add(cells.number(column));
      }
    }
  }

  private void addColumn(int rows) throws DataException {
    SampleList column = new SampleList();
    while (column.size() < rows) {
      column.add(Double.NaN);
    }
    columns.add(column);
  }

  private List<ScopeChannel> chooseChannels(int rows, Notices notices) {
    int eventLength = segmentLength > 0 ? Math.min(segmentLength, rows) : rows;
    List<ScopeColumn> all =
        IntStream.range(0, columns.size())
            .filter(column -> !textColumns.get(column))
            .mapToObj(
                column ->
                    new ScopeColumn(
                        headings(column), columns.get(column).view(), column == 0, eventLength))
            .filter(column -> column.filledLength() > 0 || column.headings().number().isPresent())
            .toList();
    IdentityHashMap<ScopeColumn, Optional<ScopeTimes>> times = timesOfSignals(all);
    List<ScopeColumn> signals = all.stream().filter(times::containsKey).toList();
    List<ScopeColumn> inputs = signals.stream().filter(column -> !column.isExtra(signals)).toList();
    boolean hasExtras =
        inputs.size() < signals.size()
            && inputs.stream().anyMatch(column -> column.headings().number().isPresent());
    if (!hasExtras) {
      return signals.stream()
          .map(
              column ->
                  new ScopeChannel(
                      number(column, signals),
                      column.values(),
                      inputs.isEmpty(),
                      times.getOrDefault(column, Optional.empty())))
          .toList();
    }
    List<String> extras =
        signals.stream()
            .filter(column -> column.isExtra(signals))
            .map(column -> Problems.quote(column.headings().name()))
            .toList();
    notices.warning(
        file.message(
            "stored, computed and digital traces are not channels, and are left out: "
                + String.join(", ", extras)
                + "; to read one, give it the heading of a free channel, such as CH9"));
    // A stored trace may go on after the channels have ended.
    int filled = inputs.stream().mapToInt(ScopeColumn::filledLength).max().orElse(0);
    int length = filled > 0 ? filled : rows;
    return inputs.stream()
        .map(
            column ->
                new ScopeChannel(
                    number(column, inputs),
                    column.values().slice(0, length),
                    false,
                    times.getOrDefault(column, Optional.empty())))
        .toList();
  }

  /** Gives each column that is no axis the last times to its left, or else the first of all. */
  private IdentityHashMap<ScopeColumn, Optional<ScopeTimes>> timesOfSignals(List<ScopeColumn> all) {
    IdentityHashMap<ScopeColumn, Optional<ScopeTimes>> times = new IdentityHashMap<>();
    Optional<ScopeTimes> latest = Optional.empty();
    for (ScopeColumn column : all) {
      if (column.isAxis()) {
        Optional<ScopeTimes> own = ScopeTimes.of(column, List.copyOf(lastHeaderRows));
        times.replaceAll((signal, known) -> known.or(() -> own));
        latest = own.isPresent() ? own : latest;
      } else {
        times.put(column, latest);
      }
    }
    return times;
  }

  private OptionalInt number(ScopeColumn column, List<ScopeColumn> all) {
    OptionalInt number = column.headings().number();
    return number.isEmpty() && all.size() == 1
        ? new ScopeHeadings(List.of(source)).number()
        : number;
  }

  /** A column's name and unit, from the header rows that are as wide as the table. */
  private ScopeHeadings headings(int column) {
    String blockSource = blockSources.get(column - SETTINGS_COLUMNS - 1);
    if (blockSource != null) {
      return new ScopeHeadings(List.of(blockSource));
    }
    return new ScopeHeadings(
        lastHeaderRows.stream()
            .map(row -> row.get(0).equals("#") ? row.subList(1, row.size()) : row)
            .filter(row -> row.size() >= columns.size())
            .map(row -> row.get(column))
            .toList());
  }
}
