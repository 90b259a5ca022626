package hep.aida;

/** How a plot is drawn. */
public interface IPlotterStyle {
  boolean setParameter(String name, String value);
}
