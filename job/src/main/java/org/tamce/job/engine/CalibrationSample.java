package org.tamce.job.engine;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tamce.analysis.CrossCalibrator;
import org.tamce.analysis.Event;
import org.tamce.analysis.PairCalibrator;
import org.tamce.common.MismatchException;
import org.tamce.common.Text;
import org.tamce.io.input.Entry;
import org.tamce.io.input.EntryReader;
import org.tamce.io.input.Input;
import org.tamce.job.DelaySource;
import org.tamce.job.JobConfig;
import org.tamce.job.JobListener;
import org.tamce.job.JobOptions;

/**
 * The first events of a job, pooled in two halves. They depend on its inputs and on how these are
 * read, and never on its shard.
 */
final class CalibrationSample {
  /** A long record still needs one event in each half, which any three entries in a row have. */
  private static final int FEWEST_EVENTS = 3;

  private final long[] events = new long[2];
  private final Set<Integer> channels = new LinkedHashSet<>();
  private final JobConfig config;
  private final int threads;
  private @Nullable CrossCalibrator calibrator;
  private long samples;

  /** Reading stops when either number has been reached. */
  record Budget(int events, long samples) {}

  CalibrationSample(List<Input> inputs, JobConfig config, Budget budget, int threads, JobLog log)
      throws IOException {
    this.config = config;
    this.threads = threads;
    // The job reports damage when it comes to it.
    JobLog quiet = new JobLog(JobListener.NONE, false);
    try (InputSequence sequence =
        new InputSequence(
            inputs,
            ImpliedOptions.selection(config),
            EntryReader.Purpose.ANALYSIS,
            quiet,
            (reader, source) -> {})) {
      Entry entry = new Entry();
      while (!isFull(budget) && sequence.next(entry)) {
        Event event = scored(entry.waveforms());
        if (event.channelCount() > 0 && event.length() > 0) {
          Arrays.stream(event.channels()).forEach(channels::add);
          requireFewChannels(inputs.get(sequence.index()));
          add(DelaySource.ByHalf.of(entry.number()), event);
        }
        log.progress(0, 0);
      }
    }
  }

  private boolean isFull(Budget budget) {
    return events() >= budget.events()
        || (samples >= budget.samples() && events() >= FEWEST_EVENTS);
  }

  /** A channel that is in none of the user's groups needs no delay. */
  private Event scored(Event event) {
    if (config.groups().isEmpty()) {
      return event;
    }
    List<Integer> all = Arrays.stream(event.channels()).boxed().toList();
    List<Integer> ids = InputCheck.scoredChannels(config, all);
    return Event.of(
        ids.stream().mapToInt(Integer::intValue).toArray(),
        ids.stream()
            .map(id -> Arrays.copyOf(event.samples(all.indexOf(id)), event.length()))
            .toArray(double[][]::new));
  }

  private void requireFewChannels(Input input) throws MismatchException {
    if (channels.size() > PairCalibrator.MAX_CHANNELS) {
      throw new MismatchException(
          input.locate(
              Text.format(
                  "it brings the channels to %d, and delays and groups are found for at most %d;"
                      + " pick some with --channels, or use tamce calibrate",
                  channels.size(), PairCalibrator.MAX_CHANNELS)));
    }
  }

  private void add(int half, Event event) {
    if (calibrator == null) {
      calibrator =
          new CrossCalibrator(
              LagRange.ofAllPairs(Optional.empty(), event), config.get(JobOptions.BASELINE));
      calibrator.setThreads(threads);
    }
    calibrator.add(half, event);
    events[half]++;
    samples += (long) event.channelCount() * event.length();
  }

  long events() {
    return events[0] + events[1];
  }

  /** Returns the calibrator, unless a half has no event. */
  Optional<CrossCalibrator> calibrator() {
    return Optional.ofNullable(calibrator).filter(found -> events[0] > 0 && events[1] > 0);
  }

  List<Integer> channels() {
    return List.copyOf(channels);
  }
}
