package org.tamce.histograms.model;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.Arrays;
import java.util.List;

/** One row of an ntuple. It is refilled for the next, so an ntuple streams without allocating. */
public final class Row {
  private final List<TupleColumn> columns;
  private final long[] bits;
  private final String[] texts;

  /** Makes a row of zeros. */
  public Row(List<TupleColumn> columns) {
    this.columns = columns;
    bits = new long[columns.size()];
    texts = new String[columns.size()];
    Arrays.fill(texts, "");
  }

  /** Returns the columns. */
  public List<TupleColumn> columns() {
    return columns;
  }

  /** Sets an integer cell, or the bits of a double. */
  public void setBits(int column, long value) {
    bits[column] = value;
  }

  /** Sets a cell of type double. */
  public void setReal(int column, double value) {
    bits[column] = Double.doubleToLongBits(value);
  }

  /** Sets a cell of text. */
  public void setText(int column, String value) {
    texts[column] = value;
  }

  /** Returns an integer cell, or the bits of a double. */
  public long bits(int column) {
    return bits[column];
  }

  /** Returns any numeric cell as a double. */
  public double real(int column) {
    long value = bits[column];
    return switch (columns.get(column).type()) {
      case DOUBLE -> Double.longBitsToDouble(value);
      case UNSIGNED_LONG -> value < 0 ? (double) value + 0x1p64 : (double) value;
      default -> (double) value;
    };
  }

  /** Adds a cell as text: for a double, the fewest digits that give it back, on any Java. */
  public void appendTo(StringBuilder text, int column) {
    switch (columns.get(column).type()) {
      case INT, LONG -> text.append(bits[column]);
      case UNSIGNED_LONG -> text.append(Long.toUnsignedString(bits[column]));
      case DOUBLE -> text.append(NumberOutput.toString(real(column), true));
      case BOOLEAN -> text.append(bits[column] != 0);
      case TEXT, NESTED -> text.append(texts[column]);
    }
  }

  /** Returns a copy that stays as it is. */
  public Row copy() {
    Row copy = new Row(columns);
    System.arraycopy(bits, 0, copy.bits, 0, bits.length);
    System.arraycopy(texts, 0, copy.texts, 0, texts.length);
    return copy;
  }
}
