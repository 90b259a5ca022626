package org.tamce.rootio.rntuple;

import org.tamce.common.DataException;

/**
 * A column as the format means it: a sequence of simple elements, stored in pages.
 *
 * @param field the id of the field that it was written for
 * @param firstElement more than zero in a late column, whose earlier elements are all zero
 * @param minimum with the maximum, the range of a quantized number
 */
record StoredColumn(
    int id,
    ElementEncoding encoding,
    int bits,
    int field,
    long firstElement,
    double minimum,
    double maximum) {
  private static final int LATE = 1;
  private static final int HAS_RANGE = 2;

  static StoredColumn read(int id, Frame in) throws DataException {
    int type = in.uint16();
    int bits = in.uint16();
    int field = in.int32();
    int flags = in.uint16();
    in.skip(2); // the number of the representation
    // The sign says only that the column starts out suppressed, which the page lists say too.
    long firstElement = (flags & LATE) == 0 ? 0 : Math.abs(in.int64());
    boolean ranged = (flags & HAS_RANGE) != 0;
    double minimum = ranged ? in.float64() : Double.NaN;
    double maximum = ranged ? in.float64() : Double.NaN;
    ElementEncoding encoding = ElementEncoding.of(type, bits);
    if (encoding == ElementEncoding.REAL32_QUANTIZED && !(minimum <= maximum)) {
      throw new DataException("the quantized column " + id + " has no range");
    }
    return new StoredColumn(id, encoding, bits, field, firstElement, minimum, maximum);
  }
}
