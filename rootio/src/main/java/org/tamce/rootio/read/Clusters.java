package org.tamce.rootio.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.tamce.common.DataException;
import org.tamce.common.table.Numbers;

/** Finds where a tree can be cut so that no basket is read twice. */
public final class Clusters {
  private Clusters() {}

  private record BranchBaskets(long bytes, NavigableSet<Long> starts) {}

  /**
   * Returns the entries at which all branches start a basket. The baskets are asked, as many
   * writers leave the tree's own list of clusters empty. In a tree that was written without
   * clusters, they are those of the largest branch.
   */
  public static NavigableSet<Long> starts(RootObject tree) throws DataException {
    List<BranchBaskets> branches = branches(tree);
    NavigableSet<Long> largest =
        branches.stream()
            .max(Comparator.comparingLong(BranchBaskets::bytes))
            .map(BranchBaskets::starts)
            .orElseGet(TreeSet::new);
    NavigableSet<Long> common = new TreeSet<>(largest);
    branches.forEach(branch -> common.retainAll(branch.starts()));
    return common.size() > 1 ? common : largest;
  }

  private static List<BranchBaskets> branches(RootObject tree) throws DataException {
    List<BranchBaskets> branches = new ArrayList<>();
    Set<RootObject> visited = new HashSet<>();
    Deque<RootObject> waiting = new ArrayDeque<>(tree.objects("fBranches"));
    while (!waiting.isEmpty()) {
      RootObject branch = waiting.pop();
      if (branch.has("fBasketEntry") && visited.add(branch)) {
        waiting.addAll(branch.objects("fBranches"));
        Numbers firsts = branch.numbers("fBasketEntry");
        NavigableSet<Long> starts = new TreeSet<>();
        for (int i = 0; i < Math.min(firsts.count(), branch.integer("fWriteBasket")); i++) {
          starts.add(firsts.integer(i));
        }
        // The parent of a split object has no baskets of its own.
        if (!starts.isEmpty()) {
          branches.add(new BranchBaskets(branch.integer("fZipBytes"), starts));
        }
      }
    }
    return branches;
  }
}
