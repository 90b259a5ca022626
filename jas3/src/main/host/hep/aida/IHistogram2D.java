package hep.aida;

/** Counts over x and y. */
public interface IHistogram2D extends IBaseHistogram {
  void fill(double x, double y, double weight);
}
