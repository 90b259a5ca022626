package org.tamce.job.display;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tamce.analysis.Delays;
import org.tamce.analysis.Event;
import org.tamce.analysis.Series;
import org.tamce.analysis.Status;
import org.tamce.common.Text;
import org.tamce.histograms.model.Row;
import org.tamce.histograms.model.TupleColumn;
import org.tamce.histograms.result.Columns;

/**
 * What can be shown of one event. Times are aligned times, in samples.
 *
 * @param input the name of its input
 * @param group the group of channels that is shown; empty if the job has none
 * @param measured as it was scored, after any injected dropout
 * @param truth the noise-free waveforms, or the record before dropout was injected
 * @param nanosecondsPerSample NaN if it is not known
 */
public record EventDisplay(
    Row row,
    String input,
    String group,
    ScoredWaveforms measured,
    Optional<ScoredWaveforms> truth,
    Delays delays,
    int window,
    double nanosecondsPerSample) {
  private static final int WINDOWS_AROUND_PEAK = 6;
  private static final int FEWEST_SAMPLES = 400;
  private static final int MOST_SAMPLES = 20_000;

  /** Waveforms, with their G[n] and Q[n]. */
  public record ScoredWaveforms(Event waveforms, Series series) {
    /** Returns G of the windows that start in a span, with NaN where there is none. */
    public List<Double> g(TimeSpan span) {
      return curve(span, series::g);
    }

    /** Returns their Q. */
    public List<Double> q(TimeSpan span) {
      return curve(span, series::q);
    }

    private List<Double> curve(TimeSpan span, IntToDoubleFunction value) {
      return IntStream.range(span.from(), span.to())
          .mapToObj(n -> series.has(n) ? value.applyAsDouble(n) : Double.NaN)
          .toList();
    }
  }

  /** The times {@code from} up to {@code to}. */
  public record TimeSpan(int from, int to) {}

  /**
   * One channel in a span of time.
   *
   * @param from the time of the first sample; each later one is a sample later
   * @param samples NaN in a gap, and outside the record
   * @param gaps the start and the end of each
   * @param truth at the same times; empty if there is none
   */
  public record AlignedTrace(
      int channel,
      double delay,
      double from,
      List<Double> samples,
      List<List<Double>> gaps,
      List<Double> truth) {}

  /** Returns the value of a column of integers. */
  public long integer(String column) {
    return row.bits(TupleColumn.indexOf(row.columns(), column));
  }

  /** Returns the group's value of a column, such as G; NaN if the result has no such column. */
  public double ofGroup(String column) {
    String name = group.isEmpty() ? column : Columns.ofGroup(column, group);
    int index = TupleColumn.indexOf(row.columns(), name);
    return index < 0 ? Double.NaN : row.real(index);
  }

  /** Returns whether the group was scored, or why not. */
  public Status status() {
    double code = ofGroup(Columns.STATUS);
    return Arrays.stream(Status.values())
        .filter(status -> status.code() == code)
        .findAny()
        .orElse(Status.DAMAGED);
  }

  /** Returns the window that gives the event's G, if it was scored. */
  public Optional<TimeSpan> peak() {
    int start = (int) ofGroup(Columns.PEAK);
    return status() == Status.SCORED
        ? Optional.of(new TimeSpan(start, start + window))
        : Optional.empty();
  }

  /** Returns which event it is, and its result. */
  public String title() {
    double bias = ofGroup(Columns.BIAS);
    return Text.format("input %d, entry %d, ", integer(Columns.FILE), integer(Columns.ENTRY))
        + (peak().isEmpty()
            ? "not scored: " + status().description()
            : Text.format("G = %.3f, Q = %.3f", ofGroup(Columns.G), ofGroup(Columns.Q))
                + (Double.isNaN(bias) ? "" : Text.format(", bias = %.3f", bias)));
  }

  /** Returns the whole record, or as much round the peak as can be drawn. */
  public TimeSpan whole() {
    return around(MOST_SAMPLES);
  }

  /** Returns a few windows round the peak; without a peak, the whole record. */
  public TimeSpan nearPeak() {
    return peak().isEmpty()
        ? whole()
        : around(Math.min(MOST_SAMPLES, Math.max(FEWEST_SAMPLES, WINDOWS_AROUND_PEAK * window)));
  }

  private TimeSpan around(int most) {
    TimeSpan peak = peak().orElse(new TimeSpan(0, 0));
    // Large delays can put the peak outside the record of a channel without delay.
    int earliest = Math.min(0, peak.from());
    int end = Math.max(measured.waveforms().length(), peak.to());
    int length = Math.min(end - earliest, most);
    int centred = peak.from() - Math.max(0, length - window) / 2;
    int from = Math.max(earliest, Math.min(end - length, centred));
    return new TimeSpan(from, from + length);
  }

  /** Returns the channels in a span of time. */
  public List<AlignedTrace> traces(TimeSpan span) {
    return IntStream.range(0, measured.waveforms().channelCount())
        .mapToObj(index -> trace(index, span))
        .toList();
  }

  private AlignedTrace trace(int index, TimeSpan span) {
    Event event = measured.waveforms();
    double delay = delays.forChannel(event.channel(index));
    int first = span.from() + (int) Math.floor(delay);
    int end = span.to() + (int) Math.ceil(delay);
    List<List<Double>> gaps = new ArrayList<>();
    int recordEnd = Math.min(end, event.length());
    int n = Math.max(0, first);
    while (n < recordEnd) {
      int start = n;
      while (n < recordEnd && event.isObserved(index, n) == event.isObserved(index, start)) {
        n++;
      }
      if (!event.isObserved(index, start)) {
        gaps.add(List.of(start - 0.5 - delay, n - 0.5 - delay));
      }
    }
    return new AlignedTrace(
        event.channel(index),
        delay,
        first - delay,
        samples(event, index, first, end),
        gaps,
        truth.map(known -> samples(known.waveforms(), index, first, end)).orElse(List.of()));
  }

  private static List<Double> samples(Event event, int index, int first, int end) {
    return IntStream.range(first, end)
        .mapToObj(
            n ->
                n >= 0 && n < event.length() && event.isObserved(index, n)
                    ? event.samples(index)[n]
                    : Double.NaN)
        .toList();
  }
}
