package org.tamce.io.internal.table;

/** How much some arrays look like waveforms, from least to most. */
public enum WaveformConfidence {
  NONE,
  /** They could be waveforms, and are offered if nothing else is. */
  WEAK,
  /** Neighbouring values are independent, as in white noise. */
  NOISE,
  /** Neighbouring values are alike, as in a pulse or in noise of limited bandwidth. */
  SIGNAL
}
