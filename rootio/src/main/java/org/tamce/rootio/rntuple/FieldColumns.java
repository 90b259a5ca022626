package org.tamce.rootio.rntuple;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tamce.common.DataException;
import org.tamce.common.table.Column;
import org.tamce.common.table.NumberType;
import org.tamce.common.table.Numbers;
import org.tamce.common.table.Table;
import org.tamce.common.table.Values;
import org.tamce.rootio.read.TextKeys;
import org.tamce.rootio.rntuple.FieldSchema.FieldRole;
import org.tamce.rootio.rntuple.FieldSchema.StoredField;

/**
 * Makes a table's column of each numeric field, and says what the other fields are. They get the
 * paths that the same objects have in a tree: only members add to a path, and collections, arrays
 * and base classes do not.
 */
final class FieldColumns {
  private static final int DEEPEST = 64;
  private static final int MOST_FIELDS = 500_000;

  private final FieldSchema schema;
  private final BlockStore store;
  private final ClusterGroups groups;
  private final List<Column> columns = new ArrayList<>();
  private final List<Table.Other> others = new ArrayList<>();
  private final Map<String, Integer> occurrences = new HashMap<>();

  /**
   * The way to a field.
   *
   * @param perEntry how often the field occurs in an entry, if that is fixed
   * @param depth the number of fields around it
   */
  private record FieldPath(String path, List<NestingLevel> levels, long perEntry, int depth) {
    FieldPath inside(NestingLevel level) throws DataException {
      boolean fixed = perEntry != ElementSource.VARYING && level.length() != Column.VARIABLE;
      long count = fixed ? perEntry * level.length() : ElementSource.VARYING;
      checkLength(count);
      return new FieldPath(
          path, Stream.concat(levels.stream(), Stream.of(level)).toList(), count, depth);
    }

    FieldPath child(String childPath) {
      return new FieldPath(childPath, levels, perEntry, depth + 1);
    }
  }

  private FieldColumns(FieldSchema schema, BlockStore store, ClusterGroups groups) {
    this.schema = schema;
    this.store = store;
    this.groups = groups;
  }

  static Table table(String name, FieldSchema schema, BlockStore store, ClusterGroups groups)
      throws DataException {
    if (schema.size() > MOST_FIELDS) {
      throw new DataException("it is past the limit of " + MOST_FIELDS + " fields");
    }
    FieldColumns finder = new FieldColumns(schema, store, groups);
    for (StoredField field : schema.topLevel()) {
      finder.visitMember(field, field.name(), new FieldPath("", List.of(), 1, 0));
    }
    return new Table(
        name, groups.entries(), List.copyOf(finder.columns), List.copyOf(finder.others));
  }

  /** Visits a named field, and lists it among the others unless it is a column itself. */
  private void visitMember(StoredField field, String name, FieldPath parent) {
    String plain = parent.depth() == 0 ? name : parent.path() + "/" + name;
    // A class may inherit two members of one name.
    int occurrence = occurrences.merge(plain, 1, Integer::sum);
    String path = plain + (occurrence > 1 ? ";" + occurrence : "");
    int before = columns.size();
    String problem = "";
    try {
      visit(field, parent.child(path));
    } catch (DataException e) {
      problem = ", which cannot be read: " + e.getMessage();
    }
    if (columns.size() == before || !columns.get(before).path().equals(path)) {
      String type = field.typeName().isEmpty() ? "untyped members" : field.typeName();
      boolean barren = columns.size() == before && problem.isEmpty();
      String why = barren ? ", with no numbers that can be read" : problem;
      others.add(new Table.Other(path, "holds " + type + why));
    }
  }

  private void visit(StoredField field, FieldPath outer) throws DataException {
    if (outer.depth() > DEEPEST) {
      throw new DataException("it is past the limit of 64 levels");
    }
    checkLength(field.arraySize());
    FieldPath place =
        field.arraySize() < 0
            ? outer
            : outer.inside(new NestingLevel.ArrayLevel((int) field.arraySize()));
    switch (field.role()) {
      case PLAIN -> visitPlain(field, place);
      case COLLECTION -> visitContent(field, collection(schema.columns(field), place));
      case RECORD -> visitMembers(field, place);
      case VARIANT -> visitAlternatives(field, place);
      case STREAMED -> throw new DataException("it is stored whole by ROOT's streamer");
      case UNKNOWN -> throw new DataException("it is of a later version of the format");
    }
  }

  private static void checkLength(long length) throws DataException {
    if (length > Numbers.MAX_COUNT) {
      throw new DataException("it is past the limit of 2^26 numbers in an entry");
    }
  }

