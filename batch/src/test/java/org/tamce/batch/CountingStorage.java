package org.tamce.batch;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.tamce.common.bytes.ByteSource;
import org.tamce.common.bytes.Storage;

/** Gives local files by name, and counts the bytes that are read from them. */
final class CountingStorage implements Storage {
  private long bytes;

  long bytes() {
    return bytes;
  }

  @Override
  public ByteSource open(Path file) throws IOException {
    ByteSource source = ByteSource.of(Files.readAllBytes(file));
    return new ByteSource() {
      @Override
      public long size() {
        return source.size();
      }

      @Override
      public void fill(long position, ByteBuffer into) throws IOException {
        bytes += into.remaining();
        source.fill(position, into);
      }

      @Override
      public void close() {}
    };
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
  public List<Path> children(Path folder) {
    return List.of();
  }

  @Override
  public boolean isFolder(Path path) {
    return false;
  }

  @Override
  public List<Path> files(Path folder) {
    return List.of();
  }

  @Override
  public String address(Path file) {
    return file.toString();
  }
}
