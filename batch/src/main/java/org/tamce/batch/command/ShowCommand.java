package org.tamce.batch.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tamce.batch.cli.Arguments;
import org.tamce.batch.cli.Command;
import org.tamce.batch.cli.CommonOptions;
import org.tamce.batch.cli.Console;
import org.tamce.batch.cli.ExitStatus;
import org.tamce.batch.cli.Progress;
import org.tamce.common.DataException;
import org.tamce.common.Text;
import org.tamce.common.Urls;
import org.tamce.common.UsageException;
import org.tamce.common.bytes.UrlPath;
import org.tamce.histograms.result.Columns;
import org.tamce.histograms.result.ResultMetadata;
import org.tamce.histograms.result.StoredResult;
import org.tamce.io.InputOptions;
import org.tamce.io.input.NamedFiles;
import org.tamce.io.input.UrlStorage;
import org.tamce.job.JobConfig;
import org.tamce.job.JobOptions;
import org.tamce.job.RunOptions;
import org.tamce.job.display.DisplayReader;
import org.tamce.job.display.EventDisplay;
import org.tamce.job.display.EventList;
import org.tamce.job.engine.JobInputs;
import org.tamce.job.engine.JobLog;
import org.tamce.job.engine.SelfCalibration;
import org.tamce.job.output.PendingFiles;
import org.tamce.job.output.SummaryText;
import org.tamce.option.Option;
import org.tamce.option.OptionType;
import org.tamce.option.Range;
import org.tamce.report.plot.EventFiles;

/** Draws single events. */
final class ShowCommand implements Command {
  private static final Option<Integer> MOST =
      Option.of("most", "N", OptionType.ints(1, 100), "show at most the first N of the events")
          .withDefault(10);
  private static final Option<Boolean> WHOLE =
      Option.flag("whole", "draw the whole record, and not only the part around the peak");
  private static final Option<String> OF_GROUP =
      Option.of("of-group", "NAME", OptionType.TEXT, "the group to draw, in place of the first");
  private static final Option<List<String>> CUT =
      InputOptions.CUT.withHelp(
          "shows only the events that pass a cut: on a result's columns, as in 'G < 0.5', or on an"
              + " input's branches");

  @Override
  public Manual manual() {
    return new Manual(
        "show",
        "INPUT...|RESULT -o OUT [-o OUT]... [OPTIONS]",
        "Draws single events: the aligned traces with their gaps and truth, the peak window, G[n]"
            + " and Q[n]. Inputs take the options of run. A result brings its own, and its"
            + " waveforms are read again from its inputs.",
        Command.options(
            List.of(
                RunOptions.OUTPUT.withHelp(
                    "the file to write: .png, .pdf, .svg, .html or .json. May be repeated"),
                InputOptions.ENTRIES,
                CUT,
                MOST,
                WHOLE,
                OF_GROUP),
            JobOptions.ALL.stream()
                .filter(
                    option ->
                        !List.of(InputOptions.ENTRIES, CUT, JobOptions.SHARD).contains(option))
                .toList(),
            List.of(
                RunOptions.FORCE,
                RunOptions.THREADS,
                CommonOptions.CONFIG,
                CommonOptions.PROGRESS)),
        List.of(
            "show data.root --delays delays.json --entries 7:9 -o events.png",
            "show run.root --cut 'G < 0.5' -o outliers.pdf"));
  }

