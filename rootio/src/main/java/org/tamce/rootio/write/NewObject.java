package org.tamce.rootio.write;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * An object to be written. A member that is not set is zero, empty or null. A value is a number, a
 * string, an array of doubles or longs, another object, or a list of objects for a collection.
 */
public final class NewObject {
  private final String className;
  private final Map<String, Object> members = new HashMap<>();

  /** Starts an object of one of the classes in {@code classes.txt}. */
  public NewObject(String className) {
    this.className = className;
  }

  /** Starts a named object, with the line, fill and marker that ROOT gives a new one. */
  public static NewObject drawable(String className, String name, String title) {
    return new NewObject(className)
        .set("fName", name)
        .set("fTitle", title)
        .set("fLineColor", 602)
        .set("fFillStyle", 1001)
        .setAll(1, "fLineStyle", "fLineWidth", "fMarkerColor", "fMarkerStyle", "fMarkerSize");
  }

  /** Sets a member, of the class or of any of its bases. */
  public NewObject set(String name, Object value) {
    members.put(name, value);
    return this;
  }

  /** Sets several members to one value. */
  public NewObject setAll(Object value, String... names) {
    Arrays.stream(names).forEach(name -> members.put(name, value));
    return this;
  }

  String className() {
    return className;
  }

  boolean has(String name) {
    return members.containsKey(name);
  }

  <T> T get(String name, Class<T> type, T fallback) {
    return type.cast(members.getOrDefault(name, fallback));
  }
}
