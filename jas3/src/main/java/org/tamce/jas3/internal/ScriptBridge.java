package org.tamce.jas3.internal;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** Carries the calls of scripts to the session that loaded the plugin. */
public final class ScriptBridge {
  private static volatile @Nullable PluginSession served;

  private ScriptBridge() {}

  static void serve(PluginSession session) {
    served = session;
  }

  /** Runs an analysis, and returns the folder of its result. */
  public static String analyse(String input, List<String> options) throws IOException {
    // A leading dash would make an option of the name.
    String operand = input.startsWith("-") ? "./" + input : input;
    JobRequest request =
        new JobRequest(JobRequest.JobType.ANALYSE, Collections.singletonList(operand), options, "");
    PluginSession.Analysis analysis = session().analyse(request);
    analysis.outcome.warnings().forEach(ScriptBridge::warn);
    return analysis.folder;
  }

  /** Opens the page of a result. */
  public static void plot(String folder) throws IOException {
    session().plot(folder);
  }

  /** Runs a command, and returns its standard output. */
  public static String command(List<String> words) throws IOException {
    CommandOutput outcome = session().command(words);
    outcome.warnings().forEach(ScriptBridge::warn);
    return outcome.output();
  }

  private static void warn(String warning) {
    System.err.println("tamce: warning: " + warning);
  }

  private static PluginSession session() {
    PluginSession session = served;
    if (session == null) {
      throw new IllegalStateException(
          "The TAMCE plugin is not loaded; run 'tamce jas3-install', and start JAS3 again");
    }
    if (SwingUtilities.isEventDispatchThread()) {
      throw new IllegalStateException(
          "TAMCE would freeze JAS3 on the Swing thread; call it from a script or another thread");
    }
    return session;
  }
}
