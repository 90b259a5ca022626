package org.tamce.histograms.result;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tamce.histograms.Axis;
import org.tamce.histograms.Heading;
import org.tamce.histograms.Histogram;
import org.tamce.histograms.Histogram.Bin;
import org.tamce.histograms.Histogram.Kind;
import org.tamce.histograms.Moments;
import org.tamce.histograms.model.Accumulator;
import org.tamce.histograms.model.Headings;
import org.tamce.histograms.model.TupleColumn;

/**
 * Takes bins out of the profiles in an AIDA file. JAIDA draws the whole of an axis, and each empty
 * bin as a mean of zero, so a channel that was not selected would look dead.
 */
final class UnusedBins {
  /** The annotation of a profile whose axes are no longer those that were booked. */
  static final String REMOVED = "unusedBinsRemoved";

  private final List<Integer> channels;
  private final Binning binning;

  UnusedBins(List<TupleColumn> columns, Binning binning) {
    channels = HealthColumns.among(columns).channels().stream().sorted().toList();
    this.binning = binning;
  }

  Histogram removeFrom(Histogram booked) {
    if (booked.kind() != Kind.PROFILE && booked.kind() != Kind.PROFILE_MAP) {
      return booked;
    }
    Histogram shown = booked;
    if (!booked.x().isUniform() && !binning.chosen().containsValue(booked.x())) {
      shown = withinFilledRange(shown);
    }
    if (hasOtherChannels(booked.x(), booked.heading().xLabel())) {
      shown = withSelectedOnX(shown);
    }
    if (booked.axes().size() == 2 && hasOtherChannels(booked.y(), booked.heading().yLabel())) {
      shown = withSelectedOnY(shown);
    }
    return shown;
  }

  /** Cuts down a default axis, which is wide enough for any data. */
  private static Histogram withinFilledRange(Histogram profile) {
    Axis wide = profile.x();
    IntSummaryStatistics filled =
        profile.bins().stream()
            .mapToInt(bin -> Math.max(0, Math.min(wide.bins() - 1, bin.x())))
            .summaryStatistics();
    int first = filled.getCount() == 0 ? 0 : filled.getMin();
    int last = Math.max(first, filled.getMax());
    Axis narrow =
        Axis.withEdges(IntStream.rangeClosed(first, last + 1).mapToObj(wide::edge).toList());
    return changed(
        profile,
        profile.heading(),
        0,
        narrow,
        bin -> new Bin(bin.x() - first, bin.y(), bin.moments()));
  }

  private boolean hasOtherChannels(Axis axis, String label) {
    return label.equals(HealthBooking.BY_ID)
        && !channels.isEmpty()
        && axis.bins() > channels.size()
        && axis.equals(HealthBooking.axisOfIds(channels));
  }

  private Histogram withSelectedOnX(Histogram profile) {
    boolean named = profile.kind() == Kind.PROFILE;
    // JAIDA can write a name under each bin, but only in one dimension.
    Heading heading =
        named
            ? Headings.annotate(profile.heading(), "xAxisLabels", ids("\t"))
            : Headings.annotate(profile.heading(), Headings.X_LABEL, label());
    Histogram moved =
        withSelected(
            profile,
            heading,
            0,
            bin -> new Bin(rank(bin.x()), bin.y(), at(bin.moments(), rank(bin.x()), 0)));
    Accumulator positions = new Accumulator();
    moved.bins().forEach(bin -> positions.add(bin.x(), 0, bin.moments().weight()));
    Moments total = at(moved.total(), positions.moments().meanX(), positions.moments().rmsX());
    return new Histogram(moved.kind(), moved.heading(), moved.axes(), total, moved.bins());
  }

  private Histogram withSelectedOnY(Histogram map) {
    Heading heading = Headings.annotate(map.heading(), Headings.Y_LABEL, label());
    return withSelected(map, heading, 1, bin -> new Bin(bin.x(), rank(bin.y()), bin.moments()));
  }

  private Histogram withSelected(
      Histogram profile, Heading heading, int direction, UnaryOperator<Bin> move) {
    Axis counted = Axis.uniform(channels.size(), -0.5, channels.size() - 0.5);
    return changed(
        profile, Headings.annotate(heading, "channels", ids(",")), direction, counted, move);
  }

  private int rank(int bin) {
    return channels.indexOf(channels.get(0) + bin);
  }

  private String ids(String separator) {
    return channels.stream().map(String::valueOf).collect(Collectors.joining(separator));
  }

  private String label() {
    return "Channels " + ids(",") + ", counted from 0";
  }

  private static Moments at(Moments moments, double meanX, double rmsX) {
    return new Moments(
        moments.entries(),
        moments.weight(),
        moments.squaredWeight(),
        meanX,
        rmsX,
        moments.meanY(),
        moments.rmsY(),
        0);
  }

  private static Histogram changed(
      Histogram profile, Heading heading, int direction, Axis axis, UnaryOperator<Bin> move) {
    List<Axis> axes = new ArrayList<>(profile.axes());
    axes.set(direction, axis);
    return new Histogram(
        profile.kind(),
        Headings.annotate(heading, REMOVED, "true"),
        axes,
        profile.total(),
        profile.bins().stream().map(move).toList());
  }
}
