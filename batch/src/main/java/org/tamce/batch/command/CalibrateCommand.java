package org.tamce.batch.command;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tamce.analysis.Calibration;
import org.tamce.analysis.ChannelTiming;
import org.tamce.analysis.ChannelTiming.Quality;
import org.tamce.batch.cli.Arguments;
import org.tamce.batch.cli.Command;
import org.tamce.batch.cli.CommonOptions;
import org.tamce.batch.cli.Console;
import org.tamce.batch.cli.ExitStatus;
import org.tamce.batch.cli.Progress;
import org.tamce.common.Text;
import org.tamce.io.TagUnit;
import org.tamce.job.CalibrationJob;
import org.tamce.job.CalibrationResult;
import org.tamce.job.JobOptions;
import org.tamce.job.RunOptions;
import org.tamce.job.engine.StoredDelays;

/** Finds the channels' delays. */
final class CalibrateCommand implements Command {

  @Override
  public Manual manual() {
    return new Manual(
        "calibrate",
        "INPUT... -o delays.json [OPTIONS]",
        "Finds each channel's delay, for run --delays. The cross-correlations are"
            + " pooled over the events, so use events that have a shared pulse and that you"
            + " will not score later.",
        Command.options(
            List.of(
                RunOptions.OUTPUT.withHelp("the delay file to write (standard output by default)"),
                RunOptions.PLOTS.withHelp(
                    "draw the correlograms, and any delays along the run, in this folder"),
                RunOptions.PLOT_FORMAT),
            List.of(
                CalibrationJob.MAX_LAG,
                CalibrationJob.REFERENCE,
                CalibrationJob.INVERTED,
                CalibrationJob.ALL_PAIRS,
                CalibrationJob.EVERY,
                CalibrationJob.BY),
            JobOptions.OF_READING,
            List.of(
                CommonOptions.CONFIG,
                RunOptions.THREADS,
                RunOptions.FORCE,
                RunOptions.STRICT,
                CommonOptions.PROGRESS)),
        List.of(
            "calibrate pulser.root --waveforms adc --entries 0:200 --plots plots -o delays.json",
            "calibrate wave0.dat wave1.dat --reference 1 --inverted 0 -o delays.json"));
  }

  @Override
  public ExitStatus run(Arguments arguments, Console console) throws IOException {
    try (Progress progress = Progress.of(arguments, console)) {
      CalibrationResult result =
          CalibrationJob.of(arguments.config(), arguments.operands(), arguments.options())
              .run(progress);
      if (arguments.get(RunOptions.OUTPUT).isEmpty()) {
        console.out().write(result.json().getBytes(US_ASCII));
      }
      Calibration calibration = result.calibration();
      // With intervals the job has given their table, and the delays of all events would mislead.
      if (arguments.find(CalibrationJob.EVERY).isEmpty()) {
        progress.info(table(calibration, result.sampleRate()));
      }
      progress.info(
          "Pooled "
              + Text.count(calibration.events(), "event")
              + ", with lags to "
              + calibration.maxLag()
              + "."
              + (result.files().isEmpty() ? "" : " Wrote " + result.files().get(0))
              + (result.files().size() > 1
                  ? " and " + Text.count(result.files().size() - 1, "more file")
                  : ""));
      return ExitStatus.of(result.hasDamage());
    }
  }

  private static String table(Calibration calibration, Optional<Double> sampleRate) {
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("Channel", "   Delay", "Height", " Sigma", "Peak")));
    for (ChannelTiming timing : calibration.channels()) {
      rows.add(
          List.of(
              Text.format("%7d", timing.channel()),
              Text.format("%8.2f", timing.delay()),
              Double.isNaN(timing.height()) ? "" : Text.format("%6.3f", timing.height()),
              Double.isNaN(timing.significance())
                  ? ""
                  : Text.format("%6.1f", timing.significance()),
              StoredDelays.word(timing.quality())
                  + (timing.inverted() && timing.quality() != Quality.NOISE ? ", inverted" : "")));
    }
    sampleRate
        .map(TagUnit.NS::period)
        .ifPresent(
            ns -> {
              for (int row = 0; row < rows.size(); row++) {
                List<String> cells = new ArrayList<>(rows.get(row));
                cells.add(
                    2,
                    row == 0
                        ? "   in ns"
                        : Text.format("%8.2f", ns * calibration.channels().get(row - 1).delay()));
                rows.set(row, cells);
              }
            });
    return Text.table("", rows);
  }
}
