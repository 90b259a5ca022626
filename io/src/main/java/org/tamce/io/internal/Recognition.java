package org.tamce.io.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.Optional;
import java.util.regex.Pattern;
import org.tamce.io.InputException;
import org.tamce.io.internal.bytes.ByteSource;
import org.tamce.io.internal.bytes.InputFile;
import org.tamce.io.internal.fadc.Auger;
import org.tamce.io.internal.fadc.Compass;
import org.tamce.io.internal.fadc.WaveDump;
import org.tamce.io.internal.fadc.WaveDump2;
import org.tamce.io.internal.options.Selection;
import org.tamce.io.internal.table.NpyFile;
import org.tamce.io.internal.text.Dialect;
import org.tamce.io.internal.text.EventCsv;
import org.tamce.io.internal.text.Lines;

/** Tells a file's format from its first bytes. */
final class Recognition {
  /** Enough for a few records of the formats that have no mark. */
  static final int HEAD_BYTES = 1 << 20;

  private Recognition() {}

  static Format of(InputFile head, Selection selection) throws IOException {
    Optional<Format> known = Format.stated(selection);
    ByteSource bytes = head.bytes();
    if (known.isEmpty()) {
      known = byMark(bytes);
    }
    if (known.isEmpty() && bytes.size() > 0) {
      known = Lines.isText(bytes) ? ofText(head, selection) : byRecords(bytes);
    }
    if (known.isEmpty() && (WaveDump.isNamedSo(head) || selection.recordLength().isPresent())) {
      known = Optional.of(Format.WAVEDUMP);
    }
    return known.orElseThrow(
        () ->
            new InputException(
                bytes.size() == 0
                    ? "it is empty"
                    : "its format is not recognised, or its first header at offset 0 is corrupt or"
                        + " past the limits; name the format with --format, or for WaveDump without"
                        + " headers give --record-length N"));
  }

  /** Returns the format of a file that starts with a mark, which needs only its first bytes. */
  static Optional<Format> byMark(ByteSource bytes) throws IOException {
    // ROOT's version follows its mark, and tells it from text that starts with the word.
    if (bytes.holds(0, "root\0")) {
      return Optional.of(Format.ROOT);
    }
    if (bytes.holds(0, NpyFile.MAGIC)) {
      return Optional.of(Format.NPY);
    }
    if (bytes.holds(0, "DRS") && bytes.holds(4, "TIME")) {
      return Optional.of(Format.DRS4);
    }
    if (bytes.holds(0, "\u0089HDF")) {
      throw new InputException("it is an HDF5 file, which cannot be read; save the array as .npy");
    }
    return Auger.isZip(bytes) ? Optional.of(Format.AUGER) : Optional.empty();
  }

  private static Optional<Format> byRecords(ByteSource bytes) throws IOException {
    int waveDump = WaveDump.chainLength(bytes);
    int waveDump2 = WaveDump2.chainLength(bytes);
    int compass = Compass.chainLength(bytes);
    int longest = Math.max(waveDump, Math.max(waveDump2, compass));
    if (longest < 2 && Compass.hasMark(bytes)) {
      return Optional.of(Format.COMPASS);
    }
    if (longest > 0 && (waveDump == longest || waveDump2 == longest)) {
      return Optional.of(waveDump == longest ? Format.WAVEDUMP : Format.WAVEDUMP2);
    }
    return Optional.of(Format.COMPASS).filter(format -> compass >= 2);
  }

  private static Optional<Format> ofText(InputFile head, Selection selection) throws IOException {
    Lines lines = new Lines(head);
    String first = lines.next() ? lines.text() : "";
    if (first.startsWith("file,entry,event,status,") || first.startsWith("<?xml")) {
      throw new InputException("it is a result or other XML, and holds no waveforms");
    }
    if (first.startsWith("{")) {
      String start = ISO_8859_1.decode(head.bytes().readUpTo(0, HEAD_BYTES)).toString();
      if (!Pattern.compile("(?i)\"(stations|sdrec|info)\"").matcher(start).find()) {
        throw new InputException("it is JSON with no \"stations\", so not an Auger event file");
      }
      return Optional.of(Format.AUGER);
    }
    if (WaveDump.hasTextHeaders(head)
        || WaveDump.isNamedSo(head)
        || selection.recordLength().isPresent()) {
      return Optional.of(Format.WAVEDUMP);
    }
    if (Compass.isCsv(head)) {
      return Optional.of(Format.COMPASS);
    }
    Dialect dialect = Dialect.of(head, selection.decimal());
    if (new EventCsv(head, dialect).fits()) {
      return Optional.of(Format.CSV);
    }
    return Optional.of(Format.SCOPE);
  }
}
