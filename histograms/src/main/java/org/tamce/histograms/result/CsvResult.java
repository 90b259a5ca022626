package org.tamce.histograms.result;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Collectors;
import org.tamce.common.Json;
import org.tamce.histograms.Histogram;
import org.tamce.histograms.model.DataPoints;
import org.tamce.histograms.model.Row;
import org.tamce.histograms.model.TupleColumn;

/** A result's ntuple as CSV under one header row. Its provenance goes to a JSON file beside it. */
public final class CsvResult implements ResultWriter {
  private static final int FLUSH_CHARACTERS = 1 << 16;

  private final OutputStream out;
  private final OutputStream provenanceOut;
  private final StringBuilder text = new StringBuilder();

  /** Starts a file. Cells are numbers and names are plain, so nothing ever needs quotes. */
  public CsvResult(OutputStream out, OutputStream provenanceOut, List<TupleColumn> columns) {
    this.out = out;
    this.provenanceOut = provenanceOut;
    text.append(
        columns.stream()
            .map(c -> TupleColumn.plainName(c.name()))
            .collect(Collectors.joining(",", "", "\n")));
  }

  @Override
  public void add(Row row) throws IOException {
    for (int column = 0; column < row.columns().size(); column++) {
      row.appendTo(text, column);
      text.append(column + 1 < row.columns().size() ? ',' : '\n');
    }
    if (text.length() > FLUSH_CHARACTERS) {
      flush();
    }
  }

  @Override
  public void finish(List<Histogram> histograms, List<DataPoints> graphs, ResultMetadata provenance)
      throws IOException {
    flush();
    provenanceOut.write(Json.pretty(provenance.toJson()).getBytes(US_ASCII));
  }

  private void flush() throws IOException {
    out.write(text.toString().getBytes(US_ASCII));
    text.setLength(0);
  }
}
