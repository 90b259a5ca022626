package org.tamce.io.internal.root;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tamce.common.DataException;
import org.tamce.io.input.OpenInput;
import org.tamce.io.input.StoredFriend;
import org.tamce.rootio.read.RootFile;
import org.tamce.rootio.read.RootObject;

/** What the trees of a ROOT file store of their friends and indices. Other formats have neither. */
public final class StoredFriends {
  private static final String FRIENDS = "fFriends";
  private static final String INDEX = "fTreeIndex";

  private StoredFriends() {}

  private static List<RootFile.Item> trees(OpenInput input) throws IOException {
    List<RootFile.Item> trees = new ArrayList<>();
    if (input.format() instanceof RootFormat) {
      RootFile file = RootFormat.file(input);
      for (RootFile.Item item : file.items()) {
        if (item.newest() && file.isTree(item)) {
          trees.add(item);
        }
      }
    }
    return trees;
  }

  /** Returns the friends of all trees that can be read. */
  public static List<StoredFriend> all(OpenInput input) throws IOException {
    List<StoredFriend> friends = new ArrayList<>();
    for (RootFile.Item item : trees(input)) {
      try {
        friends.addAll(of(input, item.path()));
      } catch (DataException e) {
        // Whoever reads this tree hears of its fault.
      }
    }
    return friends;
  }

  /** Returns the friends of one tree. No file of theirs is opened. */
  public static List<StoredFriend> of(OpenInput input, String tree) throws IOException {
    List<StoredFriend> friends = new ArrayList<>();
    Optional<RootObject> owner = object(input, tree).filter(object -> object.has(FRIENDS));
    if (owner.isPresent()) {
      for (RootObject friend : owner.get().objects(FRIENDS)) {
        friends.add(
            new StoredFriend(
                tree, friend.text("fName"), friend.text("fTitle"), friend.text("fTreeName")));
      }
    }
    return friends;
  }

  /** Returns the branches that a tree's BuildIndex was given; none if it has no index. */
  public static List<String> index(OpenInput input, String tree) throws IOException {
    Optional<RootObject> owner = object(input, tree).filter(object -> object.has(INDEX));
    if (owner.isEmpty() || owner.get().object(INDEX).isNull()) {
      return List.of();
    }
    RootObject index = owner.get().object(INDEX);
    // ROOT stores "0" for a minor name that was not given.
    return Stream.of(index.text("fMajorName"), index.text("fMinorName"))
        .map(String::strip)
        .filter(name -> !name.equals("0"))
        .toList();
  }

  private static Optional<RootObject> object(OpenInput input, String tree) throws IOException {
    for (RootFile.Item item : trees(input)) {
      if (item.path().equals(tree)) {
        return Optional.of(RootFormat.file(input).object(item));
      }
    }
    return Optional.empty();
  }
}
