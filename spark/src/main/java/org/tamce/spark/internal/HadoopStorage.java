package org.tamce.spark.internal;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.security.AccessControlException;
import org.tamce.common.DataException;
import org.tamce.common.Problems;
import org.tamce.common.bytes.ByteSource;
import org.tamce.common.bytes.Storage;

/**
 * One of Hadoop's file systems. A file that is absent or forbidden is a fault of the input; any
 * other failure is thrown unchecked, so that Spark tries the task again and no event is lost to it.
 */
final class HadoopStorage implements Storage {
  private final FileSystem system;
  private final Path workingFolder;

  HadoopStorage(URI root, Configuration configuration) throws IOException {
    system = plain(FileSystem.get(root, configuration));
    workingFolder = within(system.getWorkingDirectory());
  }

  private HadoopStorage(FileSystem system, Path workingFolder) {
    this.system = system;
    this.workingFolder = workingFolder;
  }

  /** Returns the folder that relative paths start from. */
  Path workingFolder() {
    return workingFolder;
  }

  /** Returns this file system, with relative paths that start from another folder. */
  HadoopStorage workingIn(Path folder) {
    return new HadoopStorage(system, folder);
  }

  /**
   * Hadoop's local system keeps checksums in files of its own, which other programs leave stale.
   */
  static FileSystem plain(FileSystem system) {
    return system instanceof LocalFileSystem local ? local.getRawFileSystem() : system;
  }

  /** Returns the scheme and the host. */
  URI root() {
    return system.getUri();
  }

  /** Returns a path as the readers take it, which is without its scheme and host. */
  static Path within(org.apache.hadoop.fs.Path path) {
    return Path.of(path.toUri().getPath());
  }

  private org.apache.hadoop.fs.Path qualified(Path file) {
    return system.makeQualified(
        new org.apache.hadoop.fs.Path(null, null, workingFolder.resolve(file).toString()));
  }

  private Optional<FileStatus> status(Path file) {
    try {
      return Optional.of(system.getFileStatus(qualified(file)));
    } catch (FileNotFoundException | AccessDeniedException | AccessControlException e) {
      return Optional.empty();
    } catch (IllegalArgumentException e) {
      // A name that this file system does not allow, such as one with a colon in HDFS.
      return Optional.empty();
    } catch (IOException e) {
      throw failure(file, "it cannot be looked at", e);
    }
  }

  private UncheckedIOException failure(Path file, String what, IOException cause) {
    return new UncheckedIOException(
        new IOException(
            address(file)
                + ": "
                + what
                + ": "
                + Problems.describe(cause)
                + "; check the file system, and run the job again",
            cause));
  }

  @Override
  public ByteSource open(Path file) throws IOException {
    try {
      long size = system.getFileStatus(qualified(file)).getLen();
      return source(file, size, system.open(qualified(file)));
    } catch (FileNotFoundException | AccessDeniedException | AccessControlException e) {
      throw new DataException(Problems.describe(e) + "; check the path and its permissions", e);
    } catch (IOException e) {
      throw failure(file, "it cannot be opened", e);
    }
  }

  private ByteSource source(Path file, long size, FSDataInputStream stream) {
    return new ByteSource() {
      @Override
      public long size() {
        return size;
      }

      @Override
      public void fill(long position, ByteBuffer into) {
        int length = into.remaining();
        try {
          if (into.hasArray()) {
            stream.readFully(position, into.array(), into.arrayOffset() + into.position(), length);
            into.position(into.limit());
          } else {
            byte[] bytes = new byte[length];
            stream.readFully(position, bytes);
            into.put(bytes);
          }
        } catch (IOException e) {
          throw failure(file, "offset " + position + " cannot be read", e);
        }
      }

      @Override
      public void close() throws IOException {
        stream.close();
      }
    };
  }

  @Override
  public long size(Path file) {
    return status(file).map(FileStatus::getLen).orElse(0L);
  }

  @Override
  public boolean exists(Path path) {
    return status(path).isPresent();
  }

  @Override
  public List<Path> children(Path folder) throws IOException {
    return Arrays.stream(system.listStatus(qualified(folder)))
        .map(status -> within(status.getPath()))
        .toList();
  }

  @Override
  public boolean isFolder(Path path) {
    return status(path).filter(FileStatus::isDirectory).isPresent();
  }

  @Override
  public List<Path> files(Path folder) throws IOException {
    return Arrays.stream(system.listStatus(qualified(folder)))
        .filter(FileStatus::isFile)
        .map(status -> within(status.getPath()))
        .toList();
  }

  /** A local file is named as a local job names it, so that a report finds its events. */
  @Override
  public String address(Path file) {
    return "file".equals(root().getScheme())
        ? within(qualified(file)).toString()
        : qualified(file).toString();
  }
}
