package org.tamce.batch.command;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tamce.analysis.Settings;
import org.tamce.batch.cli.Arguments;
import org.tamce.batch.cli.Command;
import org.tamce.batch.cli.CommonOptions;
import org.tamce.batch.cli.Console;
import org.tamce.batch.cli.ExitStatus;
import org.tamce.batch.cli.Progress;
import org.tamce.common.DataException;
import org.tamce.common.Json;
import org.tamce.common.Text;
import org.tamce.io.InputOptions;
import org.tamce.job.JobConfig;
import org.tamce.job.JobOptions;
import org.tamce.job.RunOptions;
import org.tamce.job.engine.ConfigFile;
import org.tamce.job.engine.ImpliedOptions;
import org.tamce.job.engine.JobInputs;
import org.tamce.job.engine.JobLog;
import org.tamce.job.engine.StoredDelays;
import org.tamce.job.output.PendingFiles;
import org.tamce.job.output.SummaryText;
import org.tamce.option.Option;
import org.tamce.simulation.Dropout;
import org.tamce.validation.study.Recording;
import org.tamce.validation.study.StudyRunner;
import org.tamce.validation.study.Tuner;

/** Picks rho and W for a detector. */
final class TuneCommand implements Command {
  /** Under this AUC, events are hardly more coherent than copies that were slid apart. */
  private static final double LEAST_SEPARATION = 0.6;

  private static final Option<Dropout> INJECT =
      JobOptions.INJECT
          .withHelp("the loss that the detector is expected to have")
          .withDefault(new Dropout(Dropout.Mechanism.CORRELATED, 0.3));

  @Override
  public Manual manual() {
    return new Manual(
        "tune",
        "INPUT... [-o tuned.json] [OPTIONS]",
        "Chooses rho and W for a detector, and writes them for --config. It drops"
            + " samples from complete recordings, selects the setting with the smallest"
            + " error of G relative to the spread of G, and checks the choice on held-out"
            + " events.",
        Command.options(
            List.of(
                RunOptions.OUTPUT.withHelp("the config file to write (standard output by default)"),
                INJECT,
                JobOptions.SEED.appliesAlways().withHelp("the seed of the dropout")),
            EventSample.OPTIONS,
            JobOptions.OF_READING,
            List.of(JobOptions.RHO, JobOptions.WINDOW, JobOptions.EPS_X, JobOptions.MIN_SUPPORT),
            List.of(RunOptions.THREADS, CommonOptions.CONFIG, RunOptions.FORCE, RunOptions.STRICT)),
        List.of(
            "tune data.root --waveforms adc --sample-rate 250MHz -o tuned.json",
            "tune wave0.dat wave1.dat --inject burst:0.5"));
  }

  @Override
  public ExitStatus run(Arguments arguments, Console console) throws IOException {
    JobConfig config = arguments.config();
    Dropout loss = arguments.get(INJECT);
    JobLog log = arguments.log(Progress.of(arguments, console));
    JobInputs given = arguments.inputs(log);
    try (PendingFiles files = PendingFiles.of(arguments.options(), given.filesRead())) {
      Optional<Path> output = arguments.output();
      OutputStream out = output.isPresent() ? files.create(output.get()) : console.out();
      EventSample sample = EventSample.read(given.inputs(), arguments, config, log);
      Recording recording =
          new Recording(
              sample.events(),
              config.withDelays(StoredDelays.asDelays(sample.delays())).settings().get(0),
              config.get(JobOptions.SEED));
      Tuner.TuningResult outcome =
          new Tuner(recording, loss, new StudyRunner(arguments.get(RunOptions.THREADS), 0)).tune();
      if (!Double.isFinite(outcome.best().selection())) {
        throw new DataException(
            given.inputs().get(0).label()
                + ": G is the same for every event at every setting, so there is nothing to tune");
      }
      warn(outcome, log);
      Tuner.GridPoint chosen = outcome.isConfirmed() ? outcome.best() : outcome.usual();
      out.write(ConfigFile.text(tuned(config, chosen)).getBytes(US_ASCII));
      List<List<String>> summary =
          new ArrayList<>(List.of(sample.summary(), SummaryText.delays(sample.delays())));
      summary.addAll(summary(outcome, loss));
      summary.add(
          List.of(
              "Chosen",
              setting(chosen) + sample.sampleRate().map(hertz -> times(chosen, hertz)).orElse("")));
      Optional.of(files.commit())
          .filter(paths -> !paths.isEmpty())
          .map(SummaryText::written)
          .ifPresent(summary::add);
      console.err().println(Text.table("", summary));
    }
    return ExitStatus.of(log.hasDamage());
  }

  private static void warn(Tuner.TuningResult outcome, JobLog log) {
    if (!outcome.isConfirmed()) {
      log.warning(
          "the held-out events do not confirm the best setting, so the one that was given stays;"
              + " give more --events");
    }
    if (outcome.separation() < LEAST_SEPARATION) {
      log.warning(
          "the events are hardly more coherent than copies slid apart in time, so the choice means"
              + " little; tune on events that share a pulse");
    }
  }

  private static Map<String, Object> tuned(JobConfig given, Tuner.GridPoint chosen) {
    Map<String, Object> config =
        new LinkedHashMap<>(ImpliedOptions.selection(given).options().toText());
    config.remove(InputOptions.ENTRIES.name());
    Settings settings = given.settings().get(0);
    config.putAll(
        Json.of(
            "baseline",
            settings.baseline().toString(),
            "eps-x",
            settings.epsX(),
            "rho",
            chosen.rho(),
            "window",
            chosen.window()));
    if (!settings.hasAutoSupport()) {
      config.put(JobOptions.MIN_SUPPORT.name(), settings.minSupport());
    }
    return config;
  }

  private static List<List<String>> summary(Tuner.TuningResult outcome, Dropout loss) {
    return List.of(
        List.of(
            "Objective",
            "the error of G under "
                + loss
                + ", over its spread; chosen on "
                + outcome.selected()
                + " events, with "
                + outcome.heldOut()
                + " held out"),
        List.of("Best", errors(outcome.best())),
        List.of("Before", errors(outcome.usual())),
        List.of(
            "Held out",
            Text.format(
                "best less before is %.3f to %.3f (95%%), %s; AUC %.2f against slid copies",
                outcome.low(),
                outcome.high(),
                outcome.high() < 0 ? "a clear gain" : "no clear gain",
                outcome.separation())));
  }

  private static String setting(Tuner.GridPoint trial) {
    return "rho " + trial.rho() + ", window " + trial.window();
  }

  private static String errors(Tuner.GridPoint trial) {
    return setting(trial)
        + Text.format(
            ": %.3f, and %.3f on the held-out events", trial.selection(), trial.heldOut());
  }

  /** The memory is the time in which the state forgets all but 1/e of a sample. */
  private static String times(Tuner.GridPoint trial, double hertz) {
    return ": a memory of "
        + duration(-1 / Math.log(trial.rho()) / hertz)
        + " and a window of "
        + duration(trial.window() / hertz);
  }

  private static String duration(double seconds) {
    int step = (int) Math.max(0, Math.min(4, Math.ceil(-Math.log10(seconds) / 3)));
    return Text.format(
        "%.3g %s", seconds * Math.pow(1000, step), List.of("s", "ms", "us", "ns", "ps").get(step));
  }
}
