package org.tamce.io.internal.event;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tamce.common.table.Column;
import org.tamce.common.table.Numbers;
import org.tamce.io.input.Field;

/** The fields of the event in hand, as columns that an expression can name. */
public final class EventScalars {
  private final Map<String, Column> columns = new LinkedHashMap<>();
  private List<Numbers> current = List.of();

  /** Takes the fields of a source. */
  public EventScalars(List<Field> fields) {
    for (int i = 0; i < fields.size(); i++) {
      int index = i;
      Field field = fields.get(i);
      Column.Cursor cursor = entry -> current.get(index);
      columns.put(
          field.name(),
          new Column(field.name(), field.type(), List.of(), Contents.UNCOUNTED, () -> cursor));
    }
  }

  /**
   * Returns the columns by name. Whatever entry they are asked for, they give the event in hand.
   */
  public Map<String, Column> columns() {
    return Collections.unmodifiableMap(columns);
  }

  /** Takes the next event. */
  public void moveTo(RawEvent event) {
    current = event.fields();
  }
}
