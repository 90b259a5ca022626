package org.tamce.rootio.write;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tamce.rootio.write.ClassTable.ClassDescription;
import org.tamce.rootio.write.ClassTable.WrittenMember;

/** Streams the objects of one record, as {@link ClassTable} describes them. */
final class ObjectWriter {
  private static final int NEW_CLASS = -1;
  private static final int CLASS_TAG = 0x8000_0000;
  private static final int TAG_OFFSET = 2;

  /** The bits of TObject for an object that is on the heap and not deleted. */
  private static final int LIVE_OBJECT = 0x0300_0000;

  private final OutBuffer out;
  private final int keyBytes;
  private final Map<String, Integer> classTags = new HashMap<>();
  private final Map<NewObject, Integer> objectTags = new HashMap<>();

  /** Tags count from the start of the key, so its size must be known first. */
  ObjectWriter(OutBuffer out, int keyBytes) {
    this.out = out;
    this.keyBytes = keyBytes;
  }

  void write(NewObject object) {
    writeAs(object.className(), object);
  }

  private void writeAs(String className, NewObject object) {
    ClassDescription description = ClassTable.of(className);
    switch (className) {
      case "TObject" -> writeObjectHeader();
      case "TList" -> writeList(List.of());
      case "TArrayD" -> writeArray(object.get("fArray", double[].class, new double[0]));
      default -> {
        // A class that is not ROOT's own kind has no version, and gives its checksum instead.
        boolean foreign = className.contains("::");
        out.versioned(
            foreign ? 0 : description.version(),
            () -> {
              if (foreign) {
                out.putInt(description.checksum());
              }
              description.members().forEach(member -> writeMember(member, object));
            });
      }
    }
  }

  private void writeObjectHeader() {
    out.putShort(1).putInt(0).putInt(LIVE_OBJECT);
  }

  private void writeMember(WrittenMember member, NewObject owner) {
    String name = member.name();
    switch (member.kind()) {
      case BASE -> writeAs(name, owner);
      case BASIC -> out.putNumber(member.basic().type(), owner.get(name, Number.class, 0));
      case STRING -> out.putString(owner.get(name, String.class, ""));
      case POINTER -> {
        if (owner.has(name)) {
          writePointer(owner.get(name, NewObject.class, owner));
        } else {
          out.putInt(0);
        }
      }
      case NEVER_NULL -> writeList(List.of());
      case OBJECT -> writeInPlace(member, owner);
      case COUNTED -> writeCounted(member, owner.get(name, Object.class, new long[0]));
    }
  }

  private void writeCounted(WrittenMember member, Object array) {
    List<? extends Number> values =
        array instanceof double[] reals
            ? Arrays.stream(reals).boxed().toList()
            : Arrays.stream((long[]) array).boxed().toList();
    out.putByte(values.isEmpty() ? 0 : 1);
    values.forEach(value -> out.putNumber(member.basic().type(), value));
  }

  private void writeInPlace(WrittenMember member, NewObject owner) {
    if (member.type().startsWith("TArray")) {
      writeArray(owner.get(member.name(), double[].class, new double[0]));
    } else if (member.type().equals("TObjArray")) {
      List<?> items = owner.get(member.name(), List.class, List.of());
      writeObjectArray(
          items.stream().<Runnable>map(item -> () -> writePointer((NewObject) item)).toList());
    } else {
      write(owner.get(member.name(), NewObject.class, new NewObject(member.type())));
    }
  }

  private void writeArray(double[] values) {
    out.putInt(values.length);
    Arrays.stream(values).forEach(value -> out.room(Double.BYTES).putDouble(value));
  }

  /** Writes a TObjArray, given what writes each of its pointers. */
  void writeObjectArray(List<Runnable> pointers) {
    out.versioned(
        3,
        () -> {
          writeObjectHeader();
          out.putString("").putInt(pointers.size()).putInt(0);
          pointers.forEach(Runnable::run);
        });
  }

  /** Writes a TList, given what writes each of its pointers. */
  void writeList(List<Runnable> pointers) {
    out.versioned(
        5,
        () -> {
          writeObjectHeader();
          out.putString("").putInt(pointers.size());
          for (Runnable pointer : pointers) {
            pointer.run();
            out.putString("");
          }
        });
  }

  /** An object is written once; later pointers to it give its position. */
  private void writePointer(NewObject object) {
    Integer earlier = objectTags.putIfAbsent(object, tag());
    if (earlier == null) {
      writeTagged(object.className(), () -> write(object));
    } else {
      out.putInt(earlier);
    }
  }

  /** Writes an object behind the name of its class. */
  void writeTagged(String className, Runnable content) {
    out.counted(
        () -> {
          Integer earlier = classTags.putIfAbsent(className, tag());
          if (earlier == null) {
            out.putInt(NEW_CLASS).put(className.getBytes(US_ASCII), className.length()).putByte(0);
          } else {
            out.putInt(earlier | CLASS_TAG);
          }
          content.run();
        });
  }

  private int tag() {
    return keyBytes + out.size() + TAG_OFFSET;
  }
}
