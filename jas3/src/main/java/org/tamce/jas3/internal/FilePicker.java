package org.tamce.jas3.internal;

import java.awt.Component;
import java.io.File;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

  /** Returns the files that were picked; none if the user cancels. */
  List<File> severalToOpen(String title, FileFilter filter) {
    JFileChooser chooser = chooser(title);
    chooser.setFileFilter(filter);
    chooser.setMultiSelectionEnabled(true);
    return picked(chooser, chooser.showOpenDialog(parent)).isPresent()
        ? Stream.of(chooser.getSelectedFiles())
            .map(File::getAbsoluteFile)
            .collect(Collectors.toList())
        : Collections.emptyList();
  }

  Optional<File> toSave(String title) {
    JFileChooser chooser = chooser(title);
    return picked(chooser, chooser.showSaveDialog(parent));
  }

  /** Asks for a folder, which says nothing on where the data are. */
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
