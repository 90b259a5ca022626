package hep.aida;

/** One plot on a page. */
public interface IPlotterRegion {
  void plot(IBaseHistogram histogram, IPlotterStyle style);

  void plot(IDataPointSet points, IPlotterStyle style);

  void setTitle(String title);

  void clear();
}
