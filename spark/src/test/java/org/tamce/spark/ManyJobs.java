package org.tamce.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs the jobs in the lines of a file, so that Spark's JVM starts once for all of them. */
public final class ManyJobs {
  private ManyJobs() {}

  /** Takes the file. The first job that fails ends the program. */
  public static void main(String[] words) throws IOException {
    for (String line : Files.readAllLines(Path.of(words[0]))) {
      TamceSpark.main(line.split(" "));
    }
  }
}
