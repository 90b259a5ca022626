package hep.aida;

/** An ntuple, with a cursor. */
public interface ITuple {
  int rows();

  int findColumn(String name);

  /** Puts the cursor before the first row. */
  void start();

  boolean next();

  double getDouble(int column);

  long getLong(int column);
}
