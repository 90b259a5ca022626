package org.tamce.job;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.tamce.job.engine.BatchSlot;
import org.tamce.option.Option;
import org.tamce.option.OptionType;

/** The options that say how a job runs and where it writes. No row depends on them. */
public final class RunOptions {
  /** The files to write. The ending of each picks its format. */
  public static final Option<List<Path>> OUTPUT =
      Option.repeatable(
          "output",
          "FILE",
          OptionType.PATHS,
          "the output file; its extension selects the format: .aida, .root, .csv or"
              + " .html. May be repeated");

  /** The file for G[n] and Q[n] of every window. */
  public static final Option<Path> SERIES =
      Option.of(
          "series",
          "FILE",
          OptionType.PATH,
          "also write G[n] and Q[n] of every window of the selected entries, as .csv, .aida or"
              + " .root");

  /** Whether AIDA files are left as plain XML. */
  public static final Option<Boolean> NO_GZIP =
      Option.flag("no-gzip", "write .aida files as plain XML")
          .appliesIf(
              options ->
                  Stream.concat(options.get(OUTPUT).stream(), options.find(SERIES).stream())
                      .anyMatch(path -> path.toString().matches("(?is).*\\.aida")),
              "without an .aida output");

  /** The folder for the figures of the report. */
  public static final Option<Path> PLOTS =
      Option.of(
          "plots",
          "DIR",
          OptionType.PATH,
          "also write each figure to a separate file in this folder");

  /** The formats of those figures: any of {@code pdf}, {@code svg} and {@code png}. */
  public static final Option<List<String>> PLOT_FORMAT =
      Option.of(
              "plot-format",
              "LIST",
              OptionType.choice(new String[] {"pdf", "svg", "png"}).list(),
              "the formats that each figure is saved in")
          .withDefault(List.of("pdf", "svg", "png"))
          .appliesIf(options -> options.has(PLOTS), "without --plots");

  /** Whether outputs that exist are replaced. */
  public static final Option<Boolean> FORCE = Option.flag("force", "overwrite outputs that exist");

  /** More files that no output may replace. The inputs never are. */
  public static final Option<List<Path>> PROTECT =
      Option.repeatable("protect", "FILE", OptionType.PATHS, "a file that no output may replace");

  /** Whether the job keeps a checkpoint, and goes on from an earlier one. */
  public static final Option<Boolean> RESUME =
      Option.flag(
          "resume",
          "keep each finished input in OUT.resume until the job ends, and continue"
              + " after the inputs that an earlier attempt finished");

  /** The number of threads. By default they are the processors of the batch slot, up to 8. */
  public static final Option<Integer> THREADS =
      Option.of(
              "threads",
              "N",
              OptionType.ints(1, 1024),
              "the number of threads; by default, the processors of the batch slot, up to"
                  + " 8. Results do not depend on it")
          .withDefault(
              BatchSlot.threads(Runtime.getRuntime().availableProcessors(), System.getenv()));

  /** Whether damage in an input ends the job. */
  public static final Option<Boolean> STRICT =
      Option.flag("strict", "stop at the first damaged data in an input, and write nothing");

  private RunOptions() {}
}
