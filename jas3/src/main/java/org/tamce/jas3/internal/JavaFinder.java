package org.tamce.jas3.internal;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds a Java that can run the engine, which JAS3's own often cannot. */
final class JavaFinder {
  private static final int LEAST_VERSION = 17;
  private static final Pattern VERSION =
      Pattern.compile("^\\w+ version \"(?:1\\.)?(\\d{1,4})", Pattern.MULTILINE);

  private final Set<File> proven = Collections.synchronizedSet(new HashSet<>());

  /**
   * Returns a Java's program.
   *
   * @param chosen the user's choice, which is the only one tried unless it is empty
   * @param installed the Java that installed the plugin
   */
  String find(CancellableTask task, String chosen, String installed) throws IOException {
    return first(
        task, chosen.isEmpty() ? usualPlaces(installed) : Collections.singletonList(chosen));
  }

  /** Returns the first fit Java of some places, each a Java's folder or its program. */
  private String first(CancellableTask task, List<String> places) throws IOException {
    Set<String> refusals = new LinkedHashSet<>();
    for (String place : places) {
      File program = program(place);
      Optional<String> refusal = refusal(task, program);
      if (!refusal.isPresent()) {
        return program.getPath();
      }
      refusals.add(place + ": " + refusal.get());
    }
    throw new IOException(
        "TAMCE needs Java "
            + LEAST_VERSION
            + " or later, and found none. Install one beside JAS3's, and name it in TAMCE >"
            + " Settings. JAS3 itself can stay on the Java that it has.\n\n"
            + String.join("\n", refusals));
  }

  private Optional<String> refusal(CancellableTask task, File program) throws IOException {
    if (!program.isFile()) {
      return Optional.of("there is no Java there");
    }
    if (proven.contains(program)) {
      return Optional.empty();
    }
    StringJoiner said = new StringJoiner("\n");
    try {
      task.run(new ProcessBuilder(program.getPath(), "-version"), said::add);
    } catch (IOException e) {
      task.checkStop();
      return Optional.of("it cannot be started");
    }
    Matcher version = VERSION.matcher(said.toString());
    if (!version.find()) {
      return Optional.of(("it does not report a Java version\n" + said).trim());
    }
    if (Integer.parseInt(version.group(1)) < LEAST_VERSION) {
      return Optional.of("it is Java " + version.group(1));
    }
    proven.add(program);
    return Optional.empty();
  }

  private static File program(String place) {
    return Stream.of("bin/java", "bin/java.exe", "Contents/Home/bin/java")
        .map(inside -> new File(place, inside))
        .filter(File::isFile)
        .findFirst()
        .orElse(new File(place))
        .getAbsoluteFile();
  }

  private static List<String> usualPlaces(String installed) {
    Map<String, String> environment = System.getenv();
    List<String> places = new ArrayList<>();
    places.add(installed);
    places.add(environment.getOrDefault("JAVA_HOME", ""));
    places.add(System.getProperty("java.home"));
    Pattern.compile(File.pathSeparator)
        .splitAsStream(Optional.ofNullable(System.getenv("PATH")).orElse(""))
        .flatMap(folder -> Stream.of(new File(folder, "java"), new File(folder, "java.exe")))
        .filter(file -> file.isAbsolute() && file.isFile())
        .forEach(file -> places.add(file.getPath()));
    for (String shelf :
        Arrays.asList(
            "/usr/lib/jvm",
            "/Library/Java/JavaVirtualMachines",
            "C:\\Program Files\\Java",
            "C:\\Program Files\\Eclipse Adoptium")) {
      File[] homes =
          new File(shelf).isAbsolute() ? new File(shelf).listFiles(File::isDirectory) : null;
      if (homes != null) {
        Arrays.stream(homes).sorted().forEach(home -> places.add(home.getPath()));
      }
    }
    places.removeIf(String::isEmpty);
    return places;
  }
}
