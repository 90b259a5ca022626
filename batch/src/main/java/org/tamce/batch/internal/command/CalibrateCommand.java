package org.tamce.batch.internal.command;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tamce.analysis.Baseline;
import org.tamce.analysis.Calibration;
import org.tamce.analysis.Calibrator;
import org.tamce.analysis.ChannelTiming;
import org.tamce.analysis.ChannelTiming.Quality;
import org.tamce.analysis.Event;
import org.tamce.batch.internal.console.Arguments;
import org.tamce.batch.internal.console.Console;
import org.tamce.batch.internal.console.ExitStatus;
import org.tamce.batch.internal.console.Log;
import org.tamce.batch.internal.console.Progress;
import org.tamce.batch.internal.console.Setting;
import org.tamce.batch.internal.console.UsageException;
import org.tamce.batch.internal.files.DelayFile;
import org.tamce.batch.internal.files.PendingFiles;
import org.tamce.batch.internal.job.Feed;
import org.tamce.batch.internal.job.Specimen;
import org.tamce.histograms.internal.result.Provenance;
import org.tamce.io.InputException;
import org.tamce.io.internal.Entry;
import org.tamce.io.internal.EntryReader;
import org.tamce.io.internal.Input;
import org.tamce.io.internal.data.MismatchException;
import org.tamce.io.internal.options.OptionValues;
import org.tamce.io.internal.options.Selection;
import org.tamce.io.internal.text.Text;

/** Finds the channels' delays. */
final class CalibrateCommand implements Command {

  private static final Setting MAX_LAG =
      new Setting(
          "max-lag",
          "N",
          "the largest delay to search for, either way (64 samples, or a quarter of a shorter"
              + " record)");
  private static final Setting REFERENCE =
      new Setting(
          "reference", "CHANNEL", "the channel that the others are measured against (the first)");
  private static final Setting INVERTED =
      new Setting(
          "inverted",
          "LIST",
          "the channels whose pulses have the opposite sign, or none (found from the data)");

  @Override
  public Manual manual() {
    return new Manual(
        "calibrate",
        "INPUT... -o delays.json [OPTIONS]",
        "Finds each channel's delay, for run --delays. The cross-correlations are pooled over the"
            + " events, so give it events with a shared pulse, and others than those to be scored.",
        Command.options(
            List.of(
                Setting.output("the delay file to write (standard output by default)"),
                MAX_LAG,
                REFERENCE,
                INVERTED),
            Setting.ofInputs(),
            List.of(Setting.CONFIG, Setting.FORCE, Setting.STRICT, Setting.PROGRESS)),
        List.of(
            "calibrate pulser.root --waveforms adc --entries 0:200 --max-lag 64 -o delays.json",
            "calibrate wave0.dat wave1.dat --reference 1 --inverted 0 -o delays.json"));
  }

  @Override
  public ExitStatus run(Arguments arguments, Console console) throws IOException {
    Log log = Log.of(arguments, console);
    Selection selection = arguments.selection();
    Pooling pooling = new Pooling(arguments);
    Given given = Given.of(arguments, selection);
    Optional<Path> output = arguments.text("output").map(Path::of);
    if (output.isPresent()
        && output.get().toString().matches("(?i).*\\.(root|aida|csv|html|npy)")) {
      throw new UsageException(output.get() + ": a delay file is JSON; give it the ending .json");
    }
    try (Progress progress = log.progress();
        PendingFiles files = new PendingFiles(arguments.flag(Setting.FORCE.name()), given.read())) {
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

  /** The options of a calibration, and the pass over its events. */
  private static final class Pooling {
    final List<DelayFile.Source> sources = new ArrayList<>();
    private final Baseline baseline;
    private final Optional<Long> maxLag;
    private final Optional<Long> reference;
    private final Optional<List<Integer>> inverted;

    Pooling(Arguments arguments) {
      baseline = arguments.baseline();
      maxLag = arguments.whole(MAX_LAG.name(), 1, Calibrator.LARGEST_LAG);
      reference = arguments.whole(REFERENCE.name(), Integer.MIN_VALUE, Integer.MAX_VALUE);
      inverted =
          arguments.value(
              INVERTED.name(),
              text -> text.equalsIgnoreCase("none") ? List.of() : OptionValues.channels(text));
    }

    Calibration calibrate(List<Input> inputs, Selection selection, Log log) throws IOException {
      Map<String, String> trees = new HashMap<>();
      Feed.Check check =
          (reader, source) -> {
            requireChannels(reader.channels());
            trees.put(source.fingerprint(), reader.tree());
          };
      try (Feed feed = new Feed(inputs, selection, EntryReader.Purpose.ANALYSIS, log, check)) {
        Calibrator calibrator = pool(feed);
        for (Provenance.Part part : feed.parts()) {
          Provenance.Source source = feed.sources().get(part.file());
          sources.add(
              new DelayFile.Source(
                  source.name(),
                  source.fingerprint(),
                  trees.getOrDefault(source.fingerprint(), ""),
                  part.from(),
                  part.to()));
        }
        if (calibrator == null) {
          throw new InputException(
              inputs.get(0).label() + ": there are no events to calibrate on; check --entries");
        }
        return finish(calibrator, inputs.get(0));
      }
    }

    private void requireChannels(List<Integer> channels) throws MismatchException {
      if (channels.size() == 1) {
        throw new MismatchException(
            "it has one channel, and delays need two; tamce inspect shows how to read it");
      }
      for (int named :
          Stream.concat(
                  reference.stream().map(Long::intValue), inverted.stream().flatMap(List::stream))
              .toList()) {
        if (!channels.isEmpty() && !channels.contains(named)) {
          throw new MismatchException(
              "--reference or --inverted names channel "
                  + named
                  + ", but the channels are "
                  + OptionValues.channelText(channels));
        }
      }
    }

    private @Nullable Calibrator pool(Feed feed) throws IOException {
      Calibrator calibrator = null;
      Entry entry = new Entry();
      while (feed.next(entry)) {
        Event event = entry.waveforms();
        if (event.channelCount() > 0 && event.length() > 0) {
          if (calibrator == null) {
            int lag = Specimen.lag(maxLag, event);
            calibrator =
                new Calibrator(reference.orElse((long) event.channel(0)).intValue(), lag, baseline);
          }
          calibrator.add(event);
        }
        feed.showProgress();
      }
      return calibrator;
    }

    private Calibration finish(Calibrator calibrator, Input first) throws InputException {
      try {
        return inverted.isPresent()
            ? calibrator.finish(Set.copyOf(inverted.get()))
            : calibrator.finish();
      } catch (IllegalStateException e) {
        throw new InputException(
            first.label() + ": " + e.getMessage() + "; pick another with --reference", e);
      }
    }

    Map<String, String> settings(Selection selection, Calibration calibration) {
      Map<String, String> settings = new LinkedHashMap<>();
      selection.values().forEach((option, value) -> settings.put(option.key(), value));
      settings.put(Setting.BASELINE.name(), baseline.toString());
      settings.put(MAX_LAG.name(), Integer.toString(calibration.maxLag()));
      inverted.ifPresent(
          ids ->
              settings.put(
                  INVERTED.name(), ids.isEmpty() ? "none" : OptionValues.channelText(ids)));
      return settings;
    }
  }
}
