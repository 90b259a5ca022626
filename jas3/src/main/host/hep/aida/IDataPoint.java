package hep.aida;

/** One point of a set. */
public interface IDataPoint {
  IMeasurement coordinate(int dimension);
}
