package hep.aida;

/** A histogram or a profile. */
public interface IBaseHistogram {
  String title();

  IAnnotation annotation();

  /** Returns the number of fills in range. */
  int entries();
}
