package org.tamce.batch.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tamce.batch.cli.Arguments;
import org.tamce.batch.cli.Command;
import org.tamce.batch.cli.CommandLineTool;
import org.tamce.batch.cli.Console;
import org.tamce.batch.cli.ExitStatus;
import org.tamce.common.Json;
import org.tamce.common.UsageException;
import org.tamce.job.JobListener;
import org.tamce.job.engine.JobLog;

/** Answers another program's requests, so that it need not start a JVM for each. */
final class ServeCommand implements Command {
  private final InputStream in;

  ServeCommand(InputStream in) {
    this.in = in;
  }

  @Override
  public Manual manual() {
    return new Manual(
        "serve",
        "",
        "Answers the requests of another program, such as the JAS3 plugin. Each is one line of"
            + " JSON on standard input, and gets one line on standard output.",
        List.of(),
        List.of("serve < requests.jsonl"));
  }

  @Override
  public ExitStatus run(Arguments arguments, Console console) throws IOException {
    if (!arguments.operands().isEmpty()) {
      throw new UsageException("serve takes no files; its requests name them");
    }
    BufferedReader lines = new BufferedReader(new InputStreamReader(in, UTF_8));
    try (Requests requests = new Requests(Commands.tool(console))) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (!line.isBlank()) {
          console.print(Json.compact(answer(requests, line.replaceFirst("^\uFEFF", ""))));
          console.out().flush();
        }
      }
    }
    return ExitStatus.DONE;
  }

  private static Map<String, Object> answer(Requests requests, String line) {
    JobLog log = new JobLog(JobListener.NONE, false);
    Map<String, Object> answer = new LinkedHashMap<>();
    try {
      answer.putAll(requests.answer(new Request(Json.object(Json.parse(line))), log));
    } catch (IOException | RuntimeException | VirtualMachineError e) {
      answer.put("error", CommandLineTool.describe(e));
    }
    answer.put("warnings", log.warnings());
    return answer;
  }
}
