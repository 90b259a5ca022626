package org.tamce.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.tamce.analysis.Event;
import org.tamce.common.DataException;
import org.tamce.common.Text;
import org.tamce.common.bytes.ByteSource;
import org.tamce.common.bytes.InputFile;

/** Goes through the lines of a source in any ASCII-based encoding, with any line ending. */
public final class Lines {
  private static final int LONGEST = 1 << 29;
  private static final int MEASURED_FROM = 1 << 22;
  private static final int BYTES_PER_CELL = 64;

  /** An event, a channel, and the most samples. */
  private static final int MOST_CELLS = 2 + Event.MAX_LENGTH;

  private final InputFile file;
  private byte[] bytes = new byte[1 << 14];
  private long bufferOffset;
  private int filled;
  private int from;
  private int to;
  private int next;
  private long number;

  /** Stands before the first line. */
  public Lines(InputFile file) throws IOException {
    this.file = file;
    bufferOffset = file.bytes().holds(0, "ï»¿") ? 3 : 0;
  }

  /** Moves to the next line that is not blank, and returns false after the last. */
  public boolean next() throws IOException {
    while (advance()) {
      for (int i = from; i < to; i++) {
        if (bytes[i] > ' ' || bytes[i] < 0) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean advance() throws IOException {
    from = next;
    to = from;
    // One byte past the line's end is needed to tell CR from CR LF.
    do {
      while (to < filled && bytes[to] != '\n' && bytes[to] != '\r') {
        to++;
      }
    } while (to + 1 >= filled && fill());
    boolean pair = to + 1 < filled && bytes[to] == '\r' && bytes[to + 1] == '\n';
    next = Math.min(filled, to + (pair ? 2 : 1));
    number++;
    return from < filled;
  }

  private boolean fill() throws IOException {
    long left = file.bytes().size() - bufferOffset - filled;
    if (left <= 0) {
      return false;
    }
    System.arraycopy(bytes, from, bytes, 0, filled - from);
    bufferOffset += from;
    filled -= from;
    to -= from;
    from = 0;
    if (filled == bytes.length) {
      bytes = Arrays.copyOf(bytes, filled < MEASURED_FROM ? 2 * filled : measuredRoom());
    }
    int count = (int) Math.min(left, bytes.length - filled);
    file.bytes().fill(bufferOffset + filled, ByteBuffer.wrap(bytes, filled, count));
    filled += count;
    return true;
  }

  /** Returns the room that the current line needs, and refuses one that is past the limits. */
  private int measuredRoom() throws IOException {
    LongLine line = LongLine.at(file.bytes(), bufferOffset);
    if (line.cells() > MOST_CELLS) {
      throw file.problem(
          Text.format(
              "line %d has %d cells, past the limit of %d samples per channel; split the record"
                  + " into shorter events",
              number + 1, line.cells(), Event.MAX_LENGTH));
    }
    if (line.bytes() > Math.min(LONGEST, MEASURED_FROM + BYTES_PER_CELL * line.cells())) {
      throw file.problem("line " + (number + 1) + " is longer than any record may be");
    }
    // The rows after it are likely to be about as long.
    return (int) (line.bytes() + line.bytes() / 16);
  }

  /** Moves to a line that was seen before. */
  public void moveTo(long offset, long lineNumber) throws IOException {
    if (offset < bufferOffset || offset >= bufferOffset + filled) {
      bufferOffset = offset;
      filled = 0;
    }
    next = (int) (offset - bufferOffset);
    number = lineNumber - 1;
    advance();
  }

  /** Returns the number of this line, from 1. */
  public long number() {
    return number;
  }

  /** Returns where this line starts. */
  public long offset() {
    return bufferOffset + from;
  }

  /** Returns false for a last line with no line ending, which may have been cut. */
  public boolean isTerminated() {
    return to < filled;
  }

  /** Returns this line, without the white space around it. */
  public String text() {
    return new String(bytes, from, to - from, UTF_8).strip();
  }

  /** Returns an error that names the file and this line. */
  public DataException problem(String cause) {
    return file.problem("line " + number + " (offset " + offset() + "): " + cause);
  }

  byte[] bytes() {
    return bytes;
  }

  int from() {
    return from;
  }

  int to() {
    return to;
  }

  /** Returns whether a source starts like text, with no control characters but white space. */
  public static boolean isText(ByteSource source) throws IOException {
    ByteBuffer start = source.readUpTo(0, 512);
    long odd = 0;
    long separators = 0;
    for (int i = 0; i < start.limit(); i++) {
      byte b = start.get(i);
      if (b >= 0 && b < ' ' && "\t\n\r\f\u001a".indexOf(b) < 0) {
        return false;
      }
      odd += b < 0 ? 1 : 0;
      separators += b == '\n' || b == '\r' || b == ',' || b == ';' || b == '\t' || b == ' ' ? 1 : 0;
    }
    return 2 * odd <= start.limit() && (separators > 0 || start.limit() < 512);
  }
}
