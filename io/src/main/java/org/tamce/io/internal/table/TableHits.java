package org.tamce.io.internal.table;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tamce.common.DataException;
import org.tamce.common.table.Column;
import org.tamce.common.table.Numbers;
import org.tamce.io.internal.event.Hit;
import org.tamce.io.internal.event.RawEvent;

/** Goes through a table with one entry per hit, reading samples only for the hits that are used. */
final class TableHits implements Hit.HitCursor {
  private final Column.@Nullable Cursor ids;
  private final Column.@Nullable Cursor times;
  private final Column.Cursor channels;
  private final SampleClocks.Reader clock;
  private final EntryLoader loader;
  private final long entries;
  private long position;
  private long key = RawEvent.UNKNOWN_ID;

  TableHits(ColumnMapping mapping, SampleClocks clocks, long entries) throws IOException {
    this.entries = entries;
    ids = mapping.eventId().isPresent() ? mapping.eventId().get().open() : null;
    times = mapping.time().isPresent() ? mapping.time().get().open() : null;
    channels = mapping.channelId().orElseThrow().open();
    clock = clocks.open();
    loader = new EntryLoader(mapping, clock, row -> true, channel -> true);
  }

  @Override
  public @Nullable Hit next() throws IOException {
    try {
      return position < entries ? read(position++) : null;
    } catch (DataException e) {
      return Hit.broken(key, e);
    }
  }

  private Hit read(long entry) throws IOException {
    if (ids != null) {
      key = EntryLoader.wholeNumber((Numbers) ids.read(entry), 0, "the event number");
    }
    Hit.Time time = times == null ? new Hit.Time(0, 0) : time((Numbers) times.read(entry), entry);
    if (ids == null) {
      key = time.whole();
    }
    int channel = EntryLoader.channel((Numbers) channels.read(entry), 0);
    clock.noteRate(0, channel, entry);
    Hit.Body body =
        new Hit.Body() {
          @Override
          public RawEvent load() throws IOException {
            return loader.load(entry, 0, rows -> List.of(channel));
          }

          @Override
          public @Nullable RawEvent loadIfCut() throws IOException {
            return loader.loadIfCut(entry, 0);
          }

          @Override
          public double start() throws IOException {
            return clock.start(0, channel, entry);
          }
        };
    return new Hit(key, ids == null ? time.fraction() : 0, channel, body, time);
  }

  private static Hit.Time time(Numbers stored, long entry) throws DataException {
    if (!stored.type().isFloating()) {
      return new Hit.Time(stored.integer(0), 0);
    }
    double time = stored.real(0);
    if (!(Math.abs(time) < Long.MAX_VALUE)) {
      throw new DataException("entry " + entry + " has the time " + time);
    }
    return new Hit.Time((long) Math.floor(time), time - Math.floor(time));
  }
}
