package hep.aida;

/** One coordinate of a point. */
public interface IMeasurement {
  double value();

  double errorPlus();
}
