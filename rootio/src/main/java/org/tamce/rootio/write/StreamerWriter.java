package org.tamce.rootio.write;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tamce.rootio.write.ClassTable.ClassDescription;
import org.tamce.rootio.write.ClassTable.MemberKind;
import org.tamce.rootio.write.ClassTable.WrittenMember;

/** Writes the record in which a file describes its classes. */
final class StreamerWriter {
  private static final int COUNTED_ARRAY = 40;
  private static final Set<String> DERIVED_FROM_OBJECT = Set.of("TObjArray", "TAxis");

  private final OutBuffer out;
  private final ObjectWriter objects;

  /** How TStreamerInfo has a member: the subclass of TStreamerElement, a code and a type name. */
  private record Element(String kind, int code, String typeName, String title) {}

  StreamerWriter(OutBuffer out, ObjectWriter objects) {
    this.out = out;
    this.objects = objects;
  }

  void write() {
    objects.writeList(
        ClassTable.all().stream()
            .<Runnable>map(
                found -> () -> objects.writeTagged("TStreamerInfo", () -> writeInfo(found)))
            .toList());
  }

  private void writeInfo(ClassDescription description) {
    List<Runnable> elements =
        description.members().stream()
            .<Runnable>map(member -> () -> writeElement(description, member))
            .toList();
    out.versioned(
        9,
        () -> {
          writeNamed(description.name(), "");
          out.putInt(description.checksum()).putInt(description.version());
          objects.writeTagged("TObjArray", () -> objects.writeObjectArray(elements));
        });
  }

  private void writeNamed(String name, String title) {
    objects.write(new NewObject("TNamed").set("fName", name).set("fTitle", title));
  }

  private void writeElement(ClassDescription owner, WrittenMember member) {
    Element element = element(member);
    boolean base = member.kind() == MemberKind.BASE;
    Runnable common =
        () -> {
          writeNamed(member.name(), element.title());
          out.putInt(element.code()).putInt(member.size()).putInt(0).putInt(0);
          // Of the five array lengths, the second doubles as a base class's checksum.
          out.putInt(0).putInt(base ? ClassTable.of(member.name()).checksum() : 0);
          out.putInt(0).putInt(0).putInt(0).putString(element.typeName());
        };
    Runnable whole =
        () -> {
          out.versioned(4, common);
          if (base) {
            out.putInt(ClassTable.of(member.name()).version());
          } else if (member.kind() == MemberKind.COUNTED) {
            ClassDescription counting = ClassTable.declaring(member.counter(), owner);
            out.putInt(counting.version()).putString(member.counter()).putString(counting.name());
          }
        };
    objects.writeTagged("TStreamer" + element.kind(), () -> out.versioned(base ? 3 : 2, whole));
  }

  private static Element element(WrittenMember member) {
    String type = member.type();
    return switch (member.kind()) {
      case BASE ->
          new Element(
              "Base", Map.of("TObject", 66, "TNamed", 67).getOrDefault(type, 0), "BASE", "");
      case BASIC ->
          new Element(
              "BasicType",
              member.basic().code(),
              Map.of("counter", "int", "bits", "unsigned int").getOrDefault(type, type),
              "");
      case COUNTED ->
          new Element(
              "BasicPointer",
              COUNTED_ARRAY + member.basic().code(),
              type + "*",
              "[" + member.counter() + "]");
      case STRING -> new Element("String", 65, type, "");
      case OBJECT ->
          DERIVED_FROM_OBJECT.contains(type)
              ? new Element("Object", 61, type, "")
              : new Element("ObjectAny", 62, type, "");
      case NEVER_NULL -> new Element("ObjectPointer", 63, type + "*", "->");
      case POINTER -> new Element("ObjectPointer", 64, type + "*", "");
    };
  }
}
