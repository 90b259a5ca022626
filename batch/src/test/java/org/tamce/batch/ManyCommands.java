package org.tamce.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.List;
import org.tamce.common.Json;

/**
 * Runs many command lines in one JVM, for checks that would otherwise start thousands. Each line of
 * standard input is a JSON list of words, and is answered by a line with the status and the output.
 */
public final class ManyCommands {
  private ManyCommands() {}

  public static void main(String[] arguments) throws IOException {
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      Outcome outcome = Outcome.of(Json.list(Json.parse(line)).toArray());
      System.out.println(Json.compact(List.of(outcome.status(), outcome.out(), outcome.err())));
    }
  }
}
