package org.tamce.validation.study;

import java.util.Arrays;
import java.util.List;
import org.tamce.simulation.Dropout;
import org.tamce.simulation.generator.Generator;
import org.tamce.simulation.generator.GeneratorModel;
import org.tamce.simulation.generator.Stress;

/**
 * The conditions of a synthetic study.
 *
 * @param losses the dropouts, of which each pair of events takes the next
 * @param calibrationLoss the share of the calibration stream that is lost in bursts
 */
public record Scenario(
    GeneratorModel model,
    double noise,
    List<Dropout> losses,
    Stress stress,
    double calibrationNoise,
    double calibrationLoss) {

  /** The paper's hard operating point. */
  public static final Scenario CENTRAL =
      new Scenario(
          GeneratorModel.FROZEN,
          Generator.USUAL_NOISE,
          List.of(new Dropout(Dropout.Mechanism.CORRELATED, 0.6)),
          Stress.NONE,
          0.3,
          0);

  /**
   * The paper's other studies have AUCs near one, at a noise and a loss that it does not give. This
   * noise makes TAMCE's RMSE that of its tuning study, on the seeds of the fit.
   */
  public static final Scenario MILD =
      CENTRAL.withNoise(0.925).withLoss(Dropout.Mechanism.CORRELATED, 0.35);

  /** Returns the scenario with other constants. */
  public Scenario with(GeneratorModel other) {
    return new Scenario(other, noise, losses, stress, calibrationNoise, calibrationLoss);
  }

  Scenario with(Stress other) {
    return new Scenario(model, noise, losses, other, calibrationNoise, calibrationLoss);
  }

  /** Returns the scenario with another noise. */
  public Scenario withNoise(double other) {
    return new Scenario(model, other, losses, stress, calibrationNoise, calibrationLoss);
  }

  Scenario withLoss(Dropout.Mechanism mechanism, double... shares) {
    List<Dropout> others =
        Arrays.stream(shares).mapToObj(share -> new Dropout(mechanism, share)).toList();
    return new Scenario(model, noise, others, stress, calibrationNoise, calibrationLoss);
  }

  Scenario withCalibration(double otherNoise, double otherLoss) {
    return new Scenario(model, noise, losses, stress, otherNoise, otherLoss);
  }
}
