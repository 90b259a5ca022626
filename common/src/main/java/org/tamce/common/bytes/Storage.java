package org.tamce.common.bytes;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/**
 * Where inputs lie. Readers take an {@link IOException} for a fault of the input, so one that may
 * pass, such as a network's, must be thrown unchecked.
 */
public interface Storage {
  /** Opens a file for reading. */
  ByteSource open(Path file) throws IOException;

  /** Returns a file's size; zero for one that cannot be looked at. */
  long size(Path file);

  /** Returns whether there is a file or a folder at a path. */
  boolean exists(Path path);

  /** Returns all that is in a folder, in any order. */
  List<Path> children(Path folder) throws IOException;

  /** Returns whether a path is a folder. */
  boolean isFolder(Path path);

  /** Returns the regular files in a folder, in any order. */
  List<Path> files(Path folder) throws IOException;

  /** Returns the full name of a file, as a result records it. */
  String address(Path file);

  /** Looks at some files, several at a time where that hides a network's delay. */
  default <T> List<T> lookAt(List<Path> files, Function<Path, T> look) {
    return files.stream().map(look).toList();
  }
}
