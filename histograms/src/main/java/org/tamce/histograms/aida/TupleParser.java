package org.tamce.histograms.aida;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.tamce.common.DataException;
import org.tamce.common.Problems;
import org.tamce.histograms.Heading;
import org.tamce.histograms.model.Row;
import org.tamce.histograms.model.RowSink;
import org.tamce.histograms.model.TupleColumn;

/** Reads the columns and the rows of a tuple. A nested tuple's rows are skipped. */
final class TupleParser {
  private final XmlElement element;
  private final List<TupleColumn> columns = new ArrayList<>();
  private int filled;

  TupleParser(XmlElement element) {
    this.element = element;
  }

  List<TupleColumn> columns() {
    return List.copyOf(columns);
  }

  void readColumns(Heading heading) throws IOException, XMLStreamException {
    List<String> unsigned =
        List.of(heading.annotations().getOrDefault(Aida.UNSIGNED_COLUMNS, "").split(",", -1));
    element.forEachChild(
        child -> {
          // JAIDA writes a column's default value after its name.
          String name = element.text("name").replaceFirst("(?s)=.*", "").strip();
          columns.add(
              new TupleColumn(
                  name, unsigned.contains(name) ? TupleColumn.Type.UNSIGNED_LONG : type()));
        });
  }

  private TupleColumn.Type type() throws DataException {
    String type = element.text("type", "double");
    return switch (type) {
      case "byte", "short", "int" -> TupleColumn.Type.INT;
      case "long" -> TupleColumn.Type.LONG;
      case "float", "double" -> TupleColumn.Type.DOUBLE;
      case "boolean" -> TupleColumn.Type.BOOLEAN;
      case "char", "string", "java.lang.String" -> TupleColumn.Type.TEXT;
      case "ITuple" -> TupleColumn.Type.NESTED;
      default -> throw element.problem(Problems.quote(type) + " is not a type of column");
    };
  }

  void readRows(RowSink sink) throws IOException, XMLStreamException {
    Row row = new Row(columns());
    element.forEachChild(
        child -> {
          filled = 0;
          element.forEachChild(entry -> readCell(row, filled++));
          // A short row is padded with defaults.
          for (; filled < columns.size(); filled++) {
            row.setBits(filled, 0);
            row.setText(filled, "");
          }
          sink.add(row);
        });
  }

  private void readCell(Row row, int column) throws DataException {
    if (column == columns.size()) {
      throw element.problem("a row has more entries than the " + column + " columns");
    }
    switch (columns.get(column).type()) {
      case INT, LONG, UNSIGNED_LONG -> row.setBits(column, element.integer("value"));
      case DOUBLE -> row.setReal(column, element.number("value"));
      case BOOLEAN -> row.setBits(column, Boolean.parseBoolean(element.text("value")) ? 1 : 0);
      case TEXT, NESTED -> row.setText(column, element.text("value", ""));
    }
  }
}
