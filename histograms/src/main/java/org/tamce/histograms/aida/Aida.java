package org.tamce.histograms.aida;

import org.tamce.histograms.Histogram;

/** What the writer and the reader agree on. */
final class Aida {
  /** JAIDA reads a profile bin of height zero as NaN, so this stands in for zero. */
  static final double ALMOST_ZERO = 1e-30;

  /**
   * The height in a profile that is zero throughout, where JAIDA would scale its axis to the other
   * stand-in. Its product with the bin's weight underflows, so JAIDA reads exactly zero.
   */
  static final double UNDERFLOWING = 1e-250;

  /** The factor on the weights in such a profile, which makes that product small enough. */
  static final double UNDERFLOW_SCALE = 1e-100;

  /** The annotation of a tuple that lists its unsigned columns, for which AIDA has no type. */
  static final String UNSIGNED_COLUMNS = "unsignedColumns";

  private Aida() {}

  static String element(Histogram.Kind kind) {
    return switch (kind) {
      case ONE_DIMENSION -> "histogram1d";
      case TWO_DIMENSIONS -> "histogram2d";
      case PROFILE -> "profile1d";
      case PROFILE_MAP -> "profile2d";
    };
  }
}
