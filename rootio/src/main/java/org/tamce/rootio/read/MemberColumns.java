package org.tamce.rootio.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tamce.common.table.Column;
import org.tamce.common.table.NumberType;
import org.tamce.common.table.Table;
import org.tamce.rootio.read.Streamers.ClassLayout;
import org.tamce.rootio.read.Streamers.Member;
import org.tamce.rootio.read.Streamers.Role;

/**
 * Makes a column of each number inside an object branch, and says what its other members are. The
 * path of members leads to a number, and each collection or array on the way adds a level to its
 * shape.
 */
final class MemberColumns {
  private static final int MOST_VISITS = 5000;
  private static final int DEEPEST = 64;

  /** The other members of these classes are titles, frames and fits, and are not listed. */
  private static final Set<String> DRAWN = Set.of("TH1", "TGraph");

  private final RootFile file;
  private final Streamers streamers;
  private final ObjectBranch branch;
  private final String branchPath;
  private final long entries;
  private final StoredClasses stored;
  private final List<Column> columns = new ArrayList<>();
  private final List<Table.Other> others = new ArrayList<>();
  private final Set<String> enclosing = new HashSet<>();
  private int visits;

  /** The members that lead to a value, and the levels around it. */
  private record Place(List<String> members, List<Integer> shape) {
    Place member(String name) {
      return new Place(Stream.concat(members.stream(), Stream.of(name)).toList(), shape);
    }

    Place level(int length) {
      return new Place(members, Stream.concat(shape.stream(), Stream.of(length)).toList());
    }
  }

  private MemberColumns(RootFile file, ObjectBranch branch, String path, long entries)
      throws IOException {
    this.file = file;
    streamers = file.streamers();
    this.branch = branch;
    this.branchPath = path;
    this.entries = entries;
    stored = new StoredClasses(branch, entries);
  }

  static Table of(RootFile file, ObjectBranch branch, String path, long entries)
      throws IOException {
    MemberColumns finder = new MemberColumns(file, branch, path, entries);
    finder.visitMember(branch.type(), new Place(List.of(), List.of()));
    return new Table(path, entries, finder.columns, finder.others);
  }

  /** Visits a member, and lists it among the others unless it is a column itself. */
  private void visitMember(StoredType type, Place place) throws IOException {
    int before = columns.size();
    Optional<String> problem = visit(type, place);
    String path = path(place);
    if (isInDrawing() || (columns.size() > before && columns.get(before).path().equals(path))) {
      return;
    }
    if (StoredType.isText(type) && path.matches("(?s).*[./]first")) {
      addTextKeys(place, type);
    }
    String lack = columns.size() > before ? "" : ", with no numbers that can be read";
    String why = problem.map(cause -> ", which cannot be read: " + cause).orElse(lack);
    others.add(new Table.Other(path, "holds " + StoredType.describe(type) + why));
  }

  /** Returns the cause, if what the type holds cannot be read. */
  private Optional<String> visit(StoredType type, Place place) throws IOException {
    if (++visits > MOST_VISITS || enclosing.size() + place.shape().size() > DEEPEST) {
      return Optional.of("the branch is past the limits of 64 levels and 5000 members");
    }
    if (type instanceof StoredType.Numeric numeric) {
      add(numeric.encoding(), place, RootObject::get);
    } else if (type instanceof StoredType.Counted counted) {
      Place rows = place;
      for (int length : counted.dimensions()) {
        rows = rows.level(length);
      }
      add(counted.encoding(), rows.level(Column.VARIABLE), RootObject::get);
    } else if (type instanceof StoredType.RootArray array) {
      add(array.encoding(), place.level(Column.VARIABLE), RootObject::get);
    } else if (type instanceof StoredType.Fixed fixed) {
      return visit(fixed.element(), place.level(fixed.length()));
    } else if (type instanceof StoredType.Sequence sequence) {
      return visit(sequence.element(), place.level(Column.VARIABLE));
    } else if (type instanceof StoredType.Loop loop) {
      return visit(loop.element(), place.level(Column.VARIABLE));
    } else if (type instanceof StoredType.Pointer pointer && !isInDrawing()) {
      return visitTarget(pointer.target(), place);
    } else if (type instanceof StoredType.Pair pair) {
      return visitObject(pair.className(), place);
    } else if (type instanceof StoredType.Instance instance) {
      return visitObject(instance.className(), place);
    } else if (type instanceof StoredType.Unknown) {
      return Optional.of("this type is not supported");
    }
    return Optional.empty();
  }

