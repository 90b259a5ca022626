package org.tamce.jas3.internal;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.FlowLayout;
import java.awt.event.KeyEvent;
import java.io.File;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;

/** Shows a job's form with its command line. The session stays usable meanwhile. */
final class JobDialog {
  private static final int GAP = 8;

  private final JobForm form;
  private final JDialog dialog;
  private final JTextArea commandLine = UserMessages.text("", 4);
  private final JButton start;
  private final JButton copy = new JButton("Copy command");

  /** Makes the dialog, which closes when it hands a request on. */
  JobDialog(
      Component parent,
      String verb,
      String description,
      JobForm form,
      BiConsumer<JobRequest, JobDialog> starter) {
    this.form = form;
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
    content.add(new JScrollPane(head), BorderLayout.NORTH);
    JScrollPane fields = new JScrollPane(form.panel());
    fields.setBorder(BorderFactory.createEmptyBorder());
    content.add(fields, BorderLayout.CENTER);
    content.add(foot, BorderLayout.SOUTH);
    return content;
  }

  private void update() {
    boolean complete = true;
    try {
      commandLine.setText(form.request().commandLine());
    } catch (IllegalArgumentException e) {
      commandLine.setText(e.getMessage());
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

  /** Shows it, also again with the same choices after a job that failed. */
  void show() {
    dialog.setVisible(true);
  }
}
