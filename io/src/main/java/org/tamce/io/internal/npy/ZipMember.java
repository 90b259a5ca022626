package org.tamce.io.internal.npy;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.tamce.common.DataException;
import org.tamce.common.MismatchException;
import org.tamce.common.bytes.ByteSource;
import org.tamce.common.bytes.Unwrapping;
import org.tamce.io.input.OpenInput;

/**
 * The content of a file in a zip. A stored one is read in place. A deflated one is unpacked into a
 * temporary file, as a gzipped input is, but only once more than its header is wanted.
 */
final class ZipMember implements ByteSource {
  private static final int LOCAL_HEADER = 30;
  private static final int CHUNK = 1 << 16;

  /**
   * Less than a {@link org.tamce.common.bytes.Window} reads, so no sample comes from it unchecked.
   */
  private static final int HEAD_BYTES = 1 << 12;

  private final OpenInput input;
  private final ZipDirectory.ZipItem member;
  private final ByteSource zip;
  private final long start;
  private final boolean deflated;
  private final CRC32 crc = new CRC32();

  /** How many bytes of a stored member are in the checksum. */
  private long summed;

  /** All of a deflated member, or only its head. */
  private ByteSource content = ByteSource.of(new byte[0]);

  private @Nullable DataException failure;

  ZipMember(OpenInput input, ZipDirectory.ZipItem member) throws IOException {
    this.input = input;
    this.member = member;
    zip = input.first().bytes();
    deflated = member.method() == ZipEntry.DEFLATED;
    if (!deflated && member.method() != ZipEntry.STORED) {
      throw new MismatchException(
          "it is compressed with zip method "
              + member.method()
              + "; save it with savez_compressed");
    }
    ByteBuffer header = zip.read(member.header(), LOCAL_HEADER).order(LITTLE_ENDIAN);
    start = member.header() + LOCAL_HEADER + header.getChar(26) + header.getChar(28);
    zip.require(start, member.storedSize());
    if (member.size() < 0 || (!deflated && member.size() != member.storedSize())) {
      throw corrupt("its size is not valid");
    }
    if (deflated) {
      ByteArrayOutputStream head = new ByteArrayOutputStream();
      inflate(head, Math.min(HEAD_BYTES, size()));
      content = ByteSource.of(head.toByteArray());
    }
  }

  @Override
  public long size() {
    return member.size();
  }

  @Override
  public void fill(long position, ByteBuffer into) throws IOException {
    if (deflated) {
      if (position + into.remaining() > content.size()) {
        unpack();
      }
      content.fill(position, into);
    } else {
      ByteBuffer read = into.slice();
      zip.fill(start + position, into);
      addToChecksum(position, read);
    }
  }

  /** A pass of its own would cost each shard the whole file, so this follows the reader. */
  private void addToChecksum(long position, ByteBuffer read) {
    long end = position + read.remaining();
    if (position <= summed && summed < end) {
      crc.update(read.position((int) (summed - position)));
      summed = end;
      if (end == size() && crc.getValue() != member.crc()) {
        input
            .notices()
            .damage(
                member.name()
                    + " fails its checksum, so some of its values are wrong; copy the file again");
      }
    }
  }

  /** Unpacks a deflated member, unless that has been done. */
  void unpack() throws IOException {
    if (failure != null) {
      throw failure;
    }
    if (deflated && content.size() < size()) {
      try {
        content = Unwrapping.spool(out -> inflate(out, size()));
        input.keepUnpacked(content);
      } catch (DataException e) {
        failure = e;
        throw e;
      }
    }
  }

  /** Writes the first bytes of the content, and verifies them if they are all. */
  private void inflate(OutputStream out, long count) throws IOException {
    Inflater inflater = new Inflater(true);
    CRC32 sum = new CRC32();
    byte[] chunk = new byte[(int) Math.min(CHUNK, count + 1)];
    try (InputStream in = new InflaterInputStream(zip.stream(start), inflater, chunk.length)) {
      for (long left = count; left > 0; ) {
        int length = in.read(chunk, 0, (int) Math.min(chunk.length, left));
        if (length < 0) {
          throw corrupt("it is shorter than the directory says");
        }
        sum.update(chunk, 0, length);
        out.write(chunk, 0, length);
        left -= length;
      }
    } catch (ZipException | EOFException e) {
      throw corrupt(String.valueOf(e.getMessage()));
    } finally {
      inflater.end();
    }
    if (count == size() && sum.getValue() != member.crc()) {
      throw corrupt("it fails its checksum");
    }
  }

  private DataException corrupt(String reason) {
    return new DataException(
        "its data at offset " + start + " are corrupt (" + reason + "); copy the file again");
  }

  /** What it reads from is closed with the input. */
  @Override
  public void close() {}
}
