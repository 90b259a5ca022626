package org.tamce.rootio.read;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.tamce.common.DataException;
import org.tamce.common.table.NumberType;
import org.tamce.common.table.Numbers;
import org.tamce.common.table.Values;

/**
 * Picks one numeric member out of a decoded entry, keeping the collections around it.
 *
 * @param last takes the last of the members from its object
 */
record Projection(List<String> members, NumberType type, Projection.Getter last) {
  interface Getter {
    Object get(RootObject owner, String member) throws DataException;
  }

  /**
   * Follows the members from {@code step} on.
   *
   * @param depth the number of levels that the result has
   */
  Values apply(Object value, int step, int depth) throws DataException {
    if (value instanceof Numbers numbers && step == members.size() && depth <= 1) {
      if (depth == 1 || numbers.count() == 1) {
        return numbers;
      }
    } else if (value instanceof List<?> items && depth > 0) {
      List<Values> parts = new ArrayList<>();
      for (Object item : items) {
        parts.add(apply(item, step, depth - 1));
      }
      return depth == 1 ? gather(parts) : new Values.Rows(parts);
    } else if (value instanceof RootObject object) {
      if (object.isNull() && depth > 0) {
        return apply(List.of(), step, depth);
      }
      if (step < members.size()) {
        return apply(member(object, step), step + 1, depth);
      }
      if (object.problem().isPresent()) {
        throw new DataException(object.problem().get());
      }
    }
    throw new DataException("an entry does not have the type that the file describes");
  }

  private Object member(RootObject owner, int step) throws DataException {
    String name = members.get(step);
    return step == members.size() - 1 ? last.get(owner, name) : owner.get(name);
  }

  private Numbers gather(List<Values> scalars) throws DataException {
    ByteBuffer bytes = ByteBuffer.allocate(scalars.size() * type.size());
    for (Values value : scalars) {
      Numbers scalar = (Numbers) value;
      if (scalar.type() != type) {
        throw new DataException("the type of a member changes from one element to the next");
      }
      bytes.put(scalar.bytes().slice(scalar.offset(), type.size()));
    }
    return Numbers.of(type, bytes.flip());
  }
}
