package org.tamce.job.output;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.tamce.common.UsageException;
import org.tamce.option.OptionSet;

/** A format for ntuples and histograms, which the ending of a file picks. */
public interface TableFormat {
  /** Returns the ending, in lower case and with its point. */
  String ending();

  /** Starts the files of one output, so that a failure to write shows before any work is done. */
  TableFile start(Path path, OptionSet options, PendingFiles files) throws IOException;

  /** Returns every format. */
  private static List<TableFormat> all() {
    return List.of(new AidaOutput(), new RootOutput(), new CsvOutput());
  }

  /**
   * Returns the format of a path.
   *
   * @param otherEndings that the caller takes too, for the message if there is none
   */
  static TableFormat of(Path path, List<String> otherEndings) {
    return all().stream()
        .filter(format -> hasEnding(path, format.ending()))
        .findAny()
        .orElseThrow(
            () ->
                wrongEnding(
                    path,
                    Stream.concat(all().stream().map(TableFormat::ending), otherEndings.stream())
                        .toList()));
  }

  /** Returns whether a path has an ending, in any letter case. */
  static boolean hasEnding(Path path, String ending) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith(ending);
  }

  /** Returns the refusal of a path that has none of some endings. */
  static UsageException wrongEnding(Path path, List<String> endings) {
    return new UsageException(
        path + ": the ending picks the format, and must be one of " + String.join(", ", endings));
  }
}
