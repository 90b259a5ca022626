package org.tamce.io.internal.files;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.tamce.common.DataException;
import org.tamce.common.bytes.ByteSource;
import org.tamce.common.bytes.InputFile;
import org.tamce.io.input.Format;
import org.tamce.io.input.Formats;
import org.tamce.io.internal.text.Lines;
import org.tamce.io.options.Selection;

/** Tells a file's format from its first bytes, by asking each {@link FormatSignature}. */
public final class Recognition {
  /** Enough for a few records of the formats that have no magic number. */
  public static final int HEAD_BYTES = 1 << 20;

  private static final List<Format> BY_TEXT_RANK =
      Formats.all().stream().sorted(Comparator.comparingInt(Format::textRank)).toList();

  private Recognition() {}

  private interface FormatTest {
    boolean passes(Format format) throws IOException;
  }

  /** Returns the format that the options name, or else the one that the file shows. */
  public static Format of(InputFile head, Selection selection) throws IOException {
    Optional<Format> stated = Formats.stated(selection);
    if (stated.isPresent()) {
      stated.get().checkStated(head);
      return stated.get();
    }
    ByteSource bytes = head.bytes();
    Optional<Format> shown = byStart(head);
    if (shown.isEmpty() && bytes.size() > 0) {
      shown =
          Lines.isText(bytes)
              ? first(BY_TEXT_RANK, format -> format.matchesText(head, selection))
              : byRecords(bytes);
    }
    if (shown.isEmpty()) {
      shown = first(Formats.all(), format -> format.matchesName(head, selection));
    }
    if (shown.isEmpty()) {
      throw unrecognised(bytes);
    }
    return shown.get();
  }

  /** Returns the format that the first bytes show, and refuses a file that holds no events. */
  public static Optional<Format> byStart(InputFile head) throws IOException {
    ByteSource bytes = head.bytes();
    Optional<Format> shown =
        first(Formats.all(), format -> format.hasMagicNumber(bytes) || format.matchesHeader(head));
    if (shown.isPresent()) {
      return shown;
    }
    if (OwnOutputs.isResult(bytes)) {
      throw new DataException("it is a result of a job, and holds no waveforms");
    }
    UnreadFormats.refuse(bytes);
    return first(Formats.all(), format -> format.matchesArchive(bytes));
  }

  static Optional<Format> byMagicNumber(ByteSource start) throws IOException {
    return first(Formats.all(), format -> format.hasMagicNumber(start));
  }

  private static Optional<Format> first(List<Format> formats, FormatTest test) throws IOException {
    for (Format format : formats) {
      if (test.passes(format)) {
        return Optional.of(format);
      }
    }
    return Optional.empty();
  }

  private static Optional<Format> byRecords(ByteSource bytes) throws IOException {
    Optional<Format> best = Optional.empty();
    double most = 0;
    for (Format format : Formats.all()) {
      double records = format.recordsMatched(bytes);
      if (records > most) {
        most = records;
        best = Optional.of(format);
      }
    }
    return best;
  }

  private static DataException unrecognised(ByteSource bytes) throws IOException {
    if (bytes.size() == 0) {
      return new DataException("it is empty");
    }
    List<String> advice = new ArrayList<>();
    for (Format format : Formats.all()) {
      format.advice(bytes).ifPresent(advice::add);
    }
    return new DataException(
        "its format is not recognised, or its first header at offset 0 is corrupt or past the"
            + " limits; name the format with --format, or "
            + (advice.isEmpty()
                ? "save the waveforms as a ROOT tree, a .npy array or CSV"
                : String.join(", or ", advice)));
  }
}
