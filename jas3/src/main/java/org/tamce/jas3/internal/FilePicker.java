package org.tamce.jas3.internal;

import java.awt.Component;
import java.io.File;
import java.util.Optional;
import javax.swing.JFileChooser;
import javax.swing.filechooser.FileFilter;

/** Asks for a file, starting in the folder of the last one. */
final class FilePicker {
  private final Component parent;
  private final PluginPreferences preferences;

  FilePicker(Component parent, PluginPreferences preferences) {
    this.parent = parent;
    this.preferences = preferences;
  }

  Optional<File> toOpen(String title, FileFilter filter) {
    JFileChooser chooser = chooser(title);
    chooser.setFileFilter(filter);
    return picked(chooser, chooser.showOpenDialog(parent));
  }

  Optional<File> toSave(String title) {
    JFileChooser chooser = chooser(title);
    return picked(chooser, chooser.showSaveDialog(parent));
  }

  /** Asks for a program's folder, which says nothing on where the data are. */
  Optional<File> folder(String title) {
    JFileChooser chooser = chooser(title);
    chooser.setFileSelectionMode(JFileChooser.DIRECTORIES_ONLY);
    return chooser.showOpenDialog(parent) == JFileChooser.APPROVE_OPTION
        ? Optional.of(chooser.getSelectedFile())
        : Optional.empty();
  }

  private JFileChooser chooser(String title) {
    JFileChooser chooser =
        new JFileChooser(
            preferences.find(PluginPreferences.FOLDER).orElse(System.getProperty("user.dir")));
    chooser.setDialogTitle("TAMCE: " + title);
    return chooser;
  }

  private Optional<File> picked(JFileChooser chooser, int answer) {
    if (answer != JFileChooser.APPROVE_OPTION) {
      return Optional.empty();
    }
    File file = chooser.getSelectedFile().getAbsoluteFile();
    preferences.put(PluginPreferences.FOLDER, String.valueOf(file.getParent()));
    return Optional.of(file);
  }
}
