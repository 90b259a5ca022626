package org.tamce.jas3.internal;

import java.awt.event.KeyEvent;
import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.InvalidPathException;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JOptionPane;
import javax.swing.SwingUtilities;
import javax.swing.filechooser.FileFilter;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.freehep.application.studio.Studio;
import org.tamce.jas3.internal.JobRequest.JobType;

/** The TAMCE menu, and the steps that follow each of its items. */
final class TamceMenu {
  private final Studio studio;
  private final PluginSession session;
  private final FilePicker picker;

  /** Work for another thread, which returns what is then to be done on the Swing thread. */
  private interface BackgroundStep {
    Runnable run() throws IOException;
  }

  TamceMenu(Studio studio, PluginSession session) {
    this.studio = studio;
    this.session = session;
    picker = new FilePicker(studio, session.preferences());
  }

  JMenu menu() {
    JMenu menu = new JMenu("TAMCE");
    menu.setMnemonic(KeyEvent.VK_M);
    for (JobType kind : JobType.values()) {
      add(
          menu,
          kind.verb,
          () ->
              picker
                  .toOpen(kind.verb, DetectorFileHandler.filter())
                  .ifPresent(file -> ask(kind, file)));
    }
    FileFilter results = new FileNameExtensionFilter("TAMCE results", "aida", "root");
    add(menu, "Open result", () -> picker.toOpen("Open result", results).ifPresent(this::open));
    menu.addSeparator();
    add(menu, "Settings", this::settings);
    return menu;
  }

  private static void add(JMenu menu, String title, Runnable action) {
    JMenuItem item = new JMenuItem(title + "...", title.charAt(0));
    item.addActionListener(event -> action.run());
    menu.add(item);
  }

  /** Opens the dialog for a file as soon as the session can hold a result. */
  void analyse(File file) {
    ask(JobType.ANALYSE, file);
  }

  private void ask(JobType kind, File file) {
    inBackground(
        () -> {
          InspectedFile inspection = session.inspect(file);
          return () -> {
            JobForm form = new JobForm(kind, inspection, session.preferences());
            new JobDialog(
                    studio,
                    kind.verb,
                    inspection.description(),
                    form,
                    (request, dialog) -> inBackground(() -> run(request, form), dialog::show))
                .show();
          };
        },
        () -> {});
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
    PluginSession.Analysis analysis = session.analyse(request);
    Runnable announce = plot(analysis.folder);
    return () -> {
      announce.run();
      // JAS3 shows standard output in its console.
      System.out.println("TAMCE " + analysis.folder + "\n" + analysis.outcome.summary());
      UserMessages.report(studio, "", analysis.outcome.warnings());
    };
  }

  private void open(File file) {
    inBackground(() -> plot(session.openResult(file)), () -> {});
  }

  private Runnable plot(String folder) throws IOException {
    session.plot(folder);
    return () -> UserMessages.status(studio, "the result is in " + folder);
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
    int answer =
        JOptionPane.showConfirmDialog(
            studio,
            fields.panel(),
            "TAMCE: Settings",
            JOptionPane.OK_CANCEL_OPTION,
            JOptionPane.PLAIN_MESSAGE);
    if (answer == JOptionPane.OK_OPTION) {
      fields.names().forEach(name -> preferences.put(name, fields.get(name)));
    }
  }

  private void inBackground(BackgroundStep work, Runnable afterFailure) {
    SwingThreads.start(() -> SwingUtilities.invokeLater(attempt(work, afterFailure)));
  }

  private Runnable attempt(BackgroundStep work, Runnable afterFailure) {
    try {
      return work.run();
    } catch (InterruptedIOException e) {
      return () -> UserMessages.status(studio, "stopped");
    } catch (IOException | RuntimeException | LinkageError e) {
      String message =
          e instanceof IOException || e instanceof InvalidPathException
              ? String.valueOf(e.getMessage())
              : "Internal error in the plugin: "
                  + e
                  + "; please report it, with your version of JAS3";
      return () -> {
        UserMessages.error(studio, message);
        afterFailure.run();
      };
    }
  }
}
