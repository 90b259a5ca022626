package org.tamce.option;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tamce.common.Json;
import org.tamce.common.OptionValues;

/**
 * How the values of an option are read from text, and written as text that gives them again.
 *
 * @param <T> the type of the values, which is immutable and has {@code equals}
 */
public final class OptionType<T> {
  /** Any text. */
  public static final OptionType<String> TEXT =
      new OptionType<>(text -> text, text -> text, false, ValueKind.TEXT, List.of());

  /** A file or a folder. */
  public static final OptionType<Path> PATH =
      new OptionType<>(Path::of, Path::toString, false, ValueKind.PATH, List.of());

  /** Several of those. No name holds the character zero, which parts them. */
  public static final OptionType<List<Path>> PATHS =
      new OptionType<>(
          text -> Arrays.stream(text.split("\0", -1)).map(Path::of).toList(),
          paths -> paths.stream().map(Path::toString).collect(Collectors.joining("\0")),
          false,
          ValueKind.PATH,
          List.of());

  /** {@code true} or {@code false}. */
  public static final OptionType<Boolean> BOOLEAN =
      of(text -> OptionValues.word(text, List.of("true", "false")).equals("true"))
          .as(ValueKind.FLAG, List.of());

  /** A finite number. */
  public static final OptionType<Double> NUMBER =
      of(OptionValues::number, Json::compact).as(ValueKind.NUMBER, List.of());

  private final Function<String, T> parser;
  private final Function<T, String> formatter;
  private final boolean stripsSpaces;
  private final ValueKind kind;
  private final List<String> choices;

  /** The kind of field in which a form would ask for a value. */
  public enum ValueKind {
    /** On or off. */
    FLAG,
    /** A whole number. */
    INTEGER,
    /** Any number. */
    NUMBER,
    /** One of the {@link #choices}. */
    CHOICE,
    /** Some of them, parted by commas. */
    CHOICES,
    /** A file or a folder. */
    PATH,
    /** Anything else. */
    TEXT
  }

  private OptionType(
      Function<String, T> parser,
      Function<T, String> formatter,
      boolean stripsSpaces,
      ValueKind kind,
      List<String> choices) {
    this.kind = kind;
    this.choices = choices;
    this.parser = parser;
    this.formatter = formatter;
    this.stripsSpaces = stripsSpaces;
  }

  /** Returns a type whose parser refuses with an {@link IllegalArgumentException}. */
  public static <T> OptionType<T> of(Function<String, T> parser, Function<T, String> formatter) {
    return new OptionType<>(parser, formatter, true, ValueKind.TEXT, List.of());
  }

  /** The same, for values whose {@code toString} gives what the parser reads. */
  public static <T> OptionType<T> of(Function<String, T> parser) {
    return of(parser, String::valueOf);
  }

  /** Returns the type of the whole numbers from {@code least} to {@code most}. */
  public static OptionType<Integer> ints(int least, int most) {
    return of(text -> (int) OptionValues.whole(text, least, most)).as(ValueKind.INTEGER, List.of());
  }

  /** The same, in 64 bits. */
  public static OptionType<Long> longs(long least, long most) {
    return of(text -> OptionValues.whole(text, least, most)).as(ValueKind.INTEGER, List.of());
  }

  /** Returns the type of some things that are named by their {@code toString}. */
  public static <T> OptionType<T> choice(T[] choices) {
    return of(text -> OptionValues.choice(text, choices))
        .as(ValueKind.CHOICE, Arrays.stream(choices).map(String::valueOf).toList());
  }

  private OptionType<T> as(ValueKind other, List<String> names) {
    return new OptionType<>(parser, formatter, stripsSpaces, other, names);
  }

  /** Returns the type of lists of this one, parted by commas. A repeated item counts once. */
  public OptionType<List<T>> list() {
    return OptionType.<List<T>>of(
            text -> OptionValues.list(text).stream().map(this::parse).distinct().toList(),
            items -> items.stream().map(formatter).collect(Collectors.joining(",")))
        .as(kind == ValueKind.CHOICE ? ValueKind.CHOICES : ValueKind.TEXT, choices);
  }

  /** Returns this type without the values for which a check throws. */
  public OptionType<T> checked(Consumer<T> check) {
    return new OptionType<>(
        text -> {
          T value = parser.apply(text);
          check.accept(value);
          return value;
        },
        formatter,
        stripsSpaces,
        kind,
        choices);
  }

  /** Returns the kind of its values. */
  public ValueKind kind() {
    return kind;
  }

  /** Returns the words that a choice takes; none for the other kinds. */
  public List<String> choices() {
    return choices;
  }

  /**
   * Reads a value.
   *
   * @throws IllegalArgumentException if the text is not one
   */
  public T parse(String text) {
    return parser.apply(stripsSpaces ? text.strip() : text);
  }

  /** Writes a value. */
  public String format(T value) {
    return formatter.apply(value);
  }
}
