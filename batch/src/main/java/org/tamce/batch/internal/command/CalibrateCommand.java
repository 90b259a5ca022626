package org.tamce.batch.internal.command;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tamce.analysis.Calibration;
import org.tamce.analysis.ChannelTiming;
import org.tamce.analysis.ChannelTiming.Quality;
import org.tamce.batch.internal.console.Arguments;
import org.tamce.batch.internal.console.CommonOptions;
import org.tamce.batch.internal.console.Console;
import org.tamce.batch.internal.console.ExitStatus;
import org.tamce.batch.internal.console.Log;
import org.tamce.batch.internal.console.Progress;
import org.tamce.batch.internal.files.DelayFile;
import org.tamce.batch.internal.files.PendingFiles;
import org.tamce.common.Text;
import org.tamce.common.UsageException;
import org.tamce.io.options.Selection;

/** Finds the channels' delays. */
final class CalibrateCommand implements Command {

  @Override
  public Manual manual() {
    return new Manual(
        "calibrate",
        "INPUT... -o delays.json [OPTIONS]",
        "Finds each channel's delay, for run --delays. The cross-correlations are pooled over the"
            + " events, so give it events with a shared pulse, and others than those to be scored.",
        Command.options(
            List.of(
                CommonOptions.OUTPUT.withHelp(
                    "the delay file to write (standard output by default)")),
            Pooling.OPTIONS,
            CommonOptions.INPUT,
            List.of(
                CommonOptions.CONFIG,
                CommonOptions.FORCE,
                CommonOptions.STRICT,
                CommonOptions.PROGRESS)),
        List.of(
            "calibrate pulser.root --waveforms adc --entries 0:200 --max-lag 64 -o delays.json",
            "calibrate wave0.dat wave1.dat --reference 1 --inverted 0 -o delays.json"));
  }

  @Override
  public ExitStatus run(Arguments arguments, Console console) throws IOException {
    Log log = Log.of(arguments, console);
    Selection selection = arguments.selection();
    Pooling pooling = new Pooling(arguments);
    Given given = Given.of(arguments, selection, console);
    Optional<Path> output = arguments.output();
    if (output.isPresent()
        && output.get().toString().matches("(?i).*\\.(root|aida|csv|html|npy)")) {
      throw new UsageException(output.get() + ": a delay file is JSON; give it the ending .json");
    }
    try (Progress progress = log.progress();
        PendingFiles files = new PendingFiles(arguments.get(CommonOptions.FORCE), given.read())) {
      OutputStream out = output.isPresent() ? files.create(output.get()) : console.out();
      Calibration calibration = pooling.calibrate(given.inputs(), selection, log);
      out.write(
          DelayFile.text(calibration, pooling.settings(selection, calibration), pooling.sources)
              .getBytes(US_ASCII));
      List<Path> written = files.commit();
      progress.say(table(calibration));
      calibration.channels().forEach(timing -> doubt(timing, calibration).ifPresent(log::warning));
      progress.say(
          "Pooled "
              + Text.count(calibration.events(), "event")
              + ", with lags to "
              + calibration.maxLag()
              + "."
              + written.stream().map(path -> " Wrote " + path).collect(Collectors.joining()));
    }
    return log.status();
  }

  private static String table(Calibration calibration) {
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
              DelayFile.word(timing.quality())
                  + (timing.inverted() && timing.quality() != Quality.NOISE ? ", inverted" : "")));
    }
    return Console.table("", rows);
  }

  private static Optional<String> doubt(ChannelTiming timing, Calibration calibration) {
    String cause =
        switch (timing.quality()) {
          case REFERENCE, GOOD -> "";
          case NOISE ->
              "its peak is no better than noise, so its delay means nothing; pool more events that"
                  + " share a pulse, raise --max-lag, or pick another --reference";
          case EDGE ->
              "its peak is at the edge of the lags, at "
                  + Math.round(timing.delay())
                  + "; raise --max-lag";
          case AMBIGUOUS ->
              "another peak is nearly as high, as for a periodic signal; narrow --max-lag, or give"
                  + " --inverted";
          case NO_DATA ->
              "it is flat, or never observed together with channel "
                  + calibration.reference()
                  + "; its delay is set to 0";
        };
    return Optional.of("channel " + timing.channel() + ": " + cause)
        .filter(message -> !cause.isEmpty());
  }
}
