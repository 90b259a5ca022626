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

  JobRequest(JobType kind, List<String> inputs, List<String> options, String output) {
    this.kind = kind;
    this.inputs = inputs;
    this.options = options;
    this.output = output;
  }

  /** Returns the name of the first input, without its folder and its ending. */
  String name() {
    return stem(inputs.get(0));
  }

  static String stem(String path) {
    String stem = new File(path).getName().replaceFirst("\\.[^.]*$", "");
    return stem.matches("\\.*") ? "tamce" : stem;
  }

  /** Returns the engine's arguments. */
  List<String> words(Path draft) {
    return wordsWith("-o", draft.toString(), "--progress", "percent");
  }

  /** Returns the line that does the same in a POSIX shell. */
  String commandLine() {
    return "tamce " + ShellQuoting.join(wordsWith("-o", output.isEmpty() ? besideUser() : output));
  }

  private String besideUser() {
    return (name().startsWith("-") ? "./" : "") + name() + kind.ending;
  }

  private List<String> wordsWith(String... last) {
    List<String> words = new ArrayList<>();
    words.add(kind.command);
    words.addAll(inputs);
    words.addAll(options);
    words.addAll(Arrays.asList(last));
    return words;
  }
}
