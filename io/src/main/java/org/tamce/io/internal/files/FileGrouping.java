package org.tamce.io.internal.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tamce.common.bytes.InputFile;
import org.tamce.io.options.Selection;

/** How the files of a format join into one input. By default, each file is an input. */
public interface FileGrouping {
  /** Returns which run and channels a file holds, where a run is spread over several. */
  default Optional<RunFile> part(InputFile head, Selection selection) throws IOException {
    return Optional.empty();
  }

  /** Returns, for each file that continues a full one, a file of the run that it continues. */
  default Map<Path, Path> continuations(Map<Path, RunFile> files) {
    return Map.of();
  }

  /** Returns how the names of the continuations of a file start, in lower case. */
  default Optional<String> continuationPrefix(Path file) {
    return Optional.empty();
  }

  /** Returns the files that the options name beside one, and that hold more of its columns. */
  default List<Path> companions(Path file, Selection selection) {
    return List.of();
  }

  /** Returns the absolute paths of the companions of some files, by the options or by name. */
  default Set<Path> companionsAmong(List<Path> files, Selection selection) {
    return Set.of();
  }

  /** Returns the columns that lie in files beside one; empty if the format has no such files. */
  default Optional<List<String>> companionNames(Path file) throws IOException {
    return Optional.empty();
  }
}
