package org.tamce.jas3.internal;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** Counts the entries of a dialog's inputs in the background. It lives on the Swing thread. */
final class EntryCounter {
  private final PluginSession session;
  private @Nullable CancellableTask running;

  EntryCounter(PluginSession session) {
    this.session = session;
  }

  /** Starts a count in place of any other, and later hands on a sentence about it. */
  void count(File folder, List<String> arguments, Consumer<String> sentence) {
    stop();
    CancellableTask task = CancellableTask.unseen();
    running = task;
    SwingThreads.start(
        () -> {
          String found = describe(task, folder, arguments);
          SwingUtilities.invokeLater(
              () -> {
                if (task.equals(running)) {
                  sentence.accept(found);
                }
              });
        });
  }

  private String describe(CancellableTask task, File folder, List<String> arguments) {
    try (CancellableTask counting = task) {
      JsonValue answer =
          session.ask(counting, folder, EngineRequest.named("count").with("arguments", arguments));
      int inputs = answer.get("inputs").items().size();
      return "Entries: "
          + answer.get("entries").text()
          + (inputs > 1 ? " in " + inputs + " inputs" : "");
    } catch (IOException e) {
      return "Entries: not known, as " + Urls.withoutSecrets(String.valueOf(e.getMessage()));
    }
  }

  void stop() {
    if (running != null) {
      running.stop();
      running = null;
    }
  }
}
