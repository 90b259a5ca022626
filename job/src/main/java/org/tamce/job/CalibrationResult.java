package org.tamce.job;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.tamce.analysis.Calibration;
import org.tamce.analysis.Delays;

/**
 * What a {@link CalibrationJob} gave.
 *
 * @param calibration each channel's delay, with the quality of its peak; with intervals, that of
 *     all events together
 * @param sampleRate in Hz, if all inputs have the same
 * @param json the text of its delay file
 * @param files that file, if it was written
 * @param hasDamage whether damaged input was left out; the warnings name it
 */
public record CalibrationResult(
    Calibration calibration,
    Optional<Double> sampleRate,
    String json,
    List<Path> files,
    List<String> warnings,
    boolean hasDamage) {
  /** Returns the delays, for {@link JobConfig#withDelays}. */
  public Delays delays() {
    return calibration.delays();
  }
}
