package hep.aida;

/** A page of plots, whose regions are numbered down each column first. */
public interface IPlotter {
  void createRegions(int columns, int rows);

  IPlotterRegion region(int index);

  void show();
}
