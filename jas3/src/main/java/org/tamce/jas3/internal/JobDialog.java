package org.tamce.jas3.internal;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.FlowLayout;
import java.awt.event.KeyEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.io.File;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import javax.swing.WindowConstants;

/** Shows a job's form with its command line. The session stays usable meanwhile. */
final class JobDialog {
  private static final int GAP = 8;
  private static final int MILLISECONDS_AFTER_TYPING = 700;

  private final JobForm form;
  private final JDialog dialog;
  private final JTextArea commandLine = UserMessages.text("", 4);
  private final JButton start;
  private final JButton copy = new JButton("Copy command");
  private final JTextArea entries = UserMessages.text("", 1);
  private final JTextArea restored = UserMessages.text("", 1);
  private final JPanel restoredRow = row(restored, "Reset", this::reset);
  private final EntryCounter counter;
  private final Timer countSoon = new Timer(MILLISECONDS_AFTER_TYPING, event -> count());
  private List<String> counted = Collections.emptyList();

  /** Makes the dialog, which closes when it hands a request on. */
  JobDialog(
      Component parent,
      String verb,
      String description,
      JobForm form,
      EntryCounter counter,
      BiConsumer<JobRequest, JobDialog> starter) {
    this.form = form;
    this.counter = counter;
    countSoon.setRepeats(false);
    dialog = new JDialog(SwingUtilities.getWindowAncestor(parent), "TAMCE: " + verb);
    dialog.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    start = new JButton(verb);
    start.addActionListener(event -> start(starter));
    copy.addActionListener(
        event -> {
          commandLine.selectAll();
          commandLine.copy();
        });
    JButton cancel = new JButton("Cancel");
    cancel.addActionListener(event -> dialog.dispose());
    dialog.getRootPane().setDefaultButton(start);
    dialog
        .getRootPane()
        .registerKeyboardAction(
            event -> dialog.dispose(),
            KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
            JComponent.WHEN_IN_FOCUSED_WINDOW);
    dialog.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosed(WindowEvent event) {
            countSoon.stop();
            counter.stop();
          }
        });
    dialog.setContentPane(layOut(description, cancel));
    form.onChange(this::update);
    update();
    dialog.pack();
    dialog.setLocationRelativeTo(parent);
  }

  private JPanel layOut(String description, JButton cancel) {
    JPanel buttons = new JPanel(new FlowLayout(FlowLayout.RIGHT));
    Stream.of(copy, start, cancel).forEach(buttons::add);
    commandLine.setName("command");
    JPanel foot = new JPanel(new BorderLayout());
    foot.add(new JLabel("The same job on the command line:"), BorderLayout.NORTH);
    foot.add(new JScrollPane(commandLine), BorderLayout.CENTER);
    foot.add(buttons, BorderLayout.SOUTH);
    JPanel content = new JPanel(new BorderLayout(GAP, GAP));
    content.setBorder(BorderFactory.createEmptyBorder(GAP, GAP, 0, GAP));
    JTextArea head = UserMessages.text(description);
    head.setName("description");
    entries.setName("count");
    restored.setName("restored");
    restored.setText("Restored from the last job: " + String.join(", ", form.restored()));
    restoredRow.setVisible(!form.restored().isEmpty());
    Box top = Box.createVerticalBox();
    Stream.of(new JScrollPane(head), row(entries, "Count", this::count), restoredRow)
        .forEach(top::add);
    content.add(top, BorderLayout.NORTH);
    content.add(form.panel(), BorderLayout.CENTER);
    content.add(foot, BorderLayout.SOUTH);
    return content;
  }

  private static JPanel row(JTextArea text, String label, Runnable action) {
    JButton button = new JButton(label);
    button.addActionListener(event -> action.run());
    text.setOpaque(false);
    JPanel row = new JPanel(new BorderLayout(GAP, 0));
    row.setBorder(BorderFactory.createEmptyBorder(GAP / 2, 0, 0, 0));
    row.add(text, BorderLayout.CENTER);
    row.add(button, BorderLayout.EAST);
    return row;
  }

  private void reset() {
    form.reset();
    restoredRow.setVisible(false);
  }

  private void count() {
    countSoon.stop();
    if (start.isEnabled()) {
      JobRequest request = form.request();
      counted = form.reading(request);
      entries.setText("Entries: counting");
      counter.count(request.folder, counted, entries::setText);
    }
  }

  /** A URL that is half typed could take its token to another host, so it waits for the button. */
  private void recount(List<String> reading) {
    if (dialog.isShowing() && !reading.equals(counted)) {
      counter.stop();
      counted = reading;
      entries.setText("Entries: not counted yet");
      countSoon.stop();
      if (reading.stream().noneMatch(Urls::holdsUrl)) {
        countSoon.start();
      }
    }
  }

  private void update() {
    boolean complete = true;
    try {
      JobRequest request = form.request();
      commandLine.setText(request.commandLine());
      recount(form.reading(request));
    } catch (IllegalArgumentException e) {
      commandLine.setText(Urls.withoutSecrets(String.valueOf(e.getMessage())));
      complete = false;
    }
    start.setEnabled(complete);
    copy.setEnabled(complete);
  }

  private void start(BiConsumer<JobRequest, JobDialog> starter) {
    JobRequest request = form.request();
    if (new File(request.output).isFile()
        && !UserMessages.confirm(dialog, request.output + " exists. Replace it?")) {
      return;
    }
    form.remember();
    dialog.dispose();
    starter.accept(request, this);
  }

  /** Shows it, also again with the same choices after its job. */
  void show() {
    dialog.setVisible(true);
    count();
  }
}
