package org.tamce.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.tamce.analysis.Analyzer;
import org.tamce.analysis.Delays;
import org.tamce.analysis.Event;
import org.tamce.analysis.Precision;
import org.tamce.analysis.Result;
import org.tamce.analysis.Settings;

/** An event through the public API: levels, alignment, guards, G, Q and the peak. */
@State(Scope.Thread)
public class KernelBenchmark {
  private static final int EVENTS = 16;

  @Param("8x320")
  public String shape;

  @Param("DOUBLE")
  public Precision precision;

  /** The fraction of the samples that are lost at random; 0 gives complete records. */
  @Param("0.6")
  public double missing;

  private Analyzer analyzer;
  private List<Event> events;

  @Setup
  public void prepare() {
    int[] sizes = Arrays.stream(shape.split("x")).mapToInt(Integer::parseInt).toArray();
    Random random = new Random(1);
    Delays delays = Delays.of(random.doubles(sizes[0], -6, 6).toArray());
    analyzer = new Analyzer(Settings.defaults().withDelays(delays).withPrecision(precision));
    events = Stream.generate(() -> noise(sizes[0], sizes[1], random)).limit(EVENTS).toList();
  }

  private Event noise(int channels, int length, Random random) {
    double[][] rows = new double[channels][length];
    for (double[] row : rows) {
      Arrays.setAll(row, n -> random.nextDouble() < missing ? Double.NaN : random.nextGaussian());
    }
    return Event.of(rows);
  }

  @Benchmark
  @OperationsPerInvocation(EVENTS)
  public List<Result> analyze() {
    return analyzer.analyze(events);
  }
}
