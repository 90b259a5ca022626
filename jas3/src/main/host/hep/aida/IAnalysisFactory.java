package hep.aida;

/** The way into AIDA. */
public abstract class IAnalysisFactory {
  public abstract ITreeFactory createTreeFactory();

  public abstract IPlotterFactory createPlotterFactory();
}
