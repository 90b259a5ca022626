package org.openide.util;

import java.util.Collection;

/** Holds the types of a search for several services. */
public abstract class Lookup {
  /** What to search for. */
  public static final class Template {
    private final Class<?> type;

    public Template(Class<?> type) {
      this.type = type;
    }

    public Class<?> getType() {
      return type;
    }
  }

  /** What was found. */
  public abstract static class Result {
    public abstract Collection<?> allInstances();
  }
}
