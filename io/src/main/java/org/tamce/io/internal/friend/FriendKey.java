package org.tamce.io.internal.friend;

import java.util.Arrays;
import java.util.List;
import org.tamce.common.Problems;

/** One of the scalars by which entries are matched, under its name in each of the two tables. */
public record FriendKey(String inInput, String inFriend) {
  /**
   * Reads {@code NAME}, or {@code INPUT=FRIEND}.
   *
   * @throws IllegalArgumentException if a name is missing
   */
  public static FriendKey parse(String text) {
    List<String> names = Arrays.stream(text.split("=", -1)).map(String::strip).toList();
    if (names.size() > 2 || names.contains("")) {
      throw new IllegalArgumentException(
          Problems.quote(text) + " is neither a branch nor a pair such as event_number=event");
    }
    return new FriendKey(names.get(0), names.get(names.size() - 1));
  }
}
