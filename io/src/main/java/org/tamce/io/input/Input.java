package org.tamce.io.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.tamce.common.DataException;
import org.tamce.common.MismatchException;
import org.tamce.common.Problems;
import org.tamce.common.bytes.ByteSource;
import org.tamce.common.bytes.LocalStorage;
import org.tamce.common.bytes.Storage;

/**
 * What a result counts as an input: one file, or the files that share a run's channels.
 *
 * @param format null if it could not be told; opening the input then says why
 */
public record Input(List<Path> files, @Nullable Format format, Storage storage) {
  private static final int FINGERPRINT_BYTES = 1 << 16;

  /** Makes an input of local files. */
  public Input(List<Path> files, @Nullable Format format) {
    this(files, format, new LocalStorage());
  }

  /** Returns the full names of its files. */
  public List<String> addresses() {
    return files.stream().map(storage::address).toList();
  }

  /** Returns a name for messages. */
  public String label() {
    return files.get(0) + (files.size() > 1 ? " and " + (files.size() - 1) + " more" : "");
  }

  /** Returns a message that names the input, unless it already names one of its files. */
  public String locate(String message) {
    return files.stream().anyMatch(file -> message.startsWith(file + ": "))
        ? message
        : label() + ": " + message;
  }

  /** Returns the same problem, with a message that names the input. */
  public DataException locate(IOException problem) {
    String message = locate(Problems.describe(problem));
    return problem instanceof MismatchException
        ? new MismatchException(message, problem)
        : new DataException(message, problem);
  }

  /** Returns the size of its files; zero for one that cannot be looked at. */
  public long bytes() {
    return files.stream().mapToLong(storage::size).sum();
  }

  /**
   * Returns text that is the same for a copy of the input under any name: its size, and a checksum
   * of both ends of each file. It is empty if a file cannot be read.
   */
  public String fingerprint() {
    long sum = 0;
    for (Path file : files) {
      try (ByteSource source = storage.open(file)) {
        CRC32 head = new CRC32();
        CRC32 tail = new CRC32();
        head.update(source.readUpTo(0, FINGERPRINT_BYTES));
        tail.update(
            source.readUpTo(Math.max(0, source.size() - FINGERPRINT_BYTES), FINGERPRINT_BYTES));
        sum += head.getValue() << 32 | tail.getValue();
      } catch (IOException e) {
        return "";
      }
    }
    return bytes() + "-" + HexFormat.of().toHexDigits(sum);
  }
}
