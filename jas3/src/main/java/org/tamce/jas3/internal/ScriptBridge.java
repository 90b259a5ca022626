package org.tamce.jas3.internal;

import java.io.IOException;
import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.tamce.jas3.ScoredEvent;

/** Carries the calls of scripts to the session that loaded the plugin. */
public final class ScriptBridge {
  private static volatile @Nullable PluginSession served;

  private ScriptBridge() {}

  static void serve(PluginSession session) {
    served = session;
  }

  /** Runs an analysis, and returns the folder of its result. */
  public static String analyse(String input, List<String> options) throws IOException {
    JobRequest request =
        new JobRequest(
            JobRequest.JobType.ANALYSE,
            Collections.singletonList(JobRequest.operand(input)),
            options,
            "",
            PluginSession.HERE);
    ResultSummary analysis = session().analyse(request);
    analysis.warnings.forEach(UserMessages::consoleWarning);
    return analysis.folder;
  }

  /** Opens the page of a result. */
  public static void plot(String folder) throws IOException {
    session().plot(folder);
  }

  /** Runs a command, and returns its standard output. */
  public static String command(List<String> words) throws IOException {
    CommandOutput outcome = session().command(words);
    outcome.warnings().forEach(UserMessages::consoleWarning);
    return outcome.output();
  }

  /** Opens the event browser. */
  public static void browse(String folder, String cut) throws IOException {
    session().browse(folder, cut).forEach(UserMessages::consoleWarning);
  }

  /** Scores arrays, and returns their rows. */
  public static List<ScoredEvent> score(double[][][] events, List<String> options)
      throws IOException {
    JsonValue answer = session().score(events, options);
    answer.get("warnings").texts().forEach(UserMessages::consoleWarning);
    return answer.get("rows").items().stream()
        .map(ScriptBridge::scored)
        .collect(Collectors.toList());
  }

  /** Reads a row. Whole numbers stay exact, as an event's number may have all 64 bits. */
  static ScoredEvent scored(JsonValue row) {
    Map<String, Number> columns = new LinkedHashMap<>();
    row.textsByName()
        .forEach(
            (name, text) -> {
              if (text.matches("-?\\d+")) {
                columns.put(name, new BigInteger(text).longValue());
              } else {
                columns.put(name, row.get(name).number());
              }
            });
    return new ScoredEvent(columns);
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
