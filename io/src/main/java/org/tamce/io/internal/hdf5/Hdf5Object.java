package org.tamce.io.internal.hdf5;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tamce.common.DataException;
import org.tamce.common.MismatchException;
import org.tamce.common.Notices;
import org.tamce.common.Problems;
import org.tamce.io.internal.hdf5.file.Dataset;
import org.tamce.io.internal.hdf5.file.Node;

/**
 * A group or a dataset under its name, with all that is in it.
 *
 * @param path with no slash at its start; empty for the root
 * @param node null if it cannot be read
 * @param obstacle why it cannot be read
 * @param repeated whether it is a group that has an earlier name, and shares its members with that
 */
record Hdf5Object(
    String path,
    @Nullable Node node,
    @Nullable Dataset dataset,
    List<Hdf5Object> members,
    String obstacle,
    boolean repeated) {

  /** Reads the headers of all objects in a file. One that is corrupt is reported as damage. */
  static Hdf5Object readAll(Node root, Notices notices) throws IOException {
    if (!root.isGroup()) {
      throw new DataException("its root group is corrupt");
    }
    return new Walk(notices).group("", root, 0);
  }

  String name() {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  boolean isGroup() {
    return node != null && dataset == null;
  }

  Optional<Hdf5Object> member(String name) {
    return members.stream().filter(member -> member.name().equals(name)).findFirst();
  }

  /** Returns an attribute that is text; empty if there is none. */
  String text(String attribute) throws IOException {
    return node == null ? "" : node.text(attribute);
  }

  /** Returns an attribute that is one number; NaN if there is none. */
  double number(String attribute) throws IOException {
    return node == null ? Double.NaN : node.number(attribute).orElse(Double.NaN);
  }

  /** Returns it and all that is in it, but for the members of repeated groups. */
  Stream<Hdf5Object> all() {
    return repeated
        ? Stream.of(this)
        : Stream.concat(Stream.of(this), members.stream().flatMap(Hdf5Object::all));
  }

  private static final class Walk {
    private static final int DEEPEST = 64;
    private static final int MOST_OBJECTS = 1 << 16;

    private final Notices notices;
    private final Map<Long, List<Hdf5Object>> membersByAddress = new HashMap<>();
    private int objects;

    Walk(Notices notices) {
      this.notices = notices;
    }

    Hdf5Object group(String path, Node group, int depth) throws IOException {
      List<Hdf5Object> members = membersByAddress.get(group.address());
      if (members != null) {
        return new Hdf5Object(path, group, null, members, "", true);
      }
      if (depth > DEEPEST) {
        throw new MismatchException("it is nested past the limit of " + DEEPEST + " levels");
      }
      List<String> names = group.names();
      members = new ArrayList<>();
      membersByAddress.put(group.address(), members);
      for (int i = 0; i < names.size() && ++objects <= MOST_OBJECTS; i++) {
        member(group, names.get(i), path.isEmpty() ? "" : path + "/", depth)
            .ifPresent(members::add);
      }
      if (depth == 0 && objects > MOST_OBJECTS) {
        throw new MismatchException(
            "it has more groups and datasets than the limit of "
                + MOST_OBJECTS
                + "; store the events along the first axis of a few datasets");
      }
      return new Hdf5Object(path, group, null, members, "", false);
    }

    private Optional<Hdf5Object> member(Node group, String name, String prefix, int depth)
        throws IOException {
      String path = prefix + name;
      try {
        Node node = group.member(name);
        if (node.isGroup()) {
          return Optional.of(group(path, node, depth + 1));
        }
        return node.isNamedType()
            ? Optional.empty()
            : Optional.of(new Hdf5Object(path, node, node.dataset(path), List.of(), "", false));
      } catch (DataException e) {
        if (!(e instanceof MismatchException)) {
          notices.damage(path + " is left out: " + Problems.describe(e));
        }
        return Optional.of(
            new Hdf5Object(path, null, null, List.of(), Problems.describe(e), false));
      }
    }
  }
}
