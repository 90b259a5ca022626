package org.tamce.rootio.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import net.jpountz.lz4.LZ4Exception;
import net.jpountz.lz4.LZ4Factory;
import net.jpountz.xxhash.XXHashFactory;
import org.tamce.common.DataException;
import org.tukaani.xz.BasicArrayCache;
import org.tukaani.xz.SingleXZInputStream;

/**
 * Unpacks a record. It is a chain of blocks of under 16 MiB, each behind nine bytes: two letters
 * for the algorithm, one for its version, and the packed and unpacked sizes as three bytes each.
 */
public final class Decompressor implements AutoCloseable {
  /** The most bytes that a record may have, packed or not. */
  public static final int LARGEST_RECORD = 1 << 30;

  private static final int HEADER = 9;
  private static final int LZ4_CHECKSUM = 8;
  private static final int LZMA_MEMORY_KIB = 80 * 1024;

  private final Zlib zlib = new Zlib();

  /** Memory that one reader's records are unpacked into, one after another. */
  static final class Memory {
    private byte[] bytes = {};
  }

  /** Refuses sizes that no sound record has, before anything is allocated for them. */
  static void checkSizes(Key key) throws DataException {
    if (key.objectBytes() > LARGEST_RECORD || key.totalBytes() > LARGEST_RECORD) {
      throw new DataException(
          "it claims "
              + Math.max(key.objectBytes(), key.totalBytes())
              + " bytes, past the limit of 1 GiB for a record");
    }
    if (key.objectBytes() < 0 || key.keyBytes() <= 0 || key.totalBytes() < key.keyBytes()) {
      throw new DataException("its header is corrupt");
    }
  }

  /**
   * Returns the content of a record.
   *
   * @param record the whole record, header first
   * @param spare holds the content until it is used again
   */
  ByteBuffer unpack(Key key, byte[] record, Memory spare) throws DataException {
    int size = key.objectBytes();
    if (key.totalBytes() - key.keyBytes() >= size) {
      return ByteBuffer.wrap(record).slice(key.keyBytes(), size);
    }
    spare.bytes = unpack(record, key.keyBytes(), key.totalBytes(), size, spare.bytes);
    return ByteBuffer.wrap(spare.bytes).slice(0, size);
  }

  /**
   * Unpacks the chain of blocks between two places in an array.
   *
   * @param size the number of bytes that it must give
   * @return them, at the start of the spare array or of a larger one
   */
  public byte[] unpack(byte[] record, int start, int end, int size, byte[] spare)
      throws DataException {
    byte[] out = spare;
    int from = start;
    for (int done = 0; done < size; ) {
      if (end - from < HEADER) {
        throw new DataException("its compressed data ends early");
      }
      int packed = threeBytes(record, from + 3);
      int unpacked = threeBytes(record, from + 6);
      if (packed > end - from - HEADER || unpacked > size - done || unpacked == 0) {
        throw new DataException("a compressed block has sizes that do not fit it");
      }
      // Memory grows with what has been unpacked, not with what a header claims.
      if (out.length < done + unpacked) {
        out = Arrays.copyOf(out, (int) Math.min(size, 2L * done + unpacked));
      }
      String algorithm = new String(record, from, 2, ISO_8859_1);
      unpackBlock(
          algorithm,
          new ByteSpan(record, from + HEADER, packed),
          new ByteSpan(out, done, unpacked));
      from += HEADER + packed;
      done += unpacked;
    }
    return out;
  }

  private static int threeBytes(byte[] bytes, int at) {
    return (bytes[at] & 0xff) | (bytes[at + 1] & 0xff) << 8 | (bytes[at + 2] & 0xff) << 16;
  }

  private void unpackBlock(String algorithm, ByteSpan in, ByteSpan out) throws DataException {
    int expected = out.length;
    int count =
        switch (algorithm) {
          case "ZL" -> zlib(in, out);
          case "XZ" -> Lzma.unpack(in, out);
          case "L4" -> Lz4.unpack(in, out);
          case "ZS" -> Zstandard.unpack(in, out);
          case "CS" -> rawDeflate(in, out);
          default -> throw new DataException("a compressed block has a corrupt header");
        };
    if (count != expected) {
      throw new DataException("a compressed block does not unpack to its stated size");
    }
  }

  private int zlib(ByteSpan in, ByteSpan out) throws DataException {
    try {
      return zlib.inflate(in, out) ? out.length : -1;
    } catch (DataFormatException e) {
      throw corrupt("zlib", e);
    }
  }

  /** ROOT's oldest algorithm writes deflate with no header and no checksum. */
  private static int rawDeflate(ByteSpan in, ByteSpan out) throws DataException {
    Inflater inflater = new Inflater(true);
    try {
      inflater.setInput(in.bytes, in.from, in.length);
      int count = inflater.inflate(out.bytes, out.from, out.length);
      return inflater.finished() ? count : -1;
    } catch (DataFormatException e) {
      throw corrupt("deflate", e);
    } finally {
      inflater.end();
    }
  }

  private static DataException corrupt(String algorithm, Exception cause) {
    String detail = cause.getMessage() == null ? "it ends early" : cause.getMessage();
    return new DataException("its " + algorithm + " data is corrupt (" + detail + ")", cause);
  }

  @Override
  public void close() {
    zlib.close();
  }

  // A class for each library, so that it is loaded only for a file that needs it.

  private static final class Lzma {
    static int unpack(ByteSpan in, ByteSpan out) throws DataException {
      InputStream packed = new ByteArrayInputStream(in.bytes, in.from, in.length);
      try (InputStream xz =
          new SingleXZInputStream(packed, LZMA_MEMORY_KIB, BasicArrayCache.getInstance())) {
        int count = xz.readNBytes(out.bytes, out.from, out.length);
        // Reading to the end is what verifies the checksum.
        return xz.read() < 0 ? count : -1;
      } catch (IOException e) {
        throw corrupt("LZMA", e);
      }
    }
  }

  private static final class Lz4 {
    static int unpack(ByteSpan in, ByteSpan out) throws DataException {
      int from = in.from + LZ4_CHECKSUM;
      int length = in.length - LZ4_CHECKSUM;
      if (length <= 0
          || ByteBuffer.wrap(in.bytes).getLong(in.from)
              != XXHashFactory.safeInstance().hash64().hash(in.bytes, from, length, 0)) {
        throw new DataException("its LZ4 data fails its checksum");
      }
      try {
        return LZ4Factory.safeInstance()
            .safeDecompressor()
            .decompress(in.bytes, from, length, out.bytes, out.from, out.length);
      } catch (LZ4Exception e) {
        throw corrupt("LZ4", e);
      }
    }
  }

  private static final class Zstandard {
    static int unpack(ByteSpan in, ByteSpan out) throws DataException {
      try {
        return (int)
            Zstd.decompressByteArray(out.bytes, out.from, out.length, in.bytes, in.from, in.length);
      } catch (ZstdException e) {
        throw corrupt("Zstandard", e);
      } catch (LinkageError e) {
        throw new DataException(
            "the Zstandard library did not load; set TMPDIR to a folder where programs may run", e);
      }
    }
  }
}
