package org.tamce.batch.internal.console;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.tamce.analysis.Baseline;
import org.tamce.analysis.Settings;
import org.tamce.io.internal.Format;
import org.tamce.io.internal.options.InputOption;
import org.tamce.io.internal.options.OptionValues;
import org.tamce.io.internal.options.Selection;

/** A command's options and operands. Each refusal is a {@link UsageException}. */
public final class Arguments {
  /** Options whose values add up when they are repeated; of any other, the last one counts. */
  private static final Set<String> LISTS = Set.of("keep", "bins", "versus");

  private final Map<String, List<String>> values;
  private final List<String> operands;

  private Arguments(Map<String, List<String>> values, List<String> operands) {
    this.values = values;
    this.operands = operands;
  }

  /** Returns the settings that a result has stored. */
  public static Arguments of(Map<String, String> settings) {
    Map<String, List<String>> values = new HashMap<>();
    settings.forEach((name, value) -> values.put(name, List.of(value)));
    return new Arguments(values, List.of());
  }

  /** Reads a command line. */
  public static Arguments parse(List<Setting> settings, List<String> words) {
    Options options = new Options();
    for (Setting setting : settings) {
      String letter = Map.of("output", "o", "help", "h").get(setting.name());
      options.addOption(
          Option.builder(letter)
              .longOpt(setting.name())
              .hasArg(!setting.argument().isEmpty())
              .get());
    }
    try {
      // An abbreviation that works today would break a script when an option is added.
      CommandLine line =
          DefaultParser.builder()
              .setAllowPartialMatching(false)
              .setStripLeadingAndTrailingQuotes(false)
              .get()
              .parse(options, words.toArray(String[]::new));
      Map<String, List<String>> values = new HashMap<>();
      for (Option option : line.getOptions()) {
        values
            .computeIfAbsent(option.getLongOpt(), name -> new ArrayList<>())
            .add(option.hasArg() ? option.getValue() : "true");
      }
      return new Arguments(values, line.getArgList());
    } catch (UnrecognizedOptionException e) {
      String name = e.getOption().replaceFirst("^-+", "").replaceFirst("(?s)=.*", "");
      throw new UsageException(
          "there is no option "
              + e.getOption()
              + suggestion(name, settings.stream().map(Setting::name).toList(), "--"));
    } catch (MissingArgumentException e) {
      throw new UsageException("--" + e.getOption().getLongOpt() + " needs a value");
    } catch (ParseException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }

  /** Returns the end of a message that offers the nearest of some words, if any is near. */
  public static String suggestion(String typed, Collection<String> known, String prefix) {
    ToIntFunction<String> distance =
        word ->
            word.startsWith(typed)
                ? 0
                : LevenshteinDistance.getDefaultInstance().apply(typed, word);
    return known.stream()
        .min(Comparator.comparingInt(distance))
        .filter(word -> distance.applyAsInt(word) <= 1 + typed.length() / 3)
        .map(word -> "; did you mean " + prefix + word + "?")
        .orElse("");
  }

  /** Returns these arguments, and the values of a config file for the options that they lack. */
  public Arguments orElse(Map<String, List<String>> defaults) {
    Map<String, List<String>> merged = new HashMap<>(defaults);
    merged.putAll(values);
    return new Arguments(merged, operands);
  }

  /** Returns the words that are not options. */
  public List<String> operands() {
    return operands;
  }

  /** Returns each value of an option that may be repeated. */
  public List<String> all(String name) {
    return values.getOrDefault(name, List.of());
  }

  /** Returns an option's value. */
  public Optional<String> text(String name) {
    return all(name).stream()
        .reduce((earlier, later) -> LISTS.contains(name) ? earlier + "," + later : later);
  }

  /** Returns whether a switch is on. */
  public boolean flag(String name) {
    return value(name, text -> OptionValues.word(text, List.of("true", "false")))
        .orElse("")
        .equals("true");
  }

  /** Returns an option's value, read by a parser that refuses with IllegalArgumentException. */
  public <T> Optional<T> value(String name, Function<String, T> parser) {
    return text(name)
        .map(text -> UsageException.checking(() -> OptionValues.parse(name, text, parser)));
  }

  /** Returns an option that is a whole number. */
  public Optional<Long> whole(String name, long least, long most) {
    return value(name, text -> OptionValues.whole(text, least, most));
  }

  /** Returns the input options. */
  public Selection selection() {
    Map<InputOption, String> given = new EnumMap<>(InputOption.class);
    for (InputOption option : InputOption.values()) {
      text(option.key()).ifPresent(text -> given.put(option, text));
    }
    return UsageException.checking(
        () -> {
          Selection selection = new Selection(given);
          Format.stated(selection).ifPresent(format -> given.put(InputOption.FORMAT, format.key()));
          return new Selection(given);
        });
  }

  /** Returns the rule for pedestals. */
  public Baseline baseline() {
    return value("baseline", Baseline::parse).orElse(Settings.defaults().baseline());
  }

  /** Returns the number of threads. Reading takes turns, so more than a few would only wait. */
  public int threads() {
    return whole(Setting.THREADS.name(), 1, 1024)
        .map(Long::intValue)
        .orElse(Slot.threads(Runtime.getRuntime().availableProcessors(), System.getenv()));
  }

  /** Returns the arguments of a command whose first operand picks what it does. */
  public Arguments withoutFirstOperand() {
    return new Arguments(values, operands.subList(1, operands.size()));
  }
}
