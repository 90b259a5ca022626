package org.tamce.common.bytes;

import java.nio.file.Path;
import org.tamce.common.DataException;

/** An open file, with gzip and UTF-16 already taken off its bytes. */
public record InputFile(Path path, ByteSource bytes) {
  /** Returns the file's name, without its folder. */
  public String name() {
    return String.valueOf(path.getFileName());
  }

  /** Returns a message that names the file. */
  public String message(String placeAndCause) {
    return path + ": " + placeAndCause;
  }

  /** Returns an error that names the file. */
  public DataException problem(String placeAndCause) {
    return new DataException(message(placeAndCause));
  }

  /** Returns the message for a file that ends inside a record. */
  public String cutRecord(long offset) {
    return message("the last record, at offset " + offset + ", is cut short and left out");
  }
}
