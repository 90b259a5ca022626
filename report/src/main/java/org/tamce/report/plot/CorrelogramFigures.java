package org.tamce.report.plot;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tamce.analysis.Calibration;
import org.tamce.analysis.ChannelTiming;
import org.tamce.common.Text;
import org.tamce.job.engine.StoredDelays;

/** Draws each channel's correlation with the reference against the lag, and marks its delay. */
final class CorrelogramFigures {
  private static final int PANELS_IN_A_FIGURE = 8;
  private static final int PANEL_HEIGHT = 105;
  private static final int LABELS_HEIGHT = 42;
  private static final int TITLE_HEIGHT = 22;

  private CorrelogramFigures() {}

  /** Returns the figures, each with a panel for a few of the channels. */
  static List<Figure> of(Calibration calibration) {
    List<ChannelTiming> timings =
        calibration.channels().stream()
            .filter(timing -> timing.channel() != calibration.reference())
            .toList();
    String caption = "Correlation with channel " + calibration.reference();
    List<Figure> figures = new ArrayList<>();
    for (int from = 0; from < timings.size(); from += PANELS_IN_A_FIGURE) {
      Figure figure = new Figure(name(figures.size()), caption);
      int to = Math.min(timings.size(), from + PANELS_IN_A_FIGURE);
      for (int i = from; i < to; i++) {
        Panel panel = panel(calibration, timings.get(i), i == to - 1);
        if (i == from) {
          panel.title(caption + ", from " + Text.count(calibration.events(), "event"));
        }
        figure.with(
            panel,
            PANEL_HEIGHT + (i == from ? TITLE_HEIGHT : 0) + (i == to - 1 ? LABELS_HEIGHT : 0));
      }
      figures.add(figure);
    }
    return figures;
  }

  /** Returns the name of a figure, given its place from 0. */
  static String name(int index) {
    return "correlograms_" + (index + 1);
  }

  private static Panel panel(Calibration calibration, ChannelTiming timing, boolean lowest) {
    int maxLag = calibration.maxLag();
    double[] values = calibration.correlogram(timing.channel());
    double top =
        1.2 * Arrays.stream(values).filter(Double::isFinite).map(Math::abs).reduce(0.01, Math::max);
    Panel panel =
        new Panel(
            new Scale("Lag (samples)", -maxLag, maxLag),
            new Scale("Ch. " + timing.channel(), -top, top, 3),
            lowest);
    boolean trusted = timing.quality() == ChannelTiming.Quality.GOOD;
    panel
        .guide(0)
        .line(
            IntStream.rangeClosed(-maxLag, maxLag).asDoubleStream().toArray(),
            values,
            trusted ? PlotStyle.colour(0) : PlotStyle.GUIDE,
            PlotStyle.THIN);
    String note = StoredDelays.word(timing.quality());
    if (timing.quality() != ChannelTiming.Quality.NOISE
        && timing.quality() != ChannelTiming.Quality.NO_DATA) {
      note += Text.format(", delay %.2f", timing.delay());
      // With all pairs, the height is that of another pair, and the delay can be past the lags.
      long index = Math.round(timing.delay()) + maxLag;
      if (index >= 0 && index < values.length) {
        panel.points(List.of(new Panel.Point(timing.delay(), values[(int) index], 0)), 1, true);
      }
    }
    return panel.note(note, Color.BLACK).showNotes(timing.delay() > 0);
  }
}
