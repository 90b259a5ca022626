package org.tamce.io.options;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tamce.analysis.Event;
import org.tamce.common.OptionValues;
import org.tamce.common.Problems;

/** Reads lists of channels. */
public final class ChannelList {
  private static final Pattern CHANNEL_RANGE = Pattern.compile("(-?\\d{1,9})(?:-(\\d{1,9}))?");

  private ChannelList() {}

  /** Reads channel ids such as {@code 0-3,9}, in the order given. */
  public static List<Integer> parse(String text) {
    Set<Integer> channels = new LinkedHashSet<>();
    for (String item : OptionValues.list(text)) {
      Matcher range = CHANNEL_RANGE.matcher(item);
      if (!range.matches()) {
        throw new IllegalArgumentException(
            Problems.quote(item) + " is not a channel or a range such as 0-3");
      }
      int first = Integer.parseInt(range.group(1));
      int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
      if (last < first) {
        throw new IllegalArgumentException("the range " + item + " ends before it starts");
      }
      Event.checkShape(channels.size() + (long) last - first + 1, 0);
      for (int channel = first; channel <= last; channel++) {
        if (!channels.add(channel)) {
          throw new IllegalArgumentException("channel " + channel + " is given twice");
        }
      }
    }
    return List.copyOf(channels);
  }
}
