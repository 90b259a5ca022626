package org.tamce.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.stream.Stream;
import org.tamce.batch.cli.Console;
import org.tamce.batch.command.Commands;

/** What a command line gave, run in this JVM. */
record Outcome(int status, String out, String err) {
  /** Runs some words. Text is split at its spaces, and anything else, such as a path, is not. */
  static Outcome tamce(Object... parts) {
    return of(
        Arrays.stream(parts)
            .flatMap(
                part ->
                    part instanceof String text ? Arrays.stream(text.split(" ")) : Stream.of(part))
            .toArray());
  }

  static Outcome of(Object... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console = new Console(out, new PrintStream(err, true, UTF_8), "tamce", false);
    int status = Commands.tool(console).run(Arrays.stream(words).map(Object::toString).toList());
    return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  Outcome expect(int expected, String... messages) {
    assertThat(status).as(err).isEqualTo(expected);
    assertThat(err).doesNotContain("Exception", "\tat ");
    for (String message : messages) {
      assertThat(err).contains(message);
    }
    return this;
  }
}
