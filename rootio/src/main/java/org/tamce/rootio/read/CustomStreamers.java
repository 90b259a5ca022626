package org.tamce.rootio.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tamce.common.DataException;
import org.tamce.common.table.NumberType;

/** The few classes of ROOT that write themselves, so that no streamer describes their bytes. */
final class CustomStreamers {
  /** The name under which a TClonesArray keeps the class of its elements. */
  static final String ELEMENT_CLASS = "element class";

  private static final Set<String> COLLECTIONS =
      Set.of("TClonesArray", "TObjArray", "TList", "THashList");

  private CustomStreamers() {}

  /** Returns whether a class is read as a list of objects, whatever its streamer says. */
  static boolean isCollection(String className) {
    return COLLECTIONS.contains(className);
  }

  /** Returns whether a class only refers to objects that are stored elsewhere. */
  static boolean isReference(String className) {
    return className.equals("TRef") || className.equals("TRefArray");
  }

  /** Reads a class that has no header, and returns false for any other. */
  static boolean readBare(String className, RootBuffer in, RootObject into) throws DataException {
    switch (className) {
      case "TObject" -> readObject(in, into);
      case "TRef" -> {
        readObject(in, into);
        in.take(2); // the process id
      }
      case "TDatime" -> into.put("fDatime", in.readNumbers(NumberType.UINT32, 1));
      case "TBasket" -> into.put("content", Basket.readEmbedded(in));
      default -> {
        return false;
      }
    }
    return true;
  }

  /** Reads a class after its header, and returns false for one that streamers describe. */
  static boolean read(
      String className, Header header, ObjectReader reader, RootBuffer in, RootObject into)
      throws DataException {
    switch (className) {
      case "TNamed" -> {
        readObject(in, into);
        into.put("fName", in.readString());
        into.put("fTitle", in.readString());
      }
      case "TTreeIndex" -> readIndexNames(in, into);
      case "TObjArray" -> readArray(reader, in, into);
      case "TList", "THashList" -> readList(reader, in, into);
      case "TClonesArray" -> readClones(header, reader, in, into);
      case "TStreamerInfo" -> StreamerRecord.readInfo(reader, in, into);
      default -> {
        if (!className.startsWith("TStreamer")) {
          return false;
        }
        StreamerRecord.readElement(reader, in, into);
      }
    }
    return true;
  }

  private static void readObject(RootBuffer in, RootObject into) throws DataException {
    Header.read(in);
    into.put("fUniqueID", in.readNumbers(NumberType.UINT32, 1));
    into.put("fBits", Encoding.objectBits().read(in, 1));
  }

  /** The keys that follow the names are passed over: the tree's own branches hold them too. */
  private static void readIndexNames(RootBuffer in, RootObject into) throws DataException {
    Header.read(in).skipRest(in); // the base class
    into.put("fMajorName", in.readString());
    into.put("fMinorName", in.readString());
  }

  private static void readArray(ObjectReader reader, RootBuffer in, RootObject into)
      throws DataException {
    readObject(in, into);
    in.readString();
    int count = in.readCount();
    in.take(4); // the lower bound
    List<Object> items = new ArrayList<>();
    while (items.size() < count) {
      items.add(reader.readPointer());
    }
    into.put(RootObject.ITEMS, items);
  }

  private static void readList(ObjectReader reader, RootBuffer in, RootObject into)
      throws DataException {
    readObject(in, into);
    in.readString();
    List<Object> items = new ArrayList<>();
    for (int left = in.readCount(); left > 0; left--) {
      items.add(reader.readPointer());
      in.readString(); // the drawing option
    }
    into.put(RootObject.ITEMS, items);
  }

  private static void readClones(Header header, ObjectReader reader, RootBuffer in, RootObject into)
      throws DataException {
    readObject(in, into);
    in.readString();
    Matcher element = Pattern.compile("(.+);(\\d{1,5})").matcher(in.readString());
    if (!element.matches()) {
      throw new DataException("a TClonesArray does not name the class of its elements");
    }
    String className = element.group(1);
    int count = in.readInt();
    in.take(4); // the lower bound
    into.put(ELEMENT_CLASS, className);
    int memberwiseBit = header.version() == 3 ? 1 << 14 : 1 << 12;
    if ((into.integer("fBits") & memberwiseBit) != 0) {
      Header version = new Header(-1, Integer.parseInt(element.group(2)), true, 0);
      into.put(RootObject.ITEMS, reader.readMemberwise(className, version, count));
      return;
    }
    List<Object> items = new ArrayList<>();
    for (int left = in.checkCount(count); left > 0; left--) {
      if (in.readUnsignedByte() != 0) {
        items.add(reader.read(new StoredType.Instance(className), into));
      }
    }
    into.put(RootObject.ITEMS, items);
  }
}
