package hep.aida;

/** Folders of histograms and ntuples. */
public interface ITree {
  /** Returns the paths in a folder; those of folders and mounts end in a slash. */
  String[] listObjectNames(String folder);

  /** Returns an object, or throws IllegalArgumentException. */
  IManagedObject find(String path);

  void mount(String path, ITree tree, String pathInTree);
}
