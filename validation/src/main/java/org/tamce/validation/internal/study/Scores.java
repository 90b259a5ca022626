package org.tamce.validation.internal.study;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tamce.analysis.Result;

/**
 * What a method made of one replication.
 *
 * @param results of every event; the even ones are coherent
 * @param latent the latent G of each coherent event
 */
public record Scores(List<Result> results, List<Double> latent) {
  private double[] g(int parity) {
    return IntStream.range(0, latent.size())
        .mapToDouble(i -> results.get(2 * i + parity).g())
        .toArray();
  }

  /** Returns how well G ranks coherent events above background ones. */
  public double auc() {
    return Metrics.auc(g(0), g(1));
  }

  double[] errors() {
    double[] g = g(0);
    return IntStream.range(0, g.length).mapToDouble(i -> g[i] - latent.get(i)).toArray();
  }

  /** Returns the RMS error against the latent G. */
  public double rmse() {
    return Math.sqrt(Arrays.stream(errors()).map(error -> error * error).average().orElseThrow());
  }

  double bias() {
    return Arrays.stream(errors()).average().orElseThrow();
  }

  /** Returns the cells "auc" and "rmse" over some replications. */
  static Object[] cells(List<Scores> replications) {
    return new Object[] {
      "auc", Estimate.of(replications, Scores::auc), "rmse", Estimate.of(replications, Scores::rmse)
    };
  }
}
