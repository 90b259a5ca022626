package org.tamce.common.bytes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** This machine's files. */
public record LocalStorage() implements Storage {
  @Override
  public ByteSource open(Path file) throws IOException {
    return FileSource.open(file);
  }

  @Override
  public long size(Path file) {
    return file.toFile().length();
  }

  @Override
  public boolean exists(Path path) {
    return Files.exists(path);
  }

  @Override
  public List<Path> children(Path folder) throws IOException {
    try (Stream<Path> children = Files.list(folder)) {
      return children.toList();
    }
  }

  @Override
  public boolean isFolder(Path path) {
    return Files.isDirectory(path);
  }

  @Override
  public List<Path> files(Path folder) throws IOException {
    return children(folder).stream().filter(Files::isRegularFile).toList();
  }

  @Override
  public String address(Path file) {
    return file.toAbsolutePath().normalize().toString();
  }
}
