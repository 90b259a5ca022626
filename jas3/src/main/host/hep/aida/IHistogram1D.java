package hep.aida;

/** Counts along x. */
public interface IHistogram1D extends IBaseHistogram {
  IAxis axis();

  int binEntries(int bin);

  double maxBinHeight();

  double mean();

  int allEntries();
}
