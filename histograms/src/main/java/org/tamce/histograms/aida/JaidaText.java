package org.tamce.histograms.aida;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;

/**
 * Decodes a document as UTF-8, and as ISO-8859-1 where it is not that. JAIDA declares the second
 * but writes whichever charset its JVM has.
 */
final class JaidaText extends Reader {
  private final InputStream in;
  private final CharsetDecoder decoder = UTF_8.newDecoder();
  private final byte[] array = new byte[1 << 14];
  private final ByteBuffer bytes = ByteBuffer.wrap(array).flip();
  private final CharBuffer decoded = CharBuffer.allocate(array.length).flip();
  private boolean started;
  private boolean exhausted;

  JaidaText(InputStream in) {
    this.in = in;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    while (!decoded.hasRemaining()) {
      if (!decodeMore()) {
        exhausted = true;
        return -1;
      }
    }
    int count = Math.min(length, decoded.remaining());
    decoded.get(into, offset, count);
    return count;
  }

  /** Returns whether more text was asked for than there is. */
  boolean isExhausted() {
    return exhausted;
  }

  private boolean decodeMore() throws IOException {
    bytes.compact();
    int count;
    try {
      count = in.readNBytes(array, bytes.position(), bytes.remaining());
    } catch (EOFException e) {
      // The XML parser would take this for the end of the text, and miss that the end is lost.
      throw AidaReader.cutShort(e);
    }
    bytes.position(bytes.position() + count).flip();
    decoded.clear();
    while (decoder.decode(bytes, decoded, false).isError()
        || (count == 0 && bytes.hasRemaining())) {
      decoded.put((char) Byte.toUnsignedInt(bytes.get()));
    }
    decoded.flip();
    if (!started && decoded.hasRemaining() && decoded.get(0) == 0xfeff) {
      decoded.get();
    }
    started = true;
    return count > 0 || decoded.hasRemaining();
  }

  @Override
  public void close() {
    // The parser closes its reader at the end of a document, but a zip has more of them.
  }
}
