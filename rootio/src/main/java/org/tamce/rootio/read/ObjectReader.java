package org.tamce.rootio.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tamce.common.DataException;
import org.tamce.common.table.NumberType;
import org.tamce.common.table.Numbers;
import org.tamce.rootio.read.Streamers.ClassLayout;
import org.tamce.rootio.read.Streamers.Member;
import org.tamce.rootio.read.Streamers.Role;

/**
 * Turns the bytes of one record, or of one entry, into values by following the file's streamers.
 *
 * <p>An object that cannot be read is skipped by its byte count and keeps the reason, so that it
 * costs only those who ask for its members.
 */
final class ObjectReader {
  /** 64 levels of branches, each of which is an object, its base class and a collection. */
  private static final int DEEPEST = 4 * 64;

  private static final int NEW_CLASS = -1;
  private static final int TAG_OFFSET = 2;

  private final Streamers streamers;
  private final RootBuffer in;
  private final Map<Integer, Object> byPosition = new HashMap<>();
  private int depth;

  /** Bounds the work that a corrupt description can ask of a few bytes. */
  private long stepsLeft;

  ObjectReader(Streamers streamers, RootBuffer in) {
    this.streamers = streamers;
    this.in = in;
    stepsLeft = 10_000 + 8L * in.remaining();
  }

  RootObject readTopLevel(String className) throws DataException {
    RootObject object = new RootObject(className);
    // The record's own object has no tag before it, and is referred to as number 1.
    byPosition.put(1 - TAG_OFFSET - in.keyLength(), object);
    readInto(className, object);
    return object;
  }

  Object read(StoredType type, RootObject owner) throws DataException {
    if (type instanceof StoredType.Numeric numeric) {
      return numeric.encoding().read(in, 1);
    }
    if (type instanceof StoredType.Fixed fixed) {
      return readMany(fixed.element(), fixed.length(), owner);
    }
    if (type instanceof StoredType.Sequence sequence) {
      return readMany(sequence.element(), in.readInt(), owner);
    }
    if (type instanceof StoredType.Counted counted) {
      return readCounted(counted, owner);
    }
    if (type instanceof StoredType.Loop loop) {
      return readMany(loop.element(), owner.integer(loop.counter()), owner);
    }
    if (type instanceof StoredType.Pair pair) {
      return readPair(pair.className());
    }
    if (type instanceof StoredType.RootArray array) {
      return array.encoding().read(in, in.readInt());
    }
    if (type instanceof StoredType.StringType) {
      return in.readString();
    }
    if (type instanceof StoredType.Characters) {
      return in.text(in.readInt());
    }
    if (type instanceof StoredType.Instance instance) {
      RootObject object = new RootObject(instance.className());
      readInto(instance.className(), object);
      return object;
    }
    if (type instanceof StoredType.Unknown unknown) {
      throw new DataException("the type " + unknown.name() + " cannot be read");
    }
    return readPointer();
  }

  Object readMany(StoredType element, long count, RootObject owner) throws DataException {
    if (element instanceof StoredType.Numeric numeric) {
      return numeric.encoding().read(in, count);
    }
    List<Object> items = new ArrayList<>();
    for (int left = in.checkCount(count); left > 0; left--) {
      step();
      items.add(read(element, owner));
    }
    return items;
  }

  private RootObject readPair(String className) throws DataException {
    RootObject pair = new RootObject(className);
    enter();
    try {
      for (Member member : streamers.find(className, 1, 0).members()) {
        pair.put(member.name(), read(member.type(), pair));
      }
    } finally {
      depth--;
    }
    return pair;
  }

  private Object readCounted(StoredType.Counted counted, RootObject owner) throws DataException {
    int present = in.readUnsignedByte();
    // Branches of the oldest layout say here, and not in their streamer, that seeks are wide.
    boolean wide = present == 2 && counted.counter().equals("fMaxBaskets");
    Encoding encoding = wide ? Encoding.plain(NumberType.INT64) : counted.encoding();
    return readRows(
        encoding, counted.dimensions(), present == 0 ? 0 : owner.integer(counted.counter()));
  }

