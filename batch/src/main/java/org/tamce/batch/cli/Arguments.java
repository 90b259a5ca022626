package org.tamce.batch.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;
import org.tamce.common.Text;
import org.tamce.common.UsageException;
import org.tamce.io.options.Selection;
import org.tamce.job.JobConfig;
import org.tamce.job.RunOptions;
import org.tamce.job.engine.JobInputs;
import org.tamce.job.engine.JobLog;
import org.tamce.option.Option;
import org.tamce.option.OptionSet;

/**
 * A command's options and operands. Each refusal is a {@link UsageException}.
 *
 * @param declared the options that the command has
 * @param operands the words that are not options
 */
public record Arguments(List<Option<?>> declared, OptionSet options, List<String> operands) {
  /** A command line that has been split, and whose values are still text. */
  public record Words(Map<String, List<String>> texts, List<String> operands) {
    /** Returns the words with a config file's values for the options that they lack. */
    public Words orElse(Map<String, List<String>> defaults) {
      Map<String, List<String>> merged = new HashMap<>(defaults);
      merged.putAll(texts);
      return new Words(merged, operands);
    }

    /** Reads the values of some options. */
    public Arguments parse(List<Option<?>> declared) {
      return new Arguments(
          declared, UsageException.checking(() -> OptionSet.parse(declared, texts)), operands);
    }
  }

  /** Splits a command line into options and operands. */
  public static Words split(List<Option<?>> declared, List<String> words) {
    Options options = new Options();
    for (Option<?> option : declared) {
      String letter = Map.of("output", "o", "help", "h").get(option.name());
      options.addOption(letter, option.name(), !option.placeholder().isEmpty(), null);
    }
    try {
      // An abbreviation that works today would break a script when an option is added.
      CommandLine line =
          DefaultParser.builder()
              .setAllowPartialMatching(false)
              .setStripLeadingAndTrailingQuotes(false)
              .get()
              .parse(options, words.toArray(String[]::new));
      Map<String, List<String>> texts = new HashMap<>();
      for (var option : line.getOptions()) {
        texts
            .computeIfAbsent(option.getLongOpt(), name -> new ArrayList<>())
            .add(option.hasArg() ? option.getValue() : "true");
      }
      return new Words(texts, line.getArgList());
    } catch (UnrecognizedOptionException e) {
      String name = e.getOption().replaceFirst("^-+", "").replaceFirst("(?s)=.*", "");
      throw new UsageException(
          "there is no option "
              + e.getOption()
              + Text.suggestion(name, declared.stream().map(Option::name).toList(), "--"));
    } catch (MissingArgumentException e) {
      throw new UsageException("--" + e.getOption().getLongOpt() + " needs a value");
    } catch (ParseException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }

  /** Returns an option's value, or else its default. */
  public <T> T get(Option<T> option) {
    return options.get(option);
  }

  /** Returns an option's value, or else its default, if it has one. */
  public <T> Optional<T> find(Option<T> option) {
    return options.find(option);
  }

  /** Returns the arguments with an option's value. */
  public <T> Arguments with(Option<T> option, T value) {
    return new Arguments(declared, options.with(option, value), operands);
  }

  /** Returns the output of a command that has one; the last counts. */
  public Optional<Path> output() {
    return get(RunOptions.OUTPUT).stream().reduce((earlier, later) -> later);
  }

  /** Returns the options of the job. */
  public JobConfig config() {
    return UsageException.checking(() -> JobConfig.of(options));
  }

  /** Returns the input options. */
  public Selection selection() {
    return Selection.of(options);
  }

  /** Refuses a command line that would write nothing. */
  public void requireOutput(String example) {
    if (output().isEmpty() && !options.has(RunOptions.PLOTS)) {
      throw new UsageException("no output is given; add " + example);
    }
  }

  /** Starts the log of a command that is no job, and warns of the options that have no effect. */
  public JobLog log(Progress progress) {
    JobLog log = new JobLog(progress, get(RunOptions.STRICT));
    options.warnings(declared).forEach(log::warning);
    return log;
  }

  /** Finds the inputs that the operands stand for, and says which files are passed over. */
  public JobInputs inputs(JobLog log) throws IOException {
    JobInputs found = JobInputs.find(operands, config());
    found.tellPassedOver(log);
    return found;
  }

  /** Returns the arguments of a command whose first operand picks what it does. */
  public Arguments withoutFirstOperand() {
    return new Arguments(declared, options, operands.subList(1, operands.size()));
  }
}
