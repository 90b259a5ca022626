package org.tamce.job.output;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.tamce.common.Problems;
import org.tamce.common.UsageException;
import org.tamce.common.bytes.FileSink;
import org.tamce.job.RunOptions;
import org.tamce.option.OptionSet;

/**
 * Outputs that appear whole or not at all. Each is written to a hidden file beside its place, and
 * renamed once all are on disk; a failure or a signal removes the hidden files.
 */
public final class PendingFiles implements Closeable {
  private final boolean overwrite;
  private final List<Path> inputs;
  private final List<Pending> pending = new ArrayList<>();
  private final List<Path> createdFolders = new ArrayList<>();
  private final SignalCleanup onSignal;
  private boolean discarded;

  /** An output: the path that the user gave, where that leads, and the file written meanwhile. */
  private record Pending(
      Path named, Path target, Path partial, FileChannel channel, FileSink sink) {}

  /** Starts with no outputs. None may ever replace one of the inputs. */
  public PendingFiles(boolean overwrite, List<Path> inputs) throws IOException {
    this.overwrite = overwrite;
    this.inputs = new ArrayList<>(inputs);
    onSignal = new SignalCleanup(this::discard);
  }

  /** The same, as some {@link RunOptions} ask for it. */
  public static PendingFiles of(OptionSet options, List<Path> inputs) throws IOException {
    return new PendingFiles(
        options.get(RunOptions.FORCE),
        Stream.concat(inputs.stream(), options.get(RunOptions.PROTECT).stream()).toList());
  }

  private void requireRunning() throws InterruptedIOException {
    if (discarded) {
      throw SignalCleanup.stopped();
    }
  }

  /** Adds to the files that no output may replace. */
  public void protect(List<Path> more) {
    inputs.addAll(more);
  }

  /** Makes a folder for outputs, which is taken away again if it stays empty. */
  public synchronized void createFolder(Path folder) throws IOException {
    requireRunning();
    try {
      for (Path absent = folder.toAbsolutePath();
          absent != null && !Files.exists(absent);
          absent = absent.getParent()) {
        createdFolders.add(absent);
      }
      Files.createDirectories(folder);
    } catch (IOException e) {
      String cause = Files.exists(folder) ? "a file has that name" : Problems.describe(e);
      throw new IOException(folder + ": the folder cannot be made: " + cause, e);
    }
  }

  /** Checks that an output can be written, by starting it. */
  public synchronized FileSink create(Path named) throws IOException {
    requireRunning();
    Path target = resolve(named);
    if (pending.stream().anyMatch(other -> other.target().equals(target))) {
      throw new UsageException(named + ": it is given as an output twice");
    }
    check(named);
    String name = String.valueOf(target.getFileName()).replaceAll("[^\\w.-]", "_");
    String unique =
        Long.toUnsignedString(ThreadLocalRandom.current().nextLong(), Character.MAX_RADIX);
    Path partial =
        target.resolveSibling(
            "." + name.substring(0, Math.min(name.length(), 100)) + "." + unique + ".partial");
    try {
      FileChannel channel =
          FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
      FileSink sink = new FileSink(channel, named.toString());
      pending.add(new Pending(named, target, partial, channel, sink));
      return sink;
    } catch (IOException e) {
      throw unwritable(named, e);
    }
  }

  private static Path resolve(Path named) throws IOException {
    Path folder = named.toAbsolutePath().getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      throw new IOException(named + ": its folder does not exist; make it first");
    }
    return Files.exists(named)
        ? named.toRealPath()
        : folder.toRealPath().resolve(named.getFileName());
  }

  /** Refuses a place that holds an input, something other than a file, or an earlier output. */
  public void check(Path named) throws IOException {
    if (!Files.exists(named)) {
      return;
    }
    for (Path input : inputs) {
      if (Files.exists(input) && Files.isSameFile(input, named)) {
        throw new UsageException(
            named + ": it is an input, and is never overwritten; choose another name");
      }
    }
    if (!Files.isRegularFile(named)) {
      throw new IOException(named + ": it is not a regular file; name a file to write");
    }
    if (!overwrite) {
      throw new IOException(
          named + ": it exists; choose another name, or overwrite it with --force");
    }
  }

  private static IOException unwritable(Path named, IOException cause) {
    return new IOException(
        named + ": it cannot be written: " + Problems.describe(cause) + "; choose another place",
        cause);
  }

  /** Puts every output in its place, and returns their paths. */
  public List<Path> commit() throws IOException {
    // This may take long, so it does not hold the lock that a signal needs.
    for (Pending file : pending) {
      try {
        file.channel().force(false);
        file.channel().close();
      } catch (IOException e) {
        throw unwritable(file.named(), e);
      }
      // Another job may have taken the name while this one ran.
      check(file.named());
    }
    return moveIntoPlace();
  }

  private synchronized List<Path> moveIntoPlace() throws IOException {
    requireRunning();
    for (Pending file : pending) {
      try {
        Files.move(file.partial(), file.target(), StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException e) {
        throw unwritable(file.named(), e);
      }
    }
    List<Path> written = pending.stream().map(Pending::named).toList();
    pending.clear();
    return written;
  }

  private synchronized void discard() {
    discarded = true;
    // The channels stay open, so that a job that is being stopped does not also report an error.
    pending.forEach(file -> file.partial().toFile().delete());
    createdFolders.forEach(folder -> folder.toFile().delete());
  }

  @Override
  public void close() throws IOException {
    discard();
    for (Pending file : pending) {
      file.channel().close();
    }
    onSignal.close();
  }
}
