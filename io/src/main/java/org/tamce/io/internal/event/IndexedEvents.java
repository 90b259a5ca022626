package org.tamce.io.internal.event;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.tamce.common.DataException;

/** A source whose events can each be found by number. */
public final class IndexedEvents implements EventSource {
  private final Contents contents;
  private final Loader loader;
  private long position;

  /** Reads one event. */
  public interface Loader {
    /** Returns an event; an {@link DataException} makes it a damaged one. */
    RawEvent load(long entry) throws IOException;
  }

  /** Makes a source of as many events as the contents say. */
  public IndexedEvents(Contents contents, Loader loader) {
    this.contents = contents;
    this.loader = loader;
  }

  @Override
  public Contents contents() {
    return contents;
  }

  @Override
  public @Nullable RawEvent next() throws IOException {
    if (position == contents.events()) {
      return null;
    }
    try {
      return loader.load(position++);
    } catch (DataException e) {
      return RawEvent.damaged(RawEvent.UNKNOWN_ID, e);
    }
  }

  @Override
  public boolean canSeek() {
    return true;
  }

  @Override
  public void skip(long count) {
    position += Math.min(count, contents.events() - position);
  }
}
