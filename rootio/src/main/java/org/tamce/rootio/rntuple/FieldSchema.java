package org.tamce.rootio.rntuple;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tamce.common.DataException;

/** The tree of an RNTuple's fields, and the stored columns of each. */
final class FieldSchema {
  private static final int REPEATED = 1;

  private final List<StoredField> fields = new ArrayList<>();
  private final List<StoredField> topLevel = new ArrayList<>();
  private final List<StoredColumn> columns = new ArrayList<>();
  private final Map<Integer, List<StoredField>> byParent = new HashMap<>();
  private final Map<Integer, List<StoredColumn>> byField = new HashMap<>();

  /** The structural roles of fields. */
  enum FieldRole {
    PLAIN,
    COLLECTION,
    RECORD,
    VARIANT,
    STREAMED,
    UNKNOWN;

    static FieldRole of(int id) {
      return switch (id) {
        case 0 -> PLAIN;
        case 1 -> COLLECTION;
        case 2 -> RECORD;
        case 3 -> VARIANT;
        case 4 -> STREAMED;
        default -> UNKNOWN;
      };
    }
  }

  /**
   * A node of the tree.
   *
   * @param typeName its C++ type; empty for an untyped collection or record
   * @param arraySize the length of a fixed array or a bitset, and otherwise -1
   */
  record StoredField(int id, String name, String typeName, FieldRole role, long arraySize) {}

  /** Adds the fields and columns of the header, or the late ones of the footer. */
  void extend(Frame in) throws DataException {
    for (Frame field : in.records()) {
      addField(field);
    }
    for (Frame description : in.records()) {
      StoredColumn column = StoredColumn.read(columns.size(), description);
      columns.add(column);
      attach(column, column.field());
    }
    // A projected field has no pages. It names the columns of another field.
    for (Frame alias : in.records()) {
      int physical = alias.int32();
      if (physical < 0 || physical >= columns.size()) {
        throw new DataException("a projected field names the missing column " + physical);
      }
      attach(columns.get(physical), alias.int32());
    }
  }

  private void addField(Frame in) throws DataException {
    in.skip(8); // the versions of the field and of its type
    int parent = in.int32();
    FieldRole role = FieldRole.of(in.uint16());
    boolean repeated = (in.uint16() & REPEATED) != 0;
    String name = in.string();
    String typeName = in.string();
    in.skip(in.int32()); // the alias of the type
    in.skip(in.int32()); // the description
    long arraySize = repeated ? in.int64() : -1;
    if (repeated && arraySize < 0) {
      throw new DataException("the field " + fields.size() + " has a corrupt length");
    }
    StoredField field = new StoredField(fields.size(), name, typeName, role, arraySize);
    fields.add(field);
    if (parent == field.id()) {
      topLevel.add(field);
    } else {
      byParent.computeIfAbsent(parent, id -> new ArrayList<>()).add(field);
    }
  }

  private void attach(StoredColumn column, int field) {
    byField.computeIfAbsent(field, id -> new ArrayList<>()).add(column);
  }

  int size() {
    return fields.size();
  }

  List<StoredField> topLevel() {
    return topLevel;
  }

  List<StoredField> children(StoredField field) {
    return byParent.getOrDefault(field.id(), List.of());
  }

  /** Returns the columns of all representations of a field. */
  List<StoredColumn> columns(StoredField field) {
    return byField.getOrDefault(field.id(), List.of());
  }
}
