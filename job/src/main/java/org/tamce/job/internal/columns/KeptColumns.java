package org.tamce.job.internal.columns;

import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.tamce.common.table.NumberType;
import org.tamce.histograms.model.DoubleColumn;
import org.tamce.histograms.model.IntegerColumn;
import org.tamce.histograms.result.Columns;
import org.tamce.io.input.Field;

/** The scalars that are copied from the input. They come last, and give way to other names. */
final class KeptColumns implements ColumnGroup {
  private final List<Writer> writers = new ArrayList<>();

  KeptColumns(RowLayout layout, List<Field> scalars) {
    for (Field scalar : scalars) {
      String name = Columns.kept(scalar.name());
      while (layout.has(name)) {
        name += "_";
      }
      writers.add(add(layout, name, scalar.type(), writers.size()));
    }
  }

  private static Writer add(RowLayout layout, String name, NumberType type, int index) {
    if (type.isFloating()) {
      DoubleColumn column = layout.addDouble(name);
      return (event, row) -> column.set(row, Double.longBitsToDouble(event.entry().field(index)));
    }
    IntegerColumn column =
        type == NumberType.UINT64 ? layout.addUnsignedLong(name) : layout.addLong(name);
    return (event, row) -> column.set(row, event.entry().field(index));
  }

  @Override
  public Writer newWriter() {
    return (event, row) -> writers.forEach(writer -> writer.write(event, row));
  }
}
