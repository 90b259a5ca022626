package org.tamce.io.internal.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tamce.common.Problems;
import org.tamce.common.bytes.ByteSource;
import org.tamce.common.bytes.InputFile;
import org.tamce.common.bytes.Storage;
import org.tamce.common.bytes.Unwrapping;
import org.tamce.io.input.Format;
import org.tamce.io.input.Formats;
import org.tamce.io.options.Selection;

/**
 * What a look at a file shows, before it is opened as an input.
 *
 * @param format null if it could not be told
 * @param output whether a job wrote it
 * @param problem why it cannot be read, if that is already known
 */
public record FileKind(
    Path path,
    @Nullable Format format,
    Optional<RunFile> part,
    boolean output,
    Optional<String> problem) {

  public static FileKind of(Path path, Selection selection, Storage storage) {
    Format format = null;
    boolean output = false;
    try (ByteSource source = storage.open(path)) {
      // A format with a magic number needs no more of the file, unless another one is asked for.
      Optional<Format> marked =
          Recognition.byMagicNumber(ByteSource.of(source.readUpTo(0, Format.MAGIC_BYTES).array()));
      output = marked.isPresent() && marked.get().isJobResult(source);
      if (marked.isPresent() && Formats.stated(selection).isEmpty()) {
        return new FileKind(path, marked.get(), Optional.empty(), output, Optional.empty());
      }
      InputFile head = new InputFile(path, Unwrapping.head(source, Recognition.HEAD_BYTES));
      output |= OwnOutputs.startsAsOne(head.bytes());
      format = Recognition.of(head, selection);
      return new FileKind(path, format, format.part(head, selection), output, Optional.empty());
    } catch (IOException e) {
      // It stays in the list, so that opening it reports the cause in its turn.
      return new FileKind(
          path,
          format != null && format.isFallback() ? null : format,
          Optional.empty(),
          output,
          Optional.of(Problems.describe(e)));
    }
  }
}
