package hep.aida;

/** A page of plots. A new one has one region. */
public interface IPlotter {
  void destroyRegions();

  /** Adds a region, given in fractions of the page from its top left corner. */
  IPlotterRegion createRegion(double x, double y, double width, double height);

  void show();
}
