package org.tamce.io.internal.files;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tamce.common.DataException;
import org.tamce.common.Notices;
import org.tamce.common.Problems;
import org.tamce.common.Text;
import org.tamce.common.bytes.ByteSource;
import org.tamce.common.bytes.InputFile;
import org.tamce.common.bytes.Storage;
import org.tamce.common.bytes.Unwrapping;
import org.tamce.io.internal.text.Lines;

/** A file that names an input on each line. */
public final class ListFile {
  private ListFile() {}

  /** Returns the names, without comments, and refuses a file that is no such list. */
  public static List<String> names(Path list, Storage storage) throws IOException {
    List<String> names = new ArrayList<>();
    try (ByteSource stored = storage.open(list);
        ByteSource bytes = Unwrapping.unwrap(stored, Notices.IGNORED)) {
      Lines lines = new Lines(new InputFile(list, bytes));
      while (lines.next()) {
        String line = lines.text();
        if (line.startsWith("#")) {
          continue;
        }
        if (!line.equals(Text.printable(line))) {
          throw lines.problem("it is not a list of files, with one on each line");
        }
        names.add(line);
      }
    } catch (FileSystemException | DataException e) {
      boolean named = e instanceof DataException && Problems.describe(e).startsWith(list + ": ");
      throw named ? e : Problems.within(list.toString(), e);
    }
    if (names.isEmpty()) {
      throw new DataException(list + ": the list names no file");
    }
    return names;
  }
}
