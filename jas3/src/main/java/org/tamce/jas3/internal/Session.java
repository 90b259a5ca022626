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
final class Session {
  private final Studio studio;
  private final Preferences preferences;
  private final Engine engine;
  private final CountDownLatch opened = new CountDownLatch(1);

  /** A result in the tree, and what the engine said as it made it. */
  static final class Analysis {
    final String folder;
    final Outcome outcome;

    Analysis(String folder, Outcome outcome) {
      this.folder = folder;
      this.outcome = outcome;
    }
  }

  Session(Studio studio) {
    this.studio = studio;
    preferences = new Preferences(studio.getUserProperties());
    engine = new Engine(preferences);
  }

  Preferences preferences() {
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
      throw Task.interrupted();
    }
  }

  private Task begin(String activity) throws IOException {
    awaitOpening();
    return Task.begin(studio, activity);
  }

  Outcome command(List<String> words) throws IOException {
    try (Task task = begin("running " + String.join(" ", words))) {
      return engine.run(task, words);
    }
  }

  Inspection inspect(File file) throws IOException {
    String json;
    try {
      json = command(Arrays.asList("inspect", file.getAbsolutePath(), "--json")).output();
    } catch (IOException e) {
      // Where the remedy is an option, such as --decimal, the user needs the dialog to give it.
      String explanation = String.valueOf(e.getMessage());
      if (explanation.contains(" --")) {
        return Inspection.blocked(file, explanation);
      }
      throw e;
    }
    return Inspection.parse(file, json);
  }

  /** Runs an analysis. Neither the tree nor the output changes until JAIDA has read all of it. */
  Analysis analyse(Request request) throws IOException {
    try (Task task = begin("analysing " + request.name())) {
      Results results = new Results(studio.getLookup());
      Draft draft = new Draft(task, request);
      Outcome outcome = engine.run(task, request.words(draft.path()));
      ITree tree = results.read(draft.path());
      draft.keep();
      return new Analysis(results.mount(request.name(), tree), outcome);
    }
  }

  Outcome calibrate(Request request) throws IOException {
    try (Task task = begin("calibrating " + request.name())) {
      Draft draft = new Draft(task, request);
      Outcome outcome = engine.run(task, request.words(draft.path()));
      draft.keep();
      return outcome;
    }
  }

  /** Mounts a stored result, and returns its folder. */
  String openResult(File file) throws IOException {
    try (Task task = begin("opening " + file.getName())) {
      Results results = new Results(studio.getLookup());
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
      if (!Results.isResult(tree, "")) {
        throw new IOException(
            file + ": it lacks TAMCE's histograms; open other AIDA files from the File menu");
      }
      task.checkStop();
      return results.mount(Request.stem(file.getPath()), tree);
    }
  }

  void plot(String folder) throws IOException {
    awaitOpening();
    new Results(studio.getLookup()).plot(folder);
  }
}
