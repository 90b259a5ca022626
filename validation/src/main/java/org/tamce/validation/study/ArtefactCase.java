package org.tamce.validation.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;
import org.tamce.analysis.Baseline;
import org.tamce.analysis.Event;
import org.tamce.analysis.Settings;
import org.tamce.analysis.artefact.Artefact.ArtefactKind;
import org.tamce.simulation.generator.Seeds;

/** Recordings of noise with one artefact, and healthy ones that could be taken for such. */
public enum ArtefactCase {
  NOISE(null),
  CORRELATED_NOISE(null),
  QUIET_ADC(null),
  NOISE_WITH_GAPS(null),
  PEDESTAL_WITHOUT_GAPS(null),
  PULSES(null),
  PULSES_ON_QUIET_ADC(null),
  NOISE_FREE_PULSES(null),
  NOISE_FREE_SINE(null),
  SATURATED_HIGH(null),
  SATURATED_AT_ZERO(null),
  SUPPRESSED_SAMPLES(null),
  SUPPRESSED_REGIONS(null),
  ZERO_PADDING(ArtefactKind.PADDING),
  PADDING_WITHOUT_PEDESTAL(ArtefactKind.PADDING),
  PADDING_AT_START(ArtefactKind.PADDING),
  PADDING_OF_VARYING_LENGTH(ArtefactKind.PADDING),
  PADDING_IN_SOME_EVENTS(ArtefactKind.PADDING),
  PADDING_LATE_IN_RUN(ArtefactKind.PADDING),
  FILLED_GAP(ArtefactKind.FILLED_GAP),
  LAST_VALUE_HELD(ArtefactKind.HELD_VALUE),
  HELD_FOR_VARYING_LENGTH(ArtefactKind.HELD_VALUE),
  ZERO_FIRST_SAMPLE(ArtefactKind.CONSTANT_EDGE),
  ZERO_LAST_SAMPLE(ArtefactKind.CONSTANT_EDGE),
  COPIED_CHANNEL(ArtefactKind.COPIED_CHANNEL),
  SCALED_COPY(ArtefactKind.COPIED_CHANNEL),
  TIME_AXIS(ArtefactKind.RAMP),
  NO_BASELINE_WITH_GAP(ArtefactKind.PEDESTAL),
  WRONG_BASELINE_WITH_GAP(ArtefactKind.PEDESTAL);

  private static final double PEDESTAL = 3000;
  private static final double UPPER_RAIL = 4095;
  private static final int GAP = 30;

  private final @Nullable ArtefactKind kind;

  ArtefactCase(@Nullable ArtefactKind kind) {
    this.kind = kind;
  }

  /** Returns the artefact that it has. */
  public Optional<ArtefactKind> kind() {
    return Optional.ofNullable(kind);
  }

  /** Returns the pedestal that the user gives as a number; NaN if it is left to be measured. */
  public double givenPedestal() {
    return switch (this) {
      case PEDESTAL_WITHOUT_GAPS, NO_BASELINE_WITH_GAP -> 0;
      case WRONG_BASELINE_WITH_GAP -> PEDESTAL - 500;
      default -> Double.NaN;
    };
  }

  /** Returns the rule for pedestals that it is analysed with. */
  public Baseline baseline() {
    return Double.isNaN(givenPedestal())
        ? Settings.defaults().baseline()
        : Baseline.fixed(givenPedestal());
  }

  /**
   * Makes a recording of 200 samples or more. The seed also picks the size of the noise, and
   * whether the samples are whole counts.
   */
  public List<Event> record(int events, int channels, int length, long seed) {
    UniformRandomProvider random = Seeds.generator(seed, name().hashCode());
    boolean quiet = this == QUIET_ADC || this == PULSES_ON_QUIET_ADC;
    double sigma = quiet ? random.nextDouble(0.1, 0.8) : random.nextDouble(1.5, 10);
    boolean counts = quiet || random.nextBoolean();
    List<Event> recording = new ArrayList<>();
    for (int entry = 0; entry < events; entry++) {
      double[][] rows = new double[channels][];
      Arrays.setAll(rows, row -> noise(length, this == NOISE_FREE_PULSES ? 0 : sigma, random));
      addPulses(rows, sigma, random);
      map(rows, z -> counts ? Math.rint(z) : z);
      digitise(rows, sigma);
      spoil(rows, (entry + 0.5) / events, random);
      recording.add(Event.of(rows));
    }
    return recording;
  }

  private double[] noise(int length, double sigma, UniformRandomProvider random) {
    ZigguratSampler.NormalizedGaussian gaussian = ZigguratSampler.NormalizedGaussian.of(random);
    double memory = this == CORRELATED_NOISE ? 0.95 : 0;
    // Where the pedestal lies between two counts decides how often a quiet ADC changes.
    double level = this == PADDING_WITHOUT_PEDESTAL ? 0 : PEDESTAL + sigma * random.nextDouble();
    double[] samples = new double[length];
    double state = gaussian.sample();
    for (int n = 0; n < length; n++) {
      state = memory * state + Math.sqrt(1 - memory * memory) * gaussian.sample();
      samples[n] = level + sigma * state;
    }
    return samples;
  }

