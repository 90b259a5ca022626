package org.tamce.job.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.tamce.common.DataException;
import org.tamce.common.MismatchException;
import org.tamce.common.Notices;
import org.tamce.common.Problems;
import org.tamce.common.table.NumberType;
import org.tamce.histograms.result.ResultMetadata;
import org.tamce.histograms.result.Warnings;
import org.tamce.io.input.Entry;
import org.tamce.io.input.EntryReader;
import org.tamce.io.input.Field;
import org.tamce.job.DelayInterval;
import org.tamce.job.DelaySource;
import org.tamce.job.JobConfig;

/** Gives an event the delays of the interval that it lies in, and none outside all of them. */
public final class IntervalRule implements DelayRule {
  private final DelaySource.ByInterval table;
  private final List<Integer> grouped;
  private final Notices notices;

  IntervalRule(DelaySource.ByInterval table, JobConfig config, Notices notices) {
    this.table = table;
    this.notices = notices;
    grouped = config.groups().stream().flatMap(group -> group.channels().stream()).toList();
  }

  @Override
  public Lookup forInput(ResultMetadata.InputIdentity source, EntryReader reader)
      throws DataException {
    InputCheck.requireDelays(grouped.isEmpty() ? reader.channels() : grouped, table.channels());
    ToDoubleFunction<Entry> position = position(table.scalar(), reader);
    NavigableMap<Double, DelayInterval> byStart = new TreeMap<>();
    for (DelayInterval interval : table.intervals()) {
      if (interval.fingerprint().isEmpty() || interval.fingerprint().equals(source.fingerprint())) {
        byStart.put(interval.from() + 0.0, interval);
      }
    }
    String problem =
        byStart.isEmpty()
            ? "the delays are for the entries of other inputs, so events are not scored (status 7);"
                + " calibrate on this input too, or with --by and a scalar such as the time"
            : "events outside every interval of the delays are not scored (status 7); calibrate on"
                + " the whole run, or widen an interval in the delay file";
    return entry -> {
      double at = position.applyAsDouble(entry);
      Map.Entry<Double, DelayInterval> before = byStart.floorEntry(at);
      if (before != null && at < before.getValue().to()) {
        return before.getValue().delays();
      }
      notices.warning(Warnings.firstSeenIn(source.name() + ", entry " + entry.number(), problem));
      return null;
    };
  }

  /** Refuses intervals that do not give each event at most one delay for each channel. */
  public static void check(List<DelayInterval> intervals) {
    if (intervals.isEmpty()) {
      throw new IllegalArgumentException("there must be an interval");
    }
    DelayInterval first = intervals.get(0);
    List<DelayInterval> sorted = new ArrayList<>(intervals);
    sorted.sort(
        Comparator.comparing(DelayInterval::fingerprint).thenComparingDouble(DelayInterval::from));
    DelayInterval before = null;
    for (DelayInterval interval : sorted) {
      if (!Arrays.equals(interval.delays().channels(), first.delays().channels())) {
        throw new IllegalArgumentException("all intervals need the same channels, in one order");
      }
      if (interval.fingerprint().isEmpty() != first.fingerprint().isEmpty()) {
        throw new IllegalArgumentException("give each interval a fingerprint, or none of them");
      }
      if (before != null
          && before.fingerprint().equals(interval.fingerprint())
          && interval.from() < before.to()) {
        throw new IllegalArgumentException(
            "the intervals from " + before.from() + " and from " + interval.from() + " overlap");
      }
      before = interval;
    }
  }

  /** Returns what places an event among the intervals: a scalar, or with no name its entry. */
  static ToDoubleFunction<Entry> position(String scalar, EntryReader reader)
      throws MismatchException {
    if (scalar.isEmpty()) {
      return entry -> (double) entry.number();
    }
    int index = reader.fields().stream().map(Field::name).toList().indexOf(scalar);
    if (index < 0) {
      throw new MismatchException(
          "the intervals of the delays need one scalar, and it has none named "
              + Problems.quote(scalar));
    }
    NumberType type = reader.fields().get(index).type();
    if (type.isFloating()) {
      return entry -> Double.longBitsToDouble(entry.field(index)) + 0.0;
    }
    boolean unsigned = type == NumberType.UINT64;
    return entry -> (double) entry.field(index) + (unsigned && entry.field(index) < 0 ? 0x1p64 : 0);
  }
}
