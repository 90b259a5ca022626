package org.tamce.io.internal.table;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import org.tamce.common.DataException;
import org.tamce.common.MismatchException;
import org.tamce.common.table.Column;
import org.tamce.common.table.Numbers;
import org.tamce.common.table.Values;
import org.tamce.io.Shape;

/** Turns arrays of samples by channels, such as adc[1024][4], into channels by samples. */
final class SampleMajor {
  private SampleMajor() {}

  /** Returns a column of two levels with its levels exchanged. */
  static Column transposed(Column column) {
    return new Column(
        column.path(),
        column.type(),
        List.of(column.shape().get(1), column.shape().get(0)),
        column.entries(),
        () -> {
          Column.Cursor cursor = column.opener().open();
          return entry -> transpose(((Values.Rows) cursor.read(entry)).items(), entry);
        });
  }

  /** Returns a column of two levels, or a flat one with a shape, in the usual order. */
  static Column reordered(Column column, Optional<Shape> flat) throws MismatchException {
    if (column.depth() == 2) {
      return transposed(column);
    }
    if (column.depth() != 1 || flat.isEmpty()) {
      throw new MismatchException(
          "--sample-axis first needs an array of samples by channels, or a flat array and --shape"
              + " CxS, but the branch "
              + column.path()
              + " is "
              + column.declaration());
    }
    int channels = flat.get().channels();
    int length = flat.get().length();
    return new Column(
        column.path(),
        column.type(),
        column.shape(),
        column.entries(),
        () -> {
          Column.Cursor cursor = column.opener().open();
          return entry -> {
            Numbers all = (Numbers) cursor.read(entry);
            // An entry of another size is refused where it is split into channels.
            return all.count() == channels * length ? gather(all.rows(length, channels)) : all;
          };
        });
  }

  private static Values transpose(List<? extends Values> items, long entry) throws DataException {
    List<Numbers> samples = items.stream().map(Numbers.class::cast).toList();
    if (samples.isEmpty()) {
      return new Values.Rows(List.of());
    }
    int channels = samples.get(0).count();
    if (samples.stream().anyMatch(sample -> sample.count() != channels)) {
      throw new DataException(
          "the samples of entry "
              + entry
              + " have unequal numbers of channels; check --sample-axis");
    }
    return new Values.Rows(gather(samples).rows(channels, samples.size()));
  }

  /** Returns the first number of each sample, then the second of each, and so on. */
  private static Numbers gather(List<Numbers> samples) {
    Numbers first = samples.get(0);
    int size = first.type().size();
    int length = samples.size();
    byte[] bytes = new byte[length * first.count() * size];
    for (int n = 0; n < length; n++) {
      Numbers sample = samples.get(n);
      for (int channel = 0; channel < first.count(); channel++) {
        int from = sample.offset() + channel * size;
        sample.bytes().get(from, bytes, (channel * length + n) * size, size);
      }
    }
    return Numbers.of(first.type(), ByteBuffer.wrap(bytes).order(first.bytes().order()));
  }
}
