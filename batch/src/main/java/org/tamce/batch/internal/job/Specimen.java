package org.tamce.batch.internal.job;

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
import org.tamce.batch.internal.console.Arguments;
import org.tamce.batch.internal.console.Log;
import org.tamce.batch.internal.files.DelayFile;
import org.tamce.common.DataException;
import org.tamce.common.Text;
import org.tamce.io.input.Entry;
import org.tamce.io.input.EntryReader;
import org.tamce.io.input.Input;
import org.tamce.job.JobOptions;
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
public record Specimen(
    List<Event> events, Map<Integer, Double> delays, int calibrated, Optional<Double> sampleRate) {
  private static final int FEWEST_EVENTS = 8;

  private static final Option<Integer> EVENTS =
      Option.of(
              "events",
              "N",
              OptionType.ints(FEWEST_EVENTS, Integer.MAX_VALUE),
              "the most events to read")
          .withDefault(400);

  /** Bounds the search for delays. */
  public static final Option<Integer> MAX_LAG =
      Option.of(
          "max-lag",
          "N",
          OptionType.ints(1, Calibrator.LARGEST_LAG),
          "the largest delay to search for, either way (default: 64 samples, or a quarter of a"
              + " shorter record)");

  /** The options that {@link #read} takes, besides the input options. */
  public static final List<Option<?>> OPTIONS =
      List.of(
          EVENTS,
          JobOptions.DELAYS.withHelp(
              "as for run; without it, the first quarter of the events gives the delays and is not"
                  + " scored, or for false-alarms they are zero"),
          MAX_LAG.appliesIf(options -> !options.has(JobOptions.DELAYS), "with --delays"));

  private static final long MOST_SAMPLES = 1 << 22;

  /** Reads the events that can be scored with some settings, and finds their delays. */
  public static Specimen read(List<Input> inputs, Arguments arguments, Recipe recipe, Log log)
      throws IOException {
    Specimen all = readAsGiven(inputs, arguments, recipe, log);
    if (!all.delays().isEmpty()) {
      return all;
    }
    List<Event> events = all.events();
    int split = events.size() / 4;
    Event first = events.get(0);
    Optional<Integer> maxLag = arguments.find(MAX_LAG);
    Calibrator calibrator =
        new Calibrator(first.channel(0), lag(maxLag, first), recipe.settings().baseline());
    events.subList(0, split).forEach(calibrator::add);
    return new Specimen(
        events.subList(split, events.size()),
        trusted(calibrator, events, log),
        split,
        all.sampleRate());
  }

  /** Reads them with only the delays that were given, as for noise, which has none to find. */
  public static Specimen readAsGiven(
      List<Input> inputs, Arguments arguments, Recipe recipe, Log log) throws IOException {
    DelayChoice choice = DelayChoice.of(recipe.config());
    long most = arguments.get(EVENTS);
    Admission admission = new Admission(choice, recipe, log);
    List<Event> events;
    Optional<Double> sampleRate;
    try (Feed feed =
        new Feed(inputs, arguments.selection(), EntryReader.Purpose.ANALYSIS, log, admission)) {
      sampleRate = feed.reader().sampleRate();
      ArtefactWatch artefacts = ArtefactWatch.forScoring(inputs, List.of(recipe.settings()), true);
      feed.showTo(artefacts);
      events = scorable(feed, most, new Analyzer(recipe.settings()), log);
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
    return new Specimen(events, admission.delays(), 0, sampleRate);
  }

  /** Returns {@code --max-lag}, or else the usual one for events like this. */
  public static int lag(Optional<Integer> given, Event event) {
    return given.orElse(Math.max(1, Math.min(64, event.length() / 4)));
  }

  private static List<Event> scorable(Feed feed, long most, Analyzer analyzer, Log log)
      throws IOException {
    List<Event> events = new ArrayList<>();
    Entry entry = new Entry();
    DoubleSummaryStatistics live = new DoubleSummaryStatistics();
    long samples = 0;
    while (events.size() < most
        && (samples < MOST_SAMPLES || events.size() < FEWEST_EVENTS)
        && feed.next(entry)) {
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

  private static Map<Integer, Double> trusted(Calibrator calibrator, List<Event> events, Log log) {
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
                  + DelayFile.word(timing.quality())
                  + "', so its delay is taken as 0");
        }
      }
    } catch (IllegalStateException e) {
      log.warning(e.getMessage() + ", so all delays are taken as 0");
    }
    return delays;
  }

  /** Returns the line of a summary that says what was used. */
  public List<String> summary() {
    return List.of(
        "Events",
        events.size()
            + " scored"
            + (calibrated > 0 ? ", after " + calibrated + " that gave the delays" : ""));
  }
}
