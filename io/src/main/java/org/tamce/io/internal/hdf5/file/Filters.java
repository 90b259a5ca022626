package org.tamce.io.internal.hdf5.file;

import com.ning.compress.lzf.LZFException;
import com.ning.compress.lzf.impl.VanillaChunkDecoder;
import io.jhdf.object.message.FilterPipelineMessage.FilterInfo;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.tamce.common.DataException;
import org.tamce.common.Problems;
import org.tamce.common.bytes.ByteSource;

/** Reads chunks and undoes their filters, in two buffers that all datasets of a file share. */
final class Filters implements AutoCloseable {
  private static final int GZIP = 1;
  private static final int SHUFFLE = 2;
  private static final int FLETCHER = 3;
  private static final int LZF = 32000;

  /** Neither gzip nor LZF can shrink anything by more than this factor. */
  private static final int BEST_RATIO = 1040;

  private static final Map<Integer, String> OTHERS =
      Map.ofEntries(
          Map.entry(4, "SZIP"),
          Map.entry(5, "N-bit"),
          Map.entry(6, "scale-offset"),
          Map.entry(305, "LZO"),
          Map.entry(307, "bzip2"),
          Map.entry(32001, "Blosc"),
          Map.entry(32004, "LZ4"),
          Map.entry(32008, "bitshuffle"),
          Map.entry(32013, "ZFP"),
          Map.entry(32015, "Zstandard"),
          Map.entry(32026, "Blosc2"));

  private final Inflater inflater = new Inflater();
  private byte[] data = {};
  private int length;
  private byte[] spare = {};

  /** Returns the name and the number of the first filter that cannot be undone. */
  static Optional<String> missing(List<FilterInfo> filters) {
    return filters.stream()
        .filter(filter -> !List.of(GZIP, SHUFFLE, FLETCHER, LZF).contains(filter.getId()))
        .findFirst()
        .map(
            filter ->
                OTHERS.getOrDefault(filter.getId(), Problems.quote(filter.getName()))
                    + " (number "
                    + filter.getId()
                    + ")");
  }

  /** Reads stored bytes, which are valid until the next call. */
  ByteBuffer read(ByteSource source, long position, long size) throws IOException {
    source.require(position, size);
    if (size > Dataset.LARGEST_BLOCK) {
      throw corrupt("it claims " + size + " bytes");
    }
    source.fill(position, ByteBuffer.wrap(target((int) size), 0, (int) size));
    swap((int) size);
    return ByteBuffer.wrap(data, 0, length);
  }

  /**
   * Undoes the filters of the bytes that were read last.
   *
   * @param skipped has a bit for each filter that was not applied, as if it gained nothing
   * @param size of the unpacked chunk
   */
  ByteBuffer undo(List<FilterInfo> filters, int skipped, int size) throws DataException {
    for (int i = filters.size() - 1; i >= 0; i--) {
      if ((skipped >> i & 1) != 0) {
        continue;
      }
      FilterInfo filter = filters.get(i);
      int before = size;
      for (int earlier = 0; earlier < i; earlier++) {
        before += filters.get(earlier).getId() == FLETCHER ? 4 : 0;
      }
      switch (filter.getId()) {
        case GZIP -> inflate(before);
        case LZF -> decodeLzf(before);
        case SHUFFLE -> unshuffle(filter.getData());
        case FLETCHER -> verify();
        default -> throw new DataException("it needs the filter " + missing(filters).orElseThrow());
      }
    }
    if (length != size) {
      throw corrupt("it has " + length + " bytes and not " + size);
    }
    return ByteBuffer.wrap(data, 0, length);
  }

  private void inflate(int size) throws DataException {
    checkRatio(size);
    inflater.reset();
    inflater.setInput(data, 0, length);
    try {
      if (inflater.inflate(target(size), 0, size) != size || !inflater.finished()) {
        throw corrupt("it does not unpack to " + size + " bytes");
      }
    } catch (DataFormatException e) {
      throw corrupt("gzip: " + e.getMessage());
    }
    swap(size);
  }

  private void decodeLzf(int size) throws DataException {
    checkRatio(size);
    try {
      new VanillaChunkDecoder().decodeChunk(data, 0, length, target(size), 0, size);
    } catch (LZFException | IndexOutOfBoundsException e) {
      throw corrupt("LZF does not unpack it to " + size + " bytes");
    }
    swap(size);
  }

  private void checkRatio(int size) throws DataException {
    if (size / BEST_RATIO > length) {
      throw corrupt("its " + length + " bytes cannot unpack to " + size);
    }
  }

  /** The first bytes of all elements are stored together, then the second ones, and so on. */
  private void unshuffle(int[] parameters) throws DataException {
    if (parameters.length == 0 || parameters[0] <= 0) {
      throw corrupt("its shuffle filter has no element size");
    }
    int width = parameters[0];
    int count = length / width;
    byte[] in = data;
    byte[] out = target(length);
    for (int place = 0; place < width && count > 0; place++) {
      for (int i = 0, from = place * count; i < count; i++) {
        out[i * width + place] = in[from + i];
      }
    }
    System.arraycopy(in, count * width, out, count * width, length - count * width);
    swap(length);
  }

  /** Fletcher's two sums, of big-endian pairs of bytes, modulo 65535. */
  private void verify() throws DataException {
    if (length < 4) {
      throw corrupt("it has no checksum");
    }
    length -= 4;
    long first = 0;
    long second = 0;
    for (int i = 0; i < length; i += 2) {
      int low = i + 1 < length ? Byte.toUnsignedInt(data[i + 1]) : 0;
      first += Byte.toUnsignedInt(data[i]) << 8 | low;
      second += first;
      if ((i & 0xffff) == 0) {
        first %= 0xffff;
        second %= 0xffff;
      }
    }
    ByteBuffer stored = ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN);
    if ((first - stored.getChar(length)) % 0xffff != 0
        || (second - stored.getChar(length + 2)) % 0xffff != 0) {
      throw corrupt("it fails its Fletcher checksum");
    }
  }

  private byte[] target(int size) {
    if (spare.length < size) {
      spare = new byte[size];
    }
    return spare;
  }

  private void swap(int size) {
    byte[] result = spare;
    spare = data;
    data = result;
    length = size;
  }

  private static DataException corrupt(String reason) {
    return new DataException("it is corrupt (" + reason + ")");
  }

  @Override
  public void close() {
    inflater.end();
  }
}
