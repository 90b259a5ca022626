package org.tamce.io.internal.scopebinary;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.tamce.common.DataException;
import org.tamce.common.Notices;
import org.tamce.common.bytes.InputFile;

/** What the parsers do alike with their headers, and the errors that they share. */
final class Headers {
  /** A file may end with a line ending. */
  private static final int LONGEST_ENDING = 2;

  private Headers() {}

  /** Reads a header that the file cannot do without. */
  static ByteBuffer read(InputFile file, long offset, int length) throws IOException {
    if (offset + length > file.bytes().size()) {
      throw file.problem("it ends within the header at offset " + offset + "; copy the file again");
    }
    return file.bytes().read(offset, length);
  }

  /** Returns the text in a field that is padded with zeros or spaces. */
  static String text(ByteBuffer header, int offset, int length) {
    String field = ISO_8859_1.decode(header.slice(offset, length)).toString();
    int end = field.indexOf('\0');
    return (end < 0 ? field : field.substring(0, end)).strip();
  }

  /** Returns whether a number can be the time from sample to sample, in seconds. */
  static boolean isPeriod(double period) {
    return period > 1e-18 && period < 1e9;
  }

  static void checkPeriod(InputFile file, long offset, double period) throws DataException {
    if (!isPeriod(period)) {
      throw corrupt(file, offset, "its sampling period is " + period + " s");
    }
  }

  /** Returns how many of some records of equal size the file holds, and reports the others. */
  static long wholeRecords(InputFile file, long offset, long bytes, long count, Notices notices) {
    long whole = Math.min(count, Math.max(0, file.bytes().size() - offset) / bytes);
    if (whole < count) {
      notices.damage(
          file.cutRecord(offset + whole * bytes)
              + (count - whole > 1 ? ", and " + (count - whole - 1) + " more are missing" : ""));
    }
    return whole;
  }

  /** Reports bytes that follow the last waveform. */
  static void checkEnd(InputFile file, long end, Notices notices) {
    if (file.bytes().size() - end > LONGEST_ENDING) {
      notices.damage(
          file.message(
              "the bytes from offset " + end + " belong to no waveform, and are left out"));
    }
  }

  static DataException corrupt(InputFile file, long offset, String cause) {
    return file.problem(
        "the header at offset " + offset + " is corrupt: " + cause + "; copy the file again");
  }

  /** Returns the error for a record that is not of samples in time. */
  static DataException notSamples(InputFile file, String content) {
    return file.problem(
        "it holds "
            + content
            + ", which cannot be read; record an analogue channel in sample mode, and save that");
  }
}
