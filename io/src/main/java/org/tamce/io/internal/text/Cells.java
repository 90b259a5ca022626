package org.tamce.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberInput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.tamce.analysis.Event;
import org.tamce.common.DataException;
import org.tamce.common.Problems;

/** The cells of the current line, and the numbers in them. */
public final class Cells {
  /** Asks for every cell of a line. */
  public static final int ALL = Event.MAX_LENGTH + 64;

  private static final int LONGEST_NUMBER = 400;
  private static final Set<String> UNOBSERVED =
      Set.of("nan", "na", "n/a", "#n/a", "null", "none", "inf", "infinity", "∞");

  private final Dialect dialect;
  private final Lines lines;
  private final char[] digits = new char[LONGEST_NUMBER];
  private int[] starts = new int[16];
  private int[] ends = new int[16];
  private int count;
  private double value;

  /** Reads the cells of whichever line the lines stand on. */
  public Cells(Dialect dialect, Lines lines) {
    this.dialect = dialect;
    this.lines = lines;
  }

  /** Moves to the next line with something in it, and splits off at most so many cells. */
  public boolean next(int most) throws IOException {
    while (lines.next()) {
      if (!isBlank()) {
        split(most);
        return true;
      }
    }
    return false;
  }

  private boolean isBlank() {
    for (int i = lines.from(); i < lines.to(); i++) {
      byte b = lines.bytes()[i];
      if (b != dialect.delimiter() && b != '"' && !isSpace(b)) {
        return false;
      }
    }
    return true;
  }

  /** Splits the line that the lines stand on. */
  public void split(int most) {
    byte[] bytes = lines.bytes();
    boolean spaced = dialect.delimiter() == ' ';
    count = 0;
    for (int at = lines.from(); at <= lines.to() && count < most; ) {
      int start = at;
      boolean quoted = false;
      while (at < lines.to()
          && (quoted || !(spaced ? isSpace(bytes[at]) : bytes[at] == dialect.delimiter()))) {
        quoted ^= bytes[at++] == '"';
      }
      if (!spaced || at > start) {
        add(bytes, start, at);
      }
      at++;
    }
  }

  private void add(byte[] bytes, int from, int to) {
    int start = from;
    int end = to;
    while (start < end && isPadding(bytes[start])) {
      start++;
    }
    while (end > start && isPadding(bytes[end - 1])) {
      end--;
    }
    if (count == starts.length) {
      starts = Arrays.copyOf(starts, Math.min(2 * count, ALL));
      ends = Arrays.copyOf(ends, starts.length);
    }
    starts[count] = start;
    ends[count++] = end;
  }

  private static boolean isSpace(byte b) {
    return b == ' ' || b == '\t' || b == 0x1a;
  }

  /** Spaces, quotes, and the two bytes of a no-break space. */
  private static boolean isPadding(byte b) {
    return isSpace(b) || b == '"' || b == (byte) 0xc2 || b == (byte) 0xa0;
  }

  /** Returns the number of cells that were split off. */
  public int count() {
    return count;
  }

  /** Returns the number of cells up to the last that is not empty. */
  public int filledCount() {
    int filled = count;
    while (filled > 0 && isEmpty(filled - 1)) {
      filled--;
    }
    return filled;
  }

  /** Returns whether a cell is empty, or past the end of the line. */
  public boolean isEmpty(int cell) {
    return cell >= count || starts[cell] == ends[cell];
  }

  /** Returns a cell's text. */
  public String text(int cell) {
    return isEmpty(cell)
        ? ""
        : new String(lines.bytes(), starts[cell], ends[cell] - starts[cell], UTF_8);
  }

  /** Returns the text of every cell. */
  public List<String> texts() {
    return IntStream.range(0, count).mapToObj(this::text).toList();
  }

