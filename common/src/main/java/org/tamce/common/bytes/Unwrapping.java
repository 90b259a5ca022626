package org.tamce.common.bytes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.tamce.common.DataException;
import org.tamce.common.Notices;
import org.tamce.common.Problems;

/**
 * Takes off gzip, and turns UTF-16 text into UTF-8. The result goes to a temporary file that has no
 * name, so that every reader can seek and nothing is left behind if the job is killed.
 */
public final class Unwrapping {
  private static final int CHUNK = 1 << 16;

  private Unwrapping() {}

  /** Returns the content of a source, which is closed if another takes its place. */
  public static ByteSource unwrap(ByteSource source, Notices notices) throws IOException {
    ByteSource plain = source;
    if (isGzip(source)) {
      try (source) {
        plain = spool(out -> inflate(source, Long.MAX_VALUE, out, notices));
      }
    }
    return transcoded(plain);
  }

  /** Returns about so many bytes of the content, which is enough to tell its format. */
  public static ByteSource head(ByteSource source, int length) throws IOException {
    ByteArrayOutputStream head = new ByteArrayOutputStream();
    if (isGzip(source)) {
      inflate(source, length, head, Notices.IGNORED);
    } else {
      head.writeBytes(source.readUpTo(0, length).array());
    }
    byte[] bytes = head.toByteArray();
    Optional<Charset> wide = wideCharset(ByteSource.of(bytes));
    return ByteSource.of(wide.map(set -> new String(bytes, set).getBytes(UTF_8)).orElse(bytes));
  }

  private static boolean isGzip(ByteSource source) throws IOException {
    return source.holds(0, "\u001f\u008b\b");
  }

  private static void inflate(ByteSource source, long most, OutputStream out, Notices notices)
      throws IOException {
    long total = 0;
    byte[] chunk = new byte[CHUNK];
    try (InputStream in = new GZIPInputStream(source.stream(), CHUNK)) {
      for (int count = 0; count >= 0 && total < most; count = in.read(chunk)) {
        out.write(chunk, 0, count);
        total += count;
      }
    } catch (EOFException e) {
      notices.damage("the gzip stream is cut short at offset " + total + " of its content");
    } catch (ZipException e) {
      // A wrong bit garbles what follows it long before it is noticed, so nothing can be trusted.
      if (most == Long.MAX_VALUE || total == 0) {
        throw new DataException(
            "the gzip stream is corrupt before offset "
                + total
                + " of its content ("
                + e.getMessage()
                + "); copy the file again",
            e);
      }
    }
  }

  private static ByteSource transcoded(ByteSource source) throws IOException {
    Optional<Charset> wide = wideCharset(source);
    if (wide.isEmpty()) {
      return source;
    }
    try (source) {
      return spool(
          out -> {
            Writer writer = new OutputStreamWriter(out, UTF_8);
            new InputStreamReader(source.stream(), wide.get()).transferTo(writer);
            writer.flush();
          });
    }
  }

  /** Only a byte-order mark followed by text counts: 16-bit samples can look like UTF-16. */
  private static Optional<Charset> wideCharset(ByteSource source) throws IOException {
    Charset charset;
    if (source.holds(0, "ÿþ\0\0")) {
      charset = Charset.forName("UTF-32");
    } else if (source.holds(0, "ÿþ") || source.holds(0, "þÿ")) {
      charset = StandardCharsets.UTF_16;
    } else {
      return Optional.empty();
    }
    boolean text =
        charset.decode(source.readUpTo(0, 64)).chars().allMatch(c -> c >= '\t' && c != 0xfffd);
    return text ? Optional.of(charset) : Optional.empty();
  }

  /** What is to be unpacked. */
  public interface Content {
    /** Writes all of it. */
    void writeTo(OutputStream out) throws IOException;
  }

  /** Unpacks something into a temporary file. */
  public static ByteSource spool(Content content) throws IOException {
    FileChannel channel = null;
    try {
      channel =
          FileChannel.open(
              Files.createTempFile("tamce", null),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
      content.writeTo(Channels.newOutputStream(channel));
      return new FileSource(channel);
    } catch (IOException | RuntimeException e) {
      if (channel != null) {
        channel.close();
      }
      if (e instanceof IOException failure && !(e instanceof DataException)) {
        throw new DataException(
            "it cannot be unpacked into "
                + System.getProperty("java.io.tmpdir")
                + ": "
                + Problems.describe(failure)
                + "; set TMPDIR to a folder with room",
            e);
      }
      throw e;
    }
  }
}
