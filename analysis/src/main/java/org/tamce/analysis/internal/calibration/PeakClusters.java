package org.tamce.analysis.internal.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Clusters channels by the heights of their peaks, with complete linkage. A strong pulse leaves a
 * significant peak in nearly every pair, so significance alone would make one group of a whole
 * station. In a cluster, each pair is also nearly as high as the best peak of any member.
 */
final class PeakClusters {
  /** A pair that is this high shares half as much of its variance as the best pair. */
  private static final double ALIKE = Math.sqrt(0.5);

  /** For each channel, the first channel of its cluster, which indexes the other arrays. */
  private final int[] clusters;

  /** The height of the lowest pair between two clusters. */
  private final double[][] lowest;

  /** The height of the best peak that a member of a cluster has with any channel. */
  private final double[] best;

  private PeakClusters(int size, List<PairEvidence> pairs) {
    clusters = IntStream.range(0, size).toArray();
    lowest = new double[size][size];
    for (PairEvidence pair : pairs) {
      lowest[pair.first()][pair.second()] = pair.height();
      lowest[pair.second()][pair.first()] = pair.height();
    }
    best = Arrays.stream(lowest).mapToDouble(row -> Arrays.stream(row).max().orElse(0)).toArray();
  }

  /** Returns the first channel of each channel's cluster. */
  static int[] of(int size, List<PairEvidence> pairs) {
    PeakClusters found = new PeakClusters(size, pairs);
    boolean merged = true;
    while (merged) {
      merged = found.mergeClosest();
    }
    return found.clusters;
  }

  private boolean mergeClosest() {
    int first = 0;
    int second = 0;
    double height = 0;
    for (int a = 0; a < clusters.length; a++) {
      for (int b = a + 1; b < clusters.length; b++) {
        if (lowest[a][b] > height && mayMerge(a, b)) {
          first = a;
          second = b;
          height = lowest[a][b];
        }
      }
    }
    if (height > 0) {
      merge(first, second);
    }
    return height > 0;
  }

  private boolean mayMerge(int a, int b) {
    return clusters[a] == a
        && clusters[b] == b
        && lowest[a][b] >= ALIKE * Math.max(best[a], best[b]);
  }

  private void merge(int kept, int merged) {
    best[kept] = Math.max(best[kept], best[merged]);
    for (int i = 0; i < clusters.length; i++) {
      lowest[kept][i] = Math.min(lowest[kept][i], lowest[merged][i]);
      lowest[i][kept] = lowest[kept][i];
      clusters[i] = clusters[i] == merged ? kept : clusters[i];
    }
  }
}
