package org.tamce.io;

import org.jspecify.annotations.Nullable;
import org.tamce.io.options.Hertz;

/** A sample rate. It keeps its spelling for the provenance; rates of the same value are equal. */
public final class SampleRate {
  private final double hertz;
  private final String text;

  private SampleRate(String text) {
    this.hertz = Hertz.parse(text);
    this.text = text;
  }

  /** Returns a rate that is given in Hz. It must be positive. */
  public static SampleRate ofHertz(double hertz) {
    return new SampleRate(InputOptions.text(hertz));
  }

  /** Reads a rate such as {@code 6e7}, {@code 60MHz} or {@code 3.2GS/s}. */
  public static SampleRate parse(String text) {
    return new SampleRate(text.strip());
  }

  /** Returns the rate in Hz. */
  public double hertz() {
    return hertz;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SampleRate that && Double.compare(hertz, that.hertz) == 0;
  }

  @Override
  public int hashCode() {
    return Double.hashCode(hertz);
  }

  @Override
  public String toString() {
    return text;
  }
}
