package org.tamce.job.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tamce.analysis.Status;
import org.tamce.common.Text;
import org.tamce.histograms.model.DoubleColumn;
import org.tamce.histograms.model.IntegerColumn;
import org.tamce.histograms.model.Row;
import org.tamce.histograms.model.TupleColumn;
import org.tamce.histograms.result.Binning;
import org.tamce.histograms.result.Columns;
import org.tamce.job.Efficiency;
import org.tamce.job.Separation;
import org.tamce.job.WorkingPoint;

class SignalStudyTest {
  private static final List<TupleColumn> COLUMNS =
      Stream.concat(
              Columns.ALWAYS.stream(),
              Stream.of(Columns.OWN_WEIGHT, new TupleColumn("label", TupleColumn.Type.DOUBLE)))
          .toList();
  private static final DoubleColumn G = DoubleColumn.named(COLUMNS, Columns.G);
  private static final DoubleColumn LABEL = DoubleColumn.named(COLUMNS, "label");
  private static final DoubleColumn WEIGHT = DoubleColumn.named(COLUMNS, Columns.WEIGHT);

  private final Random random = new Random(1);
  private final Row row = new Row(COLUMNS);
  private SignalStudy study = start("label > 0");

  private static SignalStudy start(String signal) {
    return new SignalStudy(
        COLUMNS, Binning.parse("label=2:0.5:2.5", "label").withSignal(Optional.of(signal)));
  }

  private void add(int events, double label, DoubleSupplier g, DoubleSupplier weight) {
    for (int event = 0; event < events; event++) {
      LABEL.set(row, label);
      G.set(row, g.getAsDouble());
      WEIGHT.set(row, weight.getAsDouble());
      study.add(row);
    }
  }

  private void add(int events, double label, double g) {
    add(events, label, () -> g, () -> 1);
  }

  private Separation found() {
    return study.separations().get(0);
  }

  private String summary() {
    return Text.table("", study.lines()).replaceAll(" +", " ");
  }

  private DoubleSupplier weights(String kind) {
    return switch (kind) {
      case "spread" -> () -> Math.exp(0.7 * random.nextGaussian());
      case "negative" -> () -> random.nextDouble() < 0.15 ? -1 : 1;
      default -> () -> 1;
    };
  }

  /** Signal with the density p G^(p - 1) over a flat background has the area p / (p + 1). */
  @ParameterizedTest
  @CsvSource({"1,unit", "1,negative", "4,spread"})
  void errorsCoverTheTruth(double power, String kind) {
    int trials = 200;
    int areas = 0;
    int efficiencies = 0;
    for (int trial = 0; trial < trials; trial++) {
      study = start("label > 0");
      add(200, 1, () -> Math.pow(random.nextDouble(), 1 / power), weights(kind));
      add(600, 0, random::nextDouble, weights(kind));
      areas += Math.abs(found().auc() - power / (power + 1)) <= found().aucError() ? 1 : 0;
      WorkingPoint point = found().workingPoints().get(0);
      double truth = 1 - Math.pow(point.threshold(), power);
      efficiencies += point.signal().low() <= truth && truth <= point.signal().high() ? 1 : 0;
    }
    // Three standard deviations of the count. Clopper and Pearson's interval covers too often.
    assertThat(areas / (double) trials).isCloseTo(0.683, within(0.1));
    assertThat(efficiencies / (double) trials).isBetween(0.583, 0.85);
  }

  @Test
  void workingPointIsTheLoosestCutThatKeepsNoMoreThanItsTarget() {
    add(990, 0, 0.3);
    add(10, 0, 0.70005);
    add(30, 1, 0.3);
    add(50, 1, 0.3001);
    add(20, 2, 0.9);

    assertThat(found().auc()).isCloseTo(0.3 * 0.495 + 0.5 * 0.99 + 0.2, within(1e-12));
    assertThat(found().workingPoints())
        .extracting(WorkingPoint::target)
        .containsExactly(0.05, 0.01);
    assertThat(found().workingPoints().get(1).versus().get(0).bins())
        .extracting(bin -> bin.efficiency().value())
        .containsExactly(0.625, 1.0);
    assertThat(summary())
        .contains(
            "30% of the pairs tie",
            "G at 5% G >= 0.3001 keeps 70.0% (64.7 to 74.8) of the signal",
            "and 1.00% (0.69 to 1.42) of the background",
            "G at 0.1% none, as it needs 10000 effective background events");
  }

