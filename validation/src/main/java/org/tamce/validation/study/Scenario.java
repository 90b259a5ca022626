package org.tamce.validation.study;

import java.util.Arrays;
import java.util.List;
import org.tamce.simulation.Dropout;
import org.tamce.simulation.generator.Distortion;
import org.tamce.simulation.generator.Generator;
import org.tamce.simulation.generator.GeneratorModel;

/**
 * The conditions of a synthetic study.
 *
 * @param losses the dropouts, of which each pair of events takes the next
 * @param calibrationLoss the fraction of the calibration stream that is lost in bursts
 */
record Scenario(
    GeneratorModel model,
    double noise,
    List<Dropout> losses,
    Distortion distortion,
    double calibrationNoise,
    double calibrationLoss) {
  /** The paper's four mechanisms, in the versions that lose exactly the fraction that is asked. */
  static final List<Dropout.Mechanism> EXACT_MECHANISMS =
      List.of(
          Dropout.Mechanism.IID,
          Dropout.Mechanism.BURST,
          Dropout.Mechanism.CORRELATED,
          Dropout.Mechanism.SIGNAL);

  /** The paper's hard operating point. */
  static final Scenario CENTRAL =
      new Scenario(
          GeneratorModel.FROZEN,
          Generator.USUAL_NOISE,
          List.of(new Dropout(Dropout.Mechanism.CORRELATED, 0.6)),
          Distortion.NONE,
          0.3,
          0);

  /**
   * The paper's other studies have AUCs near one, at a noise and a loss that it does not give. This
   * noise makes TAMCE's RMSE that of its tuning study, on the seeds of the fit.
   */
  static final Scenario MILD =
      CENTRAL.withNoise(0.925).withLoss(Dropout.Mechanism.CORRELATED, 0.35);

  /** Returns the scenario with other constants. */
  public Scenario with(GeneratorModel other) {
    return new Scenario(other, noise, losses, distortion, calibrationNoise, calibrationLoss);
  }

  Scenario with(Distortion other) {
    return new Scenario(model, noise, losses, other, calibrationNoise, calibrationLoss);
  }

  /** Returns the scenario with another noise. */
  public Scenario withNoise(double other) {
    return new Scenario(model, other, losses, distortion, calibrationNoise, calibrationLoss);
  }

  Scenario withLoss(Dropout.Mechanism mechanism, double... fractions) {
    List<Dropout> others =
        Arrays.stream(fractions).mapToObj(fraction -> new Dropout(mechanism, fraction)).toList();
    return new Scenario(model, noise, others, distortion, calibrationNoise, calibrationLoss);
  }

  Scenario withCalibration(double otherNoise, double otherLoss) {
    return new Scenario(model, noise, losses, distortion, otherNoise, otherLoss);
  }

  /** Returns each exact mechanism at each of some fractions. */
  static List<Dropout> lossesAt(double... fractions) {
    return EXACT_MECHANISMS.stream()
        .flatMap(
            mechanism ->
                Arrays.stream(fractions).mapToObj(fraction -> new Dropout(mechanism, fraction)))
        .toList();
  }
}
