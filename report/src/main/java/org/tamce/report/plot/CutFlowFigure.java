package org.tamce.report.plot;

import java.util.List;
import org.tamce.common.Text;
import org.tamce.job.output.CutStep;

/** Draws the events that are left after each term of a cut, as bars one under another. */
final class CutFlowFigure {
  private static final int LONGEST_TERM = 44;
  private static final int HEIGHT_OF_A_STEP = 46;

  private CutFlowFigure() {}

  /** Returns the figure; none without a cut. */
  static List<Figure> of(List<CutStep> steps, String suffix) {
    if (steps.isEmpty()) {
      return List.of();
    }
    long all = steps.get(0).before();
    Scale x = new Scale("Events", 0, Math.max(5, 1.03 * (double) all), 5);
    Scale y = new Scale("", -steps.size() - 0.5, 0.75);
    Panel panel = new Panel(x, y, true);
    panel.hideY();
    bar(panel, x, 0, all, "All events: " + all);
    for (int i = 0; i < steps.size(); i++) {
      CutStep step = steps.get(i);
      String term = step.term().replaceAll("\\s+", " ");
      term = term.length() > LONGEST_TERM ? term.substring(0, LONGEST_TERM - 3) + "..." : term;
      bar(panel, x, -i - 1, step.after(), term + ": " + step.after() + share(step));
    }
    return List.of(
        new Figure(
                "cut_flow" + suffix,
                "The cut flow. Each bar counts the events that pass its term and all terms above"
                    + " it, without weights, and the percentage is of the bar before. The other"
                    + " figures have only the events of the last bar.")
            .with(panel, 70 + HEIGHT_OF_A_STEP * (steps.size() + 1)));
  }

  private static String share(CutStep step) {
    return step.before() == 0
        ? ""
        : Text.format(" (%.1f%%)", 100.0 * (double) step.after() / (double) step.before());
  }

  private static void bar(Panel panel, Scale x, int level, long events, String text) {
    panel.box(0, level - 0.25, (double) events, level + 0.15, PlotStyle.colour(0));
    panel.labelToTheRight(0.01 * x.to(), level + 0.17, text);
  }
}
