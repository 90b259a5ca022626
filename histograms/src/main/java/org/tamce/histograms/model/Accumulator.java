package org.tamce.histograms.model;

import java.io.Serializable;
import org.tamce.histograms.Moments;

/** Running moments by Welford's updates, which keep a small spread about a large mean. */
public final class Accumulator implements Serializable {
  private static final long serialVersionUID = 1;

  private long entries;
  private double weight;
  private double squaredWeight;
  private double meanX;
  private double meanY;
  private double scatterX;
  private double scatterY;
  private double scatterXy;

  /** Adds a point with a positive weight. */
  public void add(double x, double y, double w) {
    entries++;
    weight += w;
    squaredWeight += w * w;
    double offsetX = x - meanX;
    double offsetY = y - meanY;
    meanX += offsetX * (w / weight);
    meanY += offsetY * (w / weight);
    scatterX += w * offsetX * (x - meanX);
    scatterY += w * offsetY * (y - meanY);
    scatterXy += w * offsetX * (y - meanY);
  }

  /** Adds all that another has been given. */
  public void add(Accumulator other) {
    if (other.entries == 0) {
      return;
    }
    double offsetX = other.meanX - meanX;
    double offsetY = other.meanY - meanY;
    double share = other.weight / (weight + other.weight);
    scatterX += other.scatterX + offsetX * offsetX * weight * share;
    scatterY += other.scatterY + offsetY * offsetY * weight * share;
    scatterXy += other.scatterXy + offsetX * offsetY * weight * share;
    meanX += offsetX * share;
    meanY += offsetY * share;
    entries += other.entries;
    weight += other.weight;
    squaredWeight += other.squaredWeight;
  }

  /** Returns the moments so far; all zero if nothing was added. */
  public Moments moments() {
    double divisor = entries == 0 ? 1 : weight;
    return new Moments(
        entries,
        weight,
        squaredWeight,
        meanX,
        Math.sqrt(scatterX / divisor),
        meanY,
        Math.sqrt(scatterY / divisor),
        scatterXy / divisor);
  }
}
