package org.tamce.jas3.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;

/** An engine that stays alive and answers requests. It also ends when JAS3 does. */
final class EngineServer implements Closeable {
  private final Process process;
  private final BufferedReader answers;

  /** Starts a program that runs {@code tamce serve}. */
  EngineServer(ProcessBuilder program) throws IOException {
    process = program.redirectErrorStream(true).start();
    answers = new BufferedReader(new InputStreamReader(process.getInputStream(), UTF_8));
  }

  boolean isAlive() {
    return process.isAlive();
  }

  /** Returns the answer, or throws the engine's error. To stop the task ends the engine. */
  synchronized JsonValue ask(CancellableTask task, EngineRequest request) throws IOException {
    // A read cannot be interrupted, so it has a thread of its own.
    FutureTask<JsonValue> exchange = new FutureTask<>(() -> exchange(request));
    SwingThreads.start(exchange);
    JsonValue answer;
    try {
      answer = task.await(exchange);
    } catch (InterruptedIOException e) {
      close();
      throw e;
    }
    if (!answer.get("error").text().isEmpty()) {
      throw new IOException(answer.get("error").text());
    }
    return answer;
  }

  private JsonValue exchange(EngineRequest request) throws IOException, InterruptedException {
    List<String> said = new ArrayList<>();
    try {
      process.getOutputStream().write(request.line().getBytes(UTF_8));
      process.getOutputStream().flush();
    } catch (IOException e) {
      // The engine has ended, and what it printed tells why.
      said.add(String.valueOf(e.getMessage()));
    }
    for (String line = answers.readLine(); line != null; line = answers.readLine()) {
      if (line.startsWith("{")) {
        return JsonValue.parse(line);
      }
      said.add(line);
    }
    throw new IOException(CommandOutput.explanation(process.waitFor(), said));
  }

  @Override
  public void close() {
    CancellableTask.end(process);
  }
}