  /** Reads a run of numbers for each element of an array, or one if there are no dimensions. */
  Object readRows(Encoding encoding, List<Integer> dimensions, long length) throws DataException {
    if (dimensions.isEmpty()) {
      return encoding.read(in, length);
    }
    List<Object> rows = new ArrayList<>();
    while (rows.size() < dimensions.get(0)) {
      step();
      rows.add(readRows(encoding, dimensions.subList(1, dimensions.size()), length));
    }
    return rows;
  }

  /** Reads an object of a known class, or a base class's part of one. */
  void readInto(String className, RootObject into) throws DataException {
    enter();
    try {
      if (!CustomStreamers.readBare(className, in, into)) {
        readBehindHeader(className, Header.read(in), into);
      }
    } finally {
      depth--;
    }
  }

  private void readBehindHeader(String className, Header header, RootObject into)
      throws DataException {
    try {
      if (CustomStreamers.read(className, header, this, in, into)) {
        header.skipRest(in);
        return;
      }
      readMembers(streamers.find(className, header.version(), header.checksum()), into);
      if (header.end() >= 0 && header.end() != in.position()) {
        throw new DataException("its members do not fill its byte count");
      }
    } catch (DataException e) {
      if (header.end() < 0 || !className.equals(into.className())) {
        throw e;
      }
      into.fail(e);
      header.skipRest(in);
    }
  }

  void readMembers(ClassLayout layout, RootObject into) throws DataException {
    for (Member member : layout.members()) {
      if (member.role() == Role.BASE && member.type() instanceof StoredType.Instance) {
        readInto(member.name(), into);
      } else if (member.role() == Role.BASE) {
        into.put(member.name(), read(member.type(), into));
      } else {
        readMember(member, List.of(into));
      }
    }
  }

  /**
   * Reads elements that are stored as all their first members, then all their second, and so on.
   */
  List<RootObject> readMemberwise(String className, Header version, int count)
      throws DataException {
    List<RootObject> objects = newObjects(className, count);
    if (count > 0) {
      readAcross(streamers.find(className, version.version(), version.checksum()), objects);
    }
    return objects;
  }

  List<RootObject> newObjects(String className, long count) throws DataException {
    List<RootObject> objects = new ArrayList<>();
    for (int left = in.checkCount(count); left > 0; left--) {
      step();
      objects.add(new RootObject(className));
    }
    return objects;
  }

  private void readAcross(ClassLayout layout, List<RootObject> objects) throws DataException {
    enter();
    try {
      for (Member member : layout.members()) {
        readMember(member, objects);
      }
    } finally {
      depth--;
    }
  }

  /** Reads one member of each of some objects. */
  void readMember(Member member, List<RootObject> objects) throws DataException {
    step();
    if (member.role() == Role.FRAMED) {
      readFramed(member, objects);
    } else if (member.role() == Role.BASE && member.type() instanceof StoredType.Instance) {
      readBase(member.name(), objects);
    } else if (member.role() == Role.BASE && member.type() instanceof StoredType.RootArray array) {
      // Member by member, a TArray is a length and a pointer, and not in its own format.
      Numbers lengths = in.readNumbers(NumberType.INT32, objects.size());
      for (int i = 0; i < objects.size(); i++) {
        long length = in.readUnsignedByte() == 0 ? 0 : lengths.integer(i);
        objects.get(i).put(member.name(), array.encoding().read(in, length));
      }
    } else {
      for (RootObject object : objects) {
        step();
        object.put(member.name(), read(member.type(), object));
      }
    }
  }

  private void readBase(String name, List<RootObject> objects) throws DataException {
    if (name.equals("TObject") || name.equals("TNamed")) {
      for (RootObject object : objects) {
        readInto(name, object);
      }
      return;
    }
    readAcross(
        streamers
            .newest(name)
            .orElseThrow(() -> new DataException("the file does not describe the class " + name)),
        objects);
  }

