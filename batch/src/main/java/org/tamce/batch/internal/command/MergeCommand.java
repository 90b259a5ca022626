package org.tamce.batch.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.tamce.batch.internal.console.Arguments;
import org.tamce.batch.internal.console.CommonOptions;
import org.tamce.batch.internal.console.Console;
import org.tamce.batch.internal.console.ExitStatus;
import org.tamce.batch.internal.console.Log;
import org.tamce.batch.internal.console.Progress;
import org.tamce.batch.internal.files.PendingFiles;
import org.tamce.batch.internal.output.Outputs;
import org.tamce.histograms.result.Merge;
import org.tamce.histograms.result.ResultMetadata;
import org.tamce.io.input.NamedFiles;

/** Joins the results of a job's parts. */
final class MergeCommand implements Command {
  @Override
  public Manual manual() {
    return new Manual(
        "merge",
        "RESULT... -o OUT [-o OUT]... [OPTIONS]",
        "Joins .aida and .root results into the one that a single job would give. It refuses"
            + " results with other settings or binning, shards of different jobs, and the same"
            + " part given twice.",
        Outputs.OPTIONS,
        List.of("merge 'parts/*.root' -o all.root -o all.html", "merge run.aida -o run.root"));
  }

  @Override
  public ExitStatus run(Arguments arguments, Console console) throws IOException {
    NamedFiles results = new NamedFiles(arguments.operands(), "result");
    Log log = Log.of(arguments, console);
    List<Path> read = Stream.concat(results.paths().stream(), results.lists().stream()).toList();
    try (Progress progress = log.progress();
        PendingFiles files = new PendingFiles(arguments.get(CommonOptions.FORCE), read)) {
      Outputs outputs = new Outputs(arguments, files);
      Merge merge = new Merge(results.paths());
      ResultMetadata provenance = merge.provenance();
      files.protect(
          provenance.inputs().stream()
              .flatMap(input -> input.files().stream())
              .map(Path::of)
              .toList());
      outputs.begin(merge.columns(), provenance.binning());
      double total = (double) provenance.rows();
      AtomicLong rows = new AtomicLong();
      merge.sendTo(
          row -> {
            outputs.add(row);
            if (rows.incrementAndGet() % 4096 == 0) {
              progress.update(rows.get(), (double) rows.get() / total);
            }
          });
      merge.warnings().forEach(log::warning);
      merge.warningsOfParts().forEach(warning -> log.warning("from a part: " + warning));
      progress.say(Console.table("", outputs.finish(provenance, log)));
    }
    return ExitStatus.DONE;
  }
}
