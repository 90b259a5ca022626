package org.freehep.util;

import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;

/** The session's services, by type. */
public abstract class FreeHEPLookup {
  public abstract void add(Object service);

  /** Adds a service under the name that JAS3 shows where the user must choose. */
  public abstract void add(Object service, String name);

  public abstract void remove(Object service);

  /** Returns one service of a type. */
  public abstract @Nullable Object lookup(Class<?> type);

  public abstract Lookup.Result lookup(Lookup.Template template);
}
