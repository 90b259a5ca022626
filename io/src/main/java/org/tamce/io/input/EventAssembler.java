package org.tamce.io.input;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tamce.analysis.Event;
import org.tamce.common.DataException;
import org.tamce.common.table.NumberType;
import org.tamce.common.table.Numbers;
import org.tamce.io.InputOptions;
import org.tamce.io.Saturation;
import org.tamce.io.internal.event.EventLimits;
import org.tamce.io.internal.event.RawEvent;
import org.tamce.io.internal.event.Trace;
import org.tamce.io.options.Selection;
import org.tamce.option.Range;

/** Lays an event's traces out in rows, and marks what the options say is unobserved. */
final class EventAssembler {
  private static final long NAN_BITS = Double.doubleToRawLongBits(Double.NaN);
  private final int[] channels;
  private final Map<Integer, Integer> rowOfChannel = new HashMap<>();
  private final double missing;
  private final Saturation rails;
  private final Range kept;
  private final boolean hasRails;
  private final boolean marksValues;
  private final boolean evenSteps;
  private final boolean[] filled;
  private double[] scratch = {};
  private double[] times = {};

  EventAssembler(List<Integer> channels, Selection selection, boolean evenSteps) {
    this.channels = channels.stream().mapToInt(Integer::intValue).toArray();
    this.evenSteps = evenSteps;
    channels.forEach(channel -> rowOfChannel.put(channel, rowOfChannel.size()));
    missing = selection.missingValue();
    rails = selection.saturation();
    kept = selection.samples();
    hasRails = selection.has(InputOptions.SATURATION);
    marksValues = hasRails || selection.has(InputOptions.MISSING_VALUE);
    filled = new boolean[channels.size()];
  }

  /** Fills an event with the traces, each at its time; a channel that has none is unobserved. */
  void place(List<Trace> traces, Event into) throws DataException {
    copy(traces, into);
    for (Trace trace : traces) {
      Integer row = rowOfChannel.get(trace.channel());
      if (row != null) {
        moveToItsTime(into.samples(row), trace);
      }
    }
  }

  private void copy(List<Trace> traces, Event into) throws DataException {
    int length = 0;
    for (Trace trace : traces) {
      if (rowOfChannel.containsKey(trace.channel())) {
        length = Math.max(length, trace.start() + trace.samples().count());
      }
    }
    EventLimits.checkShape(channels.length, length);
    into.reshape(channels, length);
    Arrays.fill(filled, false);
    for (Trace trace : traces) {
      Integer row = rowOfChannel.get(trace.channel());
      if (row == null) {
        continue;
      }
      if (filled[row]) {
        throw new DataException("channel " + trace.channel() + " comes twice in it");
      }
      filled[row] = true;
      trace.samples().copyTo(into.samples(row));
      Arrays.fill(into.samples(row), trace.samples().count(), length, Double.NaN);
    }
    for (int row = 0; row < channels.length; row++) {
      Arrays.fill(into.samples(row), 0, filled[row] ? 0 : length, Double.NaN);
    }
  }

  /** Fills an event with measured waveforms. */
  void assemble(RawEvent raw, Entry entry) throws DataException {
    Event into = entry.waveforms();
    copy(raw.traces(), into);
    if (entry.saturated.length != channels.length) {
      entry.saturated = new int[channels.length];
    }
    Arrays.fill(entry.saturated, 0);
    for (int i = 0; i < raw.traces().size(); i++) {
      Trace trace = raw.traces().get(i);
      Integer row = rowOfChannel.get(trace.channel());
      if (row == null) {
        continue;
      }
      double[] samples = into.samples(row);

      if (!raw.mask().isEmpty()) {
        mask(samples, trace, raw.mask().get(i).samples());
      }
      if (marksValues) {
        entry.saturated[row] = markValues(samples, trace);
      }
      moveToItsTime(samples, trace);
    }
  }

  private void moveToItsTime(double[] samples, Trace trace) {
    int count = trace.samples().count();
    if (evenSteps && trace.clock() != null) {
      resample(samples, count, trace.clock());
    }
    if (trace.start() > 0) {
      System.arraycopy(samples, 0, samples, trace.start(), count);
      Arrays.fill(samples, 0, trace.start(), Double.NaN);
    }
  }

  /** Returns the number of samples at a rail. */
  private int markValues(double[] samples, Trace trace) {
    Numbers stored = trace.samples();
    // A value such as -999.9 is a different number once it is stored as a float.
    boolean single = stored.type() == NumberType.FLOAT32;
    double sentinel = single ? (float) missing : missing;
    if (Double.isFinite(sentinel)) {
      markMissing(samples, stored.count(), sentinel);
      if (!hasRails) {
        return 0;
      }
    }
    double low = single ? (float) rails.low() : rails.low();
    double high = single ? (float) rails.high() : rails.high();
    int saturated = 0;
    for (int n = 0; n < stored.count(); n++) {
      if (samples[n] <= low || samples[n] >= high) {
        int place = trace.start() + n;
        boolean counts =
            !Double.isInfinite(samples[n]) && place >= kept.from() && place < kept.to();
        saturated += counts ? 1 : 0;
        samples[n] = Double.NaN;
      }
    }
    return saturated;
  }

  /**
   * Gaps are too irregular for a branch to be predicted. A difference divided by itself is NaN for
   * the sentinel and exactly 1 for any other sample, and the compiler makes vector code of that.
   */
  @SuppressWarnings("IdentityBinaryExpression") // Zero over zero is the NaN that is wanted.
  private static void markMissing(double[] samples, int count, double sentinel) {
    for (int n = 0; n < count; n++) {
      double difference = samples[n] - sentinel;
      samples[n] *= difference / difference;
    }
  }

  private void mask(double[] samples, Trace trace, Numbers mask) throws DataException {
    int count = trace.samples().count();
    if (count > 0 && mask.count() != count) {
      throw new DataException(
          "channel "
              + trace.channel()
              + " has "
              + count
              + " samples, but its mask has "
              + mask.count());
    }
    reserve(count);
    mask.slice(0, count).copyTo(scratch);
    for (int n = 0; n < count; n++) {
      // As in markMissing, no branch. But a mask may hold NaN, so this works on the bits.
      long isZero = ((Double.doubleToRawLongBits(scratch[n]) & Long.MAX_VALUE) - 1) >> 63;
      samples[n] =
          Double.longBitsToDouble(Double.doubleToRawLongBits(samples[n]) | (isZero & NAN_BITS));
    }
  }

  /** Interpolates onto the even grid; a point beside an unobserved sample is unobserved. */
  private void resample(double[] samples, int count, Trace.Clock clock) {
    reserve(count);
    System.arraycopy(samples, 0, scratch, 0, count);
    clock.times(times);
    int before = 0;
    for (int n = 0; n < count; n++) {
      while (before + 1 < count && times[before + 1] <= n + 1e-9) {
        before++;
      }
      double past = n - times[before];
      if (past < 1e-9 || before + 1 == count) {
        samples[n] = Math.abs(past) < 1 ? scratch[before] : Double.NaN;
      } else {
        double fraction = past / (times[before + 1] - times[before]);
        samples[n] = scratch[before] + fraction * (scratch[before + 1] - scratch[before]);
      }
    }
  }

  private void reserve(int count) {
    if (scratch.length < count) {
      scratch = new double[count];
      times = new double[count];
    }
  }
}
