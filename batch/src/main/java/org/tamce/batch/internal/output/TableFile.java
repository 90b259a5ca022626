package org.tamce.batch.internal.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.tamce.batch.internal.console.Arguments;
import org.tamce.batch.internal.console.CommonOptions;
import org.tamce.batch.internal.files.PendingFiles;
import org.tamce.common.Version;
import org.tamce.common.bytes.FileSink;
import org.tamce.histograms.Heading;
import org.tamce.histograms.model.TupleColumn;
import org.tamce.histograms.result.AidaResult;
import org.tamce.histograms.result.CsvResult;
import org.tamce.histograms.result.ResultWriter;
import org.tamce.histograms.result.RootResult;
import org.tamce.option.Option;
import org.tamce.option.OptionType;

/** A file that has been started for an ntuple whose columns are not yet known. */
public final class TableFile {
  /** The forms that hold data. */
  public static final List<Form> FORMS = List.of(Form.AIDA, Form.ROOT, Form.CSV);

  /** Leaves AIDA files as plain XML. */
  public static final Option<Boolean> PLAIN_AIDA =
      Option.flag("no-gzip", "write .aida files as plain XML")
          .appliesIf(
              options ->
                  Stream.concat(
                          options.get(CommonOptions.OUTPUT).stream(),
                          options.find(TableFile.SERIES).stream())
                      .anyMatch(path -> path.toString().matches("(?is).*\\.aida")),
              "without an .aida output");

  /** Names the table of G[n] and Q[n]. */
  public static final Option<Path> SERIES =
      Option.of(
          "series",
          "FILE",
          OptionType.PATH,
          "also write G[n] and Q[n] of every window of the selected entries, as .csv, .aida or"
              + " .root");

  private final Path path;
  private final Form form;
  private final boolean gzip;
  private final FileSink sink;
  private final OutputStream provenance;

  /** Starts the file, and for CSV the one beside it that takes the provenance. */
  public TableFile(Path path, Arguments arguments, PendingFiles files) throws IOException {
    this.path = path;
    form = Form.of(path, FORMS);
    gzip = !arguments.get(PLAIN_AIDA);
    sink = files.create(path);
    provenance =
        form == Form.CSV ? files.create(Path.of(path + ".json")) : OutputStream.nullOutputStream();
  }

  /** Starts the ntuple. */
  public ResultWriter begin(Heading heading, List<TupleColumn> columns) throws IOException {
    return switch (form) {
      case AIDA -> new AidaResult(sink, gzip, Version.NUMBER, heading, columns);
      case ROOT -> new RootResult(sink, String.valueOf(path.getFileName()), heading, columns);
      default -> new CsvResult(sink, provenance, columns);
    };
  }
}
