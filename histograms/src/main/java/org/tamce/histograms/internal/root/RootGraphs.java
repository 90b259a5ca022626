package org.tamce.histograms.internal.root;

import java.util.function.ToDoubleFunction;
import org.tamce.histograms.Heading;
import org.tamce.histograms.model.DataPoints;
import org.tamce.histograms.model.DataPoints.Measurement;
import org.tamce.rootio.write.NewObject;

/** Turns sets of points in two dimensions into TGraphAsymmErrors. */
public final class RootGraphs {
  private RootGraphs() {}

  /** Returns some points as an object to be written. */
  public static NewObject of(DataPoints set) {
    Heading heading = set.heading();
    // A graph has no axes until it is drawn, and then takes their labels from its title.
    String title = String.join(";", heading.title(), heading.xLabel(), heading.yLabel());
    return NewObject.drawable("TGraphAsymmErrors", heading.name(), title)
        .set("fFillStyle", 0)
        .set("fFunctions", new NewObject("TList"))
        .setAll(RootHistograms.UNSET, "fMaximum", "fMinimum")
        .set("fNpoints", set.points().size())
        .set("fX", values(set, 0, Measurement::value))
        .set("fEXlow", values(set, 0, Measurement::errorMinus))
        .set("fEXhigh", values(set, 0, Measurement::errorPlus))
        .set("fY", values(set, 1, Measurement::value))
        .set("fEYlow", values(set, 1, Measurement::errorMinus))
        .set("fEYhigh", values(set, 1, Measurement::errorPlus));
  }

  private static double[] values(DataPoints set, int axis, ToDoubleFunction<Measurement> part) {
    return set.points().stream().map(point -> point.get(axis)).mapToDouble(part).toArray();
  }
}
