package hep.aida;

/** Parameters of a drawing, in a tree. */
public interface IBaseStyle {
  IBaseStyle child(String name);

  boolean setParameter(String name, String value);
}
