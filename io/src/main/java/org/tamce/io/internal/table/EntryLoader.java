package org.tamce.io.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.tamce.common.DataException;
import org.tamce.common.expression.CutTerms;
import org.tamce.common.table.Column;
import org.tamce.common.table.Numbers;
import org.tamce.io.internal.event.ComputedFields;
import org.tamce.io.internal.event.RawEvent;
import org.tamce.io.internal.event.Trace;
import org.tamce.io.internal.event.UnmatchedEntry;

/** Reads all that an entry of a table gives to an event: samples, mask, truth and scalars. */
final class EntryLoader {
  private final Waveforms.WaveformCursor waveforms;
  private final Waveforms.@Nullable WaveformCursor mask;
  private final Waveforms.@Nullable WaveformCursor truth;
  private final ValidLengths lengths;
  private final OwnDelays ownDelays;
  private final TimeAxes axes;
  private final SampleClocks.Reader clocks;
  private final List<Column.Cursor> fields = new ArrayList<>();
  private final int failedCut;

  /** Gives the channels of an entry's rows. */
  interface Channels {
    List<Integer> of(int rows) throws IOException;
  }

  EntryLoader(
      ColumnMapping mapping,
      SampleClocks.Reader clocks,
      IntPredicate wantedRow,
      IntPredicate wantedChannel)
      throws IOException {
    this.clocks = clocks;
    axes = new TimeAxes(mapping.names(), mapping.waveforms().columns(), wantedChannel);
    waveforms = mapping.waveforms().open(wantedRow);
    mask = mapping.mask().isPresent() ? mapping.mask().get().open(wantedRow) : null;
    truth = mapping.truth().isPresent() ? mapping.truth().get().open(wantedRow) : null;
    lengths = new ValidLengths(mapping.lengths());
    ownDelays = new OwnDelays(mapping.ownDelays());
    failedCut = List.copyOf(mapping.fields().keySet()).indexOf(ComputedFields.FAILED_CUT);
    for (Column field : mapping.fields().values()) {
      fields.add(field.open());
    }
  }

  /** Returns the scalars alone of an entry that fails the cut, and null for one that passes. */
  @Nullable RawEvent loadIfCut(long entry, long id) throws IOException {
    return fails(failedCut < 0 ? null : fields.get(failedCut), entry)
        ? RawEvent.of(id, List.of(), scalars(entry).toArray(Numbers[]::new))
        : null;
  }

  /** Returns whether there is a cut, and an entry fails it. */
  static boolean fails(Column.@Nullable Cursor cut, long entry) throws IOException {
    return cut != null && ((Numbers) cut.read(entry)).integer(0) != CutTerms.PASSED;
  }

  private List<Numbers> scalars(long entry) throws IOException {
    List<Numbers> scalars = new ArrayList<>();
    for (Column.Cursor field : fields) {
      scalars.add((Numbers) field.read(entry));
    }
    return scalars;
  }

  RawEvent load(long entry, long id, Channels channels) throws IOException {
    List<Numbers> rows = waveforms.rows(entry);
    List<Integer> ids = channels.of(rows.size());
    List<Integer> valid = lengths.of(entry, rows);
    List<Numbers> scalars = scalars(entry);
    List<Trace> measured = traces(ValidLengths.cut(rows, valid), ids, entry);
    return new RawEvent(
        id,
        clocks.place(axes.place(measured, rows, entry), entry),
        companion(mask, valid, ids, entry).orElseGet(() -> UnmatchedEntry.mask(measured)),
        clocks.place(companion(truth, valid, ids, entry).orElse(List.of()), entry),
        scalars,
        ownDelays.read(entry, ids),
        null);
  }

  /** Returns a mask or a truth, or nothing if it is that of a friend which lacks the entry. */
  private static Optional<List<Trace>> companion(
      Waveforms.@Nullable WaveformCursor cursor, List<Integer> valid, List<Integer> ids, long entry)
      throws IOException {
    if (cursor == null) {
      return Optional.of(List.of());
    }
    Optional<List<Numbers>> rows = UnmatchedEntry.orRows(() -> cursor.rows(entry));
    return rows.isEmpty()
        ? Optional.empty()
        : Optional.of(traces(ValidLengths.cut(rows.get(), valid), ids, entry));
  }

  private static List<Trace> traces(List<Numbers> rows, List<Integer> ids, long entry)
      throws DataException {
    if (rows.size() != ids.size()) {
      throw new DataException(
          "entry "
              + entry
              + " has "
              + ids.size()
              + " channels in one branch and "
              + rows.size()
              + " in another");
    }
    List<Trace> traces = new ArrayList<>(rows.size());
    for (int row = 0; row < rows.size(); row++) {
      traces.add(new Trace(ids.get(row), rows.get(row)));
    }
    return traces;
  }

  /** Reads an id, which a TNtuple can only store as a floating-point number. */
  static long wholeNumber(Numbers numbers, int index, String what) throws DataException {
    if (numbers.type().isFloating() && numbers.real(index) != (double) numbers.integer(index)) {
      throw new DataException(what + " " + numbers.real(index) + " is not a whole number");
    }
    return numbers.integer(index);
  }

  static int channel(Numbers numbers, int index) throws DataException {
    long channel = wholeNumber(numbers, index, "the channel");
    if (channel <= Integer.MIN_VALUE || channel > Integer.MAX_VALUE) {
      throw new DataException("the channel " + channel + " does not fit 32 bits");
    }
    return (int) channel;
  }
}
