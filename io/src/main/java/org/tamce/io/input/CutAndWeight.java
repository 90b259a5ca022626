package org.tamce.io.input;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tamce.common.expression.CutTerms;
import org.tamce.common.expression.Expression;
import org.tamce.common.table.Column;
import org.tamce.common.table.Numbers;
import org.tamce.io.InputOptions;
import org.tamce.io.internal.event.ComputedFields;
import org.tamce.io.internal.event.Contents;
import org.tamce.io.internal.event.EventScalars;
import org.tamce.io.internal.event.RawEvent;
import org.tamce.io.options.Selection;

/**
 * Gives each entry the verdict of {@code --cut} and its {@code --weight}. Tables and friends
 * compute them among their fields; otherwise they are computed here, from the event's scalars.
 */
final class CutAndWeight {
  private final EventScalars scalars;
  private final Column.@Nullable Cursor failedCut;
  private final Column.@Nullable Cursor weight;

  CutAndWeight(List<Field> fields, Format format, Selection selection) throws IOException {
    scalars = new EventScalars(fields);
    Map<String, Column> columns = scalars.columns();
    Map<String, Column> computed =
        format.isTable() || selection.has(InputOptions.FRIEND)
            ? columns
            : ComputedFields.of(
                selection, Expression.Variables.among(columns, "scalar"), Contents.UNCOUNTED);
    failedCut = open(computed.get(ComputedFields.FAILED_CUT));
    weight = open(computed.get(ComputedFields.WEIGHT));
  }

  private static Column.@Nullable Cursor open(@Nullable Column column) throws IOException {
    return column == null ? null : column.open();
  }

  /** Sets both in an entry that has its number. */
  void apply(RawEvent raw, Entry into) throws IOException {
    scalars.moveTo(raw);
    boolean sound = raw.damage() == null;
    into.failedCut =
        sound && failedCut != null
            ? (int) ((Numbers) failedCut.read(into.number)).integer(0)
            : CutTerms.PASSED;
    into.weight =
        weight == null ? 1 : sound ? ((Numbers) weight.read(into.number)).real(0) : Double.NaN;
  }
}
