package org.tamce.analysis.internal.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Some events of one shape, one to a lane, and the order of the work on them. That goes a {@link
 * Tile} at a time through all channels, so what it touches stays in the cache however long the
 * record is.
 */
public final class Block {
  /** So many rows stay in the second-level cache while each earlier row is set against them. */
  static final int ROWS_IN_CACHE = 12;

  private final Kernel kernel;
  private final Parameters parameters;
  private final int lanes;
  private final List<ChannelRow> rows = new ArrayList<>();
  private final WindowSupport windowSupport;
  private final boolean measuresWindows;
  private int used;
  private int channels;
  private int length;
  private WindowRange range = new WindowRange(0, 0);
  private int origin;
  private double[] coherence = {};
  private double[] support = {};

  // Made when an event needs them, as the window may be longer than any event.
  private @Nullable Tile tile;
  private @Nullable DirectWindow direct;

  /** Makes a block for G and Q alone, which grows to fit the events it is given. */
  public Block(Kernel kernel, Parameters parameters) {
    this(kernel, parameters, false);
  }

  /**
   * Makes a block that grows to fit the events it is given.
   *
   * @param measuresWindows whether each window's duration, filling and depleted pairs are wanted
   */
  public Block(Kernel kernel, Parameters parameters, boolean measuresWindows) {
    this.measuresWindows = measuresWindows;
    this.kernel = kernel;
    this.parameters = parameters;
    lanes = kernel.lanes();
    windowSupport = new WindowSupport(lanes, parameters.window());
  }

  /** Returns the number of events that the block holds. */
  public int lanes() {
    return lanes;
  }

  /** Starts on events of at least one window. Channels that are not added count as dead. */
  public void begin(int channels, int length) {
    begin(channels, length, new WindowRange(0, length - parameters.window() + 1));
  }

  /** Does so for any range of windows. A channel has no weight outside its record. */
  public void begin(int channels, int length, WindowRange range) {
    this.channels = channels;
    this.length = length;
    this.range = range;
    // Tiles start at multiples of W, so that no bit of a window depends on the range it is in.
    origin = range.first() - Math.floorMod(range.first(), parameters.window());
    used = 0;
    if (measuresWindows) {
      windowSupport.begin(windows());
    }
    if (coherence.length < windows() * lanes) {
      coherence = new double[windows() * lanes];
      support = new double[coherence.length];
    }
  }

  /** Adds the next live channel by its place in the events. Every lane must then be loaded. */
  public void addChannel(int place, double delay) {
    if (used == rows.size()) {
      rows.add(new ChannelRow(lanes, parameters.window()));
    }
    ChannelRow row = rows.get(used++);
    row.group = place / ROWS_IN_CACHE;
    int whole = (int) Math.floor(delay);
    row.whole = origin + whole;
    row.fraction = delay - whole;
  }

  /** Gives a lane its samples of the last channel. They are read when the block is evaluated. */
  public void load(int lane, double[] samples, Level level) {
    ChannelRow row = rows.get(used - 1);
    row.samples[lane] = samples;
    row.pedestal[lane] = level.pedestal();
    row.gain[lane] = level.gain();
    row.dead[lane] = level.observed() == 0;
  }

  /** Computes G and Q of every window. */
  public void evaluate() {
    evaluateSamples(true);
  }

  /** Computes only Q of every window. */
  public void evaluateSupport() {
    evaluateSamples(false);
  }

  private void evaluateSamples(boolean withCoherence) {
    Tile tile = tile();
    int window = parameters.window();
    for (int i = 0; i < used; i++) {
      leadIn(tile, rows.get(i));
    }
    for (int start = -window; start < windows(); start += window) {
      tile.moveTo(start, Math.min(window, windows() - start));
      for (int i = 0; i < used; i++) {
        ChannelRow row = rows.get(i);
        row.nextTile();
        smooth(tile, row, start + window + row.whole + 1, tile.windows);
        if ((withCoherence || measuresWindows) && start >= 0) {
          kernel.centre(tile, row);
        }
      }
      if (start >= 0) {
        kernel.findSupport(tile, Equations.pairs(channels), support);
        if (measuresWindows) {
          windowSupport.measure(tile, rows, used, Equations.pairs(channels), support);
        }
        if (withCoherence) {
          correlate(tile);
        }
      }
    }
  }

