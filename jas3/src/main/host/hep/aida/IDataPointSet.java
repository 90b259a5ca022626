package hep.aida;

/** Points with errors. */
public interface IDataPointSet {
  IDataPoint point(int index);
}
