package org.tamce.report.plot;

import java.util.List;
import java.util.Optional;
import org.tamce.common.Text;
import org.tamce.histograms.Histogram;

/** A closer look, in finer bins, at a distribution whose bulk fills only a few of its own. */
final class EnlargedView {
  /** A bulk that is wider than this part of the plain figure can be seen there. */
  private static final double NARROW = 0.15;

  /** One in no more bins than this has no shape there, however wide they are drawn. */
  private static final int FEW_BINS = 4;

  /** A bulk in fewer fine bins is one value, and would be one bar again. */
  private static final int FEWEST_FINE_BINS = 4;

  private EnlargedView() {}

  /**
   * Returns the view, if it would show more than the plain figure does.
   *
   * @param plain the histograms of that figure
   * @param fine the same, with each bin divided into several
   * @param labels of the histograms, if there are several
   * @param normalised whether each is scaled to unit area
   */
  static Optional<Figure> of(
      Figure figure,
      String column,
      List<Histogram> plain,
      List<Histogram> fine,
      List<String> labels,
      boolean normalised) {
    if (fine.size() < plain.size() || fine.stream().anyMatch(one -> one.binsInRange().isEmpty())) {
      return Optional.empty();
    }
    VisibleRange whole = VisibleRange.of(plain, 0);
    int bins = fine.get(0).x().bins();
    int parts = bins / whole.axis().bins();
    BinSpan bulk = fine.stream().map(BinSpan::bulk).reduce(BinSpan::with).orElseThrow();
    if (parts == 1
        || bulk.size() < FEWEST_FINE_BINS
        || bulk.size() > parts * Math.max(FEW_BINS, NARROW * (whole.end() - whole.first()))) {
      return Optional.empty();
    }
    int margin = bulk.size() / 2 + 1;
    VisibleRange range =
        new VisibleRange(
            fine.get(0).x(),
            Math.max(0, bulk.first() - margin),
            Math.min(bins, bulk.end() + margin),
            false,
            whole.label());
    DrawnCounts counts = DrawnCounts.within(fine, range, normalised);
    Panel panel = counts.panel(0.08, true);
    for (int i = 0; i < fine.size(); i++) {
      panel.key(
          (fine.size() > 1 ? labels.get(i) + "  " : "")
              + Text.format("%d of %d entries", counts.entries(i), fine.get(i).allEntries()),
          PlotStyle.colour(i),
          PlotStyle.line(i));
    }
    String caption =
        Captions.quantity(column)
            + ", enlarged to the range that holds most events. Any outliers are only in the figure"
            + " before this one.";
    return Optional.of(
        new Figure(figure.name() + "_enlarged", caption).with(panel, HistogramFigures.HEIGHT));
  }
}
