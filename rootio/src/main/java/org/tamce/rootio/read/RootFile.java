package org.tamce.rootio.read;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.tamce.common.DataException;
import org.tamce.common.Notices;
import org.tamce.common.Problems;
import org.tamce.common.bytes.ByteSource;
import org.tamce.common.table.Table;

/** A ROOT file: its folders, their keys, and the objects behind them. For one thread. */
public final class RootFile implements AutoCloseable {
  /** What is read at least for a key, whose stated length may be too small. */
  static final int USUAL_KEY_BYTES = 256;

  private static final int WIDE_FILE = 1_000_000;
  private static final int LONGEST_KEY = Short.MAX_VALUE;
  private static final int DEEPEST_FOLDER = 64;

  private final ByteSource source;
  private final Notices notices;
  private final Set<String> warnings = new HashSet<>();
  private final Decompressor decompressor = new Decompressor();
  private final ReadAhead readAhead = new ReadAhead();
  private final int version;
  private final List<Item> items = new ArrayList<>();
  private final Set<Long> visited = new HashSet<>();
  private long streamerPosition;
  private @Nullable Streamers streamers;

  /**
   * One cycle of an object.
   *
   * @param path its name, after those of its folders
   * @param newest whether no other cycle of it is later
   */
  public record Item(String path, Key key, boolean newest) {}

  private interface Folders {
    List<Key> keysIn(Key folder) throws IOException;
  }

  /** Reads a file's list of contents. The source stays the caller's to close. */
  public RootFile(ByteSource source, Notices notices) throws IOException {
    this.source = source;
    this.notices = notices;
    if (!source.holds(0, "root")) {
      throw new DataException("it is not a ROOT file");
    }
    RootBuffer in = new RootBuffer(source.read(4, 60), 0);
    int stated = in.readInt();
    version = stated % WIDE_FILE;
    boolean wide = stated >= WIDE_FILE;
    int begin = in.readInt();
    long end = in.readSeek(wide);
    in.take(wide ? 16 : 12); // the list of free space
    int nameBytes = in.readInt();
    in.take(5); // the width of a position, and the compression setting
    streamerPosition = in.readSeek(wide);
    long keysPosition = keysPosition((long) begin + nameBytes);
    if (keysPosition <= begin || end > source.size()) {
      recover(begin, end);
      return;
    }
    list("", keysAt(keysPosition), 0, this::keysInClosed);
    if (end < source.size() && Recovery.startsRecord(source, end)) {
      notices.damage(
          "it was never closed, or is still being written; it is read as last saved, and the "
              + (source.size() - end)
              + " bytes after offset "
              + end
              + " are left out");
    }
  }

  private void recover(int begin, long end) throws IOException {
    Recovery recovery = new Recovery(source, begin);
    streamerPosition = recovery.streamerPosition();
    list("", recovery.keysIn(begin), 0, folder -> recovery.keysIn(folder.position()));
    String cause =
        end > source.size()
            ? "it is cut short at offset " + source.size() + " of " + end
            : "it was never closed";
    if (items.isEmpty()) {
      throw new DataException(
          cause
              + ", and no object was saved in it; without a saved tree, ROOT cannot read its"
              + " baskets either");
    }
    notices.damage(
        cause
            + "; "
            + "its keys were recovered up to offset "
            + recovery.end()
            + ", and entries after a tree's last AutoSave are lost");
  }

  private long keysPosition(long directoryHeader) throws IOException {
    RootBuffer in = new RootBuffer(source.readUpTo(directoryHeader, 42), 0);
    boolean wide = in.readShort() > Key.WIDE;
    in.take(wide ? 32 : 24); // two dates, two sizes, and its own and its parent's position
    return in.readSeek(wide);
  }

  private List<Key> keysInClosed(Key folder) throws IOException {
    try {
      long position = keysPosition(folder.position() + folder.keyBytes());
      return position == 0 ? List.of() : keysAt(position);
    } catch (DataException e) {
      notices.warning("the folder " + folder.name() + " cannot be listed: " + e.getMessage());
      return List.of();
    }
  }

  private List<Key> keysAt(long position) throws IOException {
    try {
      Key header = keyAt(source, position);
      Decompressor.checkSizes(header);
      // Some writers understate the size of this record, so the read goes a little further.
      RootBuffer in =
          new RootBuffer(source.readUpTo(position, header.totalBytes() + LONGEST_KEY), 0);
      Key.read(in);
      List<Key> keys = new ArrayList<>();
      for (int count = in.readCount(); count > 0; count--) {
        keys.add(Key.read(in));
      }
      return keys;
    } catch (DataException e) {
      throw Problems.within("the list of keys at offset " + position, e);
    }
  }

