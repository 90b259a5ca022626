package hep.aida;

/** Anything in a tree. */
public interface IManagedObject {}
