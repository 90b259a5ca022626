package org.tamce.analysis.internal.scoring;

import org.tamce.analysis.Settings;
import org.tamce.analysis.internal.event.EventLevels;
import org.tamce.analysis.internal.kernel.Level;

/**
 * Where single precision is tried at all. The kernel's guards watch each window, and these limits
 * keep out what they cannot see: long sums, and numbers beyond the range of a float.
 */
final class SinglePrecision {
  private static final int LONGEST_WINDOW = 256;
  private static final double LARGEST_RHO = 0.99;
  private static final double SMALLEST_EPS_X = 1e-4;
  private static final double SMALLEST_EPS_R = 1e-12;

  /** A float counts windows exactly up to 2^24, and delays can make them three times as many. */
  private static final int LONGEST_RECORD = 1 << 22;

  private static final double LARGEST_SCALE = 1e20;

  private SinglePrecision() {}

  static boolean suits(Settings settings) {
    return settings.window() <= LONGEST_WINDOW
        && settings.rho() <= LARGEST_RHO
        && settings.epsX() >= SMALLEST_EPS_X
        && settings.epsR() >= SMALLEST_EPS_R;
  }

  static boolean suits(EventLevels levels) {
    for (int row = 0; row < levels.event().channelCount(); row++) {
      Level level = levels.level(row);
      if (level.gain() > LARGEST_SCALE
          || level.gain() < 1 / LARGEST_SCALE
          || Math.abs(level.pedestal()) > LARGEST_SCALE) {
        return false;
      }
    }
    return levels.event().length() <= LONGEST_RECORD;
  }
}
