package org.tamce.job;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.tamce.histograms.Histogram;
import org.tamce.histograms.model.TupleColumn;
import org.tamce.histograms.result.Booking;
import org.tamce.histograms.result.Merge;

/** A stored {@code .root} or {@code .aida} result. The file is open only while it is read. */
public final class ResultFile {
  private final Path path;
  // One result is read as a merge of itself, which also takes the parts that hadd has joined.
  private final Merge content;

  private ResultFile(Path path, Merge content) {
    this.path = path;
    this.content = content;
  }

  /** Reads the columns and the provenance of a result. */
  public static ResultFile open(Path path) throws IOException {
    return new ResultFile(path, new Merge(List.of(path)));
  }

  /** Returns the file. */
  public Path path() {
    return path;
  }

  /** Returns the names of the ntuple's columns. */
  public List<String> columns() {
    return content.columns().stream().map(TupleColumn::name).toList();
  }

  /** Returns how the result came about. */
  public Provenance provenance() {
    return new Provenance(content.provenance());
  }

  /** Hands each row to a consumer, in order. */
  public void forEachRow(Consumer<ResultRow> consumer) throws IOException {
    content.sendTo(ResultRow.sink(content.columns(), consumer));
  }

  /** Returns the histograms. They are filled from the rows, and equal the stored ones. */
  public List<Histogram> histograms() throws IOException {
    Booking booking = new Booking(content.columns(), content.provenance().binning());
    content.sendTo(booking);
    return booking.histograms();
  }

  @Override
  public String toString() {
    return "ResultFile[" + path + "]";
  }
}