  private void readFramed(Member member, List<RootObject> objects) throws DataException {
    Header header = Header.read(in);
    try {
      Header version = header.memberwise() ? Header.readElementVersion(in) : header;
      for (RootObject object : objects) {
        step();
        object.put(
            member.name(),
            header.memberwise() ? readSplit(member.type(), version) : read(member.type(), object));
      }
      if (header.end() >= 0 && header.end() != in.position()) {
        throw new DataException("its length does not match its byte count");
      }
    } catch (DataException e) {
      if (header.end() < 0) {
        throw e;
      }
      RootObject unreadable = new RootObject("collection");
      unreadable.fail(e);
      objects.forEach(object -> object.put(member.name(), unreadable));
      header.skipRest(in);
    }
  }

  private Object readSplit(StoredType type, Header version) throws DataException {
    if (type instanceof StoredType.Sequence sequence
        && sequence.element() instanceof StoredType.Instance element) {
      return readMemberwise(element.className(), version, in.readInt());
    }
    if (type instanceof StoredType.Sequence sequence
        && sequence.element() instanceof StoredType.Pair pair) {
      return readMemberwise(pair.className(), version, in.readInt());
    }
    if (type instanceof StoredType.Fixed fixed) {
      List<Object> items = new ArrayList<>();
      for (int left = in.checkCount(fixed.length()); left > 0; left--) {
        items.add(readSplit(fixed.element(), version));
      }
      return items;
    }
    throw new DataException("it is a kind of collection that cannot be read");
  }

  /** Reads an object with the name of its class, a reference to an earlier one, or null. */
  Object readPointer() throws DataException {
    int start = in.position();
    int first = in.readInt();
    boolean counted = first != NEW_CLASS && (first & Header.BYTE_COUNT) != 0;
    if (first == 0) {
      return RootObject.NONE;
    }
    int end = counted ? in.position() + in.checkCount(first & ~Header.BYTE_COUNT) : -1;
    // ROOT puts no byte count before a reference, but groot does.
    int tag = counted ? in.readInt() : first;
    if (tag > 0) {
      return byPosition.getOrDefault(tag - TAG_OFFSET - in.keyLength(), skipped());
    }
    String className = readClassName(tag);
    RootObject object = new RootObject(className);
    Object value = object;
    byPosition.put(start, object);
    try {
      if (className.startsWith("TArray")
          && TypeNames.parse(className) instanceof StoredType.RootArray array) {
        value = read(array, object);
        byPosition.put(start, value);
      } else {
        readInto(className, object);
      }
    } catch (DataException e) {
      if (!counted) {
        throw e;
      }
      object.fail(e);
    }
    in.seek(counted ? end : in.position());
    return value;
  }

  private static RootObject skipped() {
    RootObject object = new RootObject("reference");
    object.fail(new DataException("it points to an object that could not be read"));
    return object;
  }

  /** A class's name is spelled out once; later tags give the position of that spelling. */
  private String readClassName(int tag) throws DataException {
    if (tag == NEW_CLASS) {
      return in.readZeroTerminated();
    }
    int resume = in.position();
    in.seek((long) (tag & Integer.MAX_VALUE) - TAG_OFFSET - in.keyLength());
    if (in.readInt() != NEW_CLASS) {
      throw new DataException("the class tag before byte " + resume + " is corrupt");
    }
    String name = in.readZeroTerminated();
    in.seek(resume);
    return name;
  }

  private void enter() throws DataException {
    step();
    if (depth == DEEPEST) {
      throw new DataException("its objects are nested past the limit of 64 levels");
    }
    depth++;
  }

  private void step() throws DataException {
    if (--stepsLeft < 0) {
      throw new DataException("its description asks for more objects than its bytes can hold");
    }
  }
}
