package org.tamce.jas3.internal;

import java.io.File;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.swing.filechooser.FileFilter;
import org.freehep.jas.services.FileHandler;
import org.freehep.util.FreeHEPLookup;
import org.openide.util.Lookup;

/** Takes the detector files that no other plugin opens. */
final class DetectorFileHandler implements FileHandler {
  /** Of text files, only WaveDump's: JAS3 offers its editor for the others. */
  private static final Pattern NAMES =
      Pattern.compile("(?is).*\\.(root|np[yz]|l?h5|hdf5|csv|dat|bin|trc|wfm|isf)|wave.*\\.txt");

  private final FreeHEPLookup lookup;
  private final Consumer<File> opener;
  private boolean asking;

  DetectorFileHandler(FreeHEPLookup lookup, Consumer<File> opener) {
    this.lookup = lookup;
    this.opener = opener;
  }

  @Override
  public synchronized boolean accept(File file) throws IOException {
    // The handlers that are asked include this one, and any other that gives way as it does.
    if (asking || !NAMES.matcher(file.getName()).matches()) {
      return false;
    }
    asking = true;
    try {
      for (Object handler : lookup.lookup(new Lookup.Template(FileHandler.class)).allInstances()) {
        if (((FileHandler) handler).accept(file)) {
          return false;
        }
      }
      return true;
    } finally {
      asking = false;
    }
  }

  @Override
  public void openFile(File file) {
    opener.accept(file);
  }

  @Override
  public FileFilter getFileFilter() {
    return filter();
  }

  static FileFilter filter() {
    return new FileFilter() {
      @Override
      public boolean accept(File file) {
        return file.isDirectory() || NAMES.matcher(file.getName()).matches();
      }

      @Override
      public String getDescription() {
        return "Detector waveforms (TAMCE)";
      }
    };
  }
}
