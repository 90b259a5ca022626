package org.tamce.job.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.tamce.common.DataException;
import org.tamce.common.Json;
import org.tamce.common.Problems;
import org.tamce.histograms.model.Row;
import org.tamce.histograms.model.RowSink;
import org.tamce.histograms.result.ResultMetadata;
import org.tamce.job.output.SignalCleanup;

/**
 * The rows and the provenance of the inputs that a job has finished, in a folder of their own. Rows
 * are only appended, and count once the state that is written after them has taken its place. The
 * state holds a checksum of the rows, and one of itself.
 */
public final class Checkpoint implements RowSink, Closeable {
  private final Path folder;
  private final Path statePath;
  private final Path rowsPath;
  private final FileChannel channel;
  private final CRC32C rowsChecksum = new CRC32C();
  private final DataOutputStream out;
  private final Map<String, String> identity = new LinkedHashMap<>();
  private final SignalCleanup onSignal;

  /** Opens or makes the folder beside an output, and keeps other jobs out of it. */
  public Checkpoint(Path output) throws IOException {
    folder = output.resolveSibling(output.getFileName() + ".resume");
    statePath = folder.resolve("state.json");
    rowsPath = folder.resolve("rows");
    try {
      Files.createDirectories(folder);
      channel =
          FileChannel.open(
              rowsPath,
              StandardOpenOption.CREATE,
              StandardOpenOption.READ,
              StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw unwritable(e);
    }
    out =
        new DataOutputStream(
            new BufferedOutputStream(
                new CheckedOutputStream(Channels.newOutputStream(channel), rowsChecksum), 1 << 16));
    if (isTaken()) {
      channel.close();
      throw new IOException(folder + ": another job is using it; wait for that one to end");
    }
    onSignal = new SignalCleanup(this::removeIfEmpty);
  }

  private boolean isTaken() {
    try {
      return channel.tryLock() == null;
    } catch (IOException e) {
      // Some farms mount their disks without locks.
      return false;
    }
  }

  /**
   * Hands on the stored rows and warnings, and returns what they cover.
   *
   * @param job all that the result depends on, by name
   * @param inputs as they are now, to compare with those that were finished
   */
  Optional<ResultMetadata> restore(
      Map<String, String> job, Fingerprints inputs, Row row, RowSink sink, JobLog log)
      throws IOException {
    identity.putAll(job);
    if (!Files.exists(statePath)) {
      channel.truncate(0);
      return Optional.empty();
    }
    try {
      Map<String, Object> state = readState();
      Map<String, Object> earlier = Json.object(state.get("job"));
      for (String name : Stream.concat(job.keySet().stream(), earlier.keySet().stream()).toList()) {
        if (!Objects.equals(job.get(name), earlier.get(name))) {
          throw new DataException("it is of a job that differs in its " + name);
        }
      }
      ResultMetadata done = ResultMetadata.fromJson(Json.object(state.get("done")));
      requireUnchanged(done.inputs(), inputs);
      verifyRows(done.rows() * row.columns().size() * Long.BYTES, Json.whole(state.get("rows")));
      replay(done.rows(), row, sink);
      log.restore(done.warnings(), Boolean.TRUE.equals(state.get("damaged")));
      return Optional.of(done);
    } catch (DataException e) {
      throw new DataException(folder + ": " + e.getMessage() + "; remove it to start again", e);
    }
  }

  private Map<String, Object> readState() throws IOException {
    String text = new String(Files.readAllBytes(statePath), UTF_8);
    String state = text.lines().skip(1).findFirst().orElse("");
    if (!text.equals(withChecksum(state))) {
      throw new DataException("its state is damaged, or is of another release");
    }
    return Json.object(Json.parse(state));
  }

  /** The state has the second line to itself, so that it is checked before it is parsed. */
  private static String withChecksum(String state) {
    CRC32C checksum = new CRC32C();
    checksum.update(state.getBytes(UTF_8));
    return "{\"checksum\":" + checksum.getValue() + ",\"state\":\n" + state + "\n}";
  }

  private static void requireUnchanged(
      List<ResultMetadata.InputIdentity> finished, Fingerprints inputs) throws DataException {
    for (int i = 0; i < finished.size(); i++) {
      ResultMetadata.InputIdentity source = finished.get(i);
      if (!source.checksum().isEmpty() && !source.checksum().equals(inputs.checksum(i))) {
        throw new DataException(
            source.name()
                + (source.companions().isEmpty() ? "" : " or one of its companion files")
                + " has changed since its rows were saved");
      }
    }
  }

  /** Reads the rows that count once, so that none is handed on unless all are sound. */
  private void verifyRows(long bytes, long expected) throws IOException {
    if (channel.size() < bytes) {
      throw new DataException("some of its rows are missing");
    }
    channel.truncate(bytes);
    new CheckedInputStream(Channels.newInputStream(channel), rowsChecksum)
        .transferTo(OutputStream.nullOutputStream());
    if (rowsChecksum.getValue() != expected) {
      throw new DataException("its saved rows are damaged");
    }
  }

  private void replay(long rows, Row row, RowSink sink) throws IOException {
    channel.position(0);
    DataInputStream in =
        new DataInputStream(new BufferedInputStream(Channels.newInputStream(channel), 1 << 16));
    for (long count = 0; count < rows; count++) {
      for (int column = 0; column < row.columns().size(); column++) {
        row.setBits(column, in.readLong());
      }
      sink.add(row);
    }
  }

  @Override
  public void add(Row row) throws IOException {
    try {
      for (int column = 0; column < row.columns().size(); column++) {
        out.writeLong(row.bits(column));
      }
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  /** Makes the rows so far count. */
  void save(ResultMetadata done, JobLog log) throws IOException {
    Path next = folder.resolve("next.json");
    boolean damaged = log.hasDamage();
    try {
      out.flush();
      channel.force(false);
      Map<String, Object> state =
          Json.of(
              "job",
              identity,
              "done",
              done.toJson(),
              "damaged",
              damaged,
              "rows",
              rowsChecksum.getValue());
      Files.writeString(
          next,
          withChecksum(Json.compact(state)),
          StandardOpenOption.CREATE,
          StandardOpenOption.TRUNCATE_EXISTING,
          StandardOpenOption.WRITE,
          StandardOpenOption.DSYNC);
      synchronized (this) {
        Files.move(next, statePath, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  private IOException unwritable(IOException cause) {
    return new IOException(
        folder
            + ": it cannot be written: "
            + Problems.describe(cause)
            + "; mend that, and run the job again",
        cause);
  }

  /** Forgets the rows, once the outputs are in their places. */
  public void discard() throws IOException {
    Files.deleteIfExists(statePath);
  }

  @Override
  public void close() throws IOException {
    channel.close();
    removeIfEmpty();
    onSignal.close();
  }

  /** Leaves the folder only if it has something to go on from. */
  private synchronized void removeIfEmpty() {
    if (!Files.exists(statePath)) {
      Stream.of(rowsPath, folder.resolve("next.json"), folder)
          .forEach(path -> path.toFile().delete());
    }
  }
}
