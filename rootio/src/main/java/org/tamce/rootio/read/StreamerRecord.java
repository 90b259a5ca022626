package org.tamce.rootio.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tamce.common.DataException;
import org.tamce.common.table.NumberType;
import org.tamce.common.table.Numbers;
import org.tamce.rootio.read.Streamers.ClassLayout;
import org.tamce.rootio.read.Streamers.Member;
import org.tamce.rootio.read.Streamers.Role;

/**
 * Reads the record that describes a file's classes. Its own classes are not described anywhere, so
 * their few members are known here, and {@link ObjectReader} reads it like any other.
 */
final class StreamerRecord {
  // TStreamerInfo's codes for the kinds of member.
  private static final int CHARACTERS = 7;
  static final int FIXED_ARRAY = 20;
  static final int COUNTED_ARRAY = 40;
  static final int OBJECT = 61;
  private static final int ANY = 62;
  private static final int OBJECT_IN_PLACE = 63;
  private static final int OBJECT_POINTER = 64;
  static final int STRING = 65;
  private static final int T_OBJECT = 66;
  private static final int T_NAMED = 67;
  private static final int ANY_IN_PLACE = 68;
  private static final int ANY_POINTER = 69;

  private StreamerRecord() {}

  static Streamers read(RootBuffer in) throws DataException {
    List<ClassLayout> layouts = new ArrayList<>();
    RootObject list = new ObjectReader(new Streamers(List.of()), in).readTopLevel("TList");
    for (RootObject info : list.items()) {
      if (info.className().equals("TStreamerInfo")) {
        List<Member> members = new ArrayList<>();
        for (RootObject element : info.objects("fElements")) {
          members.add(member(element));
        }
        layouts.add(
            new ClassLayout(
                info.text("fName"),
                (int) info.integer("fClassVersion"),
                (int) info.integer("fCheckSum"),
                members));
      }
    }
    return new Streamers(layouts);
  }

  static void readInfo(ObjectReader reader, RootBuffer in, RootObject into) throws DataException {
    reader.readInto("TNamed", into);
    into.put("fCheckSum", in.readNumbers(NumberType.INT32, 1));
    into.put("fClassVersion", in.readNumbers(NumberType.INT32, 1));
    into.put("fElements", reader.readPointer());
  }

  /** Reads any of TStreamerElement's subclasses, after its own header. */
  static void readElement(ObjectReader reader, RootBuffer in, RootObject into)
      throws DataException {
    if (into.className().equals("TStreamerSTLstring")) {
      Header.read(in);
    }
    Header header = Header.read(in);
    reader.readInto("TNamed", into);
    for (String name : List.of("fType", "fSize", "fArrayLength", "fArrayDim")) {
      into.put(name, in.readNumbers(NumberType.INT32, 1));
    }
    into.put(
        "fMaxIndex", in.readNumbers(NumberType.INT32, header.version() == 1 ? in.readInt() : 5));
    into.put("fTypeName", in.readString());
    header.skipRest(in);
    if (List.of("TStreamerBasicPointer", "TStreamerLoop").contains(into.className())) {
      in.take(4); // the version of the counter's class
      into.put("fCountName", in.readString());
    }
  }

  private static Member member(RootObject element) throws DataException {
    String name = element.text("fName");
    String typeName = element.text("fTypeName");
    if (element.className().equals("TStreamerBase")) {
      // A base class with the code -1 is not stored.
      boolean stored = element.integer("fType") >= 0;
      return stored
          ? new Member(name, TypeNames.parse(name), Role.BASE)
          : new Member(name, new StoredType.Fixed(new StoredType.Unknown(name), 0), Role.PLAIN);
    }
    List<Integer> dimensions = dimensions(element);
    if (element.className().startsWith("TStreamerSTL")) {
      StoredType type = TypeNames.parse(typeName.equals("BASE") ? name : typeName);
      return new Member(name, StoredType.arrayOf(inPlace(type), dimensions), Role.FRAMED);
    }
    if (element.className().equals("TStreamerLoop")) {
      StoredType loop =
          new StoredType.Loop(inPlace(TypeNames.parse(typeName)), element.text("fCountName"));
      return new Member(name, StoredType.arrayOf(loop, dimensions), Role.FRAMED);
    }
    int code = (int) element.integer("fType");
    if (code < OBJECT) {
      return new Member(name, basic(element, code, dimensions), Role.PLAIN);
    }
    // An array adds to the code, but not in every writer's files.
    int single = code > ANY_POINTER + 2 ? code - FIXED_ARRAY : code;
    StoredType type = TypeNames.parse(typeName);
    return switch (single) {
      case OBJECT, ANY, OBJECT_IN_PLACE, ANY_IN_PLACE ->
          new Member(name, StoredType.arrayOf(inPlace(type), dimensions), Role.PLAIN);
      case OBJECT_POINTER, ANY_POINTER ->
          new Member(
              name,
              StoredType.arrayOf(new StoredType.Pointer(inPlace(type)), dimensions),
              Role.PLAIN);
      case STRING, T_OBJECT, T_NAMED ->
          new Member(
              name,
              StoredType.arrayOf(type, dimensions),
              dimensions.isEmpty() ? Role.PLAIN : Role.FRAMED);
      default -> new Member(name, new StoredType.Unknown(typeName), Role.FRAMED);
    };
  }

  private static StoredType inPlace(StoredType type) {
    return type instanceof StoredType.Pointer pointer ? pointer.target() : type;
  }

  private static StoredType basic(RootObject element, int code, List<Integer> dimensions)
      throws DataException {
    if (code == CHARACTERS) {
      return new StoredType.Characters();
    }
    String typeName = element.text("fTypeName");
    Optional<Encoding> encoding =
        typeName.equals("Bool_t") || typeName.equals("bool")
            ? Optional.of(Encoding.plain(NumberType.BOOL))
            : TypeNames.basic(code % FIXED_ARRAY, element.text("fTitle"));
    if (encoding.isEmpty()) {
      return new StoredType.Unknown(typeName);
    }
    return code > COUNTED_ARRAY
        ? new StoredType.Counted(encoding.get(), element.text("fCountName"), dimensions)
        : StoredType.arrayOf(new StoredType.Numeric(encoding.get()), dimensions);
  }

  private static List<Integer> dimensions(RootObject element) throws DataException {
    Numbers lengths = element.numbers("fMaxIndex");
    List<Integer> dimensions = new ArrayList<>();
    for (int i = 0; i < Math.min(element.integer("fArrayDim"), Math.min(lengths.count(), 5)); i++) {
      dimensions.add((int) Math.max(0, lengths.integer(i)));
    }
    return dimensions;
  }
}
