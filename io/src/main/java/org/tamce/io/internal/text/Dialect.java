package org.tamce.io.internal.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tamce.common.MismatchException;
import org.tamce.common.Problems;
import org.tamce.common.bytes.InputFile;

/**
 * How a text table is written.
 *
 * @param delimiter stands between cells; a space stands for any run of white space
 * @param decimal the decimal mark
 * @param grouped whether the other mark is known to separate thousands
 */
public record Dialect(char delimiter, char decimal, boolean grouped) {
  private static final int LINES_LOOKED_AT = 400;
  private static final long BYTES_LOOKED_AT = 1 << 20;
  private static final Pattern NUMBER_LIKE =
      Pattern.compile("[+-]?(\\d[\\d.,]*|[.,]\\d+)([eE][+-]?\\d+)?|0[xX]\\p{XDigit}+");
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern THOUSANDS =
      Pattern.compile(
          "[+−-]?[1-9]\\d{0,2}(?<group>[.,])\\d{3}(?<more>(?:\\k<group>\\d{3}){1,8})?"
              + "(?<fraction>(?!\\k<group>)[.,]\\d*)?");
  private static final Pattern JOINED = Pattern.compile("[-+\\d.,eE]+[\\s;|]+[-+\\d.,eE\\s;|]+");
  private static final Pattern SMALL_INTEGER = Pattern.compile("[+-]?\\d{1,3}");

  /** Finds the delimiter that makes numbers of most of the first lines, and the decimal mark. */
  public static Dialect of(InputFile file, Optional<Character> decimal) throws IOException {
    char best = ';';
    long mostRows = 0;
    for (char delimiter : ";\t|, ".toCharArray()) {
      long rows = numericRows(file, delimiter).stream().filter(row -> row.size() > 1).count();
      if (rows > mostRows) {
        best = delimiter;
        mostRows = rows;
      }
    }
    return withDelimiter(file, best, decimal);
  }

  /** Finds the decimal mark of a table whose delimiter is known. */
  public static Dialect withDelimiter(InputFile file, char delimiter, Optional<Character> decimal)
      throws IOException {
    if (decimal.isPresent()) {
      return new Dialect(delimiter, decimal.get(), true);
    }
    List<String> cells = numericRows(file, delimiter).stream().flatMap(List::stream).toList();
    List<String> marked = cells.stream().filter(c -> c.contains(",") || c.contains(".")).toList();
    boolean grouped = marked.stream().anyMatch(Dialect::isSurelyGrouped);
    if (grouped) {
      // Here 1,024 says nothing of the decimal mark.
      marked = marked.stream().filter(MAYBE_THOUSANDS.asMatchPredicate().negate()).toList();
    }
    long commas = marked.stream().filter(cell -> decimalMark(cell) == ',').count();
    boolean comma = 2 * commas > marked.size();
    // In 987;1.024 the point may well separate thousands; in 0.987;1.024 it cannot.
    boolean doubtful =
        comma || (delimiter == ';' && cells.stream().anyMatch(SMALL_INTEGER.asMatchPredicate()));
    if (doubtful
        && !marked.isEmpty()
        && marked.stream().allMatch(MAYBE_THOUSANDS.asMatchPredicate())) {
      throw new MismatchException(
          file.message(
              "the mark in "
                  + Problems.quote(marked.get(0))
                  + " could be a decimal mark or separate"
                  + " thousands; name the decimal mark with --decimal point or --decimal comma"));
    }
    return new Dialect(delimiter, comma ? ',' : '.', grouped);
  }

  /** Returns whether a number with the mark that is not the decimal one has its thousands apart. */
  boolean readsAsGrouped(String number) {
    Matcher match = THOUSANDS.matcher(number);
    return match.matches()
        && match.group("group").charAt(0) != decimal
        && (grouped || isSurelyGrouped(number));
  }

  /** Two marks, as in 1,024.5 and 1,024,000, leave no doubt. */
  private static boolean isSurelyGrouped(String number) {
    Matcher match = THOUSANDS.matcher(number);
    return match.matches() && (match.group("more") != null || match.group("fraction") != null);
  }

  private static char decimalMark(String number) {
    int comma = number.indexOf(',');
    boolean commaFirst = comma >= 0 && (number.indexOf('.') < 0 || comma < number.indexOf('.'));
    return commaFirst != isSurelyGrouped(number) ? ',' : '.';
  }

  /** The numbers of the first rows that hold hardly anything else, cut to their first cells. */
  private static List<List<String>> numericRows(InputFile file, char delimiter) throws IOException {
    List<List<String>> rows = new ArrayList<>();
    Lines lines = new Lines(file);
    Cells cells = new Cells(new Dialect(delimiter, '.', false), lines);
    for (int seen = 0;
        seen < LINES_LOOKED_AT && lines.offset() < BYTES_LOOKED_AT && cells.next(100);
        seen++) {
      List<String> row = cells.texts();
      List<String> numeric =
          IntStream.range(0, row.size())
              .filter(i -> cells.isNumber(i) || NUMBER_LIKE.matcher(row.get(i)).matches())
              .mapToObj(row::get)
              .toList();
      // One column may be a note or a date, but numbers that a wrong delimiter has joined are not.
      boolean oneNote =
          numeric.size() == row.size() - 1
              && numeric.size() > 1
              && row.stream().noneMatch(JOINED.asMatchPredicate());
      if (numeric.size() == row.size() || oneNote) {
        rows.add(numeric);
      }
    }
    return rows;
  }
}
