package org.tamce.jas3.internal;

import hep.aida.ITree;
import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import org.freehep.application.studio.Studio;

/**
 * What TAMCE does in a JAS3 session, for the menu and for scripts alike. Each piece of work waits
 * until the session is open and then until it is done, so none may be asked for on the Swing
 * thread.
 */
final class PluginSession {
  private final Studio studio;
  private final PluginPreferences preferences;
  private final EngineLauncher engine;
  private final CountDownLatch opened = new CountDownLatch(1);

  /** A result in the tree, and what the engine said as it made it. */
  static final class Analysis {
    final String folder;
    final CommandOutput outcome;

    Analysis(String folder, CommandOutput outcome) {
      this.folder = folder;
      this.outcome = outcome;
    }
  }

  PluginSession(Studio studio) {
    this.studio = studio;
    preferences = new PluginPreferences(studio.getUserProperties());
    engine = new EngineLauncher(preferences);
  }

  PluginPreferences preferences() {
    return preferences;
  }

  /** Lets the work begin that was asked for while JAS3 was starting. */
  void open() {
    opened.countDown();
  }

  private void awaitOpening() throws InterruptedIOException {
    try {
      opened.await();
    } catch (InterruptedException e) {
      throw CancellableTask.interrupted();
    }
  }

  private CancellableTask begin(String activity) throws IOException {
    awaitOpening();
    return CancellableTask.begin(studio, activity);
  }

  CommandOutput command(List<String> words) throws IOException {
    try (CancellableTask task = begin("running " + String.join(" ", words))) {
      return engine.run(task, words);
    }
  }

  InspectedFile inspect(File file) throws IOException {
    String json;
    try {
      json = command(Arrays.asList("inspect", file.getAbsolutePath(), "--json")).output();
    } catch (IOException e) {
      // Where the remedy is an option, such as --decimal, the user needs the dialog to give it.
      String explanation = String.valueOf(e.getMessage());
      if (explanation.contains(" --")) {
        return InspectedFile.blocked(file, explanation);
      }
      throw e;
    }
    return InspectedFile.parse(file, json);
  }

  /** Runs an analysis. Neither the tree nor the output changes until JAIDA has read all of it. */
  Analysis analyse(JobRequest request) throws IOException {
    try (CancellableTask task = begin("analysing " + request.name())) {
      AidaResults results = new AidaResults(studio.getLookup());
      TemporaryOutput draft = new TemporaryOutput(task, request);
      CommandOutput outcome = engine.run(task, request.words(draft.path()));
      ITree tree = results.read(draft.path());
      draft.keep();
      return new Analysis(results.mount(request.name(), tree), outcome);
    }
  }

  CommandOutput calibrate(JobRequest request) throws IOException {
    try (CancellableTask task = begin("calibrating " + request.name())) {
      TemporaryOutput draft = new TemporaryOutput(task, request);
      CommandOutput outcome = engine.run(task, request.words(draft.path()));
      draft.keep();
      return outcome;
    }
  }

  /** Mounts a stored result, and returns its folder. */
  String openResult(File file) throws IOException {
    try (CancellableTask task = begin("opening " + file.getName())) {
      AidaResults results = new AidaResults(studio.getLookup());
      Path aida = file.toPath().toAbsolutePath();
      if (!Files.isRegularFile(aida)) {
        throw new IOException(file + ": there is no such file; choose an .aida or .root result");
      }
      if (!file.getName().toLowerCase(Locale.ROOT).endsWith(".aida")) {
        // A merge of one result converts it.
        aida = task.scratchFolder().resolve("result.aida");
        engine.run(task, Arrays.asList("merge", file.getAbsolutePath(), "-o", aida.toString()));
      }
      ITree tree = results.read(aida);
      if (!AidaResults.isResult(tree, "")) {
        throw new IOException(
            file + ": it lacks TAMCE's histograms; open other AIDA files from the File menu");
      }
      task.checkStop();
      return results.mount(JobRequest.stem(file.getPath()), tree);
    }
  }

  void plot(String folder) throws IOException {
    awaitOpening();
    new AidaResults(studio.getLookup()).plot(folder);
  }
}