  /** Computes G from states over the {@link #computed} windows, of an event for each lane. */
  public void evaluateStates(List<AlignedStates> states) {
    Tile tile = tile();
    int window = parameters.window();
    double[][] x = new double[lanes][];
    double[][] u = new double[lanes][];
    for (int start = -window; start < windows(); start += window) {
      tile.moveTo(start, Math.min(window, windows() - start));
      int count = Math.min(tile.windows, windows() - 1 - start);
      for (int i = 0; i < used; i++) {
        for (int lane = 0; lane < lanes; lane++) {
          x[lane] = states.get(lane % states.size()).x[i];
          u[lane] = states.get(lane % states.size()).u[i];
        }
        ChannelRow row = rows.get(i);
        row.nextTile();
        kernel.interleave(x, start + window, row.late.x, 0, count);
        kernel.interleave(u, start + window, row.late.u, 0, count);
        if (start >= 0) {
          kernel.centre(tile, row);
        }
      }
      if (start >= 0) {
        correlate(tile);
      }
    }
  }

  /** Takes a lane's G of the {@link #computed} windows from elsewhere. */
  public void setCoherence(int lane, double[] g) {
    for (int window = 0; window < windows(); window++) {
      coherence[window * lanes + lane] = g[window];
    }
  }

  private Tile tile() {
    if (tile == null) {
      tile = new Tile(parameters, lanes);
    }
    return tile;
  }

  /** Runs the recursion of a late channel over the samples that alignment shifts out. */
  private void leadIn(Tile tile, ChannelRow row) {
    row.rewind();
    int end = Math.min(row.whole, length) + 1;
    for (int first = 0; first < end; first += parameters.window()) {
      smooth(tile, row, first, Math.min(parameters.window(), end - first));
    }
  }

  /** Takes a row through some samples, which may lie outside the record. */
  private void smooth(Tile tile, ChannelRow row, int first, int count) {
    int from = Math.max(0, Math.min(count, -first));
    int to = Math.max(from, Math.min(count, length - first));
    Arrays.fill(tile.raw, 0, from * lanes, Double.NaN);
    Arrays.fill(tile.raw, to * lanes, count * lanes, Double.NaN);
    kernel.interleave(row.samples, first, tile.raw, from, to);
    kernel.smooth(tile, row, 0, to);
    if (to < count) {
      row.forget();
      kernel.smooth(tile, row, to, count);
    }
  }

  private void correlate(Tile tile) {
    for (int from = 0, to = 0; from < used; from = to) {
      while (to < used && rows.get(to).group == rows.get(from).group) {
        to++;
      }
      for (int i = 0; i < to; i++) {
        correlate(tile, rows.get(i), Math.max(i + 1, from), to);
      }
    }
    for (int at = 0; at < tile.windows * lanes; at++) {
      if (Double.isNaN(tile.squares[at])) {
        tile.squares[at] = squaresInTwoPasses(at);
      }
    }
    kernel.findCoherence(tile, Equations.pairs(channels), coherence);
  }

  private void correlate(Tile tile, ChannelRow row, int from, int to) {
    int j = from;
    for (; j + 1 < to; j += 2) {
      kernel.correlateWithTwo(tile, row, rows.get(j), rows.get(j + 1));
    }
    if (j < to) {
      kernel.correlate(tile, row, rows.get(j));
    }
  }

  private double squaresInTwoPasses(int at) {
    if (direct == null || direct.x.length < used) {
      direct = new DirectWindow(parameters, used);
    }
    int size = parameters.window() * lanes;
    for (int i = 0; i < used; i++) {
      for (int n = 0, k = at; k < at + size; n++, k += lanes) {
        ChannelRow.AlignedSamples stretch = k < size ? rows.get(i).early : rows.get(i).late;
        direct.x[i][n] = stretch.x[k % size];
        direct.u[i][n] = stretch.u[k % size];
      }
    }
    return direct.squares(used);
  }

  /** Returns the windows that were asked for. */
  public WindowRange range() {
    return range;
  }

  /** Returns the windows that are computed, which start at the beginning of a tile. */
  public WindowRange computed() {
    return new WindowRange(origin, range.end());
  }

  /** Returns their number. */
  public int windows() {
    return range.end() - origin;
  }

  private int place(int lane, int window) {
    return (window - origin) * lanes + lane;
  }

  /** Returns G of a window. */
  public double g(int lane, int window) {
    return coherence[place(lane, window)];
  }

  /** Returns Q of a window. */
  public double q(int lane, int window) {
    return support[place(lane, window)];
  }

  /** See {@link WindowSupport#duration}. */
  public double duration(int lane, int window) {
    return windowSupport.duration(place(lane, window));
  }

  /** See {@link WindowSupport#filling}. */
  public double filling(int lane, int window) {
    return windowSupport.filling(place(lane, window));
  }

  /** See {@link WindowSupport#depletedPairs}. */
  public double depletedPairs(int lane, int window) {
    return windowSupport.depletedPairs(place(lane, window));
  }
}
