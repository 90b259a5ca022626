package org.tamce.job;

import java.util.List;

/**
 * How well a cut on one column of G selects the events of {@link JobOptions#SIGNAL}. An event that
 * could not be scored fails every cut.
 *
 * @param column {@code G}, or that of a method or a group, such as {@code G_kalman}
 * @param auc the area under the ROC curve: the chance that a signal has a higher G than a
 *     background
 * @param aucError its standard error; too small if the classes hardly overlap, and NaN if one has a
 *     single event
 * @param tied the fraction of the pairs of a signal and a background that tie, and count as half
 * @param roc the curve, from the tightest cut to none
 * @param workingPoints those for which there are enough background events, and a cut
 */
public record Separation(
    String column,
    double auc,
    double aucError,
    double tied,
    List<Separation.RocPoint> roc,
    List<WorkingPoint> workingPoints) {
  /** The fractions of the background and of the signal that one cut keeps. */
  public record RocPoint(double background, double signal) {}

  /** Copies the lists. */
  public Separation {
    roc = List.copyOf(roc);
    workingPoints = List.copyOf(workingPoints);
  }
}
