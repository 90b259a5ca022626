package org.tamce.io.internal.table;

import java.util.Comparator;
import java.util.List;
import org.tamce.io.options.Selection;

/**
 * One way to read waveforms from a table.
 *
 * @param rows the channels of an entry, of which a hit counts as two
 * @param remarks what a user should know of it, such as the channels that it leaves out
 */
public record LayoutCandidate(
    Selection options, WaveformConfidence confidence, int rows, int length, List<String> remarks) {
  /** Puts the likeliest first. Coherence needs two channels, so one alone comes last. */
  public static final Comparator<LayoutCandidate> LIKELIEST_FIRST =
      Comparator.comparing(LayoutCandidate::isSerious)
          .thenComparing(LayoutCandidate::confidence)
          .thenComparingInt(LayoutCandidate::length)
          .reversed();

  /** Returns whether it gives several channels whose values look like waveforms. */
  public boolean isSerious() {
    return rows > 1 && confidence != WaveformConfidence.WEAK;
  }

  /** Returns the serious ones, or all if there are none, the likeliest first. */
  public static List<LayoutCandidate> best(List<LayoutCandidate> all) {
    boolean any = all.stream().anyMatch(LayoutCandidate::isSerious);
    return all.stream().filter(one -> one.isSerious() == any).sorted(LIKELIEST_FIRST).toList();
  }

  /** Returns the same with more options, which take the place of its own. */
  public LayoutCandidate with(Selection more) {
    return new LayoutCandidate(more.orElse(options), confidence, rows, length, remarks);
  }
}
