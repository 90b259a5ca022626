package org.tamce.io.internal.table;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tamce.analysis.Event;
import org.tamce.common.DataException;
import org.tamce.common.table.Column;
import org.tamce.common.table.ColumnNames;
import org.tamce.common.table.Numbers;
import org.tamce.common.table.Table;
import org.tamce.io.InputOptions;
import org.tamce.io.Shape;
import org.tamce.io.options.Selection;

/** Asks whether a flat array really holds one channel after another, and not interleaved ones. */
public final class FlatOrder {
  private static final int ENTRIES_LOOKED_AT = 8;
  private static final double CLEAR_RATIO = 1.2;

  /** The steps to the next value; by their place within one sample, if channels are interleaved. */
  private final double[] steps;

  /** The steps to the value that would then be the same channel's next. */
  private double strides;

  private FlatOrder(Column flat, int channels) throws IOException {
    steps = new double[channels];
    Column.Cursor cursor = flat.open();
    for (long entry = 0; entry < Math.min(ENTRIES_LOOKED_AT, flat.entries()); entry++) {
      Numbers values = (Numbers) cursor.read(entry);
      for (int n = 0; n + channels < values.count(); n++) {
        double step = Math.abs(values.real(n + 1) - values.real(n));
        double stride = Math.abs(values.real(n + channels) - values.real(n));
        if (Double.isFinite(step + stride)) {
          steps[n % channels] += step;
          strides += stride;
        }
      }
    }
  }

  /** Returns a doubt of the order. If the user gave the shape, only clear signs count. */
  public static Optional<String> doubt(Table table, Selection given, Selection complete)
      throws IOException {
    int channels = complete.shape().map(Shape::channels).orElse(0);
    if (channels < 2 || channels > Event.MAX_CHANNELS || complete.has(InputOptions.SAMPLE_AXIS)) {
      return Optional.empty();
    }
    List<Column> columns =
        ObjectWaveforms.find(new ColumnNames(table), complete.names(InputOptions.WAVEFORMS));
    if (columns.size() != 1 || columns.get(0).depth() != 1) {
      return Optional.empty();
    }
    try {
      return new FlatOrder(columns.get(0), channels).judge(given.has(InputOptions.SHAPE));
    } catch (DataException e) {
      // The entry is reported when it is read as an event.
      return Optional.empty();
    }
  }

  private Optional<String> judge(boolean shapeIsGiven) {
    double total = Arrays.stream(steps).sum();
    if (total > CLEAR_RATIO * strides) {
      return Optional.of(
          "the channels of its flat array look interleaved; if they are, add --sample-axis first");
    }
    // Interleaved channels with one signal are smooth too, but step from the last to the first.
    double wrap = steps[steps.length - 1];
    boolean even = wrap <= CLEAR_RATIO * (total - wrap) / (steps.length - 1);
    return shapeIsGiven || (even && strides >= CLEAR_RATIO * total)
        ? Optional.empty()
        : Optional.of(
            "its flat array is read as one channel after another, which its values do not confirm;"
                + " give --sample-axis first if the channels are interleaved, or else last");
  }
}