  /** A pulse may start anywhere, so that some reach past an end of the record. */
  private void addPulses(double[][] rows, double sigma, UniformRandomProvider random) {
    double height =
        switch (this) {
          case PULSES, NOISE_FREE_PULSES, SUPPRESSED_SAMPLES, SUPPRESSED_REGIONS ->
              sigma * random.nextDouble(10, 100);
          case PULSES_ON_QUIET_ADC -> random.nextDouble(5, 500);
          case SATURATED_HIGH -> random.nextDouble(2000, 20_000);
          case SATURATED_AT_ZERO -> -random.nextDouble(5000, 50_000);
          default -> 0;
        };
    double start = random.nextDouble(-20, rows[0].length);
    double rise = random.nextDouble(0.2, 5);
    double fall = random.nextDouble(5, 40);
    for (int n = (int) Math.max(0, Math.ceil(start)); height != 0 && n < rows[0].length; n++) {
      double shape = -StrictMath.expm1((start - n) / rise) * StrictMath.exp((start - n) / fall);
      for (double[] row : rows) {
        row[n] += height * shape;
      }
    }
  }

  private void digitise(double[][] rows, double sigma) {
    double threshold = PEDESTAL + 5 * sigma;
    switch (this) {
      case SATURATED_HIGH, SATURATED_AT_ZERO ->
          map(rows, z -> Math.max(0, Math.min(UPPER_RAIL, z)));
      case NOISE_FREE_SINE ->
          Arrays.stream(rows)
              .forEach(row -> Arrays.setAll(row, n -> StrictMath.sin(n * 4 / (3 + sigma))));
      case SUPPRESSED_SAMPLES -> map(rows, z -> z > threshold ? z - PEDESTAL : 0);
      case SUPPRESSED_REGIONS -> Arrays.setAll(rows, row -> around(rows[row], threshold));
      default -> {}
    }
  }

  /** Keeps the samples near any that pass a threshold, as zero-length encoding does. */
  private static double[] around(double[] samples, double threshold) {
    double[] kept = new double[samples.length];
    for (int n = 0; n < samples.length; n++) {
      if (samples[n] > threshold) {
        int from = Math.max(0, n - 20);
        System.arraycopy(samples, from, kept, from, Math.min(samples.length, n + 20) - from);
      }
    }
    return kept;
  }

  /** Adds the artefact to an event that is some fraction of the way through its run. */
  private void spoil(double[][] rows, double progress, UniformRandomProvider random) {
    int length = rows[0].length;
    int end = length * 25 / 32;
    int anywhere = random.nextInt(length * 3 / 4, length - 20);
    int gap = random.nextInt(40, length - 2 * GAP);
    int last = rows.length - 1;
    switch (this) {
      case ZERO_PADDING, PADDING_WITHOUT_PEDESTAL -> fill(rows, end, length, 0);
      case PADDING_AT_START -> fill(rows, 0, length / 8, -999);
      case PADDING_OF_VARYING_LENGTH -> fill(rows, anywhere, length, 0);
      case PADDING_IN_SOME_EVENTS -> fill(rows, random.nextInt(5) == 0 ? end : length, length, 0);
      case PADDING_LATE_IN_RUN -> fill(rows, progress > 0.9 ? end : length, length, 0);
      case FILLED_GAP -> fill(rows, gap, gap + GAP, 0);
      case LAST_VALUE_HELD -> hold(rows, end);
      case HELD_FOR_VARYING_LENGTH -> hold(rows, anywhere);
      case ZERO_FIRST_SAMPLE -> fill(rows, 0, 1, 0);
      case ZERO_LAST_SAMPLE -> fill(rows, length - 1, length, 0);
      case COPIED_CHANNEL -> rows[last] = rows[0].clone();
      case SCALED_COPY -> Arrays.setAll(rows[last], n -> (float) (100 - 0.37 * rows[0][n]));
      case TIME_AXIS -> Arrays.setAll(rows[0], n -> (float) (0.3125 * n));
      case NOISE_WITH_GAPS, NO_BASELINE_WITH_GAP, WRONG_BASELINE_WITH_GAP ->
          fill(rows, gap, gap + GAP, Double.NaN);
      default -> {}
    }
  }

  private static void fill(double[][] rows, int from, int to, double value) {
    Arrays.stream(rows).forEach(row -> Arrays.fill(row, from, to, value));
  }

  private static void hold(double[][] rows, int from) {
    Arrays.stream(rows).forEach(row -> Arrays.fill(row, from, row.length, row[from - 1]));
  }

  private static void map(double[][] rows, DoubleUnaryOperator change) {
    Arrays.stream(rows).forEach(row -> Arrays.setAll(row, n -> change.applyAsDouble(row[n])));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
