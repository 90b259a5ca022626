package org.tamce.io.internal.npy;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tamce.analysis.Event;
import org.tamce.common.DataException;
import org.tamce.common.MismatchException;
import org.tamce.common.Notices;
import org.tamce.common.Problems;
import org.tamce.common.bytes.ByteSource;
import org.tamce.common.bytes.Window;
import org.tamce.common.table.Column;
import org.tamce.common.table.NumberType;
import org.tamce.common.table.Numbers;
import org.tamce.common.table.Values;

/** A NumPy array whose first axis runs over the entries. */
public final class NpyFile {
  /** The bytes that every such file starts with. */
  public static final String MAGIC = "\u0093NUMPY";

  private static final int LONGEST_HEADER = 1 << 16;
  private static final int TRANSPOSE_BYTES = 1 << 24;
  private static final Pattern TYPE =
      Pattern.compile("['\"]descr['\"]\\s*:\\s*['\"]([<>|=]?)(\\w\\d*)['\"]");
  private static final Pattern FORTRAN = Pattern.compile("['\"]fortran_order['\"]\\s*:\\s*True");
  private static final Pattern SHAPE =
      Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(([\\d\\s,L]*)\\)");
  private static final Map<String, NumberType> TYPES =
      Map.ofEntries(
          Map.entry("b1", NumberType.BOOL),
          Map.entry("i1", NumberType.INT8),
          Map.entry("u1", NumberType.UINT8),
          Map.entry("i2", NumberType.INT16),
          Map.entry("u2", NumberType.UINT16),
          Map.entry("i4", NumberType.INT32),
          Map.entry("u4", NumberType.UINT32),
          Map.entry("i8", NumberType.INT64),
          Map.entry("u8", NumberType.UINT64),
          Map.entry("f4", NumberType.FLOAT32),
          Map.entry("f8", NumberType.FLOAT64));

  private final ByteSource source;
  private final NumberType type;
  private final ByteOrder order;
  private final boolean fortran;
  private final long start;
  private final List<Long> sizes = new ArrayList<>();

  /** Reads the header. */
  public NpyFile(ByteSource source) throws IOException {
    this.source = source;
    if (!source.holds(0, MAGIC)) {
      throw new DataException("it is not a NumPy array");
    }
    ByteBuffer lead = source.read(6, 6).order(ByteOrder.LITTLE_ENDIAN);
    boolean shortForm = lead.get(0) == 1;
    long length = shortForm ? lead.getChar(2) : Integer.toUnsignedLong(lead.getInt(2));
    if (length > LONGEST_HEADER) {
      throw new DataException("the header at offset 8 claims " + length + " bytes; it is corrupt");
    }
    start = (shortForm ? 10 : 12) + length;
    String header = new String(source.read(start - length, (int) length).array(), ISO_8859_1);
    Matcher stated = TYPE.matcher(header);
    NumberType found = stated.find() ? TYPES.get(stated.group(2)) : null;
    Matcher shape = SHAPE.matcher(header);
    if (found == null || !shape.find()) {
      throw new MismatchException(
          "its header, "
              + Problems.quote(header.strip())
              + ", is not that of an array of integers,"
              + " float32 or float64; save it with astype('float32')");
    }
    type = found;
    order = stated.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    fortran = FORTRAN.matcher(header).find();
    Pattern.compile("\\d+")
        .matcher(shape.group(1))
        .results()
        .forEach(
            size ->
                sizes.add(
                    size.group().length() > 18 ? Long.MAX_VALUE : Long.parseLong(size.group())));
    if (sizes.isEmpty() || sizes.size() > 3) {
      throw new MismatchException(
          "it has " + sizes.size() + " axes; waveforms need three: event, channel and sample");
    }
  }

  /** Returns the number of axes. */
  public int axes() {
    return sizes.size();
  }

  /**
   * Returns the array as a column.
   *
   * @param oneEntry whether the whole array is one entry, with no axis for the entries
   */
  public Column column(String name, boolean oneEntry, Notices notices) throws DataException {
    List<Long> inner = oneEntry ? sizes : sizes.subList(1, sizes.size());
    long stated = oneEntry ? 1 : sizes.get(0);
    double count = inner.stream().mapToDouble(Long::doubleValue).reduce(1, (a, b) -> a * b);
    if (count > Event.MAX_SAMPLES || count == 0) {
      throw new MismatchException(
          "its entries have the shape "
              + inner
              + "; an event holds 1 to "
              + Event.MAX_SAMPLES
              + " samples, which is the limit");
    }
    int entryBytes = (int) (count * type.size());
    long entries = Math.min(stated, (source.size() - start) / entryBytes);
    if (entries < stated) {
      String cause =
          "it is cut short at offset "
              + source.size()
              + ", after "
              + entries
              + " of its "
              + stated
              + " entries";
      if (fortran || entries == 0) {
        throw new DataException(cause + ", and no event is whole; copy it again");
      }
      notices.damage(cause);
    }
    List<Integer> shape = inner.stream().map(Long::intValue).toList();
    return new Column(
        name,
        type,
        shape,
        entries,
        () -> {
          EntryBytes bytes =
              fortran ? new Transposer(entries, shape, (int) count) : sequential(entryBytes);
          return entry -> {
            Numbers all = Numbers.of(type, bytes.read(entry).order(order));
            return shape.size() == 2 ? new Values.Rows(all.rows(shape.get(0), shape.get(1))) : all;
          };
        });
  }

  private interface EntryBytes {
    ByteBuffer read(long entry) throws IOException;
  }

  private EntryBytes sequential(int entryBytes) {
    Window window = new Window(source);
    return entry -> window.at(start + entry * entryBytes, entryBytes);
  }

  /** In Fortran order an entry is spread over the whole file, so many are gathered at once. */
  private final class Transposer implements EntryBytes {
    private final long entries;
    private final int rows;
    private final int count;
    private final int batch;
    private final byte[] gathered;
    private long first = -1;

    Transposer(long entries, List<Integer> shape, int count) {
      this.entries = entries;
      this.count = count;
      rows = shape.size() == 2 ? shape.get(0) : 1;
      batch = (int) Math.max(1, Math.min(entries, TRANSPOSE_BYTES / (count * type.size())));
      gathered = new byte[batch * count * type.size()];
    }

    @Override
    public ByteBuffer read(long entry) throws IOException {
      if (entry - entry % batch != first) {
        gather(entry - entry % batch);
      }
      int bytes = count * type.size();
      return ByteBuffer.wrap(gathered).slice((int) (entry - first) * bytes, bytes);
    }

    private void gather(long from) throws IOException {
      int size = type.size();
      int taken = (int) Math.min(batch, entries - from);
      Window window = new Window(source);
      for (int stored = 0; stored < count; stored++) {
        ByteBuffer run = window.at(start + (stored * entries + from) * size, taken * size);
        int place = stored % rows * (count / rows) + stored / rows;
        for (int k = 0; k < taken; k++) {
          run.get(gathered, (k * count + place) * size, size);
        }
      }
      first = from;
    }
  }
}