  /** A pointer may hold a class that is derived from the declared one. */
  private Optional<String> visitTarget(StoredType declared, Place place) throws IOException {
    Optional<String> actual =
        declared instanceof StoredType.Instance ? stored.at(place.members()) : Optional.empty();
    return actual.isPresent() ? visitObject(actual.get(), place) : visit(declared, place);
  }

  private Optional<String> visitObject(String className, Place place) throws IOException {
    if (CustomStreamers.isCollection(className)) {
      return isInDrawing() ? Optional.empty() : visitElements(place.member(RootObject.ITEMS));
    }
    if (className.equals("TDatime")) {
      add(Encoding.plain(NumberType.UINT32), place.member("fDatime"), RootObject::get);
      return Optional.empty();
    }
    if (CustomStreamers.isReference(className)) {
      return Optional.of("references are not followed");
    }
    if (streamers.newest(className).isEmpty()) {
      return Optional.of("the file does not describe the class " + className);
    }
    Optional<String> problem = isInDrawing() ? Optional.empty() : stored.problemAt(place.members());
    if (problem.isEmpty()) {
      visitClass(className, Bins.axes(streamers, className), place);
    }
    return problem;
  }

  private Optional<String> visitElements(Place items) throws IOException {
    Optional<String> element = stored.at(items.members());
    return element.isPresent()
        ? visit(new StoredType.Instance(element.get()), items.level(Column.VARIABLE))
        : stored.problemAt(items.members()).or(() -> Optional.of("its first entries are empty"));
  }

  /** Visits the members of a class, which is part of a histogram if it is given any axes. */
  private void visitClass(String className, int axes, Place place) throws IOException {
    if (++visits > MOST_VISITS || enclosing.size() > DEEPEST || !enclosing.add(className)) {
      return;
    }
    for (Member member : streamers.newest(className).map(ClassLayout::members).orElse(List.of())) {
      boolean base = member.role() == Role.BASE;
      if (base && member.type() instanceof StoredType.Instance) {
        visitBase(member.name(), axes, place);
      } else if (base && axes > 0 && member.type() instanceof StoredType.RootArray cells) {
        addBins(cells.encoding(), place.member(member.name()), axes);
      } else {
        visitMember(member.type(), place.member(member.name()));
      }
    }
    enclosing.remove(className);
  }

  private void visitBase(String className, int axes, Place place) throws IOException {
    if (CustomStreamers.isCollection(className)) {
      visitObject(className, place);
    } else {
      visitClass(className, axes, place);
    }
  }

  private boolean isInDrawing() {
    return DRAWN.stream().anyMatch(enclosing::contains);
  }

  private void addBins(Encoding encoding, Place place, int axes) {
    Place bins = place;
    for (int axis = 0; axis < axes; axis++) {
      bins = bins.level(Column.VARIABLE);
    }
    add(encoding, bins, (histogram, member) -> Bins.of(histogram, member, axes));
  }

  /** Adds the numbers that stand for the keys of a map from text. */
  private void addTextKeys(Place place, StoredType type) {
    if (place.shape().size() + (type instanceof StoredType.Sequence ? 1 : 0) == 1) {
      TextKeys.KeyOpener keys = TextKeys.inBranch(branch, place.members());
      columns.add(new TextKeys(file, path(place), keys, entries).column());
    }
  }

  private void add(Encoding encoding, Place place, Projection.Getter last) {
    Projection projection = new Projection(place.members(), encoding.type(), last);
    columns.add(
        new Column(
            path(place),
            encoding.type(),
            place.shape(),
            entries,
            () -> {
              ObjectBranch.EntryCursor cursor = branch.opener().open();
              return entry -> projection.apply(cursor.read(entry), 0, place.shape().size());
            }));
  }

  private String path(Place place) {
    return place.members().stream()
        .filter(name -> !name.equals(RootObject.ITEMS))
        .map(name -> "/" + name)
        .collect(Collectors.joining("", branchPath, ""));
  }
}
