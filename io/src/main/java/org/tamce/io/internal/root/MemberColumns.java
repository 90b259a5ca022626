package org.tamce.io.internal.root;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tamce.io.InputException;
import org.tamce.io.internal.data.Column;
import org.tamce.io.internal.data.NumberType;
import org.tamce.io.internal.root.Streamers.Member;
import org.tamce.io.internal.root.Streamers.Role;

/**
 * Makes a column of each number inside an object branch. The path of members leads to it, and each
 * collection or array on the way adds a level to its shape.
 */
final class MemberColumns {
  private static final int MOST_VISITS = 5000;
  private static final int DEEPEST = 64;

  private final Streamers streamers;
  private final ObjectBranch branch;
  private final String branchPath;
  private final long entries;
  private final List<Column> columns = new ArrayList<>();
  private final Set<String> enclosing = new HashSet<>();
  private int visits;

  private MemberColumns(Streamers streamers, ObjectBranch branch, String path, long entries) {
    this.streamers = streamers;
    this.branch = branch;
    this.branchPath = path;
    this.entries = entries;
  }

  static List<Column> of(Streamers streamers, ObjectBranch branch, String path, long entries)
      throws IOException {
    MemberColumns finder = new MemberColumns(streamers, branch, path, entries);
    finder.visit(branch.type(), List.of(), List.of());
    return finder.columns;
  }

  private void visit(StoredType type, List<String> members, List<Integer> shape)
      throws IOException {
    if (++visits > MOST_VISITS || enclosing.size() + shape.size() > DEEPEST) {
      return;
    }
    if (type instanceof StoredType.Numeric numeric) {
      add(numeric.encoding(), members, shape);
    } else if (type instanceof StoredType.Counted counted) {
      add(counted.encoding(), members, plus(shape, Column.VARIABLE));
    } else if (type instanceof StoredType.RootArray array) {
      add(array.encoding(), members, plus(shape, Column.VARIABLE));
    } else if (type instanceof StoredType.Fixed fixed) {
      visit(fixed.element(), members, plus(shape, fixed.length()));
    } else if (type instanceof StoredType.Sequence sequence) {
      visit(sequence.element(), members, plus(shape, Column.VARIABLE));
    } else if (type instanceof StoredType.Pointer pointer) {
      visit(pointer.target(), members, shape);
    } else if (type instanceof StoredType.Instance instance) {
      visitClass(instance.className(), members, shape);
    }
  }

  private void visitClass(String className, List<String> members, List<Integer> shape)
      throws IOException {
    if (className.equals("TClonesArray")) {
      Optional<String> element = elementClass(members);
      if (element.isPresent() && !element.get().equals(className)) {
        visit(new StoredType.Instance(element.get()), members, plus(shape, Column.VARIABLE));
      }
      return;
    }
    if (className.equals("TDatime")) {
      add(Encoding.plain(NumberType.UINT32), plus(members, "fDatime"), shape);
      return;
    }
    if (HandWritten.hidesMembers(className) || !enclosing.add(className)) {
      return;
    }
    for (Member member :
        streamers.newest(className).map(Streamers.Layout::members).orElse(List.of())) {
      boolean inherited =
          member.role() == Role.BASE && member.type() instanceof StoredType.Instance;
      visit(member.type(), inherited ? members : plus(members, member.name()), shape);
    }
    enclosing.remove(className);
  }

  /** Only the data says what an unsplit TClonesArray holds, so the first entry is read. */
  private Optional<String> elementClass(List<String> members) throws IOException {
    try {
      Object value = branch.opener().open().read(0);
      for (int step = 0; step <= members.size(); ) {
        if (value instanceof List<?> items && !items.isEmpty()) {
          value = items.get(0);
        } else if (value instanceof RootObject object) {
          value = object.get(step < members.size() ? members.get(step) : HandWritten.ELEMENT_CLASS);
          step++;
        } else {
          break;
        }
      }
      return value instanceof String name ? Optional.of(name) : Optional.empty();
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  private void add(Encoding encoding, List<String> members, List<Integer> shape) {
    String path =
        branchPath + members.stream().map(name -> "/" + name).collect(Collectors.joining());
    Projection projection = new Projection(members, encoding.type());
    columns.add(
        new Column(
            path,
            encoding.type(),
            shape,
            entries,
            () -> {
              ObjectBranch.Cursor cursor = branch.opener().open();
              return entry -> projection.apply(cursor.read(entry), 0, shape.size());
            }));
  }

  private static <T> List<T> plus(List<T> list, T item) {
    return Stream.concat(list.stream(), Stream.of(item)).toList();
  }
}
