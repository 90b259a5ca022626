package hep.aida;

/** One plot on a page. */
public interface IPlotterRegion {
  void plot(IBaseHistogram histogram);
}
