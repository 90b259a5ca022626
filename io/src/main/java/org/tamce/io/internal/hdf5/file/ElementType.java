package org.tamce.io.internal.hdf5.file;

import static org.tamce.io.internal.hdf5.file.FileBytes.check;

import io.jhdf.Utils;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.tamce.common.table.NumberType;

/**
 * The type of a dataset's elements, from a datatype message of version 1 to 5.
 *
 * @param size of an element, in bytes
 */
record ElementType(int size, List<ElementPart> members) {
  private static final int DEEPEST = 64;

  /** Reads a type, and leaves the buffer after it. */
  static ElementType read(ByteBuffer in, int depth) {
    int start = in.getInt();
    int size = in.getInt();
    int version = start >> 4 & 15;
    int bits = start >>> 8;
    check(version >= 1 && version <= 5 && size > 0 && depth < DEEPEST, "its type is not valid");
    List<ElementPart> members =
        switch (start & 15) {
          case 0 -> List.of(integer(in, size, bits, (bits & 8) != 0));
          case 1 -> List.of(floating(in, size, bits));
          case 2 -> skipped(in, 2, "dates");
          case 3 -> skipped(in, 0, "text");
          case 4 -> List.of(integer(in, size, bits, false));
          case 5 -> skipped(in, bits & 0xff, "opaque bytes");
          case 6 -> record(in, version, bits & 0xffff, size, depth);
          case 7 -> skipped(in, 0, "references");
          case 8 -> enumeration(in, version, bits & 0xffff, depth);
          case 9 -> List.of(sequence(read(in, depth + 1), (bits & 15) == 1));
          case 10 -> array(in, version, depth);
          case 11 -> complex(read(in, depth + 1));
          default -> skipped(in, in.remaining(), "values of an unknown type");
        };
    check(!members.isEmpty(), "its type is empty");
    for (ElementPart member : members) {
      check(member.offset() >= 0 && member.bytes() <= size - member.offset(), "its type overflows");
    }
    return new ElementType(size, members);
  }

  private static List<ElementPart> skipped(ByteBuffer in, int bytes, String content) {
    in.position(in.position() + bytes);
    return List.of(ElementPart.other(content));
  }

  private static ByteOrder order(int bits) {
    return (bits & 1) == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
  }

  private static ElementPart integer(ByteBuffer in, int size, int bits, boolean signed) {
    int shift = in.getChar();
    int precision = in.getChar();
    String label = (signed ? "int" : "uint") + precision;
    return Arrays.stream(NumberType.values())
        .filter(type -> type.label().equals(label) && type.size() == size && shift == 0)
        .findFirst()
        .map(type -> ElementPart.numbers(type, order(bits)))
        .orElseGet(() -> ElementPart.other("integers of " + precision + " bits"));
  }

  private static ElementPart floating(ByteBuffer in, int size, int bits) {
    int exponentBits = in.get(in.position() + 5);
    int mantissaBits = in.get(in.position() + 7);
    in.position(in.position() + 12);
    boolean vax = (bits & 64) != 0;
    if (!vax && size == 4 && exponentBits == 8 && mantissaBits == 23) {
      return ElementPart.numbers(NumberType.FLOAT32, order(bits));
    }
    return !vax && size == 8 && exponentBits == 11 && mantissaBits == 52
        ? ElementPart.numbers(NumberType.FLOAT64, order(bits))
        : ElementPart.other("floating-point numbers other than float32 and float64");
  }

  private static List<ElementPart> record(
      ByteBuffer in, int version, int count, int size, int depth) {
    List<ElementPart> members = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      String name = name(in, version);
      int width = version < 3 ? 4 : (39 - Integer.numberOfLeadingZeros(size)) / 8;
      int offset = Utils.readBytesAsUnsignedInt(in, width);
      List<Integer> shape = List.of();
      if (version == 1) {
        int rank = in.get();
        shape = lengths(in.position(in.position() + 11), 4).subList(0, rank);
      }
      ElementType type = read(in, depth + 1);
      for (ElementPart member : shape.isEmpty() ? type.members() : List.of(repeated(type, shape))) {
        members.add(member.within(name, offset));
      }
    }
    return members;
  }

  /** Before version 3, a name is padded to a multiple of 8 bytes. */
  private static String name(ByteBuffer in, int version) {
    int start = in.position();
    String name = Utils.readUntilNull(in);
    if (version < 3) {
      in.position(start + (in.position() - start + 7) / 8 * 8);
    }
    return name;
  }

  private static List<Integer> lengths(ByteBuffer in, int count) {
    List<Integer> lengths = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      lengths.add(in.getInt());
    }
    return lengths;
  }

  /** h5py stores a bool as an enumeration. */
  private static List<ElementPart> enumeration(ByteBuffer in, int version, int count, int depth) {
    ElementType base = read(in, depth + 1);
    List<String> names = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      names.add(name(in, version));
    }
    in.position(in.position() + Math.multiplyExact(count, base.size()));
    return base.size() == 1 && names.equals(List.of("FALSE", "TRUE"))
        ? List.of(ElementPart.numbers(NumberType.BOOL, ByteOrder.LITTLE_ENDIAN))
        : base.members();
  }

  private static ElementPart sequence(ElementType base, boolean text) {
    ElementPart item = base.members().get(0);
    if (text || !item.isScalar()) {
      return ElementPart.other(text ? "text" : "lists of something other than numbers");
    }
    return new ElementPart("", 0, item.type(), item.order(), List.of(), true, "");
  }

  private static List<ElementPart> array(ByteBuffer in, int version, int depth) {
    int rank = Byte.toUnsignedInt(in.get());
    boolean old = version < 3;
    List<Integer> shape = lengths(in.position(in.position() + (old ? 3 : 0)), rank);
    in.position(in.position() + (old ? 4 * rank : 0));
    return List.of(repeated(read(in, depth + 1), shape));
  }

  private static ElementPart repeated(ElementType base, List<Integer> outer) {
    check(outer.stream().allMatch(length -> length > 0), "an array in its type has no length");
    ElementPart item = base.members().get(0);
    if (!item.path().isEmpty()) {
      return ElementPart.other("arrays of records");
    }
    List<Integer> shape = Stream.concat(outer.stream(), item.shape().stream()).toList();
    return new ElementPart(
        "", 0, item.type(), item.order(), shape, item.variable(), item.obstacle());
  }

  /** The names are those that h5py gives the parts where it stores them as a record. */
  private static List<ElementPart> complex(ElementType part) {
    ElementPart number = part.members().get(0);
    return List.of(number.within("r", 0), number.within("i", part.size()));
  }
}
