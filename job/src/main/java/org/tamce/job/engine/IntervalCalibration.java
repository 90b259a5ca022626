package org.tamce.job.engine;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.tamce.analysis.Baseline;
import org.tamce.analysis.Calibration;
import org.tamce.analysis.Calibrator;
import org.tamce.analysis.ChannelTiming;
import org.tamce.analysis.Event;
import org.tamce.analysis.PairCalibrator;
import org.tamce.common.DataException;
import org.tamce.histograms.result.ResultMetadata;
import org.tamce.histograms.result.Warnings;
import org.tamce.io.InputOptions;
import org.tamce.io.input.Entry;
import org.tamce.io.input.EntryReader;
import org.tamce.io.input.Input;
import org.tamce.io.options.Selection;
import org.tamce.job.CalibrationJob;
import org.tamce.job.JobConfig;
import org.tamce.job.JobOptions;
import org.tamce.job.RunOptions;
import org.tamce.option.OptionSet;

/**
 * Calibrates each interval of a run apart. It reads the inputs a second time, after the calibration
 * of the whole run has settled the reference and the lags, and has reported any damage.
 */
public final class IntervalCalibration {
  private static final int MOST_INTERVALS = 10_000;

  /** Each open interval holds its sums of all lags, so the scalar must be nearly in order. */
  private static final int MOST_OPEN = 8;

  private final JobConfig config;
  private final OptionSet options;
  private final Calibration whole;
  private final String scalar;
  private final double width;
  private final Map<IntervalKey, IntervalSums> open = new LinkedHashMap<>(16, 0.75f, true);
  private final Map<IntervalKey, DelayHistory.IntervalFit> done =
      new TreeMap<>(
          Comparator.comparingInt(IntervalKey::input).thenComparingDouble(IntervalKey::step));
  private ToDoubleFunction<Entry> position = entry -> Double.NaN;

  /**
   * The interval that starts at {@code step} widths. By a scalar, all inputs count as the first.
   */
  private record IntervalKey(int input, double step) {}

  private record IntervalSums(
      String name, String fingerprint, Consumer<Event> add, Supplier<Calibration> finish) {}

  /** Takes the options of a {@link CalibrationJob} that has {@code --every}. */
  public IntervalCalibration(JobConfig config, OptionSet options, Calibration whole) {
    this.config = config;
    this.options = options;
    this.whole = whole;
    scalar = options.find(CalibrationJob.BY).orElse("");
    width = options.get(CalibrationJob.EVERY);
  }

  /** Reads the inputs, and returns the delays of each interval that has events. */
  public DelayHistory run(List<Input> inputs, JobLog log) throws IOException {
    JobConfig keeping = scalar.isEmpty() ? config : config.with(InputOptions.KEEP, List.of(scalar));
    try (InputSequence sequence =
        new InputSequence(
            inputs,
            Selection.of(keeping.options()),
            EntryReader.Purpose.ANALYSIS,
            log,
            (reader, source) -> position = IntervalRule.position(scalar, reader))) {
      Entry entry = new Entry();
      while (sequence.next(entry)) {
        if (entry.isUsable() && entry.waveforms().length() > 0) {
          add(entry, sequence.index(), sequence.sources().get(sequence.index()), log);
        }
        sequence.showProgress();
      }
    }
    List.copyOf(open.keySet()).forEach(this::close);
    if (done.isEmpty()) {
      throw new DataException("no event has a finite value of " + scalar + "; change --by");
    }
    return new DelayHistory(scalar, whole, List.copyOf(done.values()));
  }

  private void add(Entry entry, int input, ResultMetadata.InputIdentity source, JobLog log)
      throws DataException {
    String place = source.name() + ", entry " + entry.number();
    double at = position.applyAsDouble(entry);
    if (!Double.isFinite(at)) {
      log.warning(
          Warnings.firstSeenIn(
              place, "events whose " + scalar + " is not finite are in no interval"));
      return;
    }
    IntervalKey key = new IntervalKey(scalar.isEmpty() ? input : 0, step(at));
    IntervalSums sums = open.get(key);
    if (sums == null) {
      checkNew(key, place);
      if (open.size() == MOST_OPEN) {
        close(open.keySet().iterator().next());
      }
      sums = scalar.isEmpty() ? start(source.name(), source.fingerprint()) : start("", "");
      open.put(key, sums);
    }
    sums.add().accept(entry.waveforms());
  }

  /** The division can round across an edge, and the edges as they are written must hold. */
  private double step(double at) {
    double step = Math.floor(at / width);
    return step + (at < step * width ? -1 : at >= (step + 1) * width ? 1 : 0);
  }

  private void checkNew(IntervalKey key, String place) throws DataException {
    if (done.containsKey(key)) {
      throw new DataException(
          place
              + ": "
              + scalar
              + " returns to an interval that it left long before; give the inputs"
              + " in its order, or a larger --every");
    }
    if (done.size() + open.size() == MOST_INTERVALS
        || key.step() * width == (key.step() + 1) * width) {
      throw new DataException(
          place
              + ": the intervals are too narrow, or past the limit of "
              + MOST_INTERVALS
              + "; give a larger --every");
    }
  }

  private IntervalSums start(String name, String fingerprint) {
    Baseline baseline = config.get(JobOptions.BASELINE);
    Optional<Set<Integer>> inverted = options.find(CalibrationJob.INVERTED);
    int reference = whole.reference();
    if (options.get(CalibrationJob.ALL_PAIRS)) {
      PairCalibrator pairs = new PairCalibrator(whole.maxLag(), baseline);
      pairs.setThreads(options.get(RunOptions.THREADS));
      return new IntervalSums(
          name,
          fingerprint,
          pairs::add,
          () ->
              inverted.isPresent()
                  ? pairs.finish(reference, inverted.get())
                  : pairs.finish(reference));
    }
    Calibrator single = new Calibrator(reference, whole.maxLag(), baseline);
    single.setThreads(options.get(RunOptions.THREADS));
    return new IntervalSums(
        name,
        fingerprint,
        single::add,
        () -> inverted.map(single::finish).orElseGet(single::finish));
  }

  private void close(IntervalKey key) {
    IntervalSums sums = requireNonNull(open.remove(key));
    Map<Integer, ChannelTiming> found = new HashMap<>();
    long events = 0;
    try {
      Calibration calibration = sums.finish().get();
      events = calibration.events();
      // Delays against another reference cannot stand beside those of the neighbouring intervals.
      if (calibration.reference() == whole.reference()) {
        calibration.channels().forEach(timing -> found.put(timing.channel(), timing));
      }
    } catch (IllegalStateException e) {
      // The reference has no samples in this interval, so no channel gets a delay.
    }
    List<ChannelTiming> timings =
        whole.channels().stream()
            .map(ChannelTiming::channel)
            .map(channel -> found.getOrDefault(channel, unmeasured(channel)))
            .toList();
    done.put(
        key,
        new DelayHistory.IntervalFit(
            sums.name(),
            sums.fingerprint(),
            key.step() * width,
            (key.step() + 1) * width,
            events,
            timings));
  }

  private ChannelTiming unmeasured(int channel) {
    ChannelTiming.Quality quality =
        channel == whole.reference()
            ? ChannelTiming.Quality.REFERENCE
            : ChannelTiming.Quality.NO_DATA;
    return new ChannelTiming(channel, 0, Double.NaN, Double.NaN, quality);
  }
}