  @Test
  void eventsCrowdedUnderOneAreToldApart() {
    add(300, 0, 0.999_991);
    add(300, 1, 0.999_993);
    assertThat(summary()).contains("AUC G 1.0000; the classes do not overlap", "G >= 0.999992 ");
  }

  @Test
  void noCutHelpsIfTheBackgroundHasTheHighestG() {
    add(300, 0, 1);
    add(300, 1, 1);
    assertThat(found().auc()).isEqualTo(0.5);
    assertThat(found().workingPoints()).isEmpty();
    assertThat(summary()).contains("100% of the pairs tie", "than that has G = 1");
  }

  @Test
  void unscoredEventsFailEveryCutAndRemovedOnesAreLeftOut() {
    add(200, 0, 0.2);
    add(75, 1, 0.9);
    add(25, 1, Double.NaN);
    IntegerColumn.named(COLUMNS, Columns.STATUS).set(row, Status.CUT.code());
    add(50, 1, Double.NaN);
    assertThat(found().auc()).isEqualTo(0.75);
    assertThat(found().workingPoints().get(0).signal().value()).isEqualTo(0.75);
    assertThat(summary()).contains("100 events", "25.0% of the signal and 0.00% of the background");
  }

  @Test
  void eventsWithoutALabelAreInNeitherClassUnlessItAsksForThem() {
    add(5, Double.NaN, 0.5);
    add(3, 1, 0.6);
    assertThat(summary()).contains("Background 0 events", "No label 5 events");
    assertThat(study.warnings()).singleElement().asString().contains("no event is background");
    assertThat(study.graphs()).isEmpty();

    study = start("!TMath::IsNaN(label)");
    add(5, Double.NaN, 0.5);
    add(3, 1, 0.6);
    assertThat(summary()).contains("Background 5 events", "too few events for a reliable error");
    assertThat(study.warnings()).isEmpty();
  }

  @Test
  void weightsThatCancelGiveNoCurve() {
    add(300, 0, 0.2);
    Stream.of(0.1, 0.2, -0.3).forEach(weight -> add(1, 1, () -> 0.5, () -> weight));
    assertThat(study.separations()).isEmpty();
    assertThat(summary()).contains("the weights of the signal sum to zero or less");
  }

  @Test
  void binWhoseWeightsNearlyCancelHasNoEfficiency() {
    add(300, 0, 0.2);
    add(50, 1, 0.9);
    add(1, 2, 0.9);
    add(1, 2, () -> 0.1, () -> -0.8);
    assertThat(found().workingPoints().get(0).versus().get(0).bins()).hasSize(1);
  }

  @Test
  void efficiencyBeyondOneKeepsItsError() {
    Efficiency found = new PassingWeight(12, 12, -2, 2).efficiency();
    assertThat(found.value()).isEqualTo(1.2);
    assertThat(found.high()).isCloseTo(1.2 + Math.sqrt(0.48 + 2.88) / 10, within(1e-12));
    assertThat(found.low()).isLessThan(1);
  }

  @Test
  void enrichedTailAllowsATightPoint() {
    add(100, 0, () -> 0.1, () -> 1000);
    add(1000, 0, () -> 0.5 + 0.4 * random.nextDouble(), () -> 0.2);
    add(50, 1, 0.95);
    assertThat(found().workingPoints()).extracting(WorkingPoint::target).contains(0.001);
  }

  @Test
  void sumsOfPartsGiveTheWhole() {
    SignalSums parts = new SignalSums();
    for (int part = 0; part < 3; part++) {
      study = start("label > 0");
      add(400, 0, random::nextDouble, () -> 2);
      add(100, 1 + part % 2, random::nextDouble, () -> 0.5);
      parts.add(study.sums());
    }
    SignalStudy joined = start("label > 0");
    joined.add(parts);

    random.setSeed(1);
    study = start("label > 0");
    for (int part = 0; part < 3; part++) {
      add(400, 0, random::nextDouble, () -> 2);
      add(100, 1 + part % 2, random::nextDouble, () -> 0.5);
    }
    assertThat(joined.graphs()).hasSize(6).isEqualTo(study.graphs());
  }
}
