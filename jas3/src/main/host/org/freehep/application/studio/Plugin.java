package org.freehep.application.studio;

import static java.util.Objects.requireNonNull;

import javax.swing.JMenuItem;
import org.jspecify.annotations.Nullable;

/** An extension of JAS3, which calls the three steps of its start in their order here. */
public abstract class Plugin {
  private @Nullable Studio application;

  protected void init() throws Throwable {}

  protected void postInit() {}

  protected void applicationVisible() {}

  protected void shutdown() {}

  protected void addMenu(JMenuItem item, long location) {
    getApplication().addMenu(item, location);
  }

  public Studio getApplication() {
    return requireNonNull(application);
  }

  void setContext(Studio studio) {
    application = studio;
  }
}
