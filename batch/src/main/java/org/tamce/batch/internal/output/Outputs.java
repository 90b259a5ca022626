package org.tamce.batch.internal.output;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tamce.batch.internal.console.Arguments;
import org.tamce.batch.internal.console.CommonOptions;
import org.tamce.batch.internal.files.PendingFiles;
import org.tamce.common.Notices;
import org.tamce.common.UsageException;
import org.tamce.histograms.Histogram;
import org.tamce.histograms.internal.plot.Review;
import org.tamce.histograms.model.Row;
import org.tamce.histograms.model.RowSink;
import org.tamce.histograms.model.TupleColumn;
import org.tamce.histograms.result.Binning;
import org.tamce.histograms.result.ResultMetadata;
import org.tamce.histograms.result.ResultWriter;
import org.tamce.histograms.result.StoredResult;
import org.tamce.option.Option;

/** Every place that one result goes to. */
public final class Outputs implements RowSink {
  /** The options that name those places. */
  public static final List<Option<?>> OPTIONS =
      List.of(
          CommonOptions.OUTPUT.withHelp(
              "where to write; the ending picks the form: .aida, .root, .csv or .html. May be"
                  + " repeated"),
          TableFile.PLAIN_AIDA,
          Pictures.PLOTS,
          Pictures.PLOT_FORMAT,
          CommonOptions.FORCE);

  private final PendingFiles files;
  private final List<TableFile> tables = new ArrayList<>();
  private final List<ResultWriter> writers = new ArrayList<>();
  private final Pictures pictures;
  private @Nullable Review review;

  /** Starts the files, so that one that cannot be written is known before any work is done. */
  public Outputs(Arguments arguments, PendingFiles files) throws IOException {
    this.files = files;
    List<Path> pages = new ArrayList<>();
    for (Path path : arguments.get(CommonOptions.OUTPUT)) {
      if (Form.of(path, List.of(Form.values())) == Form.HTML) {
        pages.add(path);
      } else {
        tables.add(new TableFile(path, arguments, files));
      }
    }
    pictures = new Pictures(pages, arguments, files);
    if (tables.isEmpty() && !pictures.areWanted()) {
      throw new UsageException("no output is given; add -o run.aida, for one");
    }
  }

  /** Starts the ntuples. */
  public void begin(List<TupleColumn> columns, Binning binning) throws IOException {
    review = UsageException.checking(() -> new Review(columns, binning));
    for (TableFile table : tables) {
      writers.add(table.begin(StoredResult.EVENTS, columns));
    }
  }

  /** Warns of each axis in {@code --bins} that can have no effect. */
  public void warnOfUnusedAxes(Notices notices) {
    requireNonNull(review).unusedAxes().forEach(notices::warning);
  }

  @Override
  public void add(Row row) throws IOException {
    requireNonNull(review).add(row);
    for (ResultWriter writer : writers) {
      writer.add(row);
    }
  }

  /** Writes the rest, puts the files in their places, and returns the summary of the result. */
  public List<List<String>> finish(ResultMetadata ofRows, Notices notices) throws IOException {
    Review filled = requireNonNull(review);
    ResultMetadata provenance = UnscoredAdvice.warn(filled.tally(), ofRows, notices);
    List<Histogram> histograms = filled.histograms();
    ResultMetadata stored =
        filled.health().channels().isEmpty()
            ? provenance
            : provenance.withHealth(filled.health().toJson());
    for (ResultWriter writer : writers) {
      writer.finish(histograms, stored);
    }
    pictures.draw(
        List.of(new Run(Run.nameOf(provenance), filled, provenance)), !tables.isEmpty(), notices);
    List<List<String>> summary = new ArrayList<>(Summary.of(filled, provenance));
    summary.add(Summary.written(files.commit()));
    return summary;
  }
}
