package org.tamce.job;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.tamce.analysis.Delays;
import org.tamce.common.DataException;
import org.tamce.job.engine.JobDelays;
import org.tamce.job.engine.StoredDelays;
import org.tamce.job.output.PendingFiles;

/**
 * Reads and writes delay files. {@link CalibrationJob} writes one with the quality of each peak.
 */
public final class DelayFile {
  private DelayFile() {}

  /**
   * Returns the delays in a file.
   *
   * @throws IOException also if they change along the run; give such a file to a job as {@link
   *     DelaySource.FromFile}
   */
  public static Delays read(Path file) throws IOException {
    JobDelays read = JobDelays.read(file);
    if (read.intervals().isPresent()) {
      throw new DataException(
          file + ": its delays change along the run, so only a job can apply them");
    }
    return StoredDelays.asDelays(read.stored().delays());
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
