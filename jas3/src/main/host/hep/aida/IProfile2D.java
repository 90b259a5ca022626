package hep.aida;

/** Means over x and y. */
public interface IProfile2D extends IBaseHistogram {
  IAxis xAxis();

  IAxis yAxis();

  int binEntries(int x, int y);

  double binHeight(int x, int y);
}