  private void visitPlain(StoredField field, FieldPath place) throws DataException {
    if (schema.columns(field).isEmpty()) {
      visitContent(field, place);
    } else if (field.typeName().contains("RNTupleCardinality<")) {
      add(place, collection(schema.columns(field), place).levels(), NumberType.INT64, null);
    } else if (!field.typeName().equals("std::string")) {
      NumberType type = numberType(field);
      add(
          place,
          place.levels(),
          type,
          source(schema.columns(field), place, type, ElementEncoding::isNumber));
    } else if (place.levels().size() == 1 && place.path().endsWith("/first")) {
      addTextKeys(field, place);
    }
  }

  /** Adds the numbers that stand for the keys of a map from text. */
  private void addTextKeys(StoredField field, FieldPath place) throws DataException {
    List<StoredColumn> stored = schema.columns(field);
    List<StoredColumn> offsets = stored.stream().filter(c -> c.encoding().isIndex()).toList();
    List<StoredColumn> letters = stored.stream().filter(c -> !offsets.contains(c)).toList();
    FieldPath text = collection(offsets, place);
    ElementSource source = source(letters, text, NumberType.INT8, ElementEncoding.CHAR::equals);
    TextKeys.KeyOpener keys =
        () -> {
          FieldCursor cursor = new FieldCursor(store, groups, text.levels(), source);
          return entry ->
              ((Values.Rows) cursor.read(entry))
                  .items().stream().map(key -> text((Numbers) key)).toList();
        };
    columns.add(new TextKeys(store.file(), place.path(), keys, groups.entries()).column());
  }

  private static String text(Numbers letters) {
    return UTF_8.decode(letters.bytes().slice(letters.offset(), letters.count())).toString();
  }

  /** Visits the one field inside a collection, an array, an enum or an atomic. */
  private void visitContent(StoredField field, FieldPath place) throws DataException {
    List<StoredField> children = schema.children(field);
    if (children.size() == 1 && children.get(0).name().equals("_0")) {
      visit(children.get(0), place.child(place.path()));
    } else {
      visitMembers(field, place);
    }
  }

  private void visitMembers(StoredField field, FieldPath place) throws DataException {
    boolean pair = field.typeName().startsWith("std::pair<");
    for (StoredField child : schema.children(field)) {
      if (child.name().startsWith(":") && child.role() == FieldRole.RECORD) {
        visit(child, place.child(place.path()));
      } else if (pair) {
        visitMember(child, child.name().equals("_0") ? "first" : "second", place);
      } else {
        visitMember(child, child.name(), place);
      }
    }
  }

  private void visitAlternatives(StoredField field, FieldPath place) throws DataException {
    ElementSource switches =
        source(schema.columns(field), place, NumberType.INT64, ElementEncoding.SWITCH::equals);
    int tag = 0;
    for (StoredField child : schema.children(field)) {
      tag++;
      visitMember(child, child.name(), place.inside(new NestingLevel.VariantLevel(switches, tag)));
    }
  }

  private FieldPath collection(List<StoredColumn> stored, FieldPath place) throws DataException {
    ElementSource offsets = source(stored, place, NumberType.INT64, ElementEncoding::isIndex);
    return place.inside(new NestingLevel.CollectionLevel(offsets));
  }

  /** Returns the type that holds the numbers of every representation. */
  private NumberType numberType(StoredField field) throws DataException {
    List<NumberType> types =
        schema.columns(field).stream().map(column -> column.encoding().type()).distinct().toList();
    if (types.stream().allMatch(NumberType::isFloating)) {
      boolean wide = field.typeName().equals("double") || types.contains(NumberType.FLOAT64);
      return wide ? NumberType.FLOAT64 : NumberType.FLOAT32;
    }
    if (types.size() > 1) {
      throw new DataException("its columns have different types");
    }
    return types.get(0);
  }

  private ElementSource source(
      List<StoredColumn> stored,
      FieldPath place,
      NumberType type,
      Predicate<ElementEncoding> expected)
      throws DataException {
    if (stored.isEmpty() || !stored.stream().map(StoredColumn::encoding).allMatch(expected)) {
      throw new DataException("the type of its column is not supported");
    }
    return new ElementSource(stored, type, place.perEntry());
  }

  private void add(
      FieldPath place, List<NestingLevel> levels, NumberType type, @Nullable ElementSource source) {
    columns.add(
        new Column(
            place.path(),
            type,
            place.levels().stream().map(NestingLevel::length).toList(),
            groups.entries(),
            () -> new FieldCursor(store, groups, levels, source)));
  }
}
