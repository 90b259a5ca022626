package hep.aida;

import org.jspecify.annotations.Nullable;

/** The way into AIDA. The objects of a factory without a tree are only in memory. */
public abstract class IAnalysisFactory {
  public abstract ITreeFactory createTreeFactory();

  public abstract IPlotterFactory createPlotterFactory();

  public abstract IHistogramFactory createHistogramFactory(@Nullable ITree tree);

  public abstract IDataPointSetFactory createDataPointSetFactory(@Nullable ITree tree);
}
