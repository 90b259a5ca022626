package org.tamce.io.internal.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.regex.Pattern;
import org.tamce.common.bytes.ByteSource;

/** Tells the files that a job writes, so that the next job does not take them for its inputs. */
public final class OwnOutputs {
  private static final int START_BYTES = 1 << 14;
  private static final int END_BYTES = 1 << 16;

  /** The ntuple or a series as CSV, AIDA, or a provenance. */
  private static final Pattern RESULT =
      Pattern.compile(
          "file,entry,event,(status|window),"
              + "|(<[?]xml[^>]*>\\s*)?<(!DOCTYPE )?aida\\b"
              + "|\\{\\s*\"format\"\\s*:\\s*\\d+,\\s*\"program\"");

  /** A report, a plot, a delay file or a config file. None could be an input, whoever wrote it. */
  private static final Pattern OTHER =
      Pattern.compile(
          "(<[?]xml[^>]*>\\s*)?<(!DOCTYPE )?(html|svg)\\b|\\x89PNG\\r\\n|%PDF-"
              + "|\\{[^{]*\"(delays|window)\"\\s*:");

  /** The name and title of a key, in the list that stands near the end of every ROOT result. */
  private static final Pattern PROVENANCE_KEY =
      Pattern.compile("TObjString.provenance.How this result came about", Pattern.DOTALL);

  private OwnOutputs() {}

  /** Returns whether a file that is not a ROOT file is one, given its unpacked start. */
  static boolean startsAsOne(ByteSource head) throws IOException {
    return isResult(head) || startsWith(head, OTHER);
  }

  /** Returns whether such a file holds a job's rows or its provenance. */
  static boolean isResult(ByteSource head) throws IOException {
    return startsWith(head, RESULT);
  }

  private static boolean startsWith(ByteSource head, Pattern start) throws IOException {
    return start.matcher(ISO_8859_1.decode(head.readUpTo(0, START_BYTES))).lookingAt();
  }

  /** Returns whether a ROOT file is one. One read tells, where opening it could take a scan. */
  public static boolean isRootResult(ByteSource file) throws IOException {
    long from = Math.max(0, file.size() - END_BYTES);
    return PROVENANCE_KEY.matcher(ISO_8859_1.decode(file.readUpTo(from, END_BYTES))).find();
  }
}
