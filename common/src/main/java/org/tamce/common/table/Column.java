package org.tamce.common.table;

import java.io.IOException;
import java.util.List;
import org.tamce.common.DataException;
import org.tamce.common.Problems;

/**
 * A numeric branch of a tree, or an array that plays the part of one.
 *
 * @param path the full path, with a slash after each parent
 * @param shape the length at each level of an entry, or {@link #VARIABLE}; empty for a scalar
 */
public record Column(
    String path, NumberType type, List<Integer> shape, long entries, Column.Opener opener) {
  /** A length that changes from entry to entry. */
  public static final int VARIABLE = -1;

  /** Starts a reader with buffers of its own. */
  public interface Opener {
    /** Returns a new reader. */
    Cursor open() throws IOException;
  }

  /** Reads entries in any order; going forward is fastest. */
  public interface Cursor {
    /** Returns an entry, as a view that is valid until the next call. */
    Values read(long entry) throws IOException;
  }

  /** Starts a reader whose errors name this column. */
  public Cursor open() throws IOException {
    Cursor cursor;
    try {
      cursor = opener.open();
    } catch (DataException e) {
      throw Problems.within("branch " + path, e);
    }
    return entry -> {
      try {
        return cursor.read(entry);
      } catch (DataException e) {
        throw Problems.within("branch " + path, e);
      }
    };
  }

  /** Returns the number of levels of an entry. */
  public int depth() {
    return shape.size();
  }

  /** Returns the type and shape as in {@code int16[24][]}. */
  public String declaration() {
    StringBuilder text = new StringBuilder(type.label());
    shape.forEach(length -> text.append(length == VARIABLE ? "[]" : "[" + length + "]"));
    return text.toString();
  }
}
