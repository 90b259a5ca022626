package org.tamce.job;

import java.util.List;
import java.util.Set;
import org.tamce.common.OptionValues;
import org.tamce.common.Problems;

/**
 * Some channels that are scored together, such as one string or one station.
 *
 * @param name ends the names of the group's columns, as in {@code G_deep}
 * @param channels two ids or more; a channel may be in several groups
 */
public record ChannelGroup(String name, List<Integer> channels) {
  /** These would give names such as G_mean, G_truth, G_fixed, G_vs_Q and peak_ns. */
  private static final List<String> RESERVED = List.of("mean", "truth", "fixed", "vs", "ns");

  /** Refuses a name that cannot be part of a column's, and channels that make no pair. */
  public ChannelGroup {
    channels = List.copyOf(channels);
    if (!name.matches("[A-Za-z][A-Za-z0-9_]{0,39}")) {
      throw new IllegalArgumentException(
          Problems.quote(name)
              + " cannot name a group; use up to 40 letters, digits and underscores, with a letter"
              + " first");
    }
    if (RESERVED.contains(name.replaceFirst("_.*", ""))) {
      throw new IllegalArgumentException(
          "the group "
              + name
              + " would take the names of other columns; choose a name that does"
              + " not start with one of the words "
              + String.join(", ", RESERVED));
    }
    if (channels.size() < 2 || Set.copyOf(channels).size() < channels.size()) {
      throw new IllegalArgumentException(
          "the group " + name + " needs two channels or more, each given once");
    }
  }

  /** Returns the group as {@code --group} takes it. */
  @Override
  public String toString() {
    return name + "=" + OptionValues.channelText(channels);
  }
}
