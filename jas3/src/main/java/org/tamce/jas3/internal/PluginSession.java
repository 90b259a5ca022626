package org.tamce.jas3.internal;

import hep.aida.IBaseHistogram;
import hep.aida.ITree;
import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Collectors;
import org.freehep.application.studio.Studio;
import org.jspecify.annotations.Nullable;

/**
 * What TAMCE does in a JAS3 session, for the menu and for scripts alike. Each piece of work waits
 * until the session is open and then until it is done, so none may be asked for on the Swing
 * thread.
 */
final class PluginSession {
  /** JAS3's own working folder. */
  static final File HERE = new File("").getAbsoluteFile();

  private final Studio studio;
  private final PluginPreferences preferences;
  private final EngineLauncher engine;
  private final CountDownLatch opened = new CountDownLatch(1);
  private final List<MountedResult> mounted = new CopyOnWriteArrayList<>();

  /** Holds a copy of each new result until JAS3 ends, for the event browser to read. */
  private final CancellableTask copies = CancellableTask.unseen();

  private volatile Map<String, EngineOption> options = Collections.emptyMap();
  private volatile @Nullable EngineServer scorer;
  private volatile @Nullable EventBrowser browser;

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

  CancellableTask begin(String activity) throws IOException {
    awaitOpening();
    return CancellableTask.begin(studio, activity);
  }

  EngineServer serve(CancellableTask task, File folder) throws IOException {
    return new EngineServer(engine.program(task, Collections.singletonList("serve"), folder));
  }

  /** Starts an engine for one request. */
  JsonValue ask(CancellableTask task, File folder, EngineRequest request) throws IOException {
    try (EngineServer server = serve(task, folder)) {
      return server.ask(task, request);
    }
  }

  CommandOutput command(List<String> words) throws IOException {
    String shown = words.stream().map(Urls::withoutSecrets).collect(Collectors.joining(" "));
    try (CancellableTask task = begin("running " + shown)) {
      return engine.run(task, words, HERE);
    }
  }

  /** Returns the options of {@code tamce run} by name. */
  Map<String, EngineOption> options() throws IOException {
    if (options.isEmpty()) {
      try (CancellableTask task = begin("reading the options")) {
        options = EngineOption.byName(ask(task, HERE, EngineRequest.named("options")));
      }
    }
    return options;
  }

  /** Inspects a URL or an absolute path. */
  InspectedFile inspect(String input) throws IOException {
    String json;
    try {
      json = command(Arrays.asList("inspect", input, "--json")).output();
    } catch (IOException e) {
      // Where the remedy is an option, such as --decimal, the user needs the dialog to give it.
      String explanation = String.valueOf(e.getMessage());
      if (explanation.contains(" --")) {
        return InspectedFile.blocked(input, explanation);
      }
      throw e;
    }
    return InspectedFile.parse(input, json);
  }

  /** Runs an analysis. Neither the tree nor the output changes until JAIDA has read all of it. */
  ResultSummary analyse(JobRequest request) throws IOException {
    try (CancellableTask task = begin("analysing " + request.name())) {
      AidaResults results = new AidaResults(studio.getLookup());
      TemporaryOutput draft = new TemporaryOutput(task, request);
      CommandOutput outcome = engine.run(task, request.words(draft.path()), request.folder);
      ITree tree = results.read(draft.path());
      List<String> warnings = outcome.warnings();
      if (new ResultFolder(tree, "").find("pair_correlation", IBaseHistogram.class).isPresent()) {
        warnings = ResultSummary.withFaults(warnings, summary(task, draft.path()));
      }
      task.checkStop();
      Path copy = Files.copy(draft.path(), copies.scratchFolder().resolve("result.aida"));
      draft.keep();
      String folder = results.mount(request.name(), tree);
      // The arguments name the servers of any URLs, with their tokens.
      EngineRequest open = opening(copy).with("arguments", request.arguments());
      register(new MountedResult(folder, open, request.folder));
      return new ResultSummary(folder, outcome.summary(), warnings);
    }
  }

