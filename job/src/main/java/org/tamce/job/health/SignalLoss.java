package org.tamce.job.health;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.tamce.common.Text;
import org.tamce.histograms.Moments;
import org.tamce.job.health.ChannelHealth.Diagnosis;
import org.tamce.job.health.ChannelHealth.Fault;

/** Finds a range of the run in which a channel loses the signal while the others keep it. */
final class SignalLoss {
  private final ChannelHistory history;
  private final List<RangeComparison> comparisons;

  /** Each channel's coherence in a range, and in the rest of the run. */
  private record RangeComparison(
      ChannelHistory.SegmentRange range, List<Moments> inside, List<Moments> outside) {
    boolean isMeasured(int channel) {
      Moments usual = outside.get(channel);
      return Math.min(inside.get(channel).entries(), usual.entries()) >= CommonSignal.FEWEST_EVENTS
          && usual.meanY()
              > Math.max(CommonSignal.LEAST_CORRELATION, Median.SIGNIFICANT * usual.errorOfMeanY());
    }

    /** Returns what a channel would have in the range if it changed as the others do. */
    double expected(int channel) {
      double[] kept =
          IntStream.range(0, inside.size())
              .filter(other -> other != channel && isMeasured(other))
              .mapToDouble(other -> inside.get(other).meanY() / outside.get(other).meanY())
              .sorted()
              .toArray();
      return kept.length == 0
          ? 0
          : outside.get(channel).meanY() * Math.min(1, kept[kept.length / 2]);
    }

    /** Returns by how many standard errors a channel falls short; zero unless it has lost most. */
    double shortfall(int channel) {
      Moments found = inside.get(channel);
      Moments usual = outside.get(channel);
      double expected = expected(channel);
      if (!isMeasured(channel)
          || expected < CommonSignal.LEAST_CORRELATION
          || found.meanY() >= CommonSignal.WEAK * expected) {
        return 0;
      }
      double spread = Math.max(found.rmsY(), usual.rmsY());
      return (expected - found.meanY())
          / (spread * Math.sqrt(1 / found.weight() + 1 / usual.weight()));
    }
  }

  SignalLoss(ChannelHistory history, int channels) {
    this.history = history;
    Function<IntPredicate, List<Moments>> each =
        taken -> IntStream.range(0, channels).mapToObj(i -> history.coherence(i, taken)).toList();
    comparisons =
        history.ranges().stream()
            .map(range -> new RangeComparison(range, each.apply(range), each.apply(range.negate())))
            .toList();
  }

  /** Returns a channel's clearest loss of signal. */
  Optional<Diagnosis> of(int channel) {
    return comparisons.stream()
        .filter(comparison -> comparison.shortfall(channel) > Median.SIGNIFICANT)
        .max(Comparator.comparingDouble(comparison -> comparison.shortfall(channel)))
        .map(comparison -> describe(comparison, channel));
  }

  private Diagnosis describe(RangeComparison comparison, int channel) {
    double found = comparison.inside().get(channel).meanY();
    double usual = comparison.outside().get(channel).meanY();
    boolean inverted = found < -usual / 2;
    return new Diagnosis(
        inverted ? Fault.INVERTED : Fault.UNRELATED,
        Text.format(
            "mean R %.2f in rows %d to %d (approximately), and %.2f elsewhere; a large jump"
                + " of its delay would have the same effect",
            found,
            history.firstRow(comparison.range().from()),
            history.firstRow(comparison.range().to()) - 1,
            usual));
  }
}
