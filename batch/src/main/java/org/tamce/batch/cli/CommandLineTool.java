package org.tamce.batch.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tamce.common.Problems;
import org.tamce.common.Text;
import org.tamce.common.Urls;
import org.tamce.common.UsageException;
import org.tamce.common.Version;
import org.tamce.job.RunOptions;
import org.tamce.job.engine.ConfigFile;
import org.tamce.option.Option;

/** Finds the command that a line asks for, runs it, and turns any failure into a message. */
public final class CommandLineTool {
  private static final Option<Boolean> HELP = Option.flag("help", "show this help");
  private static final Option<Boolean> DEBUG =
      Option.flag("debug", "show the stack trace of a failure");

  private final Console console;
  private final List<Command> all;
  private final List<Command> others;

  /**
   * Makes a program of some commands.
   *
   * @param others whose options a config file may hold too, since one file serves every command
   */
  public CommandLineTool(Console console, List<Command> all, List<Command> others) {
    this.console = console;
    this.all = all;
    this.others = others;
  }

  /** Runs a command line, and returns its exit status. */
  public int run(List<String> words) {
    try {
      try {
        return dispatch(words.stream().dropWhile("--debug"::equals).toList()).code();
      } finally {
        console.out().flush();
      }
    } catch (IOException | RuntimeException | VirtualMachineError e) {
      // A reader such as head that has seen enough is no failure.
      if (e instanceof IOException && "Broken pipe".equals(e.getMessage())) {
        return ExitStatus.DONE.code();
      }
      return report(e, words).code();
    }
  }

  private ExitStatus report(Throwable failure, List<String> words) {
    boolean usage = failure instanceof UsageException || failure instanceof InvalidPathException;
    console.err().println(Text.printable("tamce: error: " + describe(failure)));
    if (usage) {
      String command =
          words.stream()
              .limit(1)
              .filter(word -> find(word).isPresent())
              .findAny()
              .map(word -> word + " ")
              .orElse("");
      console.err().println("See 'tamce " + command + "--help'.");
    }
    if (words.contains("--debug")) {
      StringWriter trace = new StringWriter();
      failure.printStackTrace(new PrintWriter(trace));
      console.err().print(Urls.withoutSecrets(trace.toString()));
    }
    return usage ? ExitStatus.WRONG_USAGE : ExitStatus.FAILED;
  }

  /** Returns what the user is told of a failure. */
  public static String describe(Throwable failure) {
    return Urls.withoutSecrets(cause(failure));
  }

  private static String cause(Throwable failure) {
    if (failure instanceof UncheckedIOException unchecked) {
      return cause(requireNonNull(unchecked.getCause()));
    }
    if (failure instanceof FileSystemException file) {
      return file.getFile() + ": " + Problems.describe(file);
    }
    if (failure instanceof OutOfMemoryError) {
      return "there is not enough memory for events of this size; use fewer --threads or"
          + " --channels, or allow more, as with TAMCE_JAVA_OPTS=-Xmx8g";
    }
    return failure instanceof IOException
            || failure instanceof UsageException
            || failure instanceof InvalidPathException
        ? String.valueOf(failure.getMessage())
        : "a fault in the program: " + failure + "; please report it, with the output of --debug";
  }

  private Optional<Command> find(String name) {
    return all.stream().filter(command -> command.manual().name().equals(name)).findAny();
  }

  private ExitStatus dispatch(List<String> words) throws IOException {
    List<Command.Manual> manuals = all.stream().map(Command::manual).toList();
    if (words.isEmpty()) {
      console.err().println(Help.overview(manuals));
      return ExitStatus.WRONG_USAGE;
    }
    String first = words.get(0);
    if (Set.of("help", "--help", "-h").contains(first) && words.size() > 1) {
      return dispatch(List.of(words.get(1), "--help"));
    }
    if (Set.of("help", "--help", "-h", "--version").contains(first)) {
      console.print(first.equals("--version") ? "tamce " + Version.NUMBER : Help.overview(manuals));
      return ExitStatus.DONE;
    }
    List<String> names = manuals.stream().map(Command.Manual::name).toList();
    Command command =
        find(first)
            .orElseThrow(
                () ->
                    new UsageException(
                        "there is no command '" + first + "'" + Text.suggestion(first, names, "")));
    List<Option<?>> options = Command.options(command.manual().options(), List.of(DEBUG, HELP));
    Arguments.Words line = Arguments.split(options, words.subList(1, words.size()));
    if (line.texts().containsKey(HELP.name())) {
      console.print(Help.of(command.manual(), options));
      return ExitStatus.DONE;
    }
    return command.run(parse(line, options), console);
  }

  /** Reads a command line's options, and those in the file that {@code --config} may name. */
  public Arguments parse(Arguments.Words line, List<Option<?>> options) throws IOException {
    Optional<Path> config = line.parse(List.of(CommonOptions.CONFIG)).find(CommonOptions.CONFIG);
    if (config.isEmpty()) {
      return line.parse(options);
    }
    List<Option<?>> known =
        Stream.concat(all.stream(), others.stream())
            .flatMap(command -> command.manual().options().stream())
            .toList();
    return line.orElse(ConfigFile.read(config.get(), options, known))
        .parse(options)
        .with(RunOptions.PROTECT, List.of(config.get()));
  }
}
