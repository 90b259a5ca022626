package org.tamce.io.internal.csv;

import java.io.IOException;
import org.tamce.common.bytes.InputFile;
import org.tamce.io.input.Format;
import org.tamce.io.input.OpenInput;
import org.tamce.io.internal.text.Dialect;
import org.tamce.io.options.Selection;

/** CSV with a row for each event and channel. */
public final class CsvFormat implements Format {

  @Override
  public String key() {
    return "csv";
  }

  @Override
  public String description() {
    return "CSV, a row for each event and channel";
  }

  @Override
  public boolean usesDecimalMark() {
    return true;
  }

  @Override
  public int textRank() {
    return 3;
  }

  @Override
  public boolean matchesText(InputFile head, Selection selection) throws IOException {
    return rows(head, selection).fits();
  }

  @Override
  public OpenEvents open(OpenInput input, Selection given, boolean preview) throws IOException {
    return new OpenEvents(rows(input.first(), given).open(given, input.notices()), given);
  }

  private static EventCsv rows(InputFile file, Selection selection) throws IOException {
    return new EventCsv(file, Dialect.of(file, selection.decimal()));
  }
}
