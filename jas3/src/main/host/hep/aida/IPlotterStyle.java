package hep.aida;

/** The style of one object in a plot. */
public interface IPlotterStyle extends IBaseStyle {}
