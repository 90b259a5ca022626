package org.tamce.job;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.tamce.analysis.Delays;
import org.tamce.job.engine.StoredDelays;
import org.tamce.job.output.PendingFiles;

/**
 * Reads and writes delay files. {@link CalibrationJob} writes one with the quality of each peak.
 */
public final class DelayFile {
  private DelayFile() {}

  /** Returns the delays in a file. */
  public static Delays read(Path file) throws IOException {
    return StoredDelays.asDelays(StoredDelays.read(file).delays());
  }

  /**
   * Writes the delays of some channels. It replaces a file that exists.
   *
   * @throws IllegalArgumentException for {@link Delays#none}, which names no channel
   */
  public static void write(Delays delays, Path file) throws IOException {
    if (delays.channels().length == 0) {
      throw new IllegalArgumentException("a delay file needs at least one channel");
    }
    try (PendingFiles files = new PendingFiles(true, List.of())) {
      files.create(file).write(StoredDelays.text(delays).getBytes(US_ASCII));
      files.commit();
    }
  }
}
