package org.tamce.jas3.internal;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Steps through the events of a result that pass a cut, for the browser and the record loop alike.
 * It has an engine of its own, and waits for it, so it must not move on the Swing thread.
 */
final class EventCursor implements Closeable {
  private final PluginSession session;
  private final MountedResult result;
  private volatile @Nullable EngineServer server;
  private volatile Consumer<JsonValue> listener = event -> {};
  private volatile String cut = "";
  private volatile String group = "";
  private volatile boolean whole;
  private volatile boolean closed;
  private volatile long index;
  private volatile long size;
  private volatile long rows;

  EventCursor(PluginSession session, MountedResult result) {
    this.session = session;
    this.result = result;
  }

  /** Hands on each event that is read. */
  void onEvent(Consumer<JsonValue> action) {
    listener = action;
  }

  /** Chooses the events, and returns any warnings. After a failure the earlier choice holds. */
  synchronized List<String> select(String newCut) throws IOException {
    try (CancellableTask task = session.begin("opening the events of " + result.folder)) {
      EngineServer engine = server;
      if (engine == null || !engine.isAlive()) {
        engine = session.serve(task, result.workingFolder);
        server = engine;
      }
      if (closed) {
        engine.close();
        throw new IOException("The event browser has been closed");
      }
      JsonValue answer = engine.ask(task, result.opening.with("cut", newCut));
      cut = newCut;
      index = 0;
      size = (long) answer.get("events").number();
      rows = (long) answer.get("rows").number();
      return answer.get("warnings").texts();
    }
  }

  /** Chooses what is read of each event. */
  void view(String newGroup, boolean wholeRecord) {
    group = newGroup;
    whole = wholeRecord;
  }

  /** Returns the number of events that pass the cut. */
  long size() {
    return size;
  }

  /** Returns the number of all events. */
  long rows() {
    return rows;
  }

  /** Reads one of the events that pass the cut. */
  JsonValue read(long wanted) throws IOException {
    return read(EngineRequest.named("event").with("index", wanted));
  }

  /** Reads the event that is some steps from the last one read, or else the nearest. */
  synchronized JsonValue step(int steps) throws IOException {
    return read(Math.max(0, Math.min(size - 1, index + steps)));
  }

  JsonValue readEntry(long file, long entry) throws IOException {
    return read(EngineRequest.named("event").with("file", file).with("entry", entry));
  }

  private synchronized JsonValue read(EngineRequest request) throws IOException {
    EngineServer engine = server;
    if (engine == null || !engine.isAlive()) {
      select(cut);
      engine = requireNonNull(server);
    }
    try (CancellableTask task = CancellableTask.unseen()) {
      JsonValue event =
          engine.ask(task, request.with("group", group).with("whole", whole)).get("event");
      index = (long) event.get("index").number();
      listener.accept(event);
      return event;
    }
  }

  @Override
  public void close() {
    closed = true;
    EngineServer engine = server;
    if (engine != null) {
      engine.close();
    }
  }
}