  private JsonValue summary(CancellableTask task, Path result) throws IOException {
    return ask(task, HERE, EngineRequest.named("summary").with("result", result.toString()));
  }

  private static EngineRequest opening(Path result) {
    return EngineRequest.named("open").with("result", result.toString());
  }

  private void register(MountedResult result) {
    mounted.removeIf(earlier -> earlier.folder.equals(result.folder));
    mounted.add(0, result);
  }

  /** Returns the folders of the results, the latest first. */
  List<String> resultFolders() {
    return mounted.stream().map(result -> result.folder).collect(Collectors.toList());
  }

  CommandOutput calibrate(JobRequest request) throws IOException {
    try (CancellableTask task = begin("calibrating " + request.name())) {
      TemporaryOutput draft = new TemporaryOutput(task, request);
      CommandOutput outcome = engine.run(task, request.words(draft.path()), request.folder);
      draft.keep();
      return outcome;
    }
  }

  /** Mounts a stored result. */
  ResultSummary openResult(File file) throws IOException {
    try (CancellableTask task = begin("opening " + file.getName())) {
      AidaResults results = new AidaResults(studio.getLookup());
      Path stored = file.toPath().toAbsolutePath();
      if (!Files.isRegularFile(stored)) {
        throw new IOException(file + ": there is no such file; choose an .aida or .root result");
      }
      JsonValue summary = summary(task, stored);
      Path aida = stored;
      if (!file.getName().toLowerCase(Locale.ROOT).endsWith(".aida")) {
        // A merge of one result converts it.
        aida = task.scratchFolder().resolve("result.aida");
        engine.run(task, Arrays.asList("merge", stored.toString(), "-o", aida.toString()), HERE);
      }
      ITree tree = results.read(aida);
      task.checkStop();
      String folder = results.mount(JobRequest.stem(file.getPath()), tree);
      register(new MountedResult(folder, opening(stored), HERE));
      return ResultSummary.stored(folder, summary);
    }
  }

  void plot(String folder) throws IOException {
    awaitOpening();
    new AidaResults(studio.getLookup()).plot(folder);
  }

  /** Opens the event browser in place of any other, and returns the engine's warnings. */
  List<String> browse(String folder, String cut) throws IOException {
    MountedResult result =
        mounted.stream()
            .filter(candidate -> candidate.folder.equals(folder))
            .findAny()
            .orElseThrow(() -> AidaResults.noResultIn(folder));
    AidaResults results = new AidaResults(studio.getLookup());
    EventCursor cursor = new EventCursor(this, result);
    try {
      List<String> warnings = cursor.select(cut);
      return SwingThreads.onSwingThread(
          () -> {
            closeBrowser();
            EventBrowser fresh = new EventBrowser(studio, results, folder, cursor, cut);
            browser = fresh;
            fresh.show();
            return warnings;
          });
    } catch (IOException e) {
      cursor.close();
      throw e;
    }
  }

  private void closeBrowser() {
    EventBrowser open = browser;
    if (open != null) {
      open.close();
    }
  }

  /** Scores arrays with an engine that stays alive for the next call. */
  synchronized JsonValue score(double[][][] events, List<String> words) throws IOException {
    try (CancellableTask task = begin("scoring arrays")) {
      EngineServer server = scorer;
      if (server == null || !server.isAlive()) {
        server = serve(task, HERE);
        scorer = server;
      }
      return server.ask(
          task, EngineRequest.named("score").with("arguments", words).withEvents(events));
    }
  }

  /** Drops what came from the engine so far, as the settings may now name another. */
  void forgetEngine() {
    options = Collections.emptyMap();
    EngineServer server = scorer;
    if (server != null) {
      server.close();
    }
  }

  /** Ends the engines that are alive, and deletes the session's files. */
  void close() {
    closeBrowser();
    forgetEngine();
    copies.discard();
  }
}
