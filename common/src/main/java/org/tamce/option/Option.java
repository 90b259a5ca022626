package org.tamce.option;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The declaration of an option: its name, type, default and help, and when it applies. Immutable.
 * Two options are equal if they have one name and one type, so a command may give a shared option
 * its own help or default.
 *
 * @param <T> the type of its value
 */
public final class Option<T> {
  private final String name;
  private final String placeholder;
  private final OptionType<T> type;
  private final String help;
  private final @Nullable T defaultValue;
  private final @Nullable BinaryOperator<T> combiner;
  private final List<Condition> conditions;

  /**
   * What an option needs to have an effect.
   *
   * @param failure follows the words "has no effect", as "without --method kalman" does
   */
  private record Condition(Predicate<OptionSet> holds, String failure) {}

  private Option(
      String name,
      String placeholder,
      OptionType<T> type,
      String help,
      @Nullable T defaultValue,
      @Nullable BinaryOperator<T> combiner,
      List<Condition> conditions) {
    this.name = name;
    this.placeholder = placeholder;
    this.type = type;
    this.help = help;
    this.defaultValue = defaultValue;
    this.combiner = combiner;
    this.conditions = conditions;
  }

  /**
   * Declares an option that has no default and always applies.
   *
   * @param name without its dashes
   * @param placeholder stands for its value in the help
   */
  public static <T> Option<T> of(String name, String placeholder, OptionType<T> type, String help) {
    return new Option<>(name, placeholder, type, help, null, null, List.of());
  }

  /** Declares an option that takes no value on a command line, and is off by default. */
  public static Option<Boolean> flag(String name, String help) {
    return of(name, "", OptionType.BOOLEAN, help).withDefault(false);
  }

  /** Declares a list that grows each time that the option is given, and is empty by default. */
  public static <T> Option<List<T>> repeatable(
      String name, String placeholder, OptionType<List<T>> type, String help) {
    return of(name, placeholder, type, help)
        .withDefault(List.of())
        .combinedBy((first, more) -> Stream.concat(first.stream(), more.stream()).toList());
  }

  /** Returns the option with the value that it has when it is not given. */
  public Option<T> withDefault(T value) {
    return new Option<>(name, placeholder, type, help, value, combiner, conditions);
  }

  /** Returns the option with another help. */
  public Option<T> withHelp(String text) {
    return new Option<>(name, placeholder, type, text, defaultValue, combiner, conditions);
  }

  /** Returns the option with a way to join its values. Otherwise the last value counts. */
  public Option<T> combinedBy(BinaryOperator<T> join) {
    return new Option<>(name, placeholder, type, help, defaultValue, join, conditions);
  }

  /**
   * Returns the option with a condition for it to have an effect.
   *
   * @param failure follows the words "has no effect", as "without --method kalman" does
   */
  public Option<T> appliesIf(Predicate<OptionSet> holds, String failure) {
    List<Condition> all = new ArrayList<>(conditions);
    all.add(new Condition(holds, failure));
    return new Option<>(name, placeholder, type, help, defaultValue, combiner, List.copyOf(all));
  }

  /** Returns the option without its conditions. */
  public Option<T> appliesAlways() {
    return new Option<>(name, placeholder, type, help, defaultValue, combiner, List.of());
  }

  /** Returns the name, without its dashes. */
  public String name() {
    return name;
  }

  /** Returns what stands for the value in the help; empty for a flag. */
  public String placeholder() {
    return placeholder;
  }

  /** Returns the type. */
  public OptionType<T> type() {
    return type;
  }

  /** Returns what the option means, with its default. */
  public String help() {
    return defaultValue == null || isOff(defaultValue)
        ? help
        : help + " (default: " + type.format(defaultValue) + ")";
  }

  /** Returns the value that it has when it is not given, if there is one. */
  public Optional<T> defaultValue() {
    return Optional.ofNullable(defaultValue);
  }

  /** Returns whether its values add up when it is given more than once. */
  public boolean isRepeatable() {
    return combiner != null;
  }

  /** Returns why it has no effect beside some other options; empty if it applies. */
  public Optional<String> whyNotApplicable(OptionSet others) {
    return conditions.stream()
        .filter(condition -> !condition.holds().test(others))
        .findFirst()
        .map(condition -> this + " has no effect " + condition.failure());
  }

  /**
   * Returns this option, if it is one of some.
   *
   * @throws IllegalArgumentException if it is not
   */
  public Option<T> requireIn(List<Option<?>> allowed) {
    if (!allowed.contains(this)) {
      throw new IllegalArgumentException(this + " is not an option here; those are " + allowed);
    }
    return this;
  }

  /** Returns whether a value asks for nothing, as a flag that is off or an empty list does. */
  boolean isOff(T value) {
    return value.equals(false) || value.equals(List.of());
  }

  /** Reads the values that it was given, in their order. A refusal names the option. */
  T parse(List<String> texts) {
    try {
      return combiner == null
          ? type.parse(texts.get(texts.size() - 1))
          : texts.stream().map(type::parse).reduce(combiner).orElseThrow();
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(this + ": " + e.getMessage(), e);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Option<?> that && name.equals(that.name) && type.equals(that.type);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  /** Returns the name as a command line has it. */
  @Override
  public String toString() {
    return "--" + name;
  }
}
