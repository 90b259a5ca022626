package org.tamce.job;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.tamce.common.Problems;
import org.tamce.io.InputOptions;

/** Where a job's groups of channels come from. */
public sealed interface GroupSource {
  /** Returns the source with which a job finds its groups, and its delays unless it has some. */
  static GroupSource auto() {
    return new AutoGroups();
  }

  /** The type of {@link #auto}. A provenance has the groups that were found in its place. */
  record AutoGroups() implements GroupSource {
    @Override
    public String toString() {
      return "auto";
    }
  }

  /** Groups that are known. The first also fills the plain columns. */
  record Named(List<ChannelGroup> groups) implements GroupSource {
    /** Refuses an empty list, and a name that is used twice. */
    public Named {
      groups = List.copyOf(groups);
      if (groups.isEmpty()) {
        throw new IllegalArgumentException("there must be a group");
      }
      Set<String> names = new HashSet<>();
      for (ChannelGroup group : groups) {
        if (!names.add(group.name())) {
          throw new IllegalArgumentException("two groups have the name " + group.name());
        }
      }
    }

    @Override
    public String toString() {
      return groups.stream().map(ChannelGroup::toString).collect(Collectors.joining(","));
    }
  }

  /** Reads {@code auto}, or one group or several, as in {@code deep=0-3,9,surface=21-23}. */
  static GroupSource parse(String text) {
    if (text.strip().equalsIgnoreCase(auto().toString())) {
      return auto();
    }
    List<ChannelGroup> groups = new ArrayList<>();
    for (String item : text.split("[,;](?=[^,;=]*=)", -1)) {
      String[] sides = item.split("=", -1);
      if (sides.length != 2) {
        throw new IllegalArgumentException(
            Problems.quote(item) + " is not a name with its channels, as in deep=0-3,9");
      }
      groups.add(new ChannelGroup(sides[0].strip(), InputOptions.CHANNELS.type().parse(sides[1])));
    }
    return new Named(groups);
  }

  /** Returns these groups, followed by some more. */
  default GroupSource and(GroupSource more) {
    if (this instanceof AutoGroups || more instanceof AutoGroups) {
      throw new IllegalArgumentException("auto finds all the groups, so it must be the only one");
    }
    return parse(this + "," + more);
  }
}
