package org.tamce.validation.study;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tamce.analysis.Result;
import org.tamce.histograms.model.RocArea;

/**
 * What a method made of one replication.
 *
 * @param results of every event; the even ones are coherent
 * @param latent the latent G of each
 */
record Scores(List<Result> results, List<Double> latent) {
  double[] g(int parity) {
    return IntStream.range(0, results.size() / 2)
        .mapToDouble(i -> results.get(2 * i + parity).g())
        .toArray();
  }

  /** Returns how well G ranks coherent events above background ones. */
  public double auc() {
    return RocArea.of(g(0), g(1)).value();
  }

  /** Returns the errors of the coherent events. */
  double[] errors() {
    return errors(0);
  }

  private double[] errors(int parity) {
    double[] g = g(parity);
    return IntStream.range(0, g.length)
        .mapToDouble(i -> g[i] - latent.get(2 * i + parity))
        .toArray();
  }

  /** Returns the RMS error of the coherent events against their latent G. */
  public double rmse() {
    return rmse(0);
  }

  private double rmse(int parity) {
    return Math.sqrt(
        Arrays.stream(errors(parity)).map(error -> error * error).average().orElseThrow());
  }

  double backgroundRmse() {
    return rmse(1);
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

  /** Returns the same of the multivariate filter, for a table whose rows are of TAMCE. */
  static Object[] cellsOfOurs(List<Scores> replications) {
    return new Object[] {
      "multivariate_auc",
      Estimate.of(replications, Scores::auc),
      "multivariate_rmse",
      Estimate.of(replications, Scores::rmse)
    };
  }
}
