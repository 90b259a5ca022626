package org.tamce.histograms.result;

/** How the warnings of a job's parts are told to be the same. */
public final class Warnings {
  private static final String FIRST_SEEN = " (first seen in ";

  private Warnings() {}

  /** Returns a warning about the whole job, with the place where one part of it met the cause. */
  public static String firstSeenIn(String place, String message) {
    return message + FIRST_SEEN + place + ")";
  }

  /** Returns what is left without that place. Warnings that agree in it are given once. */
  public static String withoutPlace(String warning) {
    int place = warning.indexOf(FIRST_SEEN);
    return place < 0 ? warning : warning.substring(0, place);
  }
}
