package org.tamce.io.internal.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.tamce.common.DataException;
import org.tamce.common.Glob;
import org.tamce.common.Problems;
import org.tamce.common.bytes.Storage;
import org.tamce.io.input.Format;
import org.tamce.io.input.Formats;
import org.tamce.io.input.Input;
import org.tamce.io.input.Inputs;
import org.tamce.io.input.PassedOver;
import org.tamce.io.input.PassedOver.Reason;
import org.tamce.io.options.Selection;

/**
 * Picks the files that hold events from those given. A shell expands a glob before we see it, so
 * files that are named one by one are sifted as a glob's are.
 */
public final class DataFiles {
  /** What Spark writes beside the parts of a Parquet table. */
  private static final String PARQUET_HISTOGRAMS = "_histograms.root";

  private final Selection selection;
  private final Storage storage;
  private final List<PassedOver> passedOver = new ArrayList<>();
  private final List<FileKind> files;

  public DataFiles(List<Path> paths, Selection selection, Storage storage) throws DataException {
    this.selection = selection;
    this.storage = storage;
    List<FileKind> all = new ArrayList<>();
    Iterator<Optional<FileKind>> kinds = storage.lookAt(paths, this::unlessFolder).iterator();
    for (Path path : paths) {
      Optional<FileKind> kind = kinds.next();
      if (kind.isPresent()) {
        all.add(kind.get());
        continue;
      }
      List<FileKind> inside =
          list(path, storage).stream().map(file -> FileKind.of(file, selection, storage)).toList();
      if (paths.size() > 1 && isOutputFolder(path, inside)) {
        passedOver.add(new PassedOver(path, Reason.OUTPUT));
      } else {
        all.addAll(ofMainFormat(path, withoutOutputsAndCompanions(inside)));
      }
    }
    if (all.isEmpty() && !paths.isEmpty()) {
      throw new DataException(paths.get(0) + ": the folder holds only the outputs of a job");
    }
    files = withoutOutputsAndCompanions(all);
  }

  private Optional<FileKind> unlessFolder(Path path) {
    return storage.isFolder(path)
        ? Optional.empty()
        : Optional.of(FileKind.of(path, selection, storage));
  }

  public List<FileKind> files() {
    return files;
  }

  public List<PassedOver> passedOver() {
    return passedOver;
  }

  /** Returns a folder's files in natural order, without the hidden ones. */
  public static List<Path> list(Path folder, Storage storage) throws DataException {
    try {
      return storage.files(folder).stream()
          .filter(file -> !name(file).startsWith("."))
          .sorted(Comparator.comparing(Path::toString, Glob.NATURAL_ORDER))
          .toList();
    } catch (IOException e) {
      throw Problems.within(folder.toString(), e);
    }
  }

  private static String name(Path path) {
    return String.valueOf(path.getFileName());
  }

  /** The state of a job that can be resumed, a Parquet table, or plots. */
  private static boolean isOutputFolder(Path folder, List<FileKind> inside) {
    return name(folder).endsWith(".resume")
        || inside.stream().anyMatch(file -> name(file.path()).equals(PARQUET_HISTOGRAMS))
        || (!inside.isEmpty()
            && inside.stream().allMatch(file -> file.output() && file.format() == null));
  }

  private List<FileKind> withoutOutputsAndCompanions(List<FileKind> all) {
    List<FileKind> data = withoutFriends(without(all, FileKind::output, Reason.OUTPUT));
    Set<Path> companions = new HashSet<>();
    for (Format format : Formats.all()) {
      List<Path> paths =
          data.stream().filter(file -> format.equals(file.format())).map(FileKind::path).toList();
      companions.addAll(format.companionsAmong(paths, selection));
    }
    return without(data, file -> companions.contains(absolute(file.path())), Reason.COMPANION);
  }

  private List<FileKind> withoutFriends(List<FileKind> all) {
    if (all.size() < 2) {
      return all;
    }
    Set<Path> friends =
        all.stream()
            .map(file -> new Input(List.of(file.path()), file.format(), storage))
            .flatMap(input -> Inputs.friends(input, selection).stream())
            .map(DataFiles::absolute)
            .collect(Collectors.toSet());
    return without(all, file -> friends.contains(absolute(file.path())), Reason.FRIEND);
  }

  /** Returns the path by which two files are compared. */
  public static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }

  /** Where nothing else is given, a result or a companion is what the user wants to read. */
  private List<FileKind> without(List<FileKind> all, Predicate<FileKind> passed, Reason reason) {
    if (all.stream().allMatch(passed)) {
      return all;
    }
    all.stream()
        .filter(passed)
        .forEach(file -> passedOver.add(new PassedOver(file.path(), reason)));
    return all.stream().filter(passed.negate()).toList();
  }

  /**
   * A run's folder also holds notes and settings, so only its commonest format is taken, with the
   * files of the same ending that could not be told: those are damaged, and must be heard of.
   */
  private List<FileKind> ofMainFormat(Path folder, List<FileKind> all) throws DataException {
    Map<Format, Long> weights = new TreeMap<>(Comparator.comparingInt(Formats.all()::indexOf));
    for (FileKind file : all) {
      if (file.format() != null) {
        weights.merge(file.format(), storage.size(file.path()), Long::sum);
      }
    }
    Format main =
        weights.entrySet().stream()
            .max(Map.Entry.comparingByValue())
            .orElseThrow(() -> noWaveforms(folder, all))
            .getKey();
    Set<String> stems =
        all.stream()
            .filter(file -> main.equals(file.format()))
            .map(DataFiles::pattern)
            .collect(Collectors.toSet());
    return without(
        all,
        file ->
            file.format() == null ? !stems.contains(pattern(file)) : !main.equals(file.format()),
        Reason.OTHER_FORMAT);
  }

  private DataException noWaveforms(Path folder, List<FileKind> all) {
    String largest =
        all.stream()
            .max(Comparator.comparingLong(file -> storage.size(file.path())))
            .flatMap(file -> file.problem().map(new Input(List.of(file.path()), null)::locate))
            .map(problem -> "; its largest is " + problem)
            .orElse("");
    return new DataException(folder + ": the folder holds no waveform file" + largest);
  }

  private static String pattern(FileKind file) {
    return name(file.path()).replaceAll("\\d+", "0");
  }
}
