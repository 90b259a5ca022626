package org.tamce.job.health;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.tamce.histograms.model.DoubleColumn;
import org.tamce.histograms.model.Row;
import org.tamce.histograms.model.TupleColumn;
import org.tamce.histograms.result.HealthColumns;
import org.tamce.histograms.result.HealthColumns.Quantity;
import org.tamce.job.health.ChannelHealth.Diagnosis;
import org.tamce.job.health.ChannelHealth.Fault;

/** Five channels over 640 events. Each pair has R = 0.5, unless channel 4 is given a fault. */
class HealthJudgementTest {
  private static final HealthColumns LAYOUT = new HealthColumns(List.of(0, 1, 2, 3, 4));
  private static final List<TupleColumn> COLUMNS = LAYOUT.columns();

  private static List<ChannelHealth> judge(
      IntToDoubleFunction correlation, IntToDoubleFunction delay, double flat) {
    Health health = new Health(COLUMNS);
    Random random = new Random(1);
    Row row = new Row(COLUMNS);
    for (int event = 0; event < 640; event++) {
      double noise = event % 2 == 0 ? 0.05 : -0.05;
      for (int i = 0; i < 5; i++) {
        double r = (i == 4 ? correlation.applyAsDouble(event) : 0.5) + noise;
        set(row, Quantity.LIVE, i, 0.75);
        set(row, Quantity.FLAT, i, i == 4 ? flat : Double.NaN);
        set(row, Quantity.COHERENCE, i, r);
        set(
            row,
            Quantity.DELAY,
            i,
            (i == 4 ? delay.applyAsDouble(event) : 0) + 0.1 * random.nextGaussian());
        for (int j = 0; j < i; j++) {
          DoubleColumn.named(COLUMNS, "R_ch" + j + "_ch" + i).set(row, r);
        }
      }
      health.add(row);
    }
    assertThat(health.judge().subList(0, 4)).allMatch(channel -> channel.diagnosis().isEmpty());
    return health.judge();
  }

  private static void set(Row row, Quantity quantity, int channel, double value) {
    DoubleColumn.named(COLUMNS, quantity + "_ch" + channel).set(row, value);
  }

  private static Diagnosis diagnosis(
      IntToDoubleFunction correlation, IntToDoubleFunction delay, double flat) {
    return judge(correlation, delay, flat).get(4).diagnosis().orElseThrow();
  }

  @Test
  void goodChannelHasItsMeansAndNoFault() {
    ChannelHealth channel = judge(event -> 0.5, event -> 0.25, Double.NaN).get(4);
    assertThat(channel.diagnosis()).isEmpty();
    assertThat(channel.live()).isEqualTo(0.75);
    assertThat(channel.coherence()).isCloseTo(0.5, within(1e-12));
    assertThat(channel.delay()).isCloseTo(0.25, within(0.02));
  }

  @Test
  void zerosAreDeadAndAnotherConstantIsStuck() {
    assertThat(diagnosis(event -> Double.NaN, event -> Double.NaN, 0))
        .isEqualTo(new Diagnosis(Fault.DEAD, "no samples or only zeros in 100% of the events"));
    assertThat(diagnosis(event -> Double.NaN, event -> Double.NaN, 7))
        .isEqualTo(new Diagnosis(Fault.STUCK, "a constant value in 100% of the events"));
  }

  @Test
  void oppositeSignIsInvertedAndNoiseIsUnrelated() {
    assertThat(diagnosis(event -> -0.5, event -> 0, Double.NaN))
        .isEqualTo(
            new Diagnosis(
                Fault.INVERTED, "mean R -0.50 with the other channels, where 0.50 is typical"));
    assertThat(diagnosis(event -> 0, event -> 0, Double.NaN).fault()).isEqualTo(Fault.UNRELATED);
  }

  @Test
  void stepOfTheDelayIsADrift() {
    assertThat(diagnosis(event -> 0.5, event -> event < 320 ? 0 : 2, Double.NaN).fault())
        .isEqualTo(Fault.DRIFTING);
  }

  @Test
  void lossOfSignalIsLocated() {
    assertThat(
            diagnosis(event -> event >= 128 && event < 256 ? 0.01 : 0.5, event -> 0, Double.NaN)
                .evidence())
        .startsWith("mean R 0.01 in rows 128 to 255 (approximately), and 0.50 elsewhere");
  }

  @Test
  void columnNamesAreThoseThatSomeChannelsHave() {
    assertThat(List.of("live_ch3", "delay_chm2", "R_ch0_chm1"))
        .allMatch(HealthColumns::isColumnName);
    assertThat(List.of("live", "live_ch", "live_ch03", "R_ch1", "gain_ch1", "live_ch1_ch2"))
        .noneMatch(HealthColumns::isColumnName);
  }
}
