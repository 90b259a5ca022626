package org.tamce.rootio.write;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import org.tamce.common.bytes.FileSink;

/** Writes a ROOT file with one folder, record by record. It is whole after {@link #finish}. */
public final class RootWriter {
  /** The release of ROOT whose class versions are written. */
  private static final int VERSION = 62400;

  private static final int BEGIN = 100;
  private static final int DIRECTORY_BYTES = 60;

  /** ROOT widens positions from here on, a little before they would pass 31 bits. */
  private static final long WIDE_FROM = 2_000_000_000L;

  private static final int WIDE_VERSION = 1000;
  private static final int KEY_VERSION = 4;

  private final FileSink sink;
  private final String name;
  private final Compression compression;
  private final int date = now();
  private final UUID id =
      new UUID(ThreadLocalRandom.current().nextLong(), System.currentTimeMillis());
  private final Deque<OutBuffer> keys = new ArrayDeque<>();
  private final Map<String, Integer> cycles = new HashMap<>();

  /** What names a record. */
  record Names(String className, String name, String title, int cycle) {}

  /** Where a record went, and its sizes on disk and before compression. */
  record Placed(long position, int bytes, int rawBytes, OutBuffer key) {}

  /** Starts a file at the start of a sink. */
  public RootWriter(FileSink sink, String name, Compression compression) throws IOException {
    this.sink = sink;
    this.name = name;
    this.compression = compression;
    sink.write(new byte[BEGIN + nameBytes() + DIRECTORY_BYTES]);
  }

  private static int now() {
    LocalDateTime time = LocalDateTime.now(ZoneOffset.UTC);
    return (time.getYear() - 1995) << 26
        | time.getMonthValue() << 22
        | time.getDayOfMonth() << 17
        | time.getHour() << 12
        | time.getMinute() << 6
        | time.getSecond();
  }

  private Names ownNames() {
    return new Names("TFile", name, "", 1);
  }

  private int nameBytes() {
    return keyBytes(ownNames(), false) + new OutBuffer().putString(name).putString("").size();
  }

  Compression compression() {
    return compression;
  }

  /** Writes an object under a name. A name that is used again gets the next cycle. */
  public void write(String objectName, String title, NewObject object) throws IOException {
    Names names =
        new Names(object.className(), objectName, title, cycles.merge(objectName, 1, Integer::sum));
    OutBuffer content = new OutBuffer();
    new ObjectWriter(content, keyBytes(names, isWide())).write(object);
    OutBuffer key = append(names, isWide(), new OutBuffer(), content, compression).key();
    // ROOT takes the first key that has a name, so a later cycle must come before an earlier one.
    if (names.cycle() > 1) {
      keys.addFirst(key);
    } else {
      keys.addLast(key);
    }
  }

  /**
   * Writes a basket. Its key is always wide, as ROOT's are: the header holds the key's own size, so
   * that size must not depend on where the basket lands.
   */
  Placed writeBasket(String branch, String tree, OutBuffer content, int entries)
      throws IOException {
    Names names = new Names("TBasket", branch, tree, 0);
    int end = keyBytes(names, true) + 19 + content.size();
    OutBuffer header =
        new OutBuffer()
            .putShort(3)
            .putInt(end)
            .putInt(content.size() / entries)
            .putInt(entries)
            .putInt(end)
            .putByte(0);
    return append(names, true, header, content, compression);
  }

  private boolean isWide() {
    return sink.position() > WIDE_FROM;
  }

  private Placed append(
      Names names, boolean wide, OutBuffer header, OutBuffer content, Compression packing)
      throws IOException {
    OutBuffer stored = packing.pack(content);
    long position = sink.position();
    int keyBytes = keyBytes(names, wide) + header.size();
    OutBuffer key = key(names, wide, position, keyBytes, stored.size(), content.size());
    sink.write(key.put(header.array(), header.size()).array(), 0, keyBytes);
    sink.write(stored.array(), 0, stored.size());
    return new Placed(position, keyBytes + stored.size(), keyBytes + content.size(), key);
  }

  private int keyBytes(Names names, boolean wide) {
    return key(names, wide, 0, 0, 0, 0).size();
  }

  private OutBuffer key(
      Names names, boolean wide, long position, int keyBytes, int stored, int raw) {
    return new OutBuffer()
        .putInt(keyBytes + stored)
        .putShort(KEY_VERSION + (wide ? WIDE_VERSION : 0))
        .putInt(raw)
        .putInt(date)
        .putShort(keyBytes)
        .putShort(names.cycle())
        .putSeek(position, wide)
        .putSeek(position == BEGIN ? 0 : BEGIN, wide)
        .putString(names.className())
        .putString(names.name())
        .putString(names.title());
  }

  /** Writes the description of the classes, the list of keys, and last the file's header. */
  public void finish() throws IOException {
    Compression none = new Compression(Compression.Algorithm.NONE, 0);
    Names streamerNames = new Names("TList", "StreamerInfo", "Doubly linked list", 1);
    OutBuffer classes = new OutBuffer();
    new StreamerWriter(classes, new ObjectWriter(classes, keyBytes(streamerNames, isWide())))
        .write();
    Placed streamers = append(streamerNames, isWide(), new OutBuffer(), classes, compression);

    OutBuffer list = new OutBuffer().putInt(keys.size());
    keys.forEach(key -> list.put(key.array(), key.size()));
    Placed keyList = append(ownNames(), isWide(), new OutBuffer(), list, none);

    // The one free segment runs from the end of the file, which is the end of this very record.
    boolean wide = sink.position() + keyBytes(ownNames(), true) + 18 > WIDE_FROM;
    long end = sink.position() + keyBytes(ownNames(), wide) + (wide ? 18 : 10);
    OutBuffer segment =
        new OutBuffer()
            .putShort(wide ? WIDE_VERSION + 1 : 1)
            .putSeek(end, wide)
            .putSeek(wide ? end + WIDE_FROM : WIDE_FROM, wide);
    Placed free = append(ownNames(), wide, new OutBuffer(), segment, none);

    OutBuffer head = new OutBuffer().put("root".getBytes(US_ASCII), 4);
    head.putInt(VERSION + (wide ? 1_000_000 : 0)).putInt(BEGIN).putSeek(end, wide);
    head.putSeek(free.position(), wide).putInt(free.bytes()).putInt(1).putInt(nameBytes());
    head.putByte(wide ? 8 : 4).putInt(compression.setting());
    putId(head.putSeek(streamers.position(), wide).putInt(streamers.bytes()));
    sink.writeAt(0, head.array(), 0, head.size());
    writeDirectory(keyList, wide);
  }

  private void writeDirectory(Placed keyList, boolean wide) throws IOException {
    int keyBytes = keyBytes(ownNames(), false);
    int size = nameBytes() - keyBytes + DIRECTORY_BYTES;
    OutBuffer record =
        key(ownNames(), false, BEGIN, keyBytes, size, size).putString(name).putString("");
    record.putShort(5 + (wide ? WIDE_VERSION : 0)).putInt(date).putInt(date);
    record.putInt(keyList.bytes()).putInt(nameBytes());
    putId(record.putSeek(BEGIN, wide).putSeek(0, wide).putSeek(keyList.position(), wide));
    sink.writeAt(BEGIN, record.array(), 0, record.size());
  }

  private void putId(OutBuffer out) {
    out.putShort(1)
        .putSeek(id.getMostSignificantBits(), true)
        .putSeek(id.getLeastSignificantBits(), true);
  }
}
