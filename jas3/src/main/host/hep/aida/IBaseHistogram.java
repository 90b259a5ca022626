package hep.aida;

/** A histogram or a profile. */
public interface IBaseHistogram {}
