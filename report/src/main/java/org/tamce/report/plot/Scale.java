package org.tamce.report.plot;

import java.awt.Color;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;

/**
 * The range and label of a drawn axis.
 *
 * @param ticks about how many labelled ticks it has
 */
record Scale(String label, double from, double to, int ticks) {
  Scale(String label, double from, double to) {
    this(label, from, to, 7);
  }

  /** Returns a scale around some values, with a fraction of their spread to spare at each end. */
  static Scale around(String label, DoubleStream values, double below, double above) {
    DoubleSummaryStatistics all = values.filter(Double::isFinite).summaryStatistics();
    double from = all.getCount() == 0 ? 0 : all.getMin();
    double to = all.getCount() == 0 ? 1 : all.getMax();
    double span = Math.max(to - from, Math.max(1e-3, 1e-6 * Math.abs(to)));
    return new Scale(label, from - below * span, Math.max(to, from + span / 2) + above * span);
  }

  Scale withTicks(int count) {
    return new Scale(label, from, to, count);
  }

  /** Returns the axis with inward ticks; the one on the far side of the box has no labels. */
  NumberAxis axis(boolean labelled) {
    NumberAxis axis = new NumberAxis(labelled ? label : null);
    axis.setRange(from, to);
    // Many decimals make long labels.
    double rough = (to - from) / (to - from < 0.005 ? Math.min(ticks, 3) : ticks);
    double decade = Math.pow(10, Math.floor(Math.log10(rough)));
    int multiple =
        rough > 7 * decade ? 10 : rough > 3.2 * decade ? 5 : rough > 1.4 * decade ? 2 : 1;
    int decimals = (int) Math.max(0, Math.round(-Math.log10(decade)) - (multiple == 10 ? 1 : 0));
    boolean plain = Math.max(Math.abs(from), Math.abs(to)) < 1e7 && decimals < 7;
    String pattern = plain ? "0" + (decimals > 0 ? "." + "0".repeat(decimals) : "") : "0.#####E0";
    axis.setTickUnit(
        new NumberTickUnit(
            multiple * decade,
            new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(Locale.ROOT)),
            multiple == 2 ? 4 : 5));
    axis.setTickLabelsVisible(labelled);
    return styled(axis);
  }

  static <A extends NumberAxis> A styled(A axis) {
    axis.setLabelFont(PlotStyle.LABEL);
    axis.setTickLabelFont(PlotStyle.TICK);
    axis.setLabelPaint(Color.BLACK);
    axis.setTickLabelPaint(Color.BLACK);
    axis.setAxisLineVisible(false);
    axis.setTickMarkPaint(Color.BLACK);
    axis.setTickMarkStroke(PlotStyle.THIN);
    axis.setTickMarkInsideLength(7);
    axis.setTickMarkOutsideLength(0);
    axis.setMinorTickMarksVisible(true);
    axis.setMinorTickMarkInsideLength(3.5f);
    axis.setMinorTickMarkOutsideLength(0);
    return axis;
  }
}
