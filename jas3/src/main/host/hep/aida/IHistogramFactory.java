package hep.aida;

/** Makes histograms. */
public interface IHistogramFactory {
  IHistogram2D createHistogram2D(
      String name,
      String title,
      int xBins,
      double xMin,
      double xMax,
      int yBins,
      double yMin,
      double yMax);
}
