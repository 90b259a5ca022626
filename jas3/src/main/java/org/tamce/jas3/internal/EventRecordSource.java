package org.tamce.jas3.internal;

import java.io.IOException;
import org.freehep.record.loop.RecordLoop;
import org.freehep.record.source.AbstractRecordSource;
import org.freehep.record.source.NoSuchRecordException;
import org.freehep.util.FreeHEPLookup;
import org.jspecify.annotations.Nullable;
import org.tamce.jas3.ScoredEvent;

/** The browser's events as a data source of JAS3's record loop. */
final class EventRecordSource extends AbstractRecordSource implements EventBrowser.LoopLink {
  private static final long BEFORE_THE_FIRST = -1;

  private final FreeHEPLookup lookup;
  private final EventCursor cursor;
  private final Runnable onClose;
  private volatile long index = BEFORE_THE_FIRST;
  private volatile @Nullable ScoredEvent record;

  private EventRecordSource(
      FreeHEPLookup lookup, String name, EventCursor cursor, Runnable onClose) {
    super(name);
    this.lookup = lookup;
    this.cursor = cursor;
    this.onClose = onClose;
  }

  /** Adds a source to the lookup, where the Record Loop plugin finds it. */
  static EventBrowser.LoopLink offer(
      FreeHEPLookup lookup, String name, EventCursor cursor, Runnable onClose) {
    EventRecordSource source = new EventRecordSource(lookup, name, cursor, onClose);
    lookup.add(source);
    return source;
  }

  @Override
  public void follow(@Nullable JsonValue event) {
    take(event);
    RecordLoop loop = (RecordLoop) lookup.lookup(RecordLoop.class);
    if (loop != null && equals(loop.getRecordSource())) {
      try {
        // Only this makes the Loop menu ask again which steps are possible.
        loop.setRecordSource(this);
      } catch (IllegalStateException running) {
        // A loop that is running updates the menu when it ends.
      }
    }
  }

  private void take(@Nullable JsonValue event) {
    record = event == null ? null : ScriptBridge.scored(event.get("row"));
    index = event == null ? BEFORE_THE_FIRST : (long) event.get("index").number();
  }

  @Override
  public void withdraw() {
    lookup.remove(this);
  }

  @Override
  public void jump(long wanted) throws IOException, NoSuchRecordException {
    if (!hasIndex(wanted)) {
      throw new NoSuchRecordException();
    }
    try {
      take(cursor.read(wanted));
    } catch (RuntimeException e) {
      // JAS3 exits on any other exception from a source.
      throw new IOException(e.toString(), e);
    }
  }

  @Override
  public void shift(long records) throws IOException, NoSuchRecordException {
    jump(index + records);
  }

  @Override
  public void current() throws IOException, NoSuchRecordException {
    shift(0);
  }

  @Override
  public void next() throws IOException, NoSuchRecordException {
    shift(1);
  }

  @Override
  public void previous() throws IOException, NoSuchRecordException {
    shift(-1);
  }

  @Override
  public void rewind() {
    take(null);
  }

  @Override
  public void close() {
    onClose.run();
  }

  @Override
  public @Nullable Object getCurrentRecord() {
    return record;
  }

  @Override
  public Class<?> getRecordClass() {
    return ScoredEvent.class;
  }

  @Override
  public long size() {
    return cursor.size();
  }

  @Override
  public long getCurrentIndex() {
    return index;
  }

  @Override
  public boolean hasIndex(long wanted) {
    return wanted >= 0 && wanted < size();
  }

  @Override
  public boolean hasShift(long records) {
    return hasIndex(index + records);
  }

  @Override
  public boolean hasCurrent() {
    return hasShift(0);
  }

  @Override
  public boolean hasNext() {
    return hasShift(1);
  }

  @Override
  public boolean hasPrevious() {
    return hasShift(-1);
  }

  @Override
  public boolean supportsCurrent() {
    return true;
  }

  @Override
  public boolean supportsNext() {
    return true;
  }

  @Override
  public boolean supportsPrevious() {
    return true;
  }

  @Override
  public boolean supportsIndex() {
    return true;
  }

  @Override
  public boolean supportsShift() {
    return true;
  }

  @Override
  public boolean supportsRewind() {
    return true;
  }
}
