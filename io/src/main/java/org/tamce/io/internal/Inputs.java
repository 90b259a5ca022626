package org.tamce.io.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tamce.io.InputException;
import org.tamce.io.internal.bytes.ByteSource;
import org.tamce.io.internal.bytes.InputFile;
import org.tamce.io.internal.bytes.LocalStorage;
import org.tamce.io.internal.bytes.Storage;
import org.tamce.io.internal.bytes.Unwrapping;
import org.tamce.io.internal.data.Glob;
import org.tamce.io.internal.data.Problems;
import org.tamce.io.internal.fadc.CompassParts;
import org.tamce.io.internal.fadc.Part;
import org.tamce.io.internal.options.Selection;

/** Turns paths into inputs: it tells their formats, and joins the files that share a run. */
public final class Inputs {
  private static final int MARK_BYTES = 64;

  private final Storage storage;

  private Inputs(Storage storage) {
    this.storage = storage;
  }

  private record Seen(Path path, @Nullable Format format, Optional<Part> part) {}

  private record Run(@Nullable Path folder, @Nullable Format format, String name) {}

  private record Group(List<Path> files, @Nullable Format format, Set<String> channels) {}

  /** Returns the inputs in the order of their first files. A folder stands for its data files. */
  public static List<Input> of(List<Path> paths, Selection selection) throws InputException {
    return of(paths, selection, new LocalStorage());
  }

  /** The same, for paths within any storage. */
  public static List<Input> of(List<Path> paths, Selection selection, Storage storage)
      throws InputException {
    return new Inputs(storage).find(paths, selection);
  }

  private List<Input> find(List<Path> paths, Selection selection) throws InputException {
    List<Seen> seen = new ArrayList<>();
    for (Path path : paths) {
      seen.addAll(
          storage.isFolder(path) ? inFolder(path, selection) : List.of(look(path, selection)));
    }
    return join(seen);
  }

  /** Returns the files that the options name beside the NumPy arrays among some inputs. */
  public static List<Path> companions(List<Input> inputs, Selection selection) {
    return inputs.stream()
        .filter(input -> input.format() == Format.NPY)
        .flatMap(input -> Companions.named(input.files().get(0), selection).values().stream())
        .toList();
  }

  /** A glob such as *.npy also matches the arrays' companions, which are no events of their own. */
  public static List<Input> withoutCompanions(List<Input> inputs, Selection selection) {
    Set<Path> companions = Set.copyOf(companions(inputs, selection));
    List<Input> own =
        inputs.stream().filter(input -> !companions.contains(input.files().get(0))).toList();
    return own.isEmpty() ? inputs : own;
  }

  /** Returns the input that a file belongs to, with the files beside it that share its run. */
  public static Input withSiblings(Path path, Selection selection) throws InputException {
    return new Inputs(new LocalStorage()).findSiblings(path, selection);
  }

  private Input findSiblings(Path path, Selection selection) throws InputException {
    Seen own = look(path, selection);
    String run = own.part().map(Part::run).orElse("");
    if (run.isEmpty() && own.format() != Format.COMPASS) {
      return new Input(List.of(path), own.format());
    }
    String prefix = run.isEmpty() ? CompassParts.stem(path) : run.split("\\*", -1)[0];
    List<Seen> beside =
        list(path.resolveSibling("")).stream()
            .filter(
                other ->
                    String.valueOf(other.getFileName()).toLowerCase(Locale.ROOT).startsWith(prefix))
            .map(other -> look(path.resolveSibling(other.getFileName()), selection))
            .toList();
    return join(beside).stream()
        .filter(input -> input.files().contains(path))
        .findFirst()
        .orElse(new Input(List.of(path), own.format()));
  }

  private List<Path> list(Path folder) throws InputException {
    try {
      return storage.files(folder).stream()
          .filter(file -> !String.valueOf(file.getFileName()).startsWith("."))
          .sorted(Comparator.comparing(Path::toString, Glob.NATURAL_ORDER))
          .toList();
    } catch (IOException e) {
      throw Problems.within(folder.toString(), e);
    }
  }

  /**
   * A run's folder also holds notes and settings, so only its commonest format is taken, with the
   * files of the same ending that could not be told: those are damaged, and must be heard of.
   */
  private List<Seen> inFolder(Path folder, Selection selection) throws InputException {
    List<Seen> all = list(folder).stream().map(file -> look(file, selection)).toList();
    Map<Format, Long> weights = new EnumMap<>(Format.class);
    for (Seen seen : all) {
      if (seen.format() != null) {
        weights.merge(seen.format(), storage.size(seen.path()), Long::sum);
      }
    }
    Format commonest =
        weights.entrySet().stream()
            .max(Map.Entry.comparingByValue())
            .orElseThrow(() -> new InputException(folder + ": the folder holds no waveform file"))
            .getKey();
    Set<String> stems =
        all.stream()
            .filter(seen -> seen.format() == commonest)
            .map(Inputs::pattern)
            .collect(Collectors.toSet());
    return all.stream()
        .filter(
            seen ->
                seen.format() == commonest
                    || (seen.format() == null && stems.contains(pattern(seen))))
        .toList();
  }

  private static String pattern(Seen seen) {
    return String.valueOf(seen.path().getFileName()).replaceAll("\\d+", "0");
  }

  private Seen look(Path path, Selection selection) {
    Format format = null;
    try (ByteSource source = storage.open(path)) {
      Optional<Format> marked =
          Recognition.byMark(ByteSource.of(source.readUpTo(0, MARK_BYTES).array()));
      if (marked.isPresent()) {
        return new Seen(path, Format.stated(selection).orElse(marked.get()), Optional.empty());
      }
      InputFile head = new InputFile(path, Unwrapping.head(source, Recognition.HEAD_BYTES));
      format = Recognition.of(head, selection);
      return new Seen(path, format, format.part(head, selection));
    } catch (IOException e) {
      // It stays in the list, so that opening it reports the cause in its turn.
      return new Seen(path, format == Format.SCOPE ? null : format, Optional.empty());
    }
  }

  private List<Input> join(List<Seen> files) {
    Map<Path, Path> continued = continued(files);
    List<Group> groups = new ArrayList<>();
    Map<Run, Group> open = new HashMap<>();
    for (Seen file : files) {
      if (continued.containsKey(file.path())) {
        continue;
      }
      Optional<Part> part = file.part();
      Group group = part.map(found -> open.get(run(file, found.run()))).orElse(null);
      Set<String> channels = part.map(Part::channels).orElse(Set.of());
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

  private static Map<Path, Path> continued(List<Seen> files) {
    Map<Path, Part> compass = new HashMap<>();
    files.stream()
        .filter(file -> file.format() == Format.COMPASS)
        .forEach(file -> file.part().ifPresent(part -> compass.put(file.path(), part)));
    return CompassParts.continued(compass);
  }

  private static Run run(Seen file, String name) {
    return new Run(file.path().toAbsolutePath().normalize().getParent(), file.format(), name);
  }
}
