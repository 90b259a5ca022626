package org.tamce.jas3.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import javax.swing.filechooser.FileFilter;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.freehep.jas.services.FileHandler;

/** Takes the AIDA files that TAMCE wrote. JAS3 lets the user choose between this and its own. */
final class ResultFileHandler implements FileHandler {
  private static final int HEAD_BYTES = 512;
  private static final int FIRST_GZIP_BYTE = 0x1f;

  private final Consumer<File> opener;

  ResultFileHandler(Consumer<File> opener) {
    this.opener = opener;
  }

  @Override
  public boolean accept(File file) {
    try {
      return file.getName().endsWith(".aida")
          && head(file)
              .matches("(?s).*<implementation package=\"TAMCE\".*<tuple name=\"events\".*");
    } catch (IOException e) {
      return false;
    }
  }

  private static String head(File file) throws IOException {
    try (InputStream raw = new BufferedInputStream(Files.newInputStream(file.toPath()))) {
      raw.mark(1);
      boolean gzip = raw.read() == FIRST_GZIP_BYTE;
      raw.reset();
      try (InputStream in = gzip ? new BufferedInputStream(new GZIPInputStream(raw)) : raw) {
        byte[] head = new byte[HEAD_BYTES];
        return new String(head, 0, Math.max(0, in.read(head)), ISO_8859_1);
      }
    }
  }

  @Override
  public void openFile(File file) {
    opener.accept(file);
  }

  @Override
  public FileFilter getFileFilter() {
    return new FileNameExtensionFilter("TAMCE results", "aida");
  }
}
