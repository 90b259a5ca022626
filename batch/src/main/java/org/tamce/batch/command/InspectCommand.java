package org.tamce.batch.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.tamce.analysis.PairCalibrator;
import org.tamce.batch.cli.Arguments;
import org.tamce.batch.cli.Command;
import org.tamce.batch.cli.CommonOptions;
import org.tamce.batch.cli.Console;
import org.tamce.batch.cli.ExitStatus;
import org.tamce.batch.cli.Progress;
import org.tamce.common.DataException;
import org.tamce.common.Json;
import org.tamce.common.bytes.UrlPath;
import org.tamce.histograms.aida.AidaReader;
import org.tamce.io.InputOptions;
import org.tamce.io.input.Input;
import org.tamce.io.input.Inputs;
import org.tamce.io.input.Inspection;
import org.tamce.io.input.NamedFiles;
import org.tamce.io.input.UrlStorage;
import org.tamce.io.options.Selection;
import org.tamce.job.JobConfig;
import org.tamce.job.JobOptions;
import org.tamce.job.engine.JobLog;
import org.tamce.job.engine.SelfCalibration;
import org.tamce.option.Option;

/** Shows what a file holds, and how to run on it. */
final class InspectCommand implements Command {
  private static final Option<Boolean> JSON =
      Option.flag("json", "print the description as JSON, for other programs");

  @Override
  public Manual manual() {
    return new Manual(
        "inspect",
        "FILE... [OPTIONS]",
        "Shows the contents of a file, and suggests a run command for it. If a run"
            + " has one file per channel, the other files are found in the same folder.",
        Command.options(
            List.of(JSON),
            CommonOptions.restricted(
                JobOptions.OF_READING,
                JobOptions.BASELINE::equals,
                options -> false,
                "on inspect, which scores nothing"),
            List.of(CommonOptions.CONFIG)),
        List.of(
            "inspect data.root",
            "inspect wave0.dat --record-length 1024",
            "inspect data.root --json"));
  }

  @Override
  public ExitStatus run(Arguments arguments, Console console) throws IOException {
    Selection selection = arguments.selection();
    JobLog log = arguments.log(Progress.of(arguments, console));
    UrlStorage storage = UrlStorage.of(selection);
    List<Path> paths = new NamedFiles(arguments.operands(), "file", storage).paths();
    Path first = paths.get(0);
    boolean alone = paths.size() == 1 && !storage.isFolder(first);
    Description description;
    if (alone && !(first instanceof UrlPath) && AidaReader.recognises(first)) {
      description = Description.ofAida(first);
    } else {
      List<Input> inputs =
          alone
              ? List.of(Inputs.withSiblings(first, selection, storage))
              : Inputs.find(paths, selection, storage).inputs();
      Inspection inspection = ArtefactPreview.inspect(inputs.get(0), selection, log);
      List<Path> operands = alone ? inputs.get(0).files() : paths;
      description =
          Description.of(inputs, inspection, operands, calibration(inputs, inspection), console);
    }
    console.print(
        arguments.get(JSON) ? Json.pretty(description.json()).strip() : description.text());
    return ExitStatus.of(log.hasDamage());
  }

  /** Returns the options for delays and groups that the first input's first events call for. */
  private static Map<String, String> calibration(List<Input> inputs, Inspection inspection)
      throws IOException {
    Inspection.Reading reading = inspection.reading().orElse(null);
    int channels = reading == null ? 0 : reading.channels().size();
    if (reading == null || channels < 2 || channels > PairCalibrator.MAX_CHANNELS) {
      return Map.of();
    }
    if (reading.options().has(InputOptions.CHANNEL_ID)) {
      // To make events of hits takes a pass over the whole tree.
      return Map.of();
    }
    // Naming the channels spares a pass over a tree to find them.
    Selection named =
        reading.options().orElse(Selection.of(InputOptions.CHANNELS, reading.channels()));
    try {
      return SelfCalibration.suggestion(JobConfig.of(named.options()), inputs.subList(0, 1));
    } catch (DataException e) {
      // The job reports this when it comes to it.
      return Map.of();
    }
  }
}
