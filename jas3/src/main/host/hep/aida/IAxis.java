package hep.aida;

/** The bins along one direction. */
public interface IAxis {
  int bins();

  double binLowerEdge(int bin);

  double binUpperEdge(int bin);
}
