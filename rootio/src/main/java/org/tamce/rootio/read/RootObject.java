package org.tamce.rootio.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tamce.common.DataException;
import org.tamce.common.table.Numbers;

/**
 * An object of any class, as named values; the members of its base classes are among its own. A
 * value is {@link Numbers}, a string, another object, or a list of values.
 */
public final class RootObject {
  /** Stands for a null pointer. */
  static final RootObject NONE = new RootObject("null");

  /** The name under which a collection keeps its elements, which no member can have. */
  static final String ITEMS = "list of elements";

  private final String className;
  private final Map<String, Object> members = new HashMap<>();
  private @Nullable DataException problem;

  RootObject(String className) {
    this.className = className;
  }

  /** Returns the name of the class. */
  public String className() {
    return className;
  }

  void put(String name, Object value) {
    members.put(name, value);
  }

  /** Drops the members, which cannot be trusted; asking for one then gives the reason. */
  void fail(DataException reason) {
    members.clear();
    problem = reason;
  }

  /** Returns whether there is such a member. */
  public boolean has(String name) {
    return members.containsKey(name);
  }

  /** Returns whether this stands for a null pointer. */
  public boolean isNull() {
    return this == NONE;
  }

  Set<String> memberNames() {
    return members.keySet();
  }

  /** Returns why the object could not be read, if it could not. */
  Optional<String> problem() {
    return Optional.ofNullable(problem)
        .map(
            cause ->
                "a "
                    + className
                    + " is not stored as the file describes it ("
                    + cause.getMessage()
                    + "); it is corrupt, or its class has a Streamer function of its own");
  }

  Object get(String name) throws DataException {
    Object value = members.get(name);
    if (value == null) {
      throw problem == null
          ? new DataException(
              isNull()
                  ? "a pointer is null, so it has no member " + name
                  : "a " + className + " has no member " + name)
          : new DataException(problem().orElseThrow(), problem);
    }
    return value;
  }

  private <T> T get(String name, Class<T> kind) throws DataException {
    Object value = get(name);
    if (!kind.isInstance(value)) {
      throw new DataException("the member " + name + " of a " + className + " has a wrong type");
    }
    return kind.cast(value);
  }

  /** Returns a member that is a number or an array of them. */
  public Numbers numbers(String name) throws DataException {
    return get(name, Numbers.class);
  }

  /** Returns a member that is an integer. */
  public long integer(String name) throws DataException {
    return scalar(name).integer(0);
  }

  /** Returns a member that is a number. */
  public double real(String name) throws DataException {
    return scalar(name).real(0);
  }

  private Numbers scalar(String name) throws DataException {
    Numbers numbers = numbers(name);
    if (numbers.count() != 1) {
      throw new DataException("the member " + name + " of a " + className + " is not a scalar");
    }
    return numbers;
  }

  /** Returns a member that is a string. */
  public String text(String name) throws DataException {
    return get(name, String.class);
  }

  /** Returns a member that is an object. */
  public RootObject object(String name) throws DataException {
    return get(name, RootObject.class);
  }

  /** Returns the elements of a member that is a TObjArray or a TList; none for a null pointer. */
  public List<RootObject> objects(String name) throws DataException {
    RootObject collection = object(name);
    return collection.isNull() ? List.of() : collection.items();
  }

  /** Returns the elements of a collection, with {@link #NONE} in its empty slots. */
  List<RootObject> items() throws DataException {
    List<RootObject> items = new ArrayList<>();
    for (Object item : get(ITEMS, List.class)) {
      items.add(item instanceof RootObject object ? object : NONE);
    }
    return items;
  }

  Basket basket() throws DataException {
    return get("content", Basket.class);
  }
}
