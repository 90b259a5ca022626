package org.tamce.io.internal.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.tamce.common.DataException;
import org.tamce.common.bytes.ByteSource;

/** The formats that are known by their first bytes but not read, and what to use instead. */
final class UnreadFormats {
  private static final int BYTES_LOOKED_AT = 1 << 14;
  private static final String AS_ARRAY = "save the waveforms as a .npy array or a ROOT tree";
  private static final String UNPACK = "unpack it first";

  /** Text may start with a byte-order mark and white space. */
  private static final String TEXT = "(?:ï»¿)?\\s*";

  /** The first that matches counts. A mark must be too long for raw samples to form by chance. */
  private static final List<Known> ALL =
      List.of(
          known(
              TEXT + "=== (DATA FILE SAVED WITH|WAVECATCHER|EVENT \\d+ ===)",
              "a WaveCatcher file",
              "convert it to a ROOT tree, or to CSV with rows of event, channel, samples"),
          known(
              TEXT + "(?i)Event (n\\.|number) ?:? ?\\d+\\s+Time ?stamp:",
              "WaveDump 2's text format",
              "have WaveDump 2 write binary files with headers"),
          known(
              TEXT + "(<.*)?<DRSOSC>",
              "a DRS4 XML file",
              "have DRS Oscilloscope save a binary .dat file"),
          known(
              TEXT + "(<.*)?<((?i:caendigitizer|caenscope)|trace channel=)",
              "a CAENScope XML file",
              "record with WaveDump, or convert it to CSV with rows of event, channel, samples"),
          known(
              TEXT + "<([?]xml|!DOCTYPE|!doctype|html|svg)",
              "XML or HTML of an unknown kind",
              "if it holds waveforms, " + AS_ARRAY),
          known("TDS[mh].{6}\\x00\\x00", "a LabVIEW TDMS file", AS_ARRAY + ", as npTDMS can"),
          known(
              "MATLAB \\d\\.\\d MAT-file",
              "a MATLAB MAT file",
              "export CSV with writematrix, or " + AS_ARRAY),
          known(
              "\\x00\\x80MI|\\x80\\x00IM",
              "a MIDAS file",
              "unpack its banks with the experiment's analyzer, and " + AS_ARRAY),
          known("PAR1\\x15", "a Parquet file", AS_ARRAY),
          known("ARROW1\\x00", "an Arrow or Feather file", AS_ARRAY),
          known(
              "PK\\x03\\x04.{26}(\\[Content_Types]|_rels/|docProps/|xl/|mimetype)"
                  + "|\\xd0\\xcf\\x11\\xe0",
              "a spreadsheet or other office document",
              "save the table as CSV"),
          known(
              "[\\xa1\\xa5]\\xa5([\\x00\\x38]\\x00|\\xa4\\x01)|\\x01\\xff\\xff\\xff.{4}(DS|MSO)",
              "a Rigol waveform (.wfm)", "save the traces as .bin or CSV on the oscilloscope"),
          known(".{257}ustar", "a tar archive", UNPACK),
          known("7z\\xbc\\xaf\\x27\\x1c|Rar!\\x1a\\x07", "a 7-Zip or RAR archive", UNPACK),
          known("BZh\\d1AY&SY", "compressed with bzip2", UNPACK),
          known("\\xfd7zXZ\\x00", "compressed with xz", UNPACK),
          known("\\x28\\xb5\\x2f\\xfd", "compressed with Zstandard", UNPACK),
          known(
              "\\x04\\x22\\x4d\\x18[\\x40-\\x7d][\\x40\\x50\\x60\\x70]",
              "compressed with LZ4",
              UNPACK),
          known(
              "\\x89PNG\\r\\n|%PDF-|GIF8[79]a|\\xff\\xd8\\xff.{3}(JFIF|Exif)",
              "a picture or a PDF document", "give the file that holds the samples"));

  private UnreadFormats() {}

  private record Known(Pattern start, String name, String remedy) {}

  private static Known known(String start, String name, String remedy) {
    return new Known(Pattern.compile(start, Pattern.DOTALL), name, remedy);
  }

  /** Refuses a file of one of these formats, by its name and with the remedy. */
  static void refuse(ByteSource bytes) throws IOException {
    CharSequence start = ISO_8859_1.decode(bytes.readUpTo(0, BYTES_LOOKED_AT));
    for (Known format : ALL) {
      if (format.start().matcher(start).lookingAt()) {
        throw new DataException(
            "it is " + format.name() + ", which cannot be read; " + format.remedy());
      }
    }
  }
}
