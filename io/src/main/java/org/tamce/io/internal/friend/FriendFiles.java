package org.tamce.io.internal.friend;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tamce.common.MismatchException;
import org.tamce.common.Notices;
import org.tamce.common.Text;
import org.tamce.common.Urls;
import org.tamce.io.InputOptions;
import org.tamce.io.input.Input;
import org.tamce.io.input.OpenInput;
import org.tamce.io.internal.files.DataFiles;
import org.tamce.io.internal.root.RootFormat;
import org.tamce.io.internal.root.StoredFriends;
import org.tamce.io.options.Selection;

/** The files that are read as friends. They are no inputs, and no output may replace them. */
public final class FriendFiles {
  private FriendFiles() {}

  /** Returns those of an input, but for its own. Faults are reported when the input is read. */
  public static List<Path> of(Input input, Selection selection) {
    Path own = DataFiles.absolute(input.files().get(0));
    return Stream.concat(given(input, selection), stored(input, selection))
        .filter(file -> !DataFiles.absolute(file).equals(own))
        .distinct()
        .toList();
  }

  /** Returns the URLs that {@code --friend} may mean. */
  public static List<String> urls(Selection selection) {
    return selection.names(InputOptions.FRIEND).stream()
        .flatMap(text -> FriendName.readings(text).stream())
        .map(FriendName::file)
        .filter(Urls::isUrl)
        .toList();
  }

  private static Stream<Path> given(Input input, Selection selection) {
    return selection.names(InputOptions.FRIEND).stream()
        .flatMap(text -> FriendName.parse(text, input).asGiven(input).stream());
  }

  private static Stream<Path> stored(Input input, Selection selection) {
    if (!(input.format() instanceof RootFormat) || Friends.askedBranches(selection).isEmpty()) {
      return Stream.empty();
    }
    try (OpenInput open = new OpenInput(input, selection, Notices.IGNORED)) {
      // Choosing the tree may take a look at its samples, which few files need.
      return StoredFriends.all(open).stream().allMatch(friend -> friend.file().isEmpty())
          ? Stream.empty()
          : Friends.of(open, open.table(selection), selection).stream().map(Friend::file);
    } catch (IOException e) {
      return Stream.empty();
    }
  }

  /** Returns the options with the path of each missing friend that lies above an input. */
  public static Selection foundAbove(Input input, Selection selection) {
    List<String> texts = new ArrayList<>();
    for (String text : selection.names(InputOptions.FRIEND)) {
      FriendName name = FriendName.parse(text, input);
      texts.add(name.asGiven(input).isPresent() ? text : name.fromAbove(input).orElse(text));
    }
    return selection.with(InputOptions.FRIEND, texts);
  }

  /** Refuses a friend that would give its entries, in their order, to each of several inputs. */
  public static void refuseShared(List<Input> inputs, Selection selection)
      throws MismatchException {
    if (selection.has(InputOptions.FRIEND_INDEX)) {
      return;
    }
    Map<Path, Input> owners = new HashMap<>();
    for (Input input : inputs) {
      for (Path file : given(input, selection).toList()) {
        Input other = owners.putIfAbsent(DataFiles.absolute(file), input);
        if (other != null && !other.addresses().equals(input.addresses())) {
          throw new MismatchException(
              Text.format(
                  "%s: it would be the friend of both %s and %s; give each input its own, as in"
                      + " --friend '{dir}/{stem}_truth.root', or match by --friend-index",
                  file, other.label(), input.label()));
        }
      }
    }
  }
}
