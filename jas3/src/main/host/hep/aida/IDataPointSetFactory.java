package hep.aida;

/** Makes sets of points. */
public interface IDataPointSetFactory {
  IDataPointSet createXY(
      String name, String title, double[] x, double[] y, double[] xErrors, double[] yErrors);
}
