package org.tamce.histograms.internal.root;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.tamce.common.DataException;
import org.tamce.common.table.Numbers;
import org.tamce.histograms.Axis;
import org.tamce.histograms.Heading;
import org.tamce.histograms.Histogram;
import org.tamce.histograms.Moments;
import org.tamce.histograms.model.Accumulator;
import org.tamce.rootio.read.RootObject;
import org.tamce.rootio.write.NewObject;

/** Turns histograms into TH1D, TH2D, TProfile and TProfile2D, and reads their axes back. */
public final class RootHistograms {
  static final double UNSET = -1111;
  private static final int FOLLOW_GLOBAL_STATISTICS = 2;

  private RootHistograms() {}

  /** Returns a histogram as an object to be written. */
  public static NewObject of(Histogram histogram) {
    Heading heading = histogram.heading();
    Moments total = Accumulator.positionsIn(histogram);
    Axis single = Axis.uniform(1, 0, 1);
    boolean twoDimensions = histogram.axes().size() == 2;
    double[] weights = cells(histogram, Moments::weight);
    double[] squaredWeights = cells(histogram, Moments::squaredWeight);
    // Squared weights that say nothing new would make ROOT draw points in place of a line.
    double[] errors = Arrays.equals(weights, squaredWeights) ? new double[0] : squaredWeights;
    NewObject object =
        NewObject.drawable(className(histogram.kind()), heading.name(), heading.title())
            .set("fNcells", weights.length)
            .set("fXaxis", axis("xaxis", heading.xLabel(), histogram.x()))
            .set("fYaxis", axis("yaxis", heading.yLabel(), twoDimensions ? histogram.y() : single))
            .set("fZaxis", axis("zaxis", "", single))
            .set("fBarWidth", 1000)
            .setAll(UNSET, "fMaximum", "fMinimum")
            .set("fStatOverflows", FOLLOW_GLOBAL_STATISTICS)
            .set("fScalefactor", 1)
            .set("fEntries", histogram.allEntries())
            .set("fTsumw", total.weight())
            .set("fTsumw2", total.squaredWeight())
            .set("fTsumwx", total.sums().x())
            .set("fTsumwx2", total.sums().xx())
            .set("fTsumwy", total.sums().y())
            .set("fTsumwy2", total.sums().yy())
            .set("fTsumwxy", total.sums().xy())
            .set("fOption", twoDimensions ? "colz" : "");
    if (histogram.kind() == Histogram.Kind.ONE_DIMENSION
        || histogram.kind() == Histogram.Kind.TWO_DIMENSIONS) {
      return object.set("fArray", weights).set("fSumw2", errors);
    }
    Moments values = histogram.total();
    return object
        .set("fTsumwz", values.sums().y())
        .set("fTsumwz2", values.sums().yy())
        .set("fArray", cells(histogram, bin -> bin.sums().y()))
        .set("fSumw2", cells(histogram, bin -> bin.sums().yy()))
        .set("fBinEntries", weights)
        .set("fBinSumw2", errors);
  }

  private static String className(Histogram.Kind kind) {
    return switch (kind) {
      case ONE_DIMENSION -> "TH1D";
      case TWO_DIMENSIONS -> "TH2D";
      case PROFILE -> "TProfile";
      case PROFILE_MAP -> "TProfile2D";
    };
  }

  /**
   * ROOT's cells run along x first, with the underflow and the overflow at the ends of each row.
   */
  private static double[] cells(Histogram histogram, ToDoubleFunction<Moments> value) {
    boolean twoDimensions = histogram.axes().size() == 2;
    int width = histogram.x().bins() + 2;
    double[] cells = new double[width * (twoDimensions ? histogram.y().bins() + 2 : 1)];
    for (Histogram.Bin bin : histogram.bins()) {
      cells[bin.x() + 1 + (twoDimensions ? width * (bin.y() + 1) : 0)] =
          value.applyAsDouble(bin.moments());
    }
    return cells;
  }

  private static NewObject axis(String name, String label, Axis axis) {
    return new NewObject("TAxis")
        .set("fName", name)
        .set("fTitle", label)
        .set("fNdivisions", 510)
        .setAll(1, "fAxisColor", "fLabelColor", "fTitleColor")
        .setAll(42, "fLabelFont", "fTitleFont")
        .setAll(0.035, "fLabelSize", "fTitleSize")
        .set("fLabelOffset", 0.005)
        .set("fTickLength", 0.03)
        // Zero lets ROOT move the title clear of the labels.
        .set("fTitleOffset", name.equals("yaxis") ? 0 : 1)
        .set("fNbins", axis.bins())
        .set("fXmin", axis.min())
        .set("fXmax", axis.max())
        .set(
            "fXbins",
            IntStream.rangeClosed(0, axis.isUniform() ? -1 : axis.bins())
                .mapToDouble(axis::edge)
                .toArray());
  }

  /** Returns whether a class is one of those that are written. */
  public static boolean isHistogram(String className) {
    return Arrays.stream(Histogram.Kind.values())
        .anyMatch(kind -> className(kind).equals(className));
  }

  /** Returns the axes of a stored histogram. */
  public static List<Axis> axes(RootObject histogram) throws DataException {
    List<Axis> axes = new ArrayList<>();
    for (String name :
        histogram.className().endsWith("2D") ? List.of("fXaxis", "fYaxis") : List.of("fXaxis")) {
      RootObject axis = histogram.object(name);
      Numbers edges = axis.numbers("fXbins");
      List<Double> inner = IntStream.range(1, edges.count() - 1).mapToObj(edges::real).toList();
      try {
        axes.add(
            new Axis((int) axis.integer("fNbins"), axis.real("fXmin"), axis.real("fXmax"), inner));
      } catch (IllegalArgumentException e) {
        throw new DataException(String.valueOf(e.getMessage()), e);
      }
    }
    return axes;
  }
}
