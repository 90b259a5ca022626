package org.tamce.io.options;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.tamce.analysis.Event;
import org.tamce.common.OptionValues;
import org.tamce.common.OptionValues.Range;
import org.tamce.common.Problems;
import org.tamce.common.table.NumberType;
import org.tamce.option.OptionSet;

/** Values for some of the input options, checked as far as they can be without a file. */
public final class Selection {
  /** No options. */
  public static final Selection NONE = new Selection(Map.of());

  private final Map<InputOption, String> values = new EnumMap<>(InputOption.class);

  /** How a flat array divides into channels. */
  public record Shape(int channels, int length) {}

  /** Where the samples of a channel run in a table. */
  public enum SampleAxis {
    LAST,
    FIRST,
    ENTRY
  }

  /** The values at and past which a sample is saturated. */
  public record Rails(double low, double high) {}

  /**
   * Checks some options.
   *
   * @throws IllegalArgumentException naming the option that is wrong
   */
  public Selection(Map<InputOption, String> values) {
    this.values.putAll(values);
    // Each value is read once here, so that a mistake shows before any file is opened.
    List<Runnable> readers =
        List.of(
            this::shape,
            this::sampleAxis,
            this::coincidence,
            this::timeUnit,
            this::sampleRate,
            this::channels,
            this::entries,
            this::samples,
            this::missingValue,
            this::saturation,
            this::recordLength,
            this::sampleType,
            this::decimal);
    readers.forEach(Runnable::run);
    values.keySet().stream().filter(Selection::isList).forEach(this::names);
  }

  private static boolean isList(InputOption option) {
    return Set.of(
            InputOption.CHANNEL_TREES,
            InputOption.WAVEFORMS,
            InputOption.LENGTH,
            InputOption.MASK,
            InputOption.TRUTH,
            InputOption.KEEP)
        .contains(option);
  }

  /** Returns these options, and those of another selection that these leave open. */
  public Selection orElse(Selection other) {
    Map<InputOption, String> merged = new EnumMap<>(InputOption.class);
    merged.putAll(other.values);
    merged.putAll(values);
    return new Selection(merged);
  }

  /** Returns some of the options, if they were given. */
  public Selection only(InputOption... options) {
    Map<InputOption, String> kept = new EnumMap<>(values);
    kept.keySet().retainAll(Set.of(options));
    return new Selection(kept);
  }

  /** Returns all the options but one. */
  public Selection without(InputOption option) {
    Map<InputOption, String> kept = new EnumMap<>(values);
    kept.remove(option);
    return new Selection(kept);
  }

  /** Returns the options that were given. */
  public Map<InputOption, String> values() {
    return Collections.unmodifiableMap(values);
  }

  /** Returns them as the options of a job. */
  public OptionSet options() {
    OptionSet options = OptionSet.EMPTY;
    for (Map.Entry<InputOption, String> given : values.entrySet()) {
      options = options.with(given.getKey().option(), given.getValue());
    }
    return options;
  }

  /** Returns the options as words of a command line. */
  public List<String> arguments() {
    return values.entrySet().stream()
        .flatMap(option -> Stream.of("--" + option.getKey().key(), option.getValue()))
        .toList();
  }

  /** Returns whether an option was given. */
  public boolean has(InputOption option) {
    return values.containsKey(option);
  }

  /** Returns an option as it was given. */
  public Optional<String> text(InputOption option) {
    return Optional.ofNullable(values.get(option));
  }

  private <T> Optional<T> parsed(InputOption option, Function<String, T> parser) {
    return text(option).map(text -> OptionValues.parse(option.key(), text, parser));
  }

  /** Returns the names in an option that lists branches; none if it was not given. */
  public List<String> names(InputOption option) {
    return parsed(option, OptionValues::list).orElse(List.of());
  }

  /** Returns {@code --shape}. */
  public Optional<Shape> shape() {
    return parsed(
        InputOption.SHAPE,
        text -> {
          String[] sizes = text.split("[xX]", -1);
          if (sizes.length != 2) {
            throw new IllegalArgumentException(Problems.quote(text) + " is not like 8x1024");
          }
          long channels = OptionValues.whole(sizes[0], 1, Long.MAX_VALUE);
          long length = OptionValues.whole(sizes[1], 1, Long.MAX_VALUE);
          Event.checkShape(channels, length);
          return new Shape((int) channels, (int) length);
        });
  }

