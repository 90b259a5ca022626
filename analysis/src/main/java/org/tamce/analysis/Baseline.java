package org.tamce.analysis;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.tamce.analysis.internal.event.LevelMeter;
import org.tamce.analysis.internal.kernel.Samples;

/** The rule that finds a channel's pedestal, which is subtracted before anything else. */
public final class Baseline {
  /** Where a pedestal comes from. */
  public enum PedestalRule {
    /** The mean of the first observed samples. */
    FIRST,
    /** The median of all observed samples. */
    MEDIAN,
    /** A given number. */
    FIXED
  }

  private final PedestalRule rule;
  private final double number;

  private Baseline(PedestalRule rule, double number) {
    this.rule = rule;
    this.number = number;
  }

  /** The mean of each channel's first observed samples. The default takes 32. */
  public static Baseline first(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("a baseline needs at least one sample, not " + count);
    }
    return new Baseline(PedestalRule.FIRST, count);
  }

  /** The median of each channel's observed samples. */
  public static Baseline median() {
    return new Baseline(PedestalRule.MEDIAN, 0);
  }

  /** One known pedestal for all channels. */
  public static Baseline fixed(double pedestal) {
    if (!Samples.isObserved(pedestal)) {
      throw new IllegalArgumentException("a baseline must be finite, not " + pedestal);
    }
    return new Baseline(PedestalRule.FIXED, pedestal + 0.0);
  }

  /** No pedestal: the samples are already centred on zero. */
  public static Baseline none() {
    return fixed(0);
  }

  /** Reads {@code first:N}, {@code median}, {@code none} or a number. */
  public static Baseline parse(String text) {
    String word = text.strip().toLowerCase(Locale.ROOT);
    try {
      if (word.startsWith("first:")) {
        return first(Integer.parseInt(word.substring("first:".length())));
      }
      return switch (word) {
        case "median" -> median();
        case "none" -> none();
        default -> fixed(new BigDecimal(word).doubleValue());
      };
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          "'" + text + "' is not a baseline; write first:N, median, none or a number", e);
    }
  }

  /** Returns the pedestal of a row; for a flat one that is its value, whatever the rule. */
  public double pedestal(Event event, int row) {
    return new LevelMeter(this, false).measure(event.samples(row), event.length()).pedestal();
  }

  /** Returns where the pedestal comes from. */
  public PedestalRule rule() {
    return rule;
  }

  /** Returns the number of samples that {@link #first} was given; empty for another rule. */
  public OptionalInt sampleCount() {
    return rule == PedestalRule.FIRST ? OptionalInt.of((int) number) : OptionalInt.empty();
  }

  /** Returns the pedestal of {@link #fixed} or {@link #none}; empty if it is measured. */
  public OptionalDouble fixedPedestal() {
    return rule == PedestalRule.FIXED ? OptionalDouble.of(number) : OptionalDouble.empty();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Baseline that && rule == that.rule && number == that.number;
  }

  @Override
  public int hashCode() {
    return Objects.hash(rule, number);
  }

  /** Returns the text that {@link #parse} reads. */
  @Override
  public String toString() {
    return switch (rule) {
      case FIRST -> "first:" + (int) number;
      case MEDIAN -> "median";
      case FIXED -> number == 0 ? "none" : Double.toString(number);
    };
  }
}
