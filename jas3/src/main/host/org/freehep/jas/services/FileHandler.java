package org.freehep.jas.services;

import java.io.File;
import java.io.IOException;
import javax.swing.filechooser.FileFilter;

/** Opens the files that come from the File menu, the command line, or a drop on the window. */
public interface FileHandler {
  boolean accept(File file) throws IOException;

  void openFile(File file) throws IOException;

  FileFilter getFileFilter();
}
