package org.tamce.io.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.Optional;
import java.util.regex.Pattern;
import org.tamce.common.DataException;
import org.tamce.common.MismatchException;
import org.tamce.common.bytes.ByteSource;
import org.tamce.common.bytes.InputFile;
import org.tamce.io.internal.fadc.Auger;
import org.tamce.io.internal.fadc.Compass;
import org.tamce.io.internal.fadc.WaveDump;
import org.tamce.io.internal.fadc.WaveDump2;
import org.tamce.io.internal.table.NpyFile;
import org.tamce.io.internal.text.Dialect;
import org.tamce.io.internal.text.EventCsv;
import org.tamce.io.internal.text.Lines;
import org.tamce.io.options.Selection;

/** Tells a file's format from its first bytes. */
final class Recognition {
  /** Enough for a few records of the formats that have no mark. */
  static final int HEAD_BYTES = 1 << 20;

  private static final int LINES_LOOKED_AT = 200;
  private static final Pattern ONE_NUMBER =
      Pattern.compile("\"?[+-]?\\d+([.,]\\d+)?([eE][+-]?\\d+)?\"?[,;]*");

  private Recognition() {}

  static Format of(InputFile head, Selection selection) throws IOException {
    Optional<Format> stated = Format.stated(selection);
    if (stated.isPresent() && stated.get() != Format.WAVEDUMP) {
      return stated.get();
    }
    // Any bytes can pass for WaveDump without headers, so what the file shows itself comes first.
    ByteSource bytes = head.bytes();
    Optional<Format> shown = byStart(bytes);
    if (stated.isPresent() && shown.isPresent()) {
      throw new MismatchException(
          "it is not WaveDump but " + shown.get().description() + "; leave out --format");
    }
    if (stated.isPresent()) {
      return Format.WAVEDUMP;
    }
    if (shown.isEmpty() && bytes.size() > 0) {
      shown = Lines.isText(bytes) ? ofText(head, selection) : byRecords(bytes);
    }
    if (shown.isPresent()) {
      return shown.get();
    }
    if (WaveDump.isNamedSo(head) || selection.recordLength().isPresent()) {
      return Format.WAVEDUMP;
    }
    throw unrecognised(bytes);
  }

  /** Returns the format that the first bytes show, and refuses one that holds no events for us. */
  private static Optional<Format> byStart(ByteSource bytes) throws IOException {
    Optional<Format> marked = byMark(bytes);
    if (marked.isPresent()) {
      return marked;
    }
    if (OwnOutputs.isResult(bytes)) {
      throw new DataException("it is a result of a job, and holds no waveforms");
    }
    UnreadFormats.refuse(bytes);
    return Auger.isZip(bytes) ? Optional.of(Format.AUGER) : Optional.empty();
  }

  private static DataException unrecognised(ByteSource bytes) throws IOException {
    return new DataException(
        bytes.size() == 0
            ? "it is empty"
            : "its format is not recognised, or its first header at offset 0 is corrupt or past the"
                + " limits; name the format with --format"
                + (WaveDump.mayBeBareSamples(bytes)
                    ? ", or for WaveDump without headers give --record-length N"
                    : ", or save the waveforms as a ROOT tree, a .npy array or CSV"));
  }

  /** Whether most of the first lines hold one number each, as WaveDump's text does. */
  private static boolean isOneColumn(InputFile head) throws IOException {
    Lines lines = new Lines(head);
    int balance = 0;
    for (int seen = 0; seen < LINES_LOOKED_AT && lines.next(); seen++) {
      balance += ONE_NUMBER.matcher(lines.text()).matches() ? 1 : -1;
    }
    return balance >= 0;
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
    return Optional.empty();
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
    if (first.startsWith("{")) {
      String start = ISO_8859_1.decode(head.bytes().readUpTo(0, HEAD_BYTES)).toString();
      if (!Pattern.compile("(?i)\"(stations|sdrec|info)\"").matcher(start).find()) {
        throw new DataException("it is JSON with no \"stations\", so not an Auger event file");
      }
      return Optional.of(Format.AUGER);
    }
    if (WaveDump.hasTextHeaders(head)
        || ((WaveDump.isNamedSo(head) || selection.recordLength().isPresent())
            && isOneColumn(head))) {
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