  static Key keyAt(ByteSource source, long position) throws IOException {
    int keyBytes = source.read(position, 16).getShort(14);
    return Key.read(
        new RootBuffer(source.readUpTo(position, Math.max(keyBytes, USUAL_KEY_BYTES)), 0));
  }

  private void list(String prefix, List<Key> keys, int depth, Folders folders) throws IOException {
    if (depth > DEEPEST_FOLDER) {
      throw new DataException("its folders are nested past the limit of 64 levels");
    }
    Map<String, Key> newest = new HashMap<>();
    keys.forEach(key -> newest.merge(key.name(), key, (a, b) -> b.cycle() > a.cycle() ? b : a));
    for (Key key : keys) {
      items.add(new Item(prefix + key.name(), key, key.equals(newest.get(key.name()))));
      if (key.isDirectory() && visited.add(key.position())) {
        list(prefix + key.name() + "/", folders.keysIn(key), depth + 1, folders);
      }
    }
  }

  /** Returns the version of ROOT that the file claims, as in 6.20/04. */
  public String version() {
    return String.format(
        Locale.ROOT, "%d.%02d/%02d", version / 10_000, version / 100 % 100, version % 100);
  }

  /** Returns every key of every folder. */
  public List<Item> items() {
    return items;
  }

  /** Returns whether an item is a TTree, or of a class derived from it. */
  public boolean isTree(Item item) throws IOException {
    String name = item.key().className();
    return name.equals("TTree")
        || (!item.key().isDirectory() && streamers().inherits(name, "TTree"));
  }

  /** Reads a tree's description; no basket is read until a column is. */
  public Table tree(Item item) throws IOException {
    try {
      return new TreeReader(this, streamers()).read(item.path(), object(item));
    } catch (DataException e) {
      throw Problems.within("tree " + item.path(), e);
    }
  }

  /** Returns whether an item is of a class, or of one derived from it. */
  public boolean isA(Item item, String className) throws IOException {
    return streamers().inherits(item.key().className(), className);
  }

  /**
   * Returns objects as the entries of an unsplit branch.
   *
   * @param className the class of the objects
   * @param objects gives an entry's object; where there is none, the entry's arrays are empty
   */
  public Table branchOf(
      String path, String className, int entries, IntFunction<Optional<Item>> objects)
      throws IOException {
    ObjectBranch.EntryCursor cursor =
        entry -> {
          Optional<Item> item = objects.apply((int) entry);
          return item.isPresent() ? object(item.get()) : RootObject.NONE;
        };
    ObjectBranch branch = new ObjectBranch(new StoredType.Instance(className), () -> cursor);
    return MemberColumns.of(this, branch, path, entries);
  }

  /** Reads any object that the file describes. */
  public RootObject object(Item item) throws IOException {
    return new ObjectReader(streamers(), content(item.key().position()))
        .readTopLevel(item.key().className());
  }

  /** Returns the bytes of an object, unpacked. */
  public ByteBuffer contentOf(Item item) throws IOException {
    return content(item.key().position()).rest();
  }

  Streamers streamers() throws IOException {
    if (streamers == null) {
      try {
        streamers =
            streamerPosition == 0
                ? new Streamers(List.of())
                : StreamerRecord.read(content(streamerPosition));
      } catch (DataException e) {
        throw Problems.within("the description of its classes", e);
      }
    }
    return streamers;
  }

  private RootBuffer content(long position) throws IOException {
    try {
      Key key = keyAt(source, position);
      Decompressor.checkSizes(key);
      byte[] record = source.read(position, key.totalBytes()).array();
      return new RootBuffer(
          decompressor.unpack(key, record, new Decompressor.Memory()), key.keyBytes());
    } catch (DataException e) {
      throw Problems.within("the record at offset " + position, e);
    }
  }

  /** Warns, however often a tree is read, only once. */
  void warnOnce(String message) {
    if (warnings.add(message)) {
      notices.warning(message);
    }
  }

  /** Returns the file's bytes. */
  public ByteSource source() {
    return source;
  }

  /** Returns the decompressor of the thread that reads. */
  public Decompressor decompressor() {
    return decompressor;
  }

  @Override
  public void close() {
    decompressor.close();
  }

  /** Returns the baskets that other threads may unpack. */
  public ReadAhead readAhead() {
    return readAhead;
  }
}
