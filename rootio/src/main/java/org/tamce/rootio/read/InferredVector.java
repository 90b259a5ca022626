package org.tamce.rootio.read;

import static org.tamce.common.table.NumberType.FLOAT32;
import static org.tamce.common.table.NumberType.FLOAT64;
import static org.tamce.common.table.NumberType.INT16;
import static org.tamce.common.table.NumberType.INT32;
import static org.tamce.common.table.NumberType.INT64;
import static org.tamce.common.table.NumberType.INT8;
import static org.tamce.common.table.NumberType.UINT16;
import static org.tamce.common.table.NumberType.UINT8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.tamce.common.DataException;
import org.tamce.common.table.NumberType;
import org.tamce.common.table.Numbers;

/**
 * Finds the type of a vector that the file does not describe, from its first entries. Its lengths
 * and its byte count give the levels and the size of a number. Among the types of that size, only
 * the values can choose, so the result is a guess.
 */
final class InferredVector {
  private static final int MOST_ENTRIES = 200;
  private static final int ENOUGH_NUMBERS = 200_000;
  private static final int DEEPEST = 3;

  /** An integer's bits, read as floating point, are far outside these sizes or not a number. */
  private static final double SMALLEST = 1e-30;

  private static final double LARGEST = 1e30;

  /** Among types that fit equally well, the earlier is taken. */
  private static final List<NumberType> TYPES =
      List.of(INT8, UINT8, INT16, UINT16, FLOAT32, INT32, FLOAT64, INT64);

  private InferredVector() {}

  /**
   * A type that decodes every entry that was tried.
   *
   * @param roughness the sum of the steps between neighbours, which a wrong sign makes larger
   */
  record Fit(StoredType type, NumberType number, int levels, double roughness) {
    String declaration() {
      return number.label() + "[]".repeat(levels);
    }
  }

  /**
   * Returns the likeliest type.
   *
   * @param as gives the branch as it would be read with a type
   */
  static Optional<Fit> of(Function<StoredType, ObjectBranch> as, long entries) throws IOException {
    // Strings of one length would pass for numbers.
    if (read(as.apply(new StoredType.Sequence(new StoredType.StringType())), entries).isPresent()) {
      return Optional.empty();
    }
    List<Fit> fits = new ArrayList<>();
    for (int levels = 1; levels <= DEEPEST && fits.isEmpty(); levels++) {
      for (NumberType number : TYPES) {
        StoredType type = new StoredType.Numeric(Encoding.plain(number));
        for (int level = 0; level < levels; level++) {
          type = new StoredType.Sequence(type);
        }
        List<Numbers> runs = read(as.apply(type), entries).orElse(List.of());
        if (!runs.isEmpty() && (!number.isFloating() || areOrdinary(runs))) {
          fits.add(new Fit(type, number, levels, number.isFloating() ? 0 : roughness(runs)));
        }
      }
    }
    return fits.stream().min(Comparator.comparingDouble(Fit::roughness));
  }

  /** Returns the runs of numbers in the first entries, if they all decode. */
  private static Optional<List<Numbers>> read(ObjectBranch branch, long entries)
      throws IOException {
    List<Numbers> runs = new ArrayList<>();
    try {
      ObjectBranch.EntryCursor cursor = branch.opener().open();
      long count = 0;
      for (int entry = 0; entry < Math.min(entries, MOST_ENTRIES) && count < ENOUGH_NUMBERS; ) {
        count += collect(cursor.read(entry++), runs);
      }
      return Optional.of(runs);
    } catch (DataException e) {
      return Optional.empty();
    }
  }

  private static long collect(Object value, List<Numbers> runs) throws DataException {
    if (value instanceof Numbers numbers) {
      if (numbers.count() > 0) {
        runs.add(numbers.detach());
      }
      return numbers.count();
    }
    if (value instanceof String) {
      return 1;
    }
    if (!(value instanceof List<?> items)) {
      throw new DataException("it is not a vector of numbers");
    }
    long count = 0;
    for (Object item : items) {
      count += collect(item, runs);
    }
    return count;
  }

  /** Returns whether most numbers but the zeros have sizes that measurements have. */
  private static boolean areOrdinary(List<Numbers> runs) {
    long balance = 0;
    for (Numbers run : runs) {
      for (int i = 0; i < run.count(); i++) {
        double size = Math.abs(run.real(i));
        balance += size == 0 ? 0 : size > SMALLEST && size < LARGEST ? 1 : -1;
      }
    }
    return balance >= 0;
  }

  private static double roughness(List<Numbers> runs) {
    double sum = 0;
    for (Numbers run : runs) {
      for (int i = 1; i < run.count(); i++) {
        sum += Math.abs(run.real(i) - run.real(i - 1));
      }
    }
    return sum;
  }
}
