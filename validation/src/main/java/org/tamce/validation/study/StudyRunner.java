package org.tamce.validation.study;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.tamce.analysis.Settings;

/** Runs a study's replications on some threads. No result depends on how many. */
public final class StudyRunner {
  private static final long FIT = 1L << 40;
  private static final long VALIDATION = 2L << 40;

  private final int threads;
  private final long firstSeed;

  /** Makes a runner whose evaluation seeds are a block of their own for each number. */
  public StudyRunner(int threads, int block) {
    this(threads, 1000L * Integer.toUnsignedLong(block) % FIT);
  }

  private StudyRunner(int threads, long firstSeed) {
    this.threads = threads;
    this.firstSeed = firstSeed;
  }

  /** Returns the runner on the seeds that the generator's constants were fitted on. */
  StudyRunner forFitting() {
    return new StudyRunner(threads, FIT);
  }

  /** Returns the runner on the seeds that parameters are chosen on. */
  StudyRunner forValidation() {
    return new StudyRunner(threads, VALIDATION);
  }

  long firstSeed() {
    return firstSeed;
  }

  /** Returns a scenario's events for each of the first seeds. */
  List<Replication> replicate(Scenario scenario, int seeds) {
    return map(
        LongStream.range(firstSeed, firstSeed + seeds).boxed().toList(),
        seed -> new Replication(scenario, seed));
  }

  /** Scores each replication with the same settings. */
  List<Scores> score(List<Replication> replications, Settings settings) {
    return map(replications, replication -> replication.score(settings));
  }

  /** Applies a function to each item, and keeps their order. */
  <T, R> List<R> map(List<T> items, Function<T, R> function) {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      List<CompletableFuture<R>> results =
          items.stream()
              .map(item -> CompletableFuture.supplyAsync(() -> function.apply(item), pool))
              .toList();
      return results.stream().map(CompletableFuture::join).toList();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e;
    } finally {
      pool.shutdownNow();
    }
  }
}
