package org.tamce.analysis.artefact;

import java.util.List;
import java.util.SortedMap;

/** A change in how events are read that would remove an artefact. */
public sealed interface Remedy {
  /**
   * Cut each channel to its valid length, if the input stores that.
   *
   * @param ends for a few entries of the first input with the artefact, where each row's valid
   *     samples end; -1 for a row with no padding
   */
  record CutToLength(SortedMap<Long, List<Integer>> ends) implements Remedy {}

  /** Keep the samples from one up to another, which is {@link #END} for the end of the record. */
  record KeepSamples(int from, int to) implements Remedy {
    /** Stands for the end of any record. */
    public static final int END = Integer.MAX_VALUE;
  }

  /** Take a value to mean unobserved. */
  record MarkMissing(double value) implements Remedy {}

  /** Read only some channels. */
  record KeepChannels(List<Integer> channels) implements Remedy {}

  /** Measure the pedestal in each event. */
  record MeasurePedestal() implements Remedy {}
}
