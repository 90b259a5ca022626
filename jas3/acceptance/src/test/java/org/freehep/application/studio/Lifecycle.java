package org.freehep.application.studio;

/** Reaches the steps of a plugin's life, which only its package may call. */
public final class Lifecycle {
  private Lifecycle() {}

  public static void init(Plugin plugin, Studio studio) {
    plugin.setContext(studio);
    try {
      plugin.init();
    } catch (Throwable e) {
      throw new AssertionError(e);
    }
  }

  public static void finish(Plugin plugin) {
    plugin.postInit();
    plugin.applicationVisible();
  }

  public static void shutDown(Plugin plugin) {
    plugin.shutdown();
  }
}
