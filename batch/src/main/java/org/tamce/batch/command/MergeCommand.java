package org.tamce.batch.command;

import java.io.IOException;
import java.util.List;
import org.tamce.batch.cli.Arguments;
import org.tamce.batch.cli.Command;
import org.tamce.batch.cli.CommonOptions;
import org.tamce.batch.cli.Console;
import org.tamce.batch.cli.ExitStatus;
import org.tamce.batch.cli.Progress;
import org.tamce.job.MergeJob;

/** Joins the results of a job's parts. */
final class MergeCommand implements Command {
  @Override
  public Manual manual() {
    return new Manual(
        "merge",
        "RESULT... -o OUT [-o OUT]... [OPTIONS]",
        "Joins .aida and .root results into the result that a single job would give."
            + " It refuses results with different settings or binning, shards of different"
            + " jobs, and the same part given twice.",
        CommonOptions.of(MergeJob.OPTIONS),
        List.of("merge 'parts/*.root' -o all.root -o all.html", "merge run.aida -o run.root"));
  }

  @Override
  public ExitStatus run(Arguments arguments, Console console) throws IOException {
    arguments.requireOutput("-o run.aida, for one");
    try (Progress progress = Progress.of(arguments, console)) {
      progress.info(
          MergeJob.of(arguments.operands(), arguments.options()).run(progress).toString());
    }
    return ExitStatus.DONE;
  }
}
