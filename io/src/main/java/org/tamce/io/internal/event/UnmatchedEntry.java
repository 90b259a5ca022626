package org.tamce.io.internal.event;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tamce.common.DataException;
import org.tamce.common.table.Column;
import org.tamce.common.table.NumberType;
import org.tamce.common.table.Numbers;

/** An array was asked of a friend that has no entry for the event. */
public final class UnmatchedEntry extends DataException {
  private static final long serialVersionUID = 1;

  /** A NaN that no calculation gives, so that a cut can tell it from one that is stored. */
  private static final long SCALAR_BITS = 0x7ff8_0000_0000_0badL;

  /** Makes one. */
  public UnmatchedEntry() {
    super("the friend has no entry for this event");
  }

  /** Reads the rows of an event. */
  public interface ArrayReader {
    /** Returns them. */
    List<Numbers> rows() throws IOException;
  }

  /** Returns some rows, or nothing if they are those of a friend that lacks the event. */
  public static Optional<List<Numbers>> orRows(ArrayReader reader) throws IOException {
    try {
      return Optional.of(reader.rows());
    } catch (DataException e) {
      if (caused(e)) {
        return Optional.empty();
      }
      throw e;
    }
  }

  /** Returns whether a problem is this one, with any places put before it. */
  public static boolean caused(@Nullable Throwable problem) {
    return problem != null && (problem instanceof UnmatchedEntry || caused(problem.getCause()));
  }

  /** Returns the mask of an event that has none: no sample of it is known to be observed. */
  public static List<Trace> mask(List<Trace> traces) {
    return traces.stream()
        .map(
            trace ->
                new Trace(
                    trace.channel(),
                    Numbers.of(NumberType.BOOL, ByteBuffer.allocate(trace.samples().count()))))
        .toList();
  }

  /** Returns the scalar of an event that has none, which is NaN. */
  public static Numbers scalar() {
    return Numbers.of(Double.longBitsToDouble(SCALAR_BITS));
  }

  /** Returns a column that throws for such a scalar, as an array does. */
  static Column throwingForScalars(Column column) {
    if (column.depth() > 0) {
      return column;
    }
    Column.Opener opener =
        () -> {
          Column.Cursor cursor = column.opener().open();
          return entry -> {
            Numbers value = (Numbers) cursor.read(entry);
            if (Double.doubleToRawLongBits(value.real(0)) == SCALAR_BITS) {
              throw new UnmatchedEntry();
            }
            return value;
          };
        };
    return new Column(column.path(), column.type(), column.shape(), column.entries(), opener);
  }
}
