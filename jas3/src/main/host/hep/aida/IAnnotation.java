package hep.aida;

/** Notes by key. */
public interface IAnnotation {
  boolean hasKey(String key);

  String value(String key);
}
