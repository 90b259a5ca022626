package org.tamce.option;

/** The whole numbers from {@code from} up to, but without, {@code to}. */
public record Range(long from, long to) {
  /** Every number from zero on. */
  public static final Range ALL = new Range(0, Long.MAX_VALUE);

  @Override
  public String toString() {
    return from + ":" + (to == Long.MAX_VALUE ? "" : to);
  }
}
