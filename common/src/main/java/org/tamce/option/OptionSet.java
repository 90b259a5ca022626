package org.tamce.option;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tamce.common.Urls;

/** The values that some options were given. Immutable. */
public final class OptionSet {
  /** No option is given. */
  public static final OptionSet EMPTY = new OptionSet(Map.of());

  private final Map<Option<?>, Object> values;

  private OptionSet(Map<Option<?>, Object> values) {
    this.values = values;
  }

  /**
   * Reads the texts that some options were given, by name. Other names are passed over.
   *
   * @throws IllegalArgumentException naming the option whose text is wrong
   */
  public static OptionSet parse(List<Option<?>> declared, Map<String, List<String>> texts) {
    Map<Option<?>, Object> values = new LinkedHashMap<>();
    for (Option<?> option : declared) {
      List<String> given = texts.getOrDefault(option.name(), List.of());
      if (!given.isEmpty()) {
        values.put(option, option.parse(given));
      }
    }
    return new OptionSet(values);
  }

  /**
   * Returns the set with an option's value.
   *
   * @throws IllegalArgumentException if the option does not take that value
   */
  public <T> OptionSet with(Option<T> option, T value) {
    if (option.isOff(value) && option.defaultValue().equals(Optional.of(value))) {
      return without(option);
    }
    // The parser holds the option's limits, and gives a copy that the caller cannot change.
    T checked = option.parse(List.of(option.type().format(value)));
    Map<Option<?>, Object> changed = new LinkedHashMap<>(values);
    changed.put(option, checked);
    return new OptionSet(changed);
  }

  /** Returns the set with one more item in an option that is a list. */
  public <T> OptionSet adding(Option<List<T>> option, T item) {
    return with(
        option, Stream.concat(find(option).orElse(List.of()).stream(), Stream.of(item)).toList());
  }

  /** Returns the set in which an option is not given. */
  public OptionSet without(Option<?> option) {
    Map<Option<?>, Object> changed = new LinkedHashMap<>(values);
    changed.remove(option);
    return new OptionSet(changed);
  }

  /** Returns the set with another's values for the options that it is not given. */
  public OptionSet orElse(OptionSet other) {
    Map<Option<?>, Object> merged = new LinkedHashMap<>(other.values);
    merged.putAll(values);
    return new OptionSet(merged);
  }

  /** Returns the values of some options alone, in the order of those. */
  public OptionSet only(List<Option<?>> options) {
    Map<Option<?>, Object> kept = new LinkedHashMap<>();
    options.stream().filter(this::has).forEach(option -> kept.put(option, get(option)));
    return new OptionSet(kept);
  }

  /** Returns the options that were given. */
  public Set<Option<?>> given() {
    return Collections.unmodifiableSet(values.keySet());
  }

  /** Returns whether an option was given. */
  public boolean has(Option<?> option) {
    return values.containsKey(option);
  }

  /** Returns an option's value, or else its default, if it has one. */
  public <T> Optional<T> find(Option<T> option) {
    @SuppressWarnings("unchecked") // Equal options have one type, whose parser gave the value.
    T value = (T) values.get(option);
    return value == null ? option.defaultValue() : Optional.of(value);
  }

  /**
   * Returns an option's value, or else its default.
   *
   * @throws NoSuchElementException if it has neither
   */
  public <T> T get(Option<T> option) {
    return find(option).orElseThrow(() -> new NoSuchElementException(option + " is not given"));
  }

  /** Returns a warning for each of some options that was given and can have no effect. */
  public List<String> warnings(List<Option<?>> declared) {
    return declared.stream()
        .filter(option -> has(option) && text(option).isPresent())
        .flatMap(option -> option.whyNotApplicable(this).stream())
        .toList();
  }

  /** Returns the given values as text, by name. */
  public Map<String, String> toText() {
    return toText(List.copyOf(values.keySet()));
  }

  /**
   * Returns the values or defaults of some options as text, but for those that are off. This is
   * what results store, so a URL comes without its query, which may hold a token.
   */
  public Map<String, String> toText(List<Option<?>> options) {
    Map<String, String> texts = new LinkedHashMap<>();
    options.forEach(option -> text(option).ifPresent(text -> texts.put(option.name(), text)));
    return texts;
  }

  private <T> Optional<String> text(Option<T> option) {
    return find(option)
        .filter(value -> !option.isOff(value))
        .map(value -> Urls.withoutSecrets(option.type().format(value)));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OptionSet that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return toText().toString();
  }
}
