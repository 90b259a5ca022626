package org.tamce.io.options;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.tamce.common.table.NumberType;
import org.tamce.io.DecimalMark;
import org.tamce.io.InputOptions;
import org.tamce.io.SampleAxis;
import org.tamce.io.SampleRate;
import org.tamce.io.Saturation;
import org.tamce.io.Shape;
import org.tamce.io.TagUnit;
import org.tamce.option.Option;
import org.tamce.option.OptionSet;
import org.tamce.option.Range;

/** The values of the {@link InputOptions}, with what holds for those that are not given. */
public final class Selection {
  /** No options. */
  public static final Selection NONE = new Selection(OptionSet.EMPTY);

  private final OptionSet options;

  private Selection(OptionSet options) {
    this.options = options;
  }

  /**
   * Reads options from their text.
   *
   * @throws IllegalArgumentException naming the option that is wrong
   */
  public static Selection parse(Map<Option<?>, String> texts) {
    Map<String, List<String>> byName = new HashMap<>();
    texts.forEach((option, text) -> byName.put(option.name(), List.of(text)));
    return new Selection(OptionSet.parse(InputOptions.all(), byName));
  }

  /**
   * Returns the value of a stored input option, and the text of any other setting. Release 0.1
   * stored these options as they were typed, so that {@code :100} must equal {@code 0:100}.
   */
  public static Object comparableValue(String name, String text) {
    try {
      OptionSet read = OptionSet.parse(InputOptions.all(), Map.of(name, List.of(text)));
      return read.given().isEmpty() ? text : read;
    } catch (IllegalArgumentException e) {
      return text;
    }
  }

  /** Returns the input options among some. */
  public static Selection of(OptionSet options) {
    return new Selection(options.only(InputOptions.all()));
  }

  /** Returns one option alone. */
  public static <T> Selection of(Option<T> option, T value) {
    return NONE.with(option, value);
  }

  /** Returns these options with one more value. */
  public <T> Selection with(Option<T> option, T value) {
    return of(options.with(option, value));
  }

  /** Returns these options, and those of another selection that these leave open. */
  public Selection orElse(Selection other) {
    return of(options.orElse(other.options));
  }

  /** Returns some of the options, if they were given. */
  public Selection only(Option<?>... kept) {
    return of(options.only(List.of(kept)));
  }

  /** Returns all the options but one. */
  public Selection without(Option<?> option) {
    return new Selection(options.without(option));
  }

  /** Returns the options that were given, in the order of the help. */
  public OptionSet options() {
    return options;
  }

  /** Returns the options as words of a command line. */
  public List<String> arguments() {
    return options.toText().entrySet().stream()
        .flatMap(option -> Stream.of("--" + option.getKey(), option.getValue()))
        .toList();
  }

  /** Returns whether an option was given. */
  public boolean has(Option<?> option) {
    return options.has(option);
  }

  /** Returns an option as a command line has it. */
  public <T> Optional<String> text(Option<T> option) {
    return options.find(option).filter(value -> has(option)).map(option.type()::format);
  }

  /** Returns the names in an option that lists branches; none if it was not given. */
  public List<String> names(Option<List<String>> option) {
    return options.find(option).orElse(List.of());
  }

  /** Returns {@code --shape}. */
  public Optional<Shape> shape() {
    return options.find(InputOptions.SHAPE);
  }

  /** Returns {@code --sample-axis}, or the last axis. */
  public SampleAxis sampleAxis() {
    return options.find(InputOptions.SAMPLE_AXIS).orElse(SampleAxis.LAST);
  }

  /** Returns {@code --coincidence}. */
  public Optional<Double> coincidence() {
    return options.find(InputOptions.COINCIDENCE);
  }

  /** Returns {@code --time-unit}. */
  public Optional<TagUnit> timeUnit() {
    return options.find(InputOptions.TIME_UNIT);
  }

  /** Returns {@code --sample-rate}, in Hz. */
  public Optional<Double> sampleRate() {
    return options.find(InputOptions.SAMPLE_RATE).map(SampleRate::hertz);
  }

  /** Returns {@code --channels}. */
  public Optional<List<Integer>> channels() {
    return options.find(InputOptions.CHANNELS);
  }

  /** Returns {@code --entries}, or all of them. */
  public Range entries() {
    return options.find(InputOptions.ENTRIES).orElse(Range.ALL);
  }

  /** Returns {@code --samples}, or all of them. */
  public Range samples() {
    return options.find(InputOptions.SAMPLES).orElse(Range.ALL);
  }

  /** Returns {@code --missing-value}; NaN, which is always missing, if it was not given. */
  public double missingValue() {
    return options.find(InputOptions.MISSING_VALUE).orElse(Double.NaN);
  }

  /** Returns {@code --saturation}, or no limits. */
  public Saturation saturation() {
    return options.find(InputOptions.SATURATION).orElse(Saturation.NONE);
  }

  /** Returns {@code --record-length}, or else the length in {@code --shape}. */
  public Optional<Integer> recordLength() {
    return options.find(InputOptions.RECORD_LENGTH).or(() -> shape().map(Shape::length));
  }

  /** Returns {@code --sample-type}. */
  public Optional<NumberType> sampleType() {
    return options.find(InputOptions.SAMPLE_TYPE).map(type -> NumberType.valueOf(type.name()));
  }

  /** Returns the character that {@code --decimal} names. */
  public Optional<Character> decimal() {
    return options.find(InputOptions.DECIMAL).map(mark -> mark == DecimalMark.POINT ? '.' : ',');
  }

  /** Returns which channels {@code --channels} lets through. */
  public IntPredicate wantedChannels() {
    Optional<Set<Integer>> wanted = channels().map(Set::copyOf);
    return channel -> wanted.isEmpty() || wanted.get().contains(channel);
  }
}
