package org.tamce.jas3.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A job for the engine that writes one file. */
final class JobRequest {
  final JobType kind;
  final List<String> inputs;
  final List<String> options;

  /** The file that the user wants; empty if the result is only for the session. */
  final String output;

  /** Where relative paths count from. */
  final File folder;

  /** The commands that have a dialog. */
  enum JobType {
    ANALYSE("Analyse", "run", ".aida"),
    CALIBRATE("Calibrate", "calibrate", ".json");

    final String verb;
    final String command;
    final String ending;

    JobType(String verb, String command, String ending) {
      this.verb = verb;
      this.command = command;
      this.ending = ending;
    }
  }

  JobRequest(JobType kind, List<String> inputs, List<String> options, String output, File folder) {
    this.kind = kind;
    this.inputs = inputs;
    this.options = options;
    this.output = output;
    this.folder = folder;
  }

  /** Returns the name of the first input, without its folder and its ending. */
  String name() {
    return stem(Urls.withoutSecrets(inputs.get(0)));
  }

  /** A leading dash would make an option of a name. */
  static String operand(String path) {
    return path.startsWith("-") ? "./" + path : path;
  }

  static String stem(String path) {
    String stem = new File(path).getName().replaceFirst("\\.[^.]*$", "");
    return stem.matches("\\.*") ? "tamce" : stem;
  }

  /** Returns the engine's arguments. */
  List<String> words(Path draft) {
    return wordsWith("-o", draft.toString(), "--progress", "percent");
  }

  static File resolve(File folder, String path) {
    return new File(path).isAbsolute() ? new File(path) : new File(folder, path);
  }

  /** Returns the inputs and the options. */
  List<String> arguments() {
    List<String> words = new ArrayList<>(inputs);
    words.addAll(options);
    return words;
  }

  /** Returns the line that does the same in a POSIX shell, but has no URL's token. */
  String commandLine() {
    List<String> words = wordsWith("-o", output.isEmpty() ? besideUser() : output);
    words.replaceAll(Urls::withoutSecrets);
    return ShellQuoting.join(Arrays.asList("cd", folder.getPath()))
        + " && tamce "
        + ShellQuoting.join(words);
  }

  private String besideUser() {
    return operand(name() + kind.ending);
  }

  private List<String> wordsWith(String... last) {
    List<String> words = new ArrayList<>();
    words.add(kind.command);
    words.addAll(arguments());
    words.addAll(Arrays.asList(last));
    return words;
  }
}
