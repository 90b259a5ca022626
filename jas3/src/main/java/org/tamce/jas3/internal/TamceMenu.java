package org.tamce.jas3.internal;

import java.awt.event.KeyEvent;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.filechooser.FileFilter;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.freehep.application.studio.Studio;
import org.jspecify.annotations.Nullable;
import org.tamce.jas3.internal.JobRequest.JobType;

/** The TAMCE menu, and the steps that follow each of its items. */
final class TamceMenu {
  private final Studio studio;
  private final PluginSession session;
  private final FilePicker picker;
  private @Nullable JobDialog lastJob;

  TamceMenu(Studio studio, PluginSession session) {
    this.studio = studio;
    this.session = session;
    picker = new FilePicker(studio, session.preferences());
  }

  JMenu menu() {
    JMenu menu = new JMenu("TAMCE");
    menu.setMnemonic(KeyEvent.VK_M);
    add(menu, "Analyse", 'A', () -> pickInputs(JobType.ANALYSE));
    add(menu, "Analyse URL", 'U', this::askForUrl);
    add(menu, "Calibrate", 'C', () -> pickInputs(JobType.CALIBRATE));
    add(menu, "Run again", 'R', this::runAgain);
    menu.addSeparator();
    FileFilter results = new FileNameExtensionFilter("TAMCE results", "aida", "root");
    add(
        menu,
        "Open result",
        'O',
        () ->
            picker
                .toOpen("Open result", results)
                .ifPresent(file -> inBackground(() -> openResult(file))));
    add(menu, "Browse events", 'B', this::browse);
    menu.addSeparator();
    add(menu, "Settings", 'S', this::settings);
    return menu;
  }

  private static void add(JMenu menu, String title, char key, Runnable action) {
    JMenuItem item = new JMenuItem(title + "...", key);
    item.addActionListener(event -> action.run());
    menu.add(item);
  }

  /** Opens a result, or the dialog for waveforms, as soon as the session can hold a result. */
  void open(File file) {
    inBackground(
        () ->
            file.getName().toLowerCase(Locale.ROOT).endsWith(".aida")
                ? openResult(file)
                : ask(JobType.ANALYSE, Collections.singletonList(file.getAbsolutePath())));
  }

  private void pickInputs(JobType kind) {
    List<String> inputs =
        picker.severalToOpen(kind.verb, DetectorFileHandler.filter()).stream()
            .map(File::getPath)
            .collect(Collectors.toList());
    if (!inputs.isEmpty()) {
      inBackground(() -> ask(kind, inputs));
    }
  }

  private void askForUrl() {
    FormFields fields = new FormFields(name -> {});
    fields.addText("url", "URL", "as in https://server/run7.root");
    if (UserMessages.fillIn(studio, "Analyse URL", fields)) {
      String url = fields.get("url");
      if (Urls.isUrl(url)) {
        inBackground(() -> ask(JobType.ANALYSE, Collections.singletonList(url)));
      } else {
        UserMessages.error(studio, "A URL starts with its scheme, such as https:// or root://");
      }
    }
  }

  /** Inspects the first input, which also stands for the others. */
  private Runnable ask(JobType kind, List<String> inputs) throws IOException {
    InspectedFile inspection = session.inspect(inputs.get(0));
    if (inspection.isResult() && !Urls.isUrl(inputs.get(0))) {
      return openResult(new File(inputs.get(0)));
    }
    Set<String> all = new LinkedHashSet<>(inspection.files());
    all.addAll(inputs.subList(1, inputs.size()));
    Map<String, EngineOption> options = session.options();
    return () -> {
      JobForm form =
          new JobForm(kind, inspection, new ArrayList<>(all), options, session.preferences());
      new JobDialog(
              studio,
              kind.verb,
              inspection.description(),
              form,
              new EntryCounter(session),
              (request, dialog) -> {
                lastJob = dialog;
                BackgroundWork.start(studio, () -> run(request, form), dialog::show);
              })
          .show();
    };
  }

  private void runAgain() {
    if (lastJob == null) {
      UserMessages.error(studio, "No job has run in this session; choose TAMCE > Analyse");
    } else {
      lastJob.show();
    }
  }

  private Runnable run(JobRequest request, JobForm form) throws IOException {
    if (request.kind == JobType.CALIBRATE) {
      CommandOutput outcome = session.calibrate(request);
      return () -> {
        form.rememberDelays(request.output);
        String text =
            outcome.summary() + "\nAnalyse will offer these delays, from " + request.output;
        UserMessages.report(studio, text, outcome.warnings());
      };
    }
    return present(session.analyse(request), false);
  }

  private Runnable openResult(File file) throws IOException {
    return present(session.openResult(file), true);
  }

  /** Opens a result's pages. A new result's summary gets a window only if it has warnings. */
  private Runnable present(ResultSummary summary, boolean stored) throws IOException {
    session.plot(summary.folder);
    return () -> {
      UserMessages.status(studio, "the result is in " + summary.folder);
      UserMessages.console("TAMCE " + summary.folder + "\n" + summary.text);
      summary.warnings.forEach(UserMessages::consoleWarning);
      if (stored || !summary.warnings.isEmpty()) {
        UserMessages.report(studio, summary.text, summary.warnings);
      }
    };
  }

  private void browse() {
    List<String> folders = session.resultFolders();
    if (folders.isEmpty()) {
      UserMessages.error(studio, "There is no result yet; choose TAMCE > Analyse or Open result");
      return;
    }
    FormFields fields = new FormFields(name -> {});
    fields.addList("result", "Result", "its folder in the tree");
    fields.offer("result", folders);
    fields.set("result", folders.get(0));
    if (folders.size() == 1 || UserMessages.fillIn(studio, "Browse events", fields)) {
      String folder = fields.get("result");
      inBackground(
          () -> {
            List<String> warnings = session.browse(folder, "");
            return () -> UserMessages.report(studio, "", warnings);
          });
    }
  }

  private void settings() {
    PluginPreferences preferences = session.preferences();
    FormFields fields = new FormFields(name -> {});
    fields.addFile(
        PluginPreferences.JAVA, "Java", "17 or later (searched for)", () -> picker.folder("Java"));
    fields.addFile(
        PluginPreferences.ENGINE,
        "TAMCE",
        "its folder (as installed)",
        () -> picker.folder("TAMCE's folder"));
    fields.names().forEach(name -> fields.set(name, preferences.get(name)));
    if (UserMessages.fillIn(studio, "Settings", fields)) {
      fields.names().forEach(name -> preferences.put(name, fields.get(name)));
      session.forgetEngine();
    }
  }

  private void inBackground(BackgroundWork.Step work) {
    BackgroundWork.start(studio, work, () -> {});
  }
}
