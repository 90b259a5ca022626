package org.tamce.rootio.write;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.github.luben.zstd.Zstd;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import net.jpountz.lz4.LZ4Factory;
import net.jpountz.xxhash.XXHashFactory;
import org.tamce.common.OptionValues;
import org.tukaani.xz.BasicArrayCache;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZ;
import org.tukaani.xz.XZOutputStream;

/** How the records of a ROOT file are compressed. */
public record Compression(Compression.Algorithm algorithm, int level) {
  /** What every ROOT can read, at its fastest level. */
  public static final Compression DEFAULT = new Compression(Algorithm.ZLIB, 1);

  private static final int LARGEST_BLOCK = 0xff_ffff;
  private static final int LARGEST_DICTIONARY = 1 << 23;

  /** The algorithms, each with ROOT's number for it and the three bytes that start its blocks. */
  public enum Algorithm {
    NONE(0, ""),
    ZLIB(1, "ZL\b"),
    LZMA(2, "XZ\0"),
    LZ4(4, "L4\1"),
    ZSTD(5, "ZS\1");

    private final int code;
    private final String mark;

    Algorithm(int code, String mark) {
      this.code = code;
      this.mark = mark;
    }
  }

  /** Reads {@code NAME} or {@code NAME:LEVEL}. */
  public static Compression parse(String text) {
    List<String> parts = OptionValues.ends(text.contains(":") ? text : text + ":1", "NAME:LEVEL");
    String name = OptionValues.word(parts.get(0), List.of("none", "zlib", "lzma", "lz4", "zstd"));
    return new Compression(
        Algorithm.valueOf(name.toUpperCase(Locale.ROOT)),
        (int) OptionValues.whole(parts.get(1), 1, 9));
  }

  /** Returns the setting as ROOT stores it. */
  int setting() {
    return algorithm == Algorithm.NONE ? 0 : 100 * algorithm.code + level;
  }

  /** Returns the content in blocks, or the content itself if they would be no smaller. */
  OutBuffer pack(OutBuffer content) throws IOException {
    if (algorithm == Algorithm.NONE) {
      return content;
    }
    OutBuffer blocks = new OutBuffer();
    for (int from = 0; from < content.size(); from += LARGEST_BLOCK) {
      int length = Math.min(LARGEST_BLOCK, content.size() - from);
      byte[] packed = packBlock(content.array(), from, length);
      if (packed.length > LARGEST_BLOCK) {
        return content;
      }
      blocks.put(algorithm.mark.getBytes(US_ASCII), 3);
      for (int size : new int[] {packed.length, length}) {
        blocks.putByte(size).putByte(size >> 8).putByte(size >> 16);
      }
      blocks.put(packed, packed.length);
    }
    return blocks.size() < content.size() ? blocks : content;
  }

  private byte[] packBlock(byte[] bytes, int from, int length) throws IOException {
    return switch (algorithm) {
      case NONE -> throw new IllegalStateException("nothing to pack");
      case ZLIB -> zlib(bytes, from, length);
      case LZMA -> lzma(bytes, from, length);
      case LZ4 -> lz4(bytes, from, length);
      case ZSTD -> zstd(bytes, from, length);
    };
  }

  private byte[] zlib(byte[] bytes, int from, int length) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(level);
    try (OutputStream out = new DeflaterOutputStream(packed, deflater, 1 << 16)) {
      out.write(bytes, from, length);
    } finally {
      deflater.end();
    }
    return packed.toByteArray();
  }

  private byte[] lzma(byte[] bytes, int from, int length) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    LZMA2Options options = new LZMA2Options(level);
    options.setDictSize(Math.max(LZMA2Options.DICT_SIZE_MIN, Math.min(length, LARGEST_DICTIONARY)));
    try (OutputStream out =
        new XZOutputStream(packed, options, XZ.CHECK_CRC32, BasicArrayCache.getInstance())) {
      out.write(bytes, from, length);
    }
    return packed.toByteArray();
  }

  private byte[] zstd(byte[] bytes, int from, int length) throws IOException {
    try {
      return Zstd.compress(Arrays.copyOfRange(bytes, from, from + length), 2 * level);
    } catch (LinkageError e) {
      throw new IOException(
          "the Zstandard library cannot be loaded from "
              + System.getProperty("java.io.tmpdir")
              + "; set TMPDIR to a writable folder where programs may run, or choose another"
              + " --compression",
          e);
    }
  }

  /** ROOT refuses an LZ4 block that does not start with the xxHash64 of what follows. */
  private byte[] lz4(byte[] bytes, int from, int length) {
    LZ4Factory factory = LZ4Factory.safeInstance();
    byte[] packed =
        (level < 4 ? factory.fastCompressor() : factory.highCompressor(level))
            .compress(bytes, from, length);
    long checksum = XXHashFactory.safeInstance().hash64().hash(packed, 0, packed.length, 0);
    return ByteBuffer.allocate(Long.BYTES + packed.length).putLong(checksum).put(packed).array();
  }
}
