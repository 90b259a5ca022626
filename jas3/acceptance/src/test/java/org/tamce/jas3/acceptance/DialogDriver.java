package org.tamce.jas3.acceptance;

import java.awt.Component;
import java.awt.Container;
import java.awt.Window;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JDialog;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;

/** A dialog that is showing, and what a user can do in it. */
record DialogDriver(JDialog dialog) {
  /** Waits for a dialog. The title of each message is plain "TAMCE". */
  static DialogDriver titled(String title, Class<? extends Component> holding) throws Exception {
    Callable<Optional<DialogDriver>> search =
        () ->
            showing().stream()
                .map(DialogDriver::new)
                .filter(screen -> screen.dialog.getTitle().equals(title))
                .filter(screen -> screen.parts(holding).findAny().isPresent())
                .findAny();
    PluginTestBase.until(() -> search.call().isPresent());
    return PluginTestBase.onSwing(search).orElseThrow();
  }

  static DialogDriver form(String verb) throws Exception {
    return titled("TAMCE: " + verb, JTextArea.class);
  }

  /** Waits for a message, answers it, and returns its text. */
  static String answer(int option) throws Exception {
    DialogDriver message = titled("TAMCE", JOptionPane.class);
    return PluginTestBase.onSwing(
        () -> {
          message.close(option);
          return message.parts(JTextArea.class).findAny().orElseThrow().getText();
        });
  }

  static String message() throws Exception {
    return answer(JOptionPane.OK_OPTION);
  }

  void close(int option) {
    parts(JOptionPane.class).findAny().orElseThrow().setValue(option);
  }

  static void pick(String title, Path... files) throws Exception {
    DialogDriver screen = titled("TAMCE: " + title, JFileChooser.class);
    SwingUtilities.invokeAndWait(
        () -> {
          JFileChooser chooser = screen.parts(JFileChooser.class).findAny().orElseThrow();
          chooser.setSelectedFiles(Stream.of(files).map(Path::toFile).toArray(File[]::new));
          chooser.approveSelection();
        });
  }

  static List<JDialog> showing() {
    return Stream.of(Window.getWindows())
        .filter(window -> window.isShowing() && window instanceof JDialog)
        .map(JDialog.class::cast)
        .toList();
  }

  private <T> Stream<T> parts(Class<T> type) {
    return within(dialog).filter(type::isInstance).map(type::cast);
  }

  private static Stream<Component> within(Component part) {
    Stream<Component> children =
        part instanceof Container container ? Stream.of(container.getComponents()) : Stream.of();
    return Stream.concat(Stream.of(part), children.flatMap(DialogDriver::within));
  }

  private JTextComponent field(String name) {
    return parts(JTextComponent.class)
        .filter(field -> name.equals(field.getName()))
        .findAny()
        .orElseThrow();
  }

  String text(String name) throws Exception {
    return PluginTestBase.onSwing(() -> field(name).getText());
  }

  DialogDriver type(String name, Object text) throws Exception {
    SwingUtilities.invokeAndWait(() -> field(name).setText(text.toString()));
    return this;
  }

  DialogDriver tick(String name) throws Exception {
    SwingUtilities.invokeAndWait(
        () ->
            parts(JCheckBox.class)
                .filter(box -> name.equals(box.getName()))
                .forEach(box -> box.setSelected(true)));
    return this;
  }

  void untilText(String name, String start) throws Exception {
    PluginTestBase.until(() -> field(name).getText().startsWith(start));
  }

  JButton button(String label) {
    return parts(JButton.class)
        .filter(button -> label.equals(button.getText()))
        .findAny()
        .orElseThrow();
  }

  /** Returns once the click has been handled, or has opened a modal dialog. */
  void click(String label) throws Exception {
    SwingUtilities.invokeLater(() -> button(label).doClick(0));
    SwingUtilities.invokeAndWait(() -> {});
  }
}
