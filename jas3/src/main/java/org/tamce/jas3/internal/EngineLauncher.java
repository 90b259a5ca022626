package org.tamce.jas3.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs the {@code tamce} command in a Java of its own, with no shell between. */
final class EngineLauncher {
  private static final Pattern PROGRESS = Pattern.compile("progress (\\d+\\.\\d+)");
  private static final Pattern COLLECTOR =
      Pattern.compile("-XX:\\+Use(Serial|Parallel|G1|Z|Shenandoah|Epsilon)GC");

  private final PluginPreferences preferences;
  private final JavaFinder javas = new JavaFinder();

  EngineLauncher(PluginPreferences preferences) {
    this.preferences = preferences;
  }

  /** Returns the program that runs a command in a working folder. */
  ProcessBuilder program(CancellableTask task, List<String> words, File folder) throws IOException {
    Properties installation = installation();
    File jar = jar(installation.getProperty("engine", ""));
    String java =
        javas.find(
            task, preferences.get(PluginPreferences.JAVA), installation.getProperty("java", ""));
    List<String> command = new ArrayList<>(Collections.singletonList(java));
    command.addAll(flags(System.getenv()));
    command.addAll(Arrays.asList("-jar", jar.getPath()));
    command.addAll(words);
    ProcessBuilder program = new ProcessBuilder(command).directory(folder);
    allowAnyFileName(program.environment(), System.getProperty("sun.jnu.encoding", ""));
    return program;
  }

  /** Returns what a command said, or throws its explanation if it wrote nothing. */
  CommandOutput run(CancellableTask task, List<String> words, File folder) throws IOException {
    ProcessBuilder program = program(task, words, folder);
    Path output = task.scratchFolder().resolve("output");
    program.redirectOutput(output.toFile());
    List<String> messages = new ArrayList<>();
    int status =
        task.run(
            program,
            line -> {
              Matcher progress = PROGRESS.matcher(line);
              if (progress.matches()) {
                task.progress(Double.parseDouble(progress.group(1)));
              } else {
                messages.add(line);
              }
            });
    return CommandOutput.of(status, new String(Files.readAllBytes(output), UTF_8), messages);
  }

  /** Returns where {@code tamce jas3-install} ran from, which it adds to the jar. */
  private static Properties installation() throws IOException {
    Properties installation = new Properties();
    try (InputStream in = EngineLauncher.class.getResourceAsStream("installation.properties")) {
      if (in != null) {
        installation.load(in);
      }
    }
    return installation;
  }

  private File jar(String installed) throws IOException {
    String chosen = preferences.get(PluginPreferences.ENGINE);
    if (chosen.isEmpty()) {
      if (new File(installed).isFile()) {
        return new File(installed);
      }
      throw new IOException(
          (installed.isEmpty()
                  ? "The plugin was not told where TAMCE is."
                  : installed + ": TAMCE is no longer there.")
              + " Run 'tamce jas3-install' and start JAS3 again, or name TAMCE's folder in"
              + " TAMCE > Settings.");
    }
    return Stream.of("lib/tamce.jar", "batch/target/tamce/lib/tamce.jar")
        .map(place -> new File(chosen, place).getAbsoluteFile())
        .filter(File::isFile)
        .findFirst()
        .orElseThrow(
            () ->
                new IOException(
                    chosen
                        + ": it is neither TAMCE's unpacked archive nor a built clone; correct or"
                        + " clear the folder in TAMCE > Settings."));
  }

  /** Returns the flags that the launcher would give. */
  static List<String> flags(Map<String, String> environment) {
    List<String> flags =
        new ArrayList<>(
            Arrays.asList("-XX:-UsePerfData", "-Dtamce.vector.module=jdk.incubator.vector"));
    // Or Java would finish a long loop before it ends on a stop.
    flags.addAll(Arrays.asList("-XX:+UseCountedLoopSafepoints", "-XX:LoopStripMiningIter=10000"));
    // Java refuses two collectors.
    if (Stream.of("TAMCE_JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
        .noneMatch(name -> COLLECTOR.matcher(environment.getOrDefault(name, "")).find())) {
      flags.add("-XX:+UseSerialGC");
    }
    flags.add("-Djava.io.tmpdir=" + System.getProperty("java.io.tmpdir"));
    Pattern.compile("\\s+")
        .splitAsStream(environment.getOrDefault("TAMCE_JAVA_OPTS", ""))
        .filter(flag -> !flag.isEmpty())
        .forEach(flags::add);
    return flags;
  }

  /**
   * In the C locale, Java cannot open a file whose name is not ASCII.
   *
   * @param encoding of file names in this Java; ASCII if the chosen locale is not installed
   */
  static void allowAnyFileName(Map<String, String> environment, String encoding) {
    String locale =
        Stream.of("LC_ALL", "LC_CTYPE", "LANG")
            .map(name -> environment.getOrDefault(name, ""))
            .filter(value -> !value.isEmpty())
            .findFirst()
            .orElse("C");
    if (locale.equals("C") || locale.equals("POSIX") || encoding.equals("ANSI_X3.4-1968")) {
      environment.put("LC_ALL", "C.UTF-8");
    }
  }
}
