package org.tamce.spark.internal;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.tamce.batch.internal.console.UsageException;
import org.tamce.batch.internal.files.FileList;
import org.tamce.io.InputException;
import org.tamce.io.internal.Input;
import org.tamce.io.internal.Inputs;
import org.tamce.io.internal.bytes.Storage;
import org.tamce.io.internal.data.Glob;
import org.tamce.io.internal.options.Selection;

/** Finds the inputs that operands stand for, in any of Hadoop's file systems. */
final class HadoopInputs {
  private final Configuration configuration;
  private final List<Path> paths = new ArrayList<>();

  private HadoopInputs(Configuration configuration) {
    this.configuration = configuration;
  }

  /** Returns the inputs in the order given, and those of each glob in natural order. */
  static List<Input> of(List<String> operands, Selection selection, Configuration configuration)
      throws IOException {
    if (operands.isEmpty()) {
      throw new UsageException("no input is given");
    }
    HadoopInputs found = new HadoopInputs(configuration);
    for (String word : operands) {
      if (word.startsWith("@")) {
        found.addList(path(word.substring(1)));
      } else {
        found.add(word);
      }
    }
    return Inputs.withoutCompanions(found.inputs(selection), selection);
  }

  /** Reads a path, with or without a scheme. */
  static Path path(String word) {
    return UsageException.checking(() -> new Path(word));
  }

  private FileSystem system(Path path) throws IOException {
    try {
      return HadoopStorage.plain(path.getFileSystem(configuration));
    } catch (UnsupportedFileSystemException e) {
      throw new InputException(
          path + ": Spark has no file system for its scheme; add the jar of one with --jars", e);
    }
  }

  private void add(String word) throws IOException {
    List<Path> found = matches(path(word));
    if (found.isEmpty()) {
      throw new InputException(word + ": no file matches; check the path");
    }
    paths.addAll(found);
  }

  private List<Path> matches(Path pattern) throws IOException {
    FileSystem system = system(pattern);
    if (system.exists(pattern)) {
      return List.of(system.makeQualified(pattern));
    }
    FileStatus[] found =
        system.globStatus(
            pattern, path -> pattern.getName().startsWith(".") || !path.getName().startsWith("."));
    return Stream.ofNullable(found)
        .flatMap(Arrays::stream)
        .map(FileStatus::getPath)
        .sorted(Comparator.comparing(Path::toString, Glob.NATURAL_ORDER))
        .toList();
  }

  private void addList(Path list) throws IOException {
    Storage storage = new HadoopStorage(system(list).getUri(), configuration);
    for (String name :
        FileList.names(HadoopStorage.within(system(list).makeQualified(list)), storage)) {
      Path path = path(name);
      List<Path> here = matches(path);
      List<Path> found = here.isEmpty() ? matches(new Path(list.getParent(), path)) : here;
      // One file of a long list may have gone since it was made; that costs only its own events.
      paths.addAll(found.isEmpty() ? List.of(system(path).makeQualified(path)) : found);
    }
  }

  /** Neighbours in one file system are looked at together, as they may share a run's channels. */
  private List<Input> inputs(Selection selection) throws IOException {
    List<Input> inputs = new ArrayList<>();
    for (int from = 0; from < paths.size(); ) {
      URI root = system(paths.get(from)).getUri();
      int to = from + 1;
      while (to < paths.size() && system(paths.get(to)).getUri().equals(root)) {
        to++;
      }
      inputs.addAll(
          Inputs.of(
              paths.subList(from, to).stream().map(HadoopStorage::within).toList(),
              selection,
              new HadoopStorage(root, configuration)));
      from = to;
    }
    return inputs;
  }
}
