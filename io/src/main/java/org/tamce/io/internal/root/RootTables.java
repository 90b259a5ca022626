package org.tamce.io.internal.root;

import java.io.IOException;
import java.util.NavigableSet;
import org.tamce.common.table.Table;
import org.tamce.rootio.read.Clusters;
import org.tamce.rootio.read.RootFile;
import org.tamce.rootio.rntuple.Rntuple;

/** Reads TTrees and RNTuples alike. Beyond this class, both are called trees. */
final class RootTables {
  private RootTables() {}

  static boolean isTable(RootFile file, RootFile.Item item) throws IOException {
    return Rntuple.is(item) || file.isTree(item);
  }

  static Table read(RootFile file, RootFile.Item item) throws IOException {
    return Rntuple.is(item) ? Rntuple.read(file, item).table() : file.tree(item);
  }

  /** Returns the first entry of each cluster. */
  static NavigableSet<Long> clusters(RootFile file, RootFile.Item item) throws IOException {
    return Rntuple.is(item)
        ? Rntuple.read(file, item).clusterStarts()
        : Clusters.starts(file.object(item));
  }
}
