package org.tamce.report.plot;

import org.tamce.histograms.Heading;
import org.tamce.histograms.result.Columns;

/** How to read the figure of each histogram. */
final class Captions {
  private Captions() {}

  /** Returns the words for a column, to start a sentence. */
  static String quantity(String column) {
    return switch (column) {
      case Columns.PEAK -> "The start of the peak window";
      case Columns.BIAS -> "The bias";
      case Columns.P_VALUE -> "The p-value";
      case Columns.FIXED_ERROR -> "The error of G in integer arithmetic";
      default -> column;
    };
  }

  /** Returns how to read the distribution of a column; nothing for one that is not the job's. */
  static String ofColumn(String column) {
    return switch (column) {
      case Columns.G ->
          "G near 1 means that the aligned channels carry the same signal. Noise alone gives a G"
              + " well above 0, so look for events to the right of the noise.";
      case Columns.Q ->
          "Q is near 1 if no sample in the peak window is missing. Where Q is low, G rests on few"
              + " samples and deserves less trust. At the very start of a record, Q is"
              + " a little under 1 even without gaps.";
      case Columns.PEAK ->
          "Triggered signals gather at one time, and noise spreads over the whole record. If they"
              + " gather, --gate can keep the search there.";
      case Columns.BIAS ->
          "Zero is a perfect estimate. Events to the left are less coherent than they truly are,"
              + " and those to the right more.";
      case Columns.P_VALUE ->
          "Noise alone fills the range evenly, and coherent events pile up near 0.";
      case Columns.FIXED_ERROR -> "A tail away from 0 means that some words are too narrow.";
      default -> "";
    };
  }

  /** Returns the caption of a histogram. */
  static String of(Heading heading) {
    return switch (heading.name()) {
      case Columns.G -> "The coherence of each scored event. " + ofColumn(Columns.G);
      case Columns.Q -> "The support of each scored event. " + ofColumn(Columns.Q);
      case Columns.PEAK -> "Where each event is most coherent. " + ofColumn(Columns.PEAK);
      case Columns.BIAS -> "G minus the true G of each event. " + ofColumn(Columns.BIAS);
      case Columns.P_VALUE ->
          "The probability that unrelated channels reach each event's G. "
              + ofColumn(Columns.P_VALUE);
      case Columns.FIXED_ERROR ->
          "How far G in integer arithmetic is from G. " + ofColumn(Columns.FIXED_ERROR);
      case "G_vs_Q" ->
          "G against Q; the colour counts events. Those at the upper right are coherent and well"
              + " measured. A slope shows that missing samples change G.";
      case "G_vs_truth" ->
          "G against the true G; the colour counts events. Perfect estimates lie on the dotted"
              + " line, and those under it are too low.";
      case "bias_vs_Q" ->
          "The mean bias in bins of Q, with standard errors. Where it leaves the dotted line, G is"
              + " off on average; a cut on Q can remove those events. An open marker is a single"
              + " event.";
      default ->
          heading.title()
              + ", with standard errors. A slope shows that it depends on that column. An open"
              + " marker is a single event.";
    };
  }
}