  /** Returns {@code --sample-axis}, or the last axis. */
  public SampleAxis sampleAxis() {
    return parsed(
            InputOption.SAMPLE_AXIS,
            text -> OptionValues.word(text, List.of("last", "first", "entry")))
        .map(word -> SampleAxis.valueOf(word.toUpperCase(Locale.ROOT)))
        .orElse(SampleAxis.LAST);
  }

  /** Returns {@code --coincidence}. */
  public Optional<Double> coincidence() {
    return parsed(
        InputOption.COINCIDENCE,
        text -> {
          double window = OptionValues.number(text);
          if (window < 0) {
            throw new IllegalArgumentException("a window cannot be negative");
          }
          return window;
        });
  }

  /** Returns {@code --time-unit}. */
  public Optional<TagUnit> timeUnit() {
    return parsed(InputOption.TIME_UNIT, text -> OptionValues.choice(text, TagUnit.values()));
  }

  /** Returns {@code --sample-rate}, in Hz. */
  public Optional<Double> sampleRate() {
    return parsed(InputOption.SAMPLE_RATE, Hertz::parse);
  }

  /** Returns {@code --channels}. */
  public Optional<List<Integer>> channels() {
    return parsed(InputOption.CHANNELS, ChannelList::parse);
  }

  /** Returns {@code --entries}, or all of them. */
  public Range entries() {
    return parsed(InputOption.ENTRIES, OptionValues::range).orElse(Range.ALL);
  }

  /** Returns {@code --samples}, or all of them. */
  public Range samples() {
    return parsed(
            InputOption.SAMPLES,
            text -> {
              Range range = OptionValues.range(text);
              if (range.from() == range.to()) {
                throw new IllegalArgumentException("the range " + text + " holds no sample");
              }
              return range;
            })
        .orElse(Range.ALL);
  }

  /** Returns {@code --missing-value}; NaN, which is always missing, if it was not given. */
  public double missingValue() {
    return parsed(
            InputOption.MISSING_VALUE,
            text -> text.equalsIgnoreCase("nan") ? Double.NaN : OptionValues.number(text))
        .orElse(Double.NaN);
  }

  /** Returns {@code --saturation}, with infinities for the rails that were not given. */
  public Rails saturation() {
    return OptionValues.parse(
        InputOption.SATURATION.key(),
        text(InputOption.SATURATION).orElse(":"),
        text -> {
          List<String> ends = OptionValues.ends(text, "LO:HI");
          double low =
              ends.get(0).isEmpty() ? Double.NEGATIVE_INFINITY : OptionValues.number(ends.get(0));
          double high =
              ends.get(1).isEmpty() ? Double.POSITIVE_INFINITY : OptionValues.number(ends.get(1));
          if (low >= high) {
            throw new IllegalArgumentException("the low rail must be under the high one");
          }
          return new Rails(low, high);
        });
  }

  /** Returns {@code --record-length}, or else the length in {@code --shape}. */
  public Optional<Integer> recordLength() {
    return parsed(
            InputOption.RECORD_LENGTH, text -> (int) OptionValues.whole(text, 1, Event.MAX_LENGTH))
        .or(() -> shape().map(Shape::length));
  }

  /** Returns {@code --sample-type}. */
  public Optional<NumberType> sampleType() {
    return parsed(
            InputOption.SAMPLE_TYPE,
            text -> OptionValues.word(text, List.of("uint8", "uint16", "float32")))
        .map(word -> NumberType.valueOf(word.toUpperCase(Locale.ROOT)));
  }

  /** Returns the character that {@code --decimal} names. */
  public Optional<Character> decimal() {
    return parsed(InputOption.DECIMAL, text -> OptionValues.word(text, List.of("point", "comma")))
        .map(word -> word.equals("point") ? '.' : ',');
  }

  /** Returns which channels {@code --channels} lets through. */
  public IntPredicate wantedChannels() {
    Optional<Set<Integer>> wanted = channels().map(Set::copyOf);
    return channel -> wanted.isEmpty() || wanted.get().contains(channel);
  }
}
