package org.tamce.histograms.result;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.tamce.common.DataException;
import org.tamce.common.Problems;
import org.tamce.common.bytes.FileSource;
import org.tamce.histograms.Axis;
import org.tamce.histograms.Heading;
import org.tamce.histograms.Histogram;
import org.tamce.histograms.aida.AidaReader;
import org.tamce.histograms.model.Headings;
import org.tamce.histograms.model.RowSink;
import org.tamce.histograms.model.TupleColumn;

/**
 * A result in a file, which is open only while it is read.
 *
 * @param provenances one, or one for each result that hadd joined, in the order of their rows
 */
public record StoredResult(
    Path path,
    List<TupleColumn> columns,
    List<ResultMetadata> provenances,
    StoredResult.RowSource rows) {
  /** The heading of a result's ntuple. */
  public static final Heading EVENTS = Headings.of("events", "One row for each event");

  /** Reads the rows. */
  public interface RowSource {
    /** Hands every row to a sink. */
    void sendTo(RowSink sink) throws IOException;
  }

  /** Reads all of a result but its rows. The format is recognised by content. */
  public static StoredResult open(Path path) throws IOException {
    boolean root;
    try (FileSource source = FileSource.open(path)) {
      root = source.holds(0, "root");
    } catch (IOException e) {
      throw Problems.within(path.toString(), e);
    }
    if (!root && !AidaReader.recognises(path)) {
      throw new DataException(
          path + ": it is not an .aida or a .root result; only those can be read back");
    }
    return root ? RootResult.describe(path) : AidaResult.describe(path);
  }

  static StoredResult of(
      Path path,
      List<TupleColumn> stored,
      List<ResultMetadata> provenances,
      Map<String, List<Axis>> axes,
      RowSource rows)
      throws DataException {
    List<TupleColumn> columns =
        provenances.isEmpty() ? stored : Columns.restore(stored, provenances.get(0).settings());
    int always = Columns.ALWAYS.size();
    if (provenances.isEmpty()
        || columns.size() < always
        || !columns.subList(0, always).equals(Columns.ALWAYS)
        || !columns.stream().allMatch(StoredResult::couldBeKept)) {
      throw notOurs();
    }
    try {
      for (Histogram booked : new Booking(columns, provenances.get(0).binning()).histograms()) {
        String name = booked.heading().name();
        if (!booked.axes().equals(axes.getOrDefault(name, booked.axes()))) {
          throw new DataException(
              "the binning of its histogram " + name + " is not the one that its settings give");
        }
      }
    } catch (IllegalArgumentException e) {
      throw new DataException("its settings are corrupt: " + e.getMessage(), e);
    }
    return new StoredResult(path, List.copyOf(columns), provenances, rows);
  }

  private static boolean couldBeKept(TupleColumn column) {
    return column.name().equals(TupleColumn.plainName(column.name()))
        && column.type().compareTo(TupleColumn.Type.DOUBLE) <= 0;
  }

  static DataException notOurs() {
    return new DataException(
        "it is not a result of tamce run: the ntuple 'events' or the provenance is missing");
  }
}
