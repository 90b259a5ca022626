package org.tamce.io.internal.files;

import java.io.IOException;
import java.util.Optional;
import org.tamce.common.bytes.ByteSource;
import org.tamce.common.bytes.InputFile;
import org.tamce.io.options.Selection;

/** How a format is recognised. The questions are put to all formats in the order of the methods. */
public interface FormatSignature {
  /** The bytes that {@link #hasMagicNumber} can count on. */
  int MAGIC_BYTES = 64;

  /** Returns whether a file starts with its magic number, and is an input by itself. */
  default boolean hasMagicNumber(ByteSource start) throws IOException {
    return false;
  }

  /** Returns whether the start of a file leaves no doubt. */
  default boolean matchesHeader(InputFile head) throws IOException {
    return false;
  }

  /** Returns whether it takes an archive that is of no other known format. */
  default boolean matchesArchive(ByteSource head) throws IOException {
    return false;
  }

  /** Returns whether a text file is of this format. */
  default boolean matchesText(InputFile head, Selection selection) throws IOException {
    return false;
  }

  /** Returns its turn among the formats of text. The most specific comes first, with the least. */
  default int textRank() {
    return 0;
  }

  /** Returns how many records of a binary file follow each other as in this format. */
  default double recordsMatched(ByteSource head) throws IOException {
    return 0;
  }

  /** Returns whether the name or the options point to it, where the content shows no format. */
  default boolean matchesName(InputFile head, Selection selection) {
    return false;
  }

  /** Refuses a file for which {@code --format} names this format in error. */
  default void checkStated(InputFile head) throws IOException {
    // Most formats find that out when they open the file.
  }

  /** Returns advice for a file that is not recognised, and might be of this format. */
  default Optional<String> advice(ByteSource head) throws IOException {
    return Optional.empty();
  }

  /** Returns whether it takes any text, so that a file which it cannot read has no known format. */
  default boolean isFallback() {
    return false;
  }

  /** Returns whether a file with its magic number is the result of a job. */
  default boolean isJobResult(ByteSource file) throws IOException {
    return false;
  }
}