  @Override
  public ExitStatus run(Arguments arguments, Console console) throws IOException {
    UrlStorage storage = UrlStorage.of(arguments.selection());
    NamedFiles named = new NamedFiles(arguments.operands(), "input", storage);
    arguments.requireOutput("-o events.png, for one");
    try (Progress progress = Progress.of(arguments, console);
        PendingFiles files = PendingFiles.of(arguments.options(), named.pathsAndLists())) {
      JobLog log = arguments.log(progress);
      EventFiles outputs = new EventFiles(arguments.get(RunOptions.OUTPUT), files);
      Optional<Path> result = result(named.paths());
      EventList events =
          result.isPresent() ? ofResult(result.get(), arguments) : ofInputs(arguments, files, log);
      if (events.size() == 0) {
        throw new DataException(
            "there is no such event, so nothing is written; change --entries or --cut");
      }
      for (ResultMetadata.InputIdentity input : events.metadata().inputs()) {
        files.protect(input.files().stream().map(Path::of).toList());
      }
      List<List<String>> summary = draw(events, storage, arguments, outputs);
      if (events.passed() > events.size()) {
        log.warning(
            Text.format(
                "only the first %d events are shown; choose with --entries or --cut, or raise"
                    + " --most",
                events.size()));
      }
      List<String> names = arguments.operands().stream().map(Urls::withoutSecrets).toList();
      outputs.write("TAMCE events: " + SummaryText.listed(names), log.warnings());
      summary.add(SummaryText.written(files.commit()));
      progress.info(Text.table("", summary));
      return ExitStatus.of(log.hasDamage());
    }
  }

  private static List<List<String>> draw(
      EventList events, UrlStorage storage, Arguments arguments, EventFiles outputs)
      throws IOException {
    List<List<String>> lines = new ArrayList<>();
    try (DisplayReader reader = new DisplayReader(events.metadata(), storage)) {
      for (int i = 0; i < events.size(); i++) {
        EventDisplay event = reader.read(events.row(i), arguments.find(OF_GROUP).orElse(""));
        outputs.add(event, arguments.get(WHOLE) ? event.whole() : event.nearPeak());
        lines.add(List.of(i == 0 ? "Shown" : "", event.title()));
      }
    }
    return lines;
  }

  /** Returns the result that is given in place of inputs, if one is. */
  private static Optional<Path> result(List<Path> paths) throws IOException {
    if (paths.get(0) instanceof UrlPath) {
      return Optional.empty();
    }
    try {
      StoredResult.open(paths.get(0));
    } catch (DataException e) {
      // It is read as an input, which says what is wrong with it if it is none either.
      return Optional.empty();
    }
    if (paths.size() > 1) {
      throw new UsageException("show takes one result; join several with tamce merge");
    }
    return Optional.of(paths.get(0));
  }

  private static EventList ofResult(Path path, Arguments arguments) throws IOException {
    for (Option<?> option : arguments.config().options().given()) {
      if (!option.equals(CUT) && !option.equals(InputOptions.ENTRIES)) {
        throw new UsageException(
            option
                + " cannot go with a result, which has its own options; to change them, show the"
                + " input");
      }
    }
    List<String> cut = new ArrayList<>(arguments.get(CUT));
    arguments
        .find(InputOptions.ENTRIES)
        .ifPresent(
            range ->
                cut.add(
                    Text.format("%s >= %d && %1$s < %d", Columns.ENTRY, range.from(), range.to())));
    return EventList.read(path, EventList.RowChoice.toShow(cut, arguments.get(MOST)));
  }

  private static EventList ofInputs(Arguments arguments, PendingFiles files, JobLog log)
      throws IOException {
    JobInputs found = arguments.inputs(log);
    files.protect(found.filesRead());
    int threads = arguments.get(RunOptions.THREADS);
    int most = arguments.get(MOST);
    // Automatic delays come from all events, as in a run of the whole input.
    JobConfig config =
        SelfCalibration.resolve(
            arguments.config().without(InputOptions.ENTRIES), found.inputs(), threads, log);
    Range entries = arguments.find(InputOptions.ENTRIES).orElse(Range.ALL);
    if (arguments.get(CUT).isEmpty() && entries.to() - entries.from() > most) {
      // One more tells whether some are left out.
      entries = new Range(entries.from(), entries.from() + most + 1);
    }
    return EventList.score(
        found.inputs(),
        config.with(InputOptions.ENTRIES, entries),
        threads,
        EventList.RowChoice.toShow(List.of(), most),
        log);
  }
}
