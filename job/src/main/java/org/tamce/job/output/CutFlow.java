package org.tamce.job.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.tamce.common.Text;
import org.tamce.common.expression.CutTerms;
import org.tamce.histograms.model.Accumulator;

/** Counts the events that pass each term of a cut, and all terms before it. */
final class CutFlow {
  private final boolean weighted;
  private final Map<Integer, Tally> byFailedTerm = new TreeMap<>();

  /** Some events, and the weights of those that have one. */
  private static final class Tally {
    private final Accumulator weights = new Accumulator();
    private long events;
  }

  CutFlow(boolean weighted) {
    this.weighted = weighted;
  }

  /** Counts an event by the first term that it fails, as {@link CutTerms} gives it. */
  void add(int failed, double weight) {
    Tally tally = byFailedTerm.computeIfAbsent(failed, term -> new Tally());
    tally.events++;
    tally.weights.add(0, 0, weight);
  }

  /** Returns a line of the summary for each term. */
  List<List<String>> lines(String heading, List<String> terms) {
    List<List<String>> lines = new ArrayList<>();
    for (int term = 1; term <= terms.size(); term++) {
      long before = passing(term - 1).events;
      Tally after = passing(term);
      String text = Text.format("%s: %d of %d pass", terms.get(term - 1), after.events, before);
      if (before > 0) {
        text += Text.format(" (%.1f%%)", 100.0 * (double) after.events / (double) before);
      }
      if (weighted) {
        text += ", with a weight of " + WeightTotals.sum(after.weights.moments());
      }
      lines.add(List.of(heading + " " + term, text));
    }
    return lines;
  }

  List<CutStep> steps(List<String> terms) {
    return IntStream.range(0, terms.size())
        .mapToObj(i -> new CutStep(terms.get(i), passing(i).events, passing(i + 1).events))
        .toList();
  }

  private Tally passing(int terms) {
    Tally sum = new Tally();
    byFailedTerm.forEach(
        (failed, tally) -> {
          if (failed == CutTerms.PASSED || failed > terms) {
            sum.events += tally.events;
            sum.weights.add(tally.weights);
          }
        });
    return sum;
  }
}