  /** Returns whether a cell holds a number, or a mark for an unobserved sample. */
  public boolean isNumber(int cell) {
    value = Double.NaN;
    if (isEmpty(cell) || parse(starts[cell], ends[cell])) {
      return true;
    }
    return UNOBSERVED.contains(text(cell).toLowerCase(Locale.ROOT).replaceFirst("^[+-]", ""));
  }

  /** Returns a cell's number; NaN for an unobserved sample. */
  public double number(int cell) throws DataException {
    if (!isNumber(cell)) {
      boolean marks = text(cell).matches("[+-]?[\\d.,]+");
      throw lines.problem(
          "cell "
              + (cell + 1)
              + ", "
              + Problems.quote(text(cell))
              + ", is not a number; "
              + (marks
                  ? "name the decimal mark with --decimal point or comma"
                  : "correct it or leave it empty"));
    }
    return value;
  }

  /** Returns a cell's whole number, which may be hexadecimal, and is exact to 64 bits. */
  public long integer(int cell, String what) throws DataException {
    String text = text(cell);
    try {
      if (text.regionMatches(true, 0, "0x", 0, 2)) {
        return Long.parseUnsignedLong(text.substring(2), 16);
      }
      if (isNumber(cell) && value == Math.rint(value)) {
        return Math.abs(value) < 0x1p53 ? (long) value : Long.parseLong(text);
      }
    } catch (NumberFormatException e) {
      throw notWhole(cell, what);
    }
    throw notWhole(cell, what);
  }

  private DataException notWhole(int cell, String what) {
    return lines.problem(
        "cell "
            + (cell + 1)
            + ", "
            + Problems.quote(text(cell))
            + ", should be "
            + what
            + ", a whole number");
  }

  private boolean parse(int from, int to) {
    byte[] bytes = lines.bytes();
    int first = bytes[from] == '-' ? from + 1 : from;
    long whole = 0;
    int at = first;
    for (; at < to && bytes[at] >= '0' && bytes[at] <= '9'; at++) {
      whole = 10 * whole + bytes[at] - '0';
    }
    if (at == to && to > first && to - first < 16) {
      value = (double) (first > from ? -whole : whole);
      return true;
    }
    return to - from <= LONGEST_NUMBER && parseDecimal(bytes, from, to);
  }

  private boolean parseDecimal(byte[] bytes, int from, int to) {
    int length = 0;
    boolean grouped = false;
    for (int at = from; at < to; at++) {
      char c = (char) (bytes[at] & 0xff);
      if (c == dialect.decimal()) {
        digits[length++] = '.';
      } else if ((c >= '0' && c <= '9') || "+-eE".indexOf(c) >= 0) {
        digits[length++] = c;
      } else if (isMinusSign(bytes, at, to)) {
        digits[length++] = '-';
        at += 2;
      } else if (c == ',' || c == '.') {
        grouped = true;
      } else {
        return false;
      }
    }
    if (grouped && !dialect.readsAsGrouped(new String(bytes, from, to - from, UTF_8))) {
      return false;
    }
    try {
      value = NumberInput.parseDouble(digits, 0, length, true);
      return true;
    } catch (NumberFormatException e) {
      return false;
    }
  }

  /** The typographic minus, U+2212, which some locales write. */
  private static boolean isMinusSign(byte[] bytes, int at, int to) {
    return at + 2 < to
        && bytes[at] == (byte) 0xe2
        && bytes[at + 1] == (byte) 0x88
        && bytes[at + 2] == (byte) 0x92;
  }

  /** Returns a cell's channel number. */
  public int channel(int cell) throws DataException {
    long channel = integer(cell, "the channel");
    if (channel <= Integer.MIN_VALUE || channel > Integer.MAX_VALUE) {
      throw lines.problem("the channel " + channel + " does not fit 32 bits");
    }
    return (int) channel;
  }

  /** Returns whether the line is a comment, and not one that starts with a spreadsheet's #REF!. */
  public boolean isComment() {
    return !isNumber(0) && text(0).startsWith("#") && !text(0).matches("#[A-Z/0]+[!?]");
  }
}
