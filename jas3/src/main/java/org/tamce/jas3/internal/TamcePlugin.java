package org.tamce.jas3.internal;

import static java.util.Objects.requireNonNull;

import org.freehep.application.studio.Plugin;
import org.freehep.application.studio.Studio;
import org.jspecify.annotations.Nullable;

/** Joins TAMCE to JAS3, which finds this class through the descriptor. */
public final class TamcePlugin extends Plugin {
  private static final long BEFORE_THE_WINDOW_MENU = 650;

  private @Nullable PluginSession session;

  @Override
  protected void init() {
    Studio studio = getApplication();
    session = new PluginSession(studio);
    TamceMenu actions = new TamceMenu(studio, session);
    studio.getLookup().add(new DetectorFileHandler(studio.getLookup(), actions::open));
    studio.getLookup().add(new ResultFileHandler(actions::open), "TAMCE result");
    addMenu(actions.menu(), BEFORE_THE_WINDOW_MENU);
    ScriptBridge.serve(session);
  }

  /** AIDA's services appear after {@link #init}, and only now are they sure to be there. */
  @Override
  protected void applicationVisible() {
    requireNonNull(session).open();
  }

  @Override
  protected void shutdown() {
    requireNonNull(session).close();
  }
}
