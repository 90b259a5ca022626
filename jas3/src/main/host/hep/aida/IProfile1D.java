package hep.aida;

/** Means along x. */
public interface IProfile1D extends IBaseHistogram {
  IAxis axis();

  int binEntries(int bin);

  double binHeight(int bin);
}
