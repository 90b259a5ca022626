package org.tamce.io.internal.table;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.tamce.common.DataException;
import org.tamce.common.MismatchException;
import org.tamce.common.table.Column;
import org.tamce.common.table.NumberType;
import org.tamce.common.table.Numbers;
import org.tamce.common.table.Values;

/**
 * Makes one column of channel ids where a channel is known by two numbers: its board or station,
 * and its place there. The id is 100 times the first plus the second, as for CoMPASS.
 */
final class ChannelIds {
  static final int CHANNELS_PER_BOARD = 100;

  private ChannelIds() {}

  /** Returns the column with the id of each row or hit; none if the ids are positions. */
  static Optional<Column> of(Waveforms waveforms, Optional<Column> channel, Optional<Column> board)
      throws DataException {
    Column samples = waveforms.columns().get(0);
    if (samples.depth() == 3) {
      boolean positions =
          channel.isEmpty() && board.isEmpty() && waveforms.rowCount() != Column.VARIABLE;
      return positions ? Optional.empty() : Optional.of(ofStations(samples, channel, board));
    }
    if (board.isEmpty()) {
      return channel;
    }
    if (channel.isEmpty() || board.get().depth() > Math.min(1, channel.get().depth())) {
      throw new MismatchException(
          "--board-id needs --channel-id, and one board for each of its channels or for all");
    }
    return Optional.of(ofBoards(channel.get(), board.get()));
  }

  static Column ofBoards(Column channel, Column board) throws DataException {
    return new Column(
        channel.path(),
        NumberType.INT64,
        channel.shape(),
        entries(List.of(channel, board)),
        () -> {
          Column.Cursor channels = channel.open();
          Column.Cursor boards = board.open();
          return entry -> {
            long[] ids = whole(channels.read(entry));
            long[] own = whole(boards.read(entry));
            checkCount(board, own.length, board.depth() == 0 ? 1 : ids.length, entry);
            for (int row = 0; row < ids.length; row++) {
              ids[row] = id(own[board.depth() == 0 ? 0 : row], ids[row], CHANNELS_PER_BOARD);
            }
            return numbers(ids);
          };
        });
  }

  private static Column ofStations(Column samples, Optional<Column> channel, Optional<Column> board)
      throws DataException {
    Optional<Column> inner = channel.filter(column -> column.depth() == 2);
    Optional<Column> outer = inner.isPresent() ? board : channel.or(() -> board);
    if (outer.filter(column -> column.depth() != 1).isPresent()
        || (inner.isEmpty() && channel.isPresent() && board.isPresent())) {
      throw new MismatchException(
          "the branch "
              + samples.path()
              + " has three levels, so --channel-id needs one number for each station, or a list"
              + " for each station");
    }
    List<Column> used =
        Stream.of(Optional.of(samples), outer, inner).flatMap(Optional::stream).toList();
    return new Column(
        used.get(used.size() - 1).path(),
        NumberType.INT64,
        List.of(Column.VARIABLE),
        entries(used),
        () -> new StationCursor(samples, outer, inner));
  }

  /** Gives the ids of the rows of station, channel and sample. */
  private static final class StationCursor implements Column.Cursor {
    private final Optional<Column> outer;
    private final Optional<Column> inner;
    private final Column.Cursor waveforms;
    private final List<Column.Cursor> ids = new ArrayList<>();
    private final boolean fixed;
    private final long stride;

    StationCursor(Column samples, Optional<Column> outer, Optional<Column> inner)
        throws IOException {
      this.outer = outer;
      this.inner = inner;
      waveforms = samples.open();
      for (Column column : Stream.concat(outer.stream(), inner.stream()).toList()) {
        ids.add(column.open());
      }
      fixed = !samples.shape().subList(0, 2).contains(Column.VARIABLE);
      long power = CHANNELS_PER_BOARD;
      while (power < samples.shape().get(1)) {
        power *= 10;
      }
      stride = power;
    }

    @Override
    public Values read(long entry) throws IOException {
      int[] sizes =
          ((Values.Rows) waveforms.read(entry))
              .items().stream().mapToInt(item -> ((Values.Rows) item).items().size()).toArray();
      long[] places =
          Arrays.stream(sizes)
              .mapToObj(size -> LongStream.range(0, size))
              .flatMapToLong(range -> range)
              .toArray();
      long[] stations = LongStream.range(0, sizes.length).toArray();
      if (inner.isPresent()) {
        int rows = places.length;
        places = whole(ids.get(ids.size() - 1).read(entry));
        checkCount(inner.get(), places.length, rows, entry);
        if (outer.isEmpty()) {
          return numbers(places);
        }
      }
      if (outer.isPresent()) {
        stations = whole(ids.get(0).read(entry));
        // An array of fixed size may come with a flat list of the ids of all its rows.
        if (fixed && inner.isEmpty() && stations.length == places.length) {
          return numbers(stations);
        }
        checkCount(outer.get(), stations.length, sizes.length, entry);
      }
      int row = 0;
      for (int station = 0; station < sizes.length; station++) {
        for (int k = 0; k < sizes[station]; k++, row++) {
          places[row] = id(stations[station], places[row], stride);
        }
      }
      return numbers(places);
    }
  }

  private static long id(long board, long channel, long stride) throws DataException {
    if (channel < 0 || channel >= stride || board != (int) board) {
      throw new DataException(
          "channel "
              + channel
              + " of board or station "
              + board
              + " has no id, which needs a channel from 0 to "
              + (stride - 1)
              + " and a board of 32 bits; check --channel-id and --board-id");
    }
    return stride * board + channel;
  }

  private static void checkCount(Column ids, int found, int wanted, long entry)
      throws DataException {
    if (found != wanted) {
      throw new DataException(
          "entry " + entry + " has " + found + " ids in " + ids.path() + ", and needs " + wanted);
    }
  }

  private static long entries(List<Column> columns) throws DataException {
    ColumnMapping.checkEntries(columns, columns.get(0).entries());
    return columns.get(0).entries();
  }

  /** Returns all the numbers of an entry, whatever its levels. */
  static long[] whole(Values values) throws DataException {
    LongStream.Builder all = LongStream.builder();
    if (values instanceof Values.Rows nested) {
      for (Values item : nested.items()) {
        LongStream.of(whole(item)).forEach(all);
      }
    } else {
      Numbers numbers = (Numbers) values;
      for (int i = 0; i < numbers.count(); i++) {
        all.add(EntryLoader.wholeNumber(numbers, i, "the channel"));
      }
    }
    return all.build().toArray();
  }

  static Numbers numbers(long[] ids) {
    ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * ids.length);
    bytes.asLongBuffer().put(ids);
    return Numbers.of(NumberType.INT64, bytes);
  }
}
