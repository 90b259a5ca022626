package org.tamce.analysis.internal.calibration;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.tamce.analysis.Baseline;
import org.tamce.analysis.Event;
import org.tamce.analysis.internal.event.LevelMeter;
import org.tamce.analysis.internal.kernel.Level;

/**
 * The lagged sums of pairs of channels, pooled over events. Events wait in a batch whose size
 * depends on their shapes alone, and one thread adds a batch to one pair, so no bit of the sums
 * depends on the number of threads.
 */
public final class PooledSums {
  /** The most samples in a batch's transforms, each of which takes 32 bytes or twice that. */
  private static final int BATCH_SAMPLES = 1 << 20;

  /** A long record is cut so that its transforms have at least this size. */
  private static final int SHORTEST_CUT = 1 << 12;

  private final OptionalInt reference;
  private final int maxLag;
  private final int memory;
  private final double epsC;
  private final LevelMeter meter;

  /** The sums of each channel with itself, in the order in which the channels were met. */
  private final Map<Integer, LaggedSums> own = new LinkedHashMap<>();

  private final Map<List<Integer>, LaggedSums> cross = new LinkedHashMap<>();

  /** One gain for all events: it keeps eps_c negligible, and leaves their weights as they are. */
  private final Map<Integer, Double> gains = new HashMap<>();

  private final List<RecordPiece> batch = new ArrayList<>();
  private long batchTraces;
  private int batchSize;
  private Workers workers = new Workers(1);
  private long events;

  /**
   * Starts with no events.
   *
   * @param reference the channel that each other one is paired with; empty for all pairs
   */
  public PooledSums(OptionalInt reference, int maxLag, Baseline baseline, double epsC) {
    this.reference = reference;
    this.maxLag = maxLag;
    this.epsC = epsC;
    memory = Math.max(maxLag, Correlogram.SHORTEST_MEMORY);
    meter = new LevelMeter(baseline, false);
  }

  /** Sets the number of threads that compute the sums. */
  public void setThreads(int threads) {
    workers = new Workers(threads);
  }

  /** Pools an event. It adds nothing if there is a reference, and that is absent or flat. */
  public void add(Event event) {
    Map<Integer, CalibrationTrace.Source> sources = new LinkedHashMap<>();
    int length = event.length();
    for (int row = 0; row < event.channelCount(); row++) {
      int channel = event.channel(row);
      meet(channel);
      Level level = meter.measure(event.samples(row), length);
      if (!level.flat()) {
        double gain = gains.computeIfAbsent(channel, id -> level.gain());
        sources.put(channel, new CalibrationTrace.Source(event.samples(row), length, level, gain));
      }
    }
    if (reference.isPresent() && !sources.containsKey(reference.getAsInt())) {
      return;
    }
    events++;
    int largest = Transforms.sizeFor(Math.max(4 * memory, SHORTEST_CUT));
    int step = length + memory <= largest ? length : largest - 2 * memory;
    for (int from = 0; from < length && !sources.isEmpty(); from += step) {
      enqueue(new RecordPiece(sources, length, from, Math.min(length, from + step), memory));
    }
  }

  /** Starts the sums of a channel, unless it has been met before. */
  public void meet(int channel) {
    if (own.containsKey(channel)) {
      return;
    }
    if (reference.isEmpty()) {
      own.keySet().forEach(other -> pair(Math.min(other, channel), Math.max(other, channel)));
    } else if (channel != reference.getAsInt()) {
      pair(reference.getAsInt(), channel);
    }
    own.put(channel, new LaggedSums(channel, channel, memory));
  }

  private void pair(int first, int second) {
    cross.put(List.of(first, second), new LaggedSums(first, second, maxLag));
  }

  private void enqueue(RecordPiece piece) {
    int size = Transforms.sizeFor(piece.extent + piece.reach);
    if ((batchTraces + piece.inside.size()) * Math.max(batchSize, size) > BATCH_SAMPLES) {
      flush();
    }
    batch.add(piece);
    batchTraces += piece.inside.size();
    batchSize = Math.max(batchSize, size);
  }

  private void flush() {
    if (batch.isEmpty()) {
      return;
    }
    List<LaggedSums> all = Stream.concat(own.values().stream(), cross.values().stream()).toList();
    if (transformsAreFaster()) {
      boolean complete = batch.stream().allMatch(piece -> piece.complete);
      (complete ? new CompleteSpectra(batch) : new MaskedSpectra(batch)).addTo(all, workers);
    } else {
      workers.forEach(all, sums -> batch.forEach(sums::addDirectly));
    }
    batch.clear();
    batchTraces = 0;
    batchSize = 0;
  }

  /** They are, except for records of a few samples, or short ones beside a much longer one. */
  private boolean transformsAreFaster() {
    double terms =
        batch.stream()
            .mapToDouble(piece -> (double) piece.length * Math.min(piece.length, 2 * piece.reach))
            .sum();
    return terms > (double) batch.size() * batchSize * Integer.numberOfTrailingZeros(batchSize);
  }

  /** Returns the number of events that were pooled. */
  public long events() {
    return events;
  }

  /** Returns the ids of the channels, in the order in which they were met. */
  public List<Integer> channels() {
    return List.copyOf(own.keySet());
  }

  /** Returns the correlogram of each pair, for the events that have been added so far. */
  public List<Correlogram> correlograms() {
    flush();
    return cross.values().stream()
        .map(
            sums ->
                new Correlogram(
                    sums,
                    requireNonNull(own.get(sums.first)),
                    requireNonNull(own.get(sums.second)),
                    epsC))
        .toList();
  }
}
