package org.tamce.jas3.internal;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.nio.file.StandardCopyOption;
import org.jspecify.annotations.Nullable;

/**
 * The file that the engine writes for a request. It lies in a folder of the task, so that nothing
 * stays behind even where the engine is killed with no chance to tidy up, as on Windows.
 */
final class TemporaryOutput {
  private final CancellableTask task;
  private final @Nullable Path target;
  private final boolean replacing;
  private final Path path;

  TemporaryOutput(CancellableTask task, JobRequest request) throws IOException {
    this.task = task;
    target = request.output.isEmpty() ? null : checked(request);
    replacing = target != null && Files.exists(target);
    Path folder = target == null ? task.scratchFolder() : folderBeside(task, target);
    path = folder.resolve("result" + request.kind.ending);
  }

  private static Path checked(JobRequest request) throws IOException {
    Path target = Paths.get(request.output).toAbsolutePath();
    if (!Files.exists(target)) {
      return target;
    }
    if (!Files.isRegularFile(target)) {
      throw new IOException(target + ": it is not a regular file; name a file to write");
    }
    for (String input : request.inputs) {
      File file = JobRequest.resolve(request.folder, input);
      if (file.exists() && Files.isSameFile(file.toPath(), target)) {
        throw new IOException(
            target + ": it is an input, and is never overwritten; choose another name");
      }
    }
    return target.toRealPath();
  }

  /** A place that cannot be written to shows now, and not after a long run. */
  private static Path folderBeside(CancellableTask task, Path target) throws IOException {
    try {
      return task.folderIn(requireNonNull(target.getParent()));
    } catch (IOException e) {
      throw new IOException(
          target + ": its folder does not exist or cannot be written to; choose another place", e);
    }
  }

  Path path() {
    return path;
  }

  /** Gives the file the name that the user chose, if any. Up to here the task can be stopped. */
  void keep() throws IOException {
    task.checkStop();
    if (target == null) {
      return;
    }
    if (!replacing && Files.exists(target)) {
      throw new IOException(target + ": another job has created this file; choose another name");
    }
    Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
  }
}
