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

/** Finds a span of the run in which a channel loses the signal while the others keep it. */
final class Lapses {
  private final Stretches stretches;
  private final List<Split> splits;

  /** Each channel's coherence in a span, and in the rest of the run. */
  private record Split(Stretches.Span span, List<Moments> inside, List<Moments> outside) {
    boolean isMeasured(int channel) {
      Moments usual = outside.get(channel);
      return Math.min(inside.get(channel).entries(), usual.entries()) >= Kinship.FEWEST_EVENTS
          && usual.meanY() > Math.max(Kinship.FAINTEST, Median.SIGNIFICANT * usual.errorOfMeanY());
    }

    /** Returns what a channel would have in the span if it changed as the others do. */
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
          || expected < Kinship.FAINTEST
          || found.meanY() >= Kinship.WEAK * expected) {
        return 0;
      }
      double spread = Math.max(found.rmsY(), usual.rmsY());
      return (expected - found.meanY())
          / (spread * Math.sqrt(1 / found.weight() + 1 / usual.weight()));
    }
  }

  Lapses(Stretches stretches, int channels) {
    this.stretches = stretches;
    Function<IntPredicate, List<Moments>> each =
        taken -> IntStream.range(0, channels).mapToObj(i -> stretches.coherence(i, taken)).toList();
    splits =
        stretches.spans().stream()
            .map(span -> new Split(span, each.apply(span), each.apply(span.negate())))
            .toList();
  }

  /** Returns a channel's clearest lapse. */
  Optional<Diagnosis> of(int channel) {
    return splits.stream()
        .filter(split -> split.shortfall(channel) > Median.SIGNIFICANT)
        .max(Comparator.comparingDouble(split -> split.shortfall(channel)))
        .map(split -> describe(split, channel));
  }

  private Diagnosis describe(Split split, int channel) {
    double found = split.inside().get(channel).meanY();
    double usual = split.outside().get(channel).meanY();
    boolean inverted = found < -usual / 2;
    return new Diagnosis(
        inverted ? Fault.INVERTED : Fault.UNRELATED,
        Text.format(
            "mean R %.2f in about the rows %d to %d, and %.2f elsewhere; a large jump of its delay"
                + " looks the same",
            found,
            stretches.firstRow(split.span().from()),
            stretches.firstRow(split.span().to()) - 1,
            usual));
  }
}
