package org.tamce.io.internal.event;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tamce.common.DataException;
import org.tamce.common.Problems;
import org.tamce.common.table.Numbers;

/**
 * An event as its file has it: views of the reader's buffers, valid until the next event.
 *
 * @param mask zero where a sample is unobserved; empty if there is no mask
 * @param truth noise-free waveforms; empty if there are none
 * @param fields one scalar for each of {@link Contents#fields}
 * @param delays the event's own, by channel; empty if it has none
 * @param damage why the event could not be read, in which case it holds nothing else
 */
public record RawEvent(
    long id,
    List<Trace> traces,
    List<Trace> mask,
    List<Trace> truth,
    List<Numbers> fields,
    Map<Integer, Double> delays,
    @Nullable String damage) {

  /** The id of a damaged event whose own could not be read. */
  public static final long UNKNOWN_ID = -1;

  /** Makes an event with no delays of its own. */
  public RawEvent(
      long id,
      List<Trace> traces,
      List<Trace> mask,
      List<Trace> truth,
      List<Numbers> fields,
      @Nullable String damage) {
    this(id, traces, mask, truth, fields, Map.of(), damage);
  }

  /** Makes an event with no mask and no truth. */
  public static RawEvent of(long id, List<Trace> traces, Numbers... fields) {
    return new RawEvent(id, traces, List.of(), List.of(), List.of(fields), null);
  }

  /** Makes the stand-in for an event that could not be read. */
  public static RawEvent damaged(long id, DataException problem) {
    return new RawEvent(id, List.of(), List.of(), List.of(), List.of(), Problems.describe(problem));
  }

  /** Returns the same hit, with its first sample some samples into its event. */
  RawEvent startingAt(double offset) {
    return new RawEvent(
        id,
        traces.stream().map(trace -> trace.startingAt(offset)).toList(),
        mask,
        truth.stream().map(trace -> trace.startingAt(offset)).toList(),
        fields,
        delays,
        damage);
  }

  /** Returns a copy that outlives its reader's buffers. */
  public RawEvent detach() {
    return new RawEvent(
        id,
        traces.stream().map(Trace::detach).toList(),
        mask.stream().map(Trace::detach).toList(),
        truth.stream().map(Trace::detach).toList(),
        fields.stream().map(Numbers::detach).toList(),
        delays,
        damage);
  }
}
