package org.tamce.batch.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tamce.analysis.Analyzer;
import org.tamce.analysis.Calibrator;
import org.tamce.analysis.ChannelTiming;
import org.tamce.analysis.Event;
import org.tamce.analysis.Result;
import org.tamce.analysis.Status;
import org.tamce.batch.cli.Arguments;
import org.tamce.common.DataException;
import org.tamce.common.Text;
import org.tamce.common.UsageException;
import org.tamce.io.input.Entry;
import org.tamce.io.input.EntryReader;
import org.tamce.io.input.Input;
import org.tamce.job.CalibrationJob;
import org.tamce.job.JobConfig;
import org.tamce.job.JobOptions;
import org.tamce.job.engine.ArtefactCheck;
import org.tamce.job.engine.DelayRule;
import org.tamce.job.engine.InputCheck;
import org.tamce.job.engine.InputSequence;
import org.tamce.job.engine.JobDelays;
import org.tamce.job.engine.JobLog;
import org.tamce.job.engine.LagRange;
import org.tamce.job.engine.StoredDelays;
import org.tamce.option.Option;
import org.tamce.option.OptionType;

/**
 * The first events of a recording, in memory, for a study that goes over them many times.
 *
 * @param events those that are left to be scored
 * @param delays by channel
 * @param calibrated how many events before them the delays were found from
 * @param sampleRate that of the first input, in Hz
 */
record EventSample(
    List<Event> events, Map<Integer, Double> delays, int calibrated, Optional<Double> sampleRate) {
  private static final int FEWEST_EVENTS = 8;

  private static final Option<Integer> EVENTS =
      Option.of(
              "events",
              "N",
              OptionType.ints(FEWEST_EVENTS, Integer.MAX_VALUE),
              "the maximum number of events to read")
          .withDefault(400);

  /** The options that {@link #read} takes, besides the input options. */
  static final List<Option<?>> OPTIONS =
      List.of(
          EVENTS,
          JobOptions.DELAYS.withHelp(
              "as for run; without it, the first quarter of the events is used for"
                  + " calibration and is not scored; false-alarms uses zero delays instead"),
          CalibrationJob.MAX_LAG.appliesIf(
              options -> !options.has(JobOptions.DELAYS), "with --delays"));

  private static final long MOST_SAMPLES = 1 << 22;

  /** Reads the events that can be scored with some settings, and finds their delays. */
  static EventSample read(List<Input> inputs, Arguments arguments, JobConfig config, JobLog log)
      throws IOException {
    EventSample all = readAsGiven(inputs, arguments, config, log);
    if (!all.delays().isEmpty()) {
      return all;
    }
    List<Event> events = all.events();
    int split = events.size() / 4;
    Event first = events.get(0);
    Optional<Integer> maxLag = arguments.find(CalibrationJob.MAX_LAG);
    Calibrator calibrator =
        new Calibrator(
            first.channel(0), LagRange.of(maxLag, first), config.settings().get(0).baseline());
    events.subList(0, split).forEach(calibrator::add);
    return new EventSample(
        events.subList(split, events.size()),
        trusted(calibrator, events, log),
        split,
        all.sampleRate());
  }

  /** Reads them with only the delays that were given, as for noise, which has none to find. */
  static EventSample readAsGiven(
      List<Input> inputs, Arguments arguments, JobConfig config, JobLog log) throws IOException {
    JobDelays choice = JobDelays.of(config);
    if (!DelayRule.isFixed(choice.applyTo(config))) {
      throw new UsageException("--delays: a study needs fixed delays; calibrate without --every");
    }
    long most = arguments.get(EVENTS);
    InputCheck check = new InputCheck(choice, config, log);
    List<Event> events;
    Optional<Double> sampleRate;
    try (InputSequence sequence =
        new InputSequence(
            inputs, arguments.selection(), EntryReader.Purpose.ANALYSIS, log, check)) {
      sampleRate = sequence.reader().sampleRate();
      ArtefactCheck artefacts =
          ArtefactCheck.forScoring(inputs, List.of(config.settings().get(0)), true);
      sequence.showTo(artefacts);
      events = scorable(sequence, most, new Analyzer(config.settings().get(0)), log);
      artefacts.warn(log);
    }
    if (events.size() < FEWEST_EVENTS) {
      throw new DataException(
          inputs.get(0).label()
              + ": "
              + Text.count(events.size(), "event")
              + " can be scored, and the study needs "
              + FEWEST_EVENTS
              + "; give more, or a shorter --window");
    }
    return new EventSample(events, check.delays(), 0, sampleRate);
  }

  private static List<Event> scorable(
      InputSequence sequence, long most, Analyzer analyzer, JobLog log) throws IOException {
    List<Event> events = new ArrayList<>();
    Entry entry = new Entry();
    DoubleSummaryStatistics live = new DoubleSummaryStatistics();
    long samples = 0;
    while (events.size() < most
        && (samples < MOST_SAMPLES || events.size() < FEWEST_EVENTS)
        && sequence.next(entry)) {
      Result result = analyzer.analyze(entry.waveforms());
      if (result.status() == Status.SCORED) {
        Event copy = new Event();
        copy.copyFrom(entry.waveforms());
        events.add(copy);
        live.accept(result.live());
        samples += (long) copy.channelCount() * copy.length();
      }
    }
    if (live.getCount() > 0 && live.getAverage() < 0.99) {
      log.warning(
          Text.format(
              "only %.0f%% of the samples are observed; any dropout comes on top of that",
              100 * live.getAverage()));
    }
    return events;
  }

  private static Map<Integer, Double> trusted(
      Calibrator calibrator, List<Event> events, JobLog log) {
    Map<Integer, Double> delays = new LinkedHashMap<>();
    events.forEach(
        event -> Arrays.stream(event.channels()).forEach(channel -> delays.put(channel, 0.0)));
    try {
      for (ChannelTiming timing : calibrator.finish().channels()) {
        if (timing.quality() == ChannelTiming.Quality.GOOD) {
          delays.put(timing.channel(), timing.delay());
        } else if (timing.quality() != ChannelTiming.Quality.REFERENCE) {
          log.warning(
              "channel "
                  + timing.channel()
                  + ": its peak is '"
                  + StoredDelays.word(timing.quality())
                  + "', so its delay is taken as 0");
        }
      }
    } catch (IllegalStateException e) {
      log.warning(e.getMessage() + ", so all delays are taken as 0");
    }
    return delays;
  }

  /** Returns the line of a summary that says what was used. */
  List<String> summary() {
    return List.of(
        "Events",
        events.size()
            + " scored"
            + (calibrated > 0 ? ", after " + calibrated + " that gave the delays" : ""));
  }
}
