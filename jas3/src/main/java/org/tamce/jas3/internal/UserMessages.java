package org.tamce.jas3.internal;

import java.awt.Component;
import java.awt.Font;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.swing.JOptionPane;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.freehep.application.studio.Studio;

/** Talks to the user. Text goes into text areas, since a label would render markup in it. */
final class UserMessages {
  private static final String TITLE = "TAMCE";
  private static final int COLUMNS = 76;
  private static final int MOST_ROWS = 24;

  private UserMessages() {}

  static void error(Component parent, String message) {
    JOptionPane.showMessageDialog(parent, pane(message), TITLE, JOptionPane.ERROR_MESSAGE);
  }

  /** Shows some text, below the warnings that go with it, unless both are empty. */
  static void report(Component parent, String text, List<String> warnings) {
    String message =
        (warnings.stream().map(line -> "Warning: " + line + "\n\n").collect(Collectors.joining())
                + text)
            .trim();
    if (!message.isEmpty()) {
      int type = warnings.isEmpty() ? JOptionPane.INFORMATION_MESSAGE : JOptionPane.WARNING_MESSAGE;
      JOptionPane.showMessageDialog(parent, pane(message), TITLE, type);
    }
  }

  static boolean confirm(Component parent, String question) {
    return JOptionPane.showConfirmDialog(parent, pane(question), TITLE, JOptionPane.YES_NO_OPTION)
        == JOptionPane.YES_OPTION;
  }

  /** Writes to the status line. That is a label, but markup counts only at a label's start. */
  static void status(Studio studio, String message) {
    studio.setStatusMessage(TITLE + ": " + Urls.withoutSecrets(message));
  }

  /** JAS3 shows standard output in its console, but leaves standard error to the terminal. */
  static void console(String text) {
    System.out.println(Urls.withoutSecrets(text));
  }

  static void consoleWarning(String warning) {
    console("tamce: warning: " + warning);
  }

  /** Shows some fields, and returns whether the user has accepted them. */
  static boolean fillIn(Component parent, String title, FormFields fields) {
    return JOptionPane.showConfirmDialog(
            parent,
            fields.panel(),
            TITLE + ": " + title,
            JOptionPane.OK_CANCEL_OPTION,
            JOptionPane.PLAIN_MESSAGE)
        == JOptionPane.OK_OPTION;
  }

  private static JScrollPane pane(String message) {
    return new JScrollPane(text(Urls.withoutSecrets(message)));
  }

  /** Returns text with room for its lines, and one more for the wrapping. */
  static JTextArea text(String text) {
    int rows =
        Pattern.compile("\n")
            .splitAsStream(text)
            .mapToInt(line -> 1 + line.length() / COLUMNS)
            .sum();
    return text(text, Math.min(MOST_ROWS, rows + 1));
  }

  /** Returns text that can be selected and copied. */
  static JTextArea text(String text, int rows) {
    JTextArea area = new JTextArea(text, rows, COLUMNS);
    area.setFont(new Font(Font.MONOSPACED, Font.PLAIN, area.getFont().getSize()));
    area.setEditable(false);
    area.setLineWrap(true);
    area.setWrapStyleWord(true);
    return area;
  }
}
