package org.tamce.io.internal.friend;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tamce.common.DataException;
import org.tamce.common.MismatchException;
import org.tamce.common.Notices;
import org.tamce.common.Text;
import org.tamce.common.table.Table;
import org.tamce.io.InputOptions;
import org.tamce.io.input.Field;
import org.tamce.io.input.Format;
import org.tamce.io.input.OpenInput;
import org.tamce.io.internal.event.Contents;
import org.tamce.io.internal.event.EventSource;
import org.tamce.io.internal.event.RawEvent;
import org.tamce.io.options.Selection;

/** The events of an input that is no table, each with what its friends hold for it. */
public final class FriendEvents implements EventSource {
  /** The key that stands for an event's id, as the column of a result does. */
  private static final String EVENT = "event";

  private final EventSource source;
  private final List<String> ownFields;
  private final FriendValues values;
  private final Contents contents;
  private final Selection selection;
  private @Nullable RawEvent current;
  private long position;

  private FriendEvents(OpenInput input, Format.OpenEvents opened) throws IOException {
    source = opened.source();
    Contents own = source.contents();
    ownFields = own.fields().stream().map(Field::name).toList();
    List<Table> parts = new ArrayList<>();
    List<Friend.Matching> matchings = new ArrayList<>();
    long events = own.events();
    for (Friend given : Friends.given(input, opened.selection())) {
      Friend friend = given.forInputWith(name -> name.equals(EVENT) || ownFields.contains(name));
      if (friend.isIndexed()) {
        Friend.Matching matching = matching(friend);
        matchings.add(matching);
        parts.add(friend.matched(matching, events, input.notices()));
      } else {
        events = events == Contents.UNCOUNTED ? count(input, opened.selection()) : events;
        friend.requireEntries(events, "event");
        parts.add(friend.aliased());
      }
    }
    values = new FriendValues(FriendColumns.join(parts, matchings, opened.selection()), own);
    selection = values.selection();
    List<Field> fields = Stream.concat(own.fields().stream(), values.fields().stream()).toList();
    contents = new Contents(own.channels(), own.events(), fields, own.rates());
  }

  /** Returns some events with their friends, and the options that keep the scalars of those. */
  public static Format.OpenEvents around(OpenInput input, Format.OpenEvents opened)
      throws IOException {
    if (input.format().isTable() || !opened.selection().has(InputOptions.FRIEND)) {
      return opened;
    }
    FriendEvents events = new FriendEvents(input, opened);
    return new Format.OpenEvents(events, events.selection);
  }

  /** Unequal lengths must be known before any event is scored, which takes a pass. */
  private static long count(OpenInput input, Selection selection) throws IOException {
    try (OpenInput again = new OpenInput(input.input(), selection, Notices.IGNORED)) {
      EventSource events = again.format().open(again, selection, false).source();
      long count = 0;
      while (events.next() != null) {
        count++;
      }
      return count;
    }
  }

  private Friend.Matching matching(Friend friend) throws IOException {
    List<String> names = friend.keys().stream().map(FriendKey::inInput).toList();
    for (String name : names) {
      if (!name.equals(EVENT) && !ownFields.contains(name)) {
        throw new MismatchException(
            Text.format(
                "it has no '%s' to match its friend by; it has %s. --friend-index A=B matches its"
                    + " own A to the friend's B",
                name,
                String.join(", ", Stream.concat(Stream.of(EVENT), ownFields.stream()).toList())));
      }
    }
    int[] places = names.stream().mapToInt(ownFields::indexOf).toArray();
    FriendIndex index = friend.buildIndex();
    long[] key = new long[places.length];
    return entry -> {
      RawEvent event = requireNonNull(current);
      for (int i = 0; i < key.length; i++) {
        key[i] = places[i] < 0 ? event.id() : KeyReader.whole(event.fields().get(places[i]));
      }
      return index.find(key);
    };
  }

  @Override
  public Contents contents() {
    return contents;
  }

  @Override
  public @Nullable RawEvent next() throws IOException {
    RawEvent event = source.next();
    long entry = position++;
    if (event == null || event.damage() != null) {
      return event;
    }
    current = event;
    try {
      return values.addTo(event, entry);
    } catch (DataException e) {
      return RawEvent.damaged(event.id(), e);
    }
  }

  @Override
  public boolean canSeek() {
    return source.canSeek();
  }

  @Override
  public void skip(long count) throws IOException {
    source.skip(count);
    position += count;
  }

  @Override
  public double progress() {
    return source.progress();
  }
}
