package org.tamce.io.internal.text;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.tamce.common.bytes.ByteSource;

/**
 * The size of a line, found without keeping it.
 *
 * @param cells how many cells it has by whichever delimiter gives the most
 */
record LongLine(long bytes, long cells) {
  private static final int CHUNK = 1 << 16;

  /** Measures the line that starts at an offset. */
  static LongLine at(ByteSource source, long offset) throws IOException {
    long[] counts = new long[256];
    long words = 0;
    long length = 0;
    boolean quoted = false;
    boolean wordCounted = false;
    int last = 0;
    ByteBuffer chunk = ByteBuffer.allocate(0);
    for (; offset + length < source.size(); length++) {
      chunk = chunk.hasRemaining() ? chunk : source.readUpTo(offset + length, CHUNK);
      int c = Byte.toUnsignedInt(chunk.get());
      if (c == '\n' || c == '\r') {
        break;
      }
      quoted ^= c == '"';
      counts[c] += quoted ? 0 : 1;
      boolean digit = c >= '0' && c <= '9';
      words += digit && !wordCounted ? 1 : 0;
      wordCounted = digit || (wordCounted && c != ' ' && c != '\t');
      last = c == ' ' ? last : c;
    }
    // A delimiter that ends the line starts no cell.
    counts[last]--;
    long delimiters = ",;|\t".chars().mapToLong(c -> counts[c]).max().orElse(0);
    return new LongLine(length, Math.max(words, delimiters + 1));
  }
}
