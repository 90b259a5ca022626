package org.tamce.jas3.internal;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** Carries the calls of scripts to the session that loaded the plugin. */
public final class Scripts {
  private static volatile @Nullable Session served;

  private Scripts() {}

  static void serve(Session session) {
    served = session;
  }

  /** Runs an analysis, and returns the folder of its result. */
  public static String analyse(String input, List<String> options) throws IOException {
    // A leading dash would make an option of the name.
    String operand = input.startsWith("-") ? "./" + input : input;
    Request request =
        new Request(Request.Kind.ANALYSE, Collections.singletonList(operand), options, "");
    Session.Analysis analysis = session().analyse(request);
    analysis.outcome.warnings().forEach(Scripts::warn);
    return analysis.folder;
  }

  /** Opens the page of a result. */
  public static void plot(String folder) throws IOException {
    session().plot(folder);
  }

  /** Runs a command, and returns its standard output. */
  public static String command(List<String> words) throws IOException {
    Outcome outcome = session().command(words);
    outcome.warnings().forEach(Scripts::warn);
    return outcome.output();
  }

  private static void warn(String warning) {
    System.err.println("tamce: warning: " + warning);
  }

  private static Session session() {
    Session session = served;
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
