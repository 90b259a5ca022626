package org.tamce.io.internal.table;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tamce.io.InputException;
import org.tamce.io.internal.data.Column;
import org.tamce.io.internal.data.Numbers;
import org.tamce.io.internal.event.Hit;
import org.tamce.io.internal.event.RawEvent;

/** Goes through a table with one entry per hit, reading samples only for the hits that are used. */
final class TableHits implements Hit.Cursor {
  private final Column.Cursor keys;
  private final Column.Cursor channels;
  private final EntryLoader loader;
  private final boolean timed;

  private final long entries;
  private long position;
  private long key = RawEvent.UNKNOWN_ID;

  TableHits(Binding binding, long entries) throws IOException {
    this.entries = entries;
    timed = binding.time().isPresent();
    keys = binding.time().or(binding::eventId).orElseThrow().open();
    channels = binding.channelId().orElseThrow().open();
    loader = new EntryLoader(binding, row -> true);
  }

  @Override
  public @Nullable Hit next() throws IOException {
    try {
      return position < entries ? read(position++) : null;
    } catch (InputException e) {
      return Hit.broken(key, e);
    }
  }

  private Hit read(long entry) throws IOException {
    Numbers stored = (Numbers) keys.read(entry);
    double fraction = 0;
    if (timed && stored.type().isFloating()) {
      if (!(Math.abs(stored.real(0)) < Long.MAX_VALUE)) {
        throw new InputException("entry " + entry + " has the time " + stored.real(0));
      }
      key = (long) Math.floor(stored.real(0));
      fraction = stored.real(0) - Math.floor(stored.real(0));
    } else {
      key = EntryLoader.wholeNumber(stored, 0, "the event number");
    }
    int channel = EntryLoader.channel((Numbers) channels.read(entry), 0);
    return new Hit(key, fraction, channel, () -> loader.load(entry, 0, rows -> List.of(channel)));
  }
}
