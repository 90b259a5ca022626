package org.tamce.io;

import com.dynatrace.hash4j.hashing.Hashing;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tamce.common.DataException;
import org.tamce.common.Notices;
import org.tamce.common.bytes.ByteSource;
import org.tamce.common.table.Column;
import org.tamce.rootio.read.RootFile;
import org.tamce.rootio.rntuple.Rntuple;

/**
 * The target of Jazzer for RNTuples. Almost any change to one fails a checksum, so those of its
 * uncompressed metadata are made right before it is read. Some seeds have pages with no checksums.
 */
public final class RntupleFuzzer {
  private static final int MOST_ENTRIES = 20;
  private static final int ANCHOR_BYTES = 78;
  private static final int PAGE_LIST = 3;

  private static Path file;

  private RntupleFuzzer() {}

  static Path fixture(String name) {
    return Path.of("src/test/resources/rntuple", name + ".root");
  }

  static List<byte[]> seeds() throws IOException {
    List<byte[]> seeds = new ArrayList<>();
    for (String name : List.of("bare", "fields-bare", "none", "fields", "zlib")) {
      seeds.add(Files.readAllBytes(fixture(name)));
    }
    return seeds;
  }

  /** Writes the seeds into a folder. */
  public static void main(String[] arguments) throws IOException {
    int number = 0;
    for (byte[] seed : seeds()) {
      Files.write(Path.of(arguments[1], "seed-" + number++), seed);
    }
  }

  public static void fuzzerInitialize() throws IOException {
    file = Files.createTempFile("fuzz", null);
    file.toFile().deleteOnExit();
  }

  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    read(bytes, file);
  }

  /** Reads every field, and the file as a job does. Returns the number of values that were read. */
  static int read(byte[] input, Path scratch) throws IOException {
    byte[] bytes = input.clone();
    int values = 0;
    try (RootFile root = new RootFile(ByteSource.of(bytes), Notices.IGNORED)) {
      root.readAhead().setDepth(bytes.length % 3);
      for (RootFile.Item item : root.items().stream().filter(Rntuple::is).toList()) {
        correctChecksums(bytes, item);
        Rntuple rntuple = Rntuple.read(root, item);
        rntuple.clusterStarts();
        for (Column column : rntuple.table().columns()) {
          values += readableEntries(column);
        }
      }
    } catch (DataException e) {
      // The same refusal comes again below, where it must name the file.
    }
    ParserFuzzer.read("root", Files.write(scratch, bytes));
    return values;
  }

  private static int readableEntries(Column column) throws IOException {
    Column.Cursor cursor = column.open();
    int read = 0;
    for (long entry = 0; entry < Math.min(column.entries(), MOST_ENTRIES); entry++) {
      try {
        cursor.read(entry);
        read++;
      } catch (DataException e) {
        // Later entries may be sound.
      }
    }
    return read;
  }

  /** Makes the checksums of an RNTuple's anchor and envelopes fit their bytes. */
  static void correctChecksums(byte[] bytes, RootFile.Item item) {
    long start = item.key().position() + item.key().keyBytes();
    if (start < 0 || start > bytes.length - ANCHOR_BYTES) {
      return;
    }
    ByteBuffer anchor = ByteBuffer.wrap(bytes).slice((int) start, ANCHOR_BYTES);
    anchor.putLong(70, Hashing.xxh3_64().hashBytesToLong(bytes, (int) start + 6, 64));
    long header = anchor.getLong(14);
    long footer = anchor.getLong(38);
    ByteBuffer all = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    if (!holdsEnvelope(all, header) || !holdsEnvelope(all, footer)) {
      return;
    }
    // The footer and every page list repeat the header's checksum, by which the lists are found.
    long stated = all.getLong((int) footer + 16);
    long checksum = seal(all, (int) header);
    for (int at = 0; at < bytes.length - 16; at++) {
      if (bytes[at] == PAGE_LIST && all.getLong(at + 8) == stated && holdsEnvelope(all, at)) {
        seal(all.putLong(at + 8, checksum), at);
      }
    }
    if (holdsEnvelope(all.putLong((int) footer + 16, checksum), footer)) {
      seal(all, (int) footer);
    }
  }

  private static boolean holdsEnvelope(ByteBuffer all, long at) {
    long length = at < 0 || at > all.limit() - Long.BYTES ? 0 : all.getLong((int) at) >>> 16;
    return length >= 32 && length <= all.limit() - at;
  }

  private static long seal(ByteBuffer all, int at) {
    int length = (int) (all.getLong(at) >>> 16) - Long.BYTES;
    long checksum = Hashing.xxh3_64().hashBytesToLong(all.array(), at, length);
    all.putLong(at + length, checksum);
    return checksum;
  }
}
