package org.tamce.io.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tamce.common.DataException;
import org.tamce.common.bytes.LocalStorage;
import org.tamce.common.bytes.Storage;
import org.tamce.io.InputOptions;
import org.tamce.io.internal.files.DataFiles;
import org.tamce.io.internal.files.FileKind;
import org.tamce.io.internal.files.RunFile;
import org.tamce.io.internal.friend.FriendFiles;
import org.tamce.io.options.Selection;

/** Turns paths into inputs: it tells their formats, and joins the files that share a run. */
public final class Inputs {
  private final Storage storage;

  private Inputs(Storage storage) {
    this.storage = storage;
  }

  /** The inputs that some paths stand for, and the files among them that are none. */
  public record FoundInputs(List<Input> inputs, List<PassedOver> passedOver) {}

  private record Run(@Nullable Path folder, @Nullable Format format, String name) {}

  private record Group(List<Path> files, @Nullable Format format, Set<String> channels) {}

  /** Returns the inputs in the order of their first files. A folder stands for its data files. */
  public static List<Input> of(List<Path> paths, Selection selection) throws DataException {
    return find(paths, selection, UrlStorage.of(selection)).inputs();
  }

  /** The same for paths within any storage, with the files that were passed over. */
  public static FoundInputs find(List<Path> paths, Selection selection, Storage storage)
      throws DataException {
    DataFiles data = new DataFiles(paths, selection, storage);
    List<Input> inputs = new Inputs(storage).join(data.files());
    FriendFiles.refuseShared(inputs, selection);
    return new FoundInputs(inputs, List.copyOf(data.passedOver()));
  }

  /**
   * Returns the files that the options name beside some inputs, as beside NumPy arrays, and their
   * friends.
   */
  public static List<Path> companions(List<Input> inputs, Selection selection) {
    List<Path> files = new ArrayList<>();
    for (Input input : inputs) {
      Stream.ofNullable(input.format())
          .flatMap(format -> format.companions(input.files().get(0), selection).stream())
          // A branch that has no file may be a friend's.
          .filter(file -> !selection.has(InputOptions.FRIEND) || input.storage().exists(file))
          .forEach(files::add);
      files.addAll(friends(input, selection));
    }
    return files;
  }

  /**
   * Returns the options of an earlier job, to read one of its inputs again from any folder. That
   * job will have run in a folder above the input, so its friends are looked for there too.
   */
  public static Selection toReadAgain(Input input, Selection selection) {
    return FriendFiles.foundAbove(input, selection);
  }

  /** Returns the other files that an input reads as friends. */
  public static List<Path> friends(Input input, Selection selection) {
    return FriendFiles.of(input, selection);
  }

  /** Returns the input that a file belongs to, with the files beside it that share its run. */
  public static Input withSiblings(Path path, Selection selection) throws DataException {
    return withSiblings(path, selection, new LocalStorage());
  }

  /** The same within any storage. */
  public static Input withSiblings(Path path, Selection selection, Storage storage)
      throws DataException {
    return new Inputs(storage).findSiblings(path, selection);
  }

  private Input findSiblings(Path path, Selection selection) throws DataException {
    FileKind own = FileKind.of(path, selection, storage);
    String run = own.part().map(RunFile::run).orElse("");
    Optional<String> continued =
        Optional.ofNullable(own.format()).flatMap(format -> format.continuationPrefix(path));
    if (run.isEmpty() && continued.isEmpty()) {
      return new Input(List.of(path), own.format(), storage);
    }
    String prefix = run.isEmpty() ? continued.orElseThrow() : run.split("\\*", -1)[0];
    List<FileKind> beside =
        DataFiles.list(path.resolveSibling(""), storage).stream()
            .filter(
                other ->
                    String.valueOf(other.getFileName()).toLowerCase(Locale.ROOT).startsWith(prefix))
            .map(other -> FileKind.of(path.resolveSibling(other.getFileName()), selection, storage))
            .toList();
    return join(beside).stream()
        .filter(input -> input.files().contains(path))
        .findFirst()
        .orElse(new Input(List.of(path), own.format(), storage));
  }

  private List<Input> join(List<FileKind> files) {
    Map<Path, Path> continued = continued(files);
    List<Group> groups = new ArrayList<>();
    Map<Run, Group> open = new HashMap<>();
    for (FileKind file : files) {
      if (continued.containsKey(file.path())) {
        continue;
      }
      Optional<RunFile> part = file.part();
      Group group = part.map(found -> open.get(run(file, found.run()))).orElse(null);
      Set<String> channels = part.map(RunFile::channels).orElse(Set.of());
      if (group == null || !Collections.disjoint(group.channels(), channels)) {
        group = new Group(new ArrayList<>(), file.format(), new HashSet<>());
        groups.add(group);
        if (part.isPresent()) {
          open.put(run(file, part.get().run()), group);
        }
      }
      group.files().add(file.path());
      group.channels().addAll(channels);
    }
    continued.forEach(
        (later, first) ->
            groups.stream()
                .filter(group -> group.files().contains(first))
                .forEach(group -> group.files().add(later)));
    return groups.stream()
        .map(group -> new Input(List.copyOf(group.files()), group.format(), storage))
        .toList();
  }

  private static Map<Path, Path> continued(List<FileKind> files) {
    Map<Path, Path> continued = new LinkedHashMap<>();
    for (Format format : Formats.all()) {
      Map<Path, RunFile> parts = new HashMap<>();
      files.stream()
          .filter(file -> format.equals(file.format()))
          .forEach(file -> file.part().ifPresent(part -> parts.put(file.path(), part)));
      continued.putAll(format.continuations(parts));
    }
    return continued;
  }

  private static Run run(FileKind file, String name) {
    return new Run(file.path().toAbsolutePath().normalize().getParent(), file.format(), name);
  }
}
