package org.tamce.io.internal.friend;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.tamce.common.MismatchException;
import org.tamce.common.Problems;
import org.tamce.common.table.ColumnNames;
import org.tamce.common.table.Table;
import org.tamce.io.InputOptions;
import org.tamce.io.input.Field;
import org.tamce.io.input.OpenInput;
import org.tamce.io.input.StoredFriend;
import org.tamce.io.internal.event.ComputedFields;
import org.tamce.io.internal.root.StoredFriends;
import org.tamce.io.options.Selection;

/**
 * Opens the friends of an input: all that the options name, and the stored ones that are needed.
 */
final class Friends {
  /** The names in an expression that have a value without any branch. */
  private static final Set<String> NO_BRANCHES =
      Set.of("pi", ComputedFields.ENTRY_NUMBER, Field.FRIEND_MATCHED);

  private final OpenInput input;
  private final List<Friend> open = new ArrayList<>();
  private final Map<StoredFriend, Friend> stored = new HashMap<>();

  private Friends(OpenInput input) {
    this.input = input;
  }

  /** Opens those of {@code --friend}. */
  static List<Friend> given(OpenInput input, Selection selection) throws IOException {
    List<FriendKey> keys =
        selection.names(InputOptions.FRIEND_INDEX).stream().map(FriendKey::parse).toList();
    Map<String, Friend> byAlias = new LinkedHashMap<>();
    for (String text : selection.names(InputOptions.FRIEND).stream().distinct().toList()) {
      FriendName name = FriendName.parse(text, input.input());
      Path file = name.asGiven(input.input()).orElseThrow(() -> name.notFound(input.input()));
      Friend friend = Friend.open(input, name, file, keys);
      if (byAlias.put(friend.alias(), friend) != null) {
        throw new MismatchException(
            "two of its friends are called "
                + friend.alias()
                + "; give one an alias, as in --friend other=FILE");
      }
    }
    return List.copyOf(byAlias.values());
  }

  /** Opens those too that a table names, as far as they have branches which it lacks. */
  static List<Friend> of(OpenInput input, Table table, Selection selection) throws IOException {
    Friends friends = new Friends(input);
    friends.open.addAll(given(input, selection));
    List<String> asked = askedBranches(selection);
    if (!asked.isEmpty()) {
      ColumnNames own = new ColumnNames(table);
      for (String name : own.rejoin(asked)) {
        if (!own.has(name) && friends.open.stream().noneMatch(friend -> has(friend, name))) {
          friends.lookInStored(name, StoredFriends.of(input, table.name()));
        }
      }
    }
    return List.copyOf(friends.open);
  }

  /** Returns the names and globs of the branches that may be a friend's. */
  static List<String> askedBranches(Selection selection) {
    return Stream.concat(
            Stream.of(
                    InputOptions.TRUTH,
                    InputOptions.MASK,
                    InputOptions.KEEP,
                    InputOptions.EVENT_DELAYS,
                    InputOptions.LENGTH)
                .flatMap(option -> selection.names(option).stream()),
            ComputedFields.namesIn(selection).stream().filter(name -> !NO_BRANCHES.contains(name)))
        .toList();
  }

  private static boolean has(Friend friend, String name) {
    return new ColumnNames(friend.aliased()).has(name);
  }

  /** A friend that cannot be opened matters only if no other has the branch. */
  private void lookInStored(String name, List<StoredFriend> all) throws IOException {
    List<StoredFriend> byAlias =
        all.stream().filter(friend -> name.startsWith(friend.alias() + ".")).toList();
    List<String> problems = new ArrayList<>();
    for (StoredFriend candidate : byAlias.isEmpty() ? all : byAlias) {
      try {
        Friend friend = openStored(candidate);
        if (has(friend, name)) {
          open.add(friend);
          return;
        }
      } catch (MismatchException e) {
        problems.add(Problems.describe(e));
      }
    }
    if (!problems.isEmpty()) {
      throw new MismatchException(
          "there is no branch '" + name + "' in the tree itself, and " + problems.get(0));
    }
  }

  private Friend openStored(StoredFriend candidate) throws IOException {
    Friend friend = stored.get(candidate);
    if (friend == null) {
      FriendName name = new FriendName(candidate.alias(), candidate.file(), candidate.tree());
      Path file = name.asStored(input.input()).orElseThrow(() -> name.notFound(input.input()));
      friend = Friend.open(input, name, file, List.of());
      stored.put(candidate, friend);
    }
    return friend;
  }
}
