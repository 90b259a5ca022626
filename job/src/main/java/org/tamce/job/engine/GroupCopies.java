package org.tamce.job.engine;

import java.util.ArrayList;
import java.util.List;
import org.tamce.analysis.Event;
import org.tamce.job.ChannelGroup;

/** Copies one group's channels out of the events of a batch, into buffers that are used again. */
public final class GroupCopies {
  private final int[] channels;
  private final List<Event> buffers = new ArrayList<>();

  /** Starts with no buffers. */
  public GroupCopies(ChannelGroup group) {
    channels = group.channels().stream().mapToInt(Integer::intValue).toArray();
  }

  /**
   * Returns the group's rows of each event, valid until the next call. An event with no channels
   * gives one with none.
   */
  public List<Event> of(List<Event> events) {
    while (buffers.size() < events.size()) {
      buffers.add(new Event());
    }
    for (int i = 0; i < events.size(); i++) {
      copy(events.get(i), buffers.get(i));
    }
    return buffers.subList(0, events.size());
  }

  private void copy(Event from, Event into) {
    into.reshape(from.channelCount() == 0 ? new int[0] : channels, from.length());
    for (int row = 0; row < into.channelCount(); row++) {
      int source = 0;
      while (from.channel(source) != channels[row]) {
        source++;
      }
      System.arraycopy(from.samples(source), 0, into.samples(row), 0, from.length());
    }
  }
}
