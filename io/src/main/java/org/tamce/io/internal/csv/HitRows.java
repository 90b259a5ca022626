package org.tamce.io.internal.csv;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tamce.common.DataException;
import org.tamce.common.Notices;
import org.tamce.common.bytes.InputFile;
import org.tamce.common.table.Numbers;
import org.tamce.io.internal.event.Hit;
import org.tamce.io.internal.event.RawEvent;
import org.tamce.io.internal.event.Trace;
import org.tamce.io.internal.text.Cells;
import org.tamce.io.internal.text.Dialect;
import org.tamce.io.internal.text.Lines;
import org.tamce.io.internal.text.SampleList;

/** A text table with one hit in each row: a few cells that place it, and then its samples. */
public final class HitRows implements Hit.HitSource {
  private final InputFile file;
  private final Dialect dialect;
  private final HitColumns layout;
  private final boolean keyIsEvent;

  /** Finds a row's channel in its cells before the samples. */
  public interface Placer {
    /** Returns the channel. */
    int channel(Cells cells) throws DataException;
  }

  /**
   * Where things are in a row.
   *
   * @param firstLine the number of the first line that is not part of the header
   * @param header the cells of the header's row of names, which may come again further down
   * @param keyName what the key is, for messages
   * @param fields the cell of each scalar, or -1 for one that this file lacks
   * @param leading how many cells hold all that places a row
   * @param namedSamples the cells of the samples that the header names, in their order
   * @param firstSample the cell from which the rest of the row is samples
   * @param padding how many empty cells at the end of a row are no samples
   */
  public record HitColumns(
      long firstLine,
      List<String> header,
      int key,
      String keyName,
      Placer placer,
      List<Integer> fields,
      int leading,
      List<Integer> namedSamples,
      int firstSample,
      int padding) {}

  /** Makes a source; nothing is read until it is opened. */
  public HitRows(InputFile file, Dialect dialect, HitColumns layout) {
    this(file, dialect, layout, false);
  }

  private HitRows(InputFile file, Dialect dialect, HitColumns layout, boolean keyIsEvent) {
    this.keyIsEvent = keyIsEvent;
    this.file = file;
    this.dialect = dialect;
    this.layout = layout;
  }

  /** Makes a source whose keys are event numbers, so that a last event can be seen to be cut. */
  static HitRows ofEvents(InputFile file, Dialect dialect, HitColumns layout) {
    return new HitRows(file, dialect, layout, true);
  }

  @Override
  public Hit.HitCursor open(Notices notices) throws IOException {
    return new RowReader(notices);
  }

  private final class RowReader implements Hit.HitCursor {
    private final Notices notices;
    private final Lines lines = new Lines(file);
    private final Cells cells = new Cells(dialect, lines);
    private final Lines again = new Lines(file);
    private final Cells allCells = new Cells(dialect, again);
    private final SampleList samples = new SampleList();
    private long key = RawEvent.UNKNOWN_ID;
    private long previousOffset = -1;
    private long rowsOfEvent;
    private long rowsOfEventBefore;

    RowReader(Notices notices) throws IOException {
      this.notices = notices;
    }

    @Override
    public @Nullable Hit next() throws IOException {
      while (cells.next(layout.leading())) {
        if (lines.number() < layout.firstLine() || isRemark()) {
          continue;
        }
        if (!lines.isTerminated() && isCut()) {
          notices.damage(file.cutRecord(lines.offset()));
          return null;
        }
        if (!lines.isTerminated() && keyIsEvent && leavesEventShort()) {
          notices.damage(
              file.cutRecord(lines.offset())
                  + ": it has no line ending, and its event lacks rows; if it is whole, end the"
                  + " line");
          return null;
        }
        previousOffset = lines.offset();
        try {
          moveToKey(cells.integer(layout.key(), layout.keyName()));
          long offset = lines.offset();
          long number = lines.number();
          int channel = layout.placer().channel(cells);
          return new Hit(key, 0, channel, () -> load(offset, number, channel));
        } catch (DataException e) {
          return Hit.broken(key, e);
        }
      }
      return null;
    }

    private void moveToKey(long next) {
      if (next != key) {
        rowsOfEventBefore = rowsOfEvent;
        rowsOfEvent = 0;
      }
      rowsOfEvent++;
      key = next;
    }

    /**
     * A cut within a row's last number, or in an event that is longer than the one before, leaves a
     * row that looks whole. It shows only in the rows that should have followed.
     */
    private boolean leavesEventShort() {
      try {
        return cells.integer(layout.key(), layout.keyName()) == key
            ? rowsOfEvent + 1 < rowsOfEventBefore
            : rowsOfEvent > 1;
      } catch (DataException e) {
        // The row is reported for that when it is read.
        return false;
      }
    }

    private boolean isRemark() {
      if (cells.isNumber(layout.key()) && !cells.isEmpty(layout.key()) && !cells.isComment()) {
        return false;
      }
      return cells.isComment()
          || (layout.header().size() >= cells.count()
              && layout.header().subList(0, cells.count()).equals(cells.texts()));
    }

    /** A last line with no ending is whole unless it is shorter than the row before it. */
    private boolean isCut() throws IOException {
      if (previousOffset < 0) {
        return false;
      }
      again.moveTo(previousOffset, 0);
      allCells.split(Cells.ALL);
      cells.split(Cells.ALL);
      return cells.count() < allCells.count();
    }

    private RawEvent load(long offset, long number, int channel) throws IOException {
      again.moveTo(offset, number);
      allCells.split(Cells.ALL);
      int end = Math.max(allCells.filledCount(), allCells.count() - layout.padding());
      samples.clear();
      for (int cell : layout.namedSamples()) {
        if (cell < end) {
          samples.add(allCells.number(cell));
        }
      }
      for (int cell = layout.firstSample(); cell < end; cell++) {
        samples.add(allCells.number(cell));
      }
      Numbers[] fields = new Numbers[layout.fields().size()];
      for (int i = 0; i < fields.length; i++) {
        int cell = layout.fields().get(i);
        fields[i] = Numbers.of(cell < 0 ? 0 : allCells.integer(cell, "a count"));
      }

      return RawEvent.of(0, List.of(new Trace(channel, samples.view())), fields);
    }
  }
}
