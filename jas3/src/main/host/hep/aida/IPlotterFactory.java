package hep.aida;

/** Makes pages. */
public interface IPlotterFactory {
  IPlotter create(String title);

  IPlotterStyle createPlotterStyle();
}
