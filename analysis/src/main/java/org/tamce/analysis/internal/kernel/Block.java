package org.tamce.analysis.internal.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tamce.analysis.Precision;

/**
 * Some events with the same channels, one to a lane, and the order of the work on them. That goes a
 * {@link Tile} at a time through all channels, so what it touches stays in the cache however long
 * the record is.
 *
 * <p>Complete events have {@linkplain Tile steady} tiles, whose last bits differ. An event's result
 * is therefore independent of the other lanes only if all are complete or none is. Complete events
 * of different lengths must also have all of their windows end inside the records.
 */
public final class Block {
  private final Kernel kernel;
  private final Parameters parameters;
  private final Precision precision;
  private final boolean ranksWindows;
  private final int lanes;
  private final List<ChannelRow> rows = new ArrayList<>();
  private final IntUnaryOperator placeOfRow = this::place;
  private int used;
  private int channels;
  private int longest;
  private boolean complete;
  private WindowRange range = new WindowRange(0, 0);
  private int origin;

  /** For each lane. A record that is shorter than the longest has as many windows fewer. */
  private final int[] lengths;

  // Made when an event needs it, as the window may be longer than any event.
  private @Nullable Tile tile;

  /** Makes a block for G and Q alone, in double precision. */
  public Block(Kernel kernel, Parameters parameters) {
    this(kernel, parameters, Precision.DOUBLE, false);
  }

  /**
   * Makes a block that grows to fit the events it is given.
   *
   * @param ranksWindows whether {@link #rank} will be called
   */
  public Block(Kernel kernel, Parameters parameters, Precision precision, boolean ranksWindows) {
    this.kernel = kernel;
    this.parameters = parameters;
    this.precision = precision;
    this.ranksWindows = ranksWindows;
    lanes = kernel.lanes(precision);
    lengths = new int[lanes];
  }

  /** Returns the number of events that the block holds. */
  public int lanes() {
    return lanes;
  }

  /** Returns the precision of its arithmetic. */
  public Precision precision() {
    return precision;
  }

  /** Starts on events of at least one window. Channels that are not added count as dead. */
  public void begin(int channels, int length) {
    begin(channels, length, new WindowRange(0, length - parameters.window() + 1));
  }

  /** Does so for any range of windows. A channel has no weight outside its record. */
  public void begin(int channels, int length, WindowRange range) {
    this.channels = channels;
    this.range = range;
    longest = length;
    Arrays.fill(lengths, length);
    // Tiles start at multiples of W, as they do in a stream.
    origin = range.first() - Math.floorMod(range.first(), parameters.window());
    used = 0;
    complete = true;
  }

  /** Gives a lane a shorter record, before its samples are loaded. */
  public void shorten(int lane, int length) {
    lengths[lane] = length;
  }

  /** Adds the next live channel by its place in the events. Every lane must then be loaded. */
  public void addChannel(int place, double delay) {
    if (used == rows.size()) {
      rows.add(new ChannelRow(lanes));
    }
    ChannelRow row = rows.get(used++);
    row.place = place;
    int whole = (int) Math.floor(delay);
    row.whole = origin + whole;
    row.fraction = delay - whole;
  }

  /** Gives a lane its samples of the last channel. They are read when the block is evaluated. */
  public void load(int lane, double[] samples, Level level) {
    ChannelRow row = rows.get(used - 1);
    row.samples[lane] = samples;
    row.pedestals[lane] = level.pedestal();
    row.gains[lane] = level.gain();
    row.dead[lane] = level.observed() == 0;
    complete &= level.observed() == lengths[lane];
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
    tile.begin(rows.subList(0, used), Equations.pairs(channels), windows());
    for (int i = 0; i < used; i++) {
      leadIn(tile, i);
    }
    WindowRange steady = steadyStretches(tile);
    for (int start = -window; start < windows(); start += window) {
      tile.moveTo(start, Math.min(window, windows() - start), steady.contains(start + window));
      evaluateTile(tile, withCoherence);
    }
  }

  private void evaluateTile(Tile tile, boolean withCoherence) {
    boolean centres = tile.start >= 0 && (withCoherence || (ranksWindows && !tile.isSteady()));
    for (int i = 0; i < used; i++) {
      smooth(tile, i, tile.start + parameters.window() + rows.get(i).whole + 1, tile.windows);
      if (centres) {
        tile.centre(i);
      }
    }
    if (tile.start < 0) {
      return;
    }
    tile.findSupport(ranksWindows);
    if (withCoherence) {
      correlate(tile);
    }
    if (ranksWindows) {
      tile.survey(Math.max(0, range.first() - origin - tile.start));
    }
  }

  /** Returns the samples, counted from the origin, at which a steady stretch may start. */
  private WindowRange steadyStretches(Tile tile) {
    if (!complete || used < channels) {
      return new WindowRange(0, 0);
    }
    // From this sample of a complete record on, q is 1 to the last bit.
    double settled = Math.ceil(StrictMath.log(tile.rounding()) / StrictMath.log(parameters.rho()));
    int earliest = Integer.MAX_VALUE;
    int latest = Integer.MIN_VALUE;
    for (int i = 0; i < used; i++) {
      ChannelRow row = rows.get(i);
      earliest = Math.min(earliest, row.whole);
      latest = Math.max(latest, row.whole + (row.fraction > 0 ? 1 : 0));
    }
    int window = parameters.window();
    boolean endsInside = windows() + window - 1 + latest <= longest;
    return new WindowRange(
        (int) Math.min(settled, longest) - earliest,
        endsInside ? Integer.MAX_VALUE : longest - latest - window);
  }

  /** Computes G from states over the {@link #computed} windows, of an event for each lane. */
  public void evaluateStates(List<AlignedStates> states) {
    Tile tile = tile();
    int window = parameters.window();
    for (int start = -window; start < windows(); start += window) {
      tile.moveTo(start, Math.min(window, windows() - start), false);
      int count = Math.min(tile.windows, windows() - 1 - start);
      for (int i = 0; i < used; i++) {
        for (int lane = 0; lane < lanes; lane++) {
          tile.setStates(i, lane, states.get(lane % states.size()), start + window, count);
        }
        if (start >= 0) {
          tile.centre(i);
        }
      }
      if (start >= 0) {
        correlate(tile);
      }
    }
  }

  /** Takes a lane's G of the {@link #computed} windows from elsewhere. */
  public void setCoherence(int lane, double[] g) {
    Tile tile = tile();
    for (int window = 0; window < windows(); window++) {
      tile.setG(lane, window, g[window]);
    }
  }

  private Tile tile() {
    if (tile == null) {
      tile = kernel.newTile(parameters, precision);
    }
    return tile;
  }

  /** Runs the recursion of a late channel over the samples that alignment shifts out. */
  private void leadIn(Tile tile, int row) {
    int end = Math.min(rows.get(row).whole, longest) + 1;
    for (int first = 0; first < end; first += parameters.window()) {
      smooth(tile, row, first, Math.min(parameters.window(), end - first));
    }
  }

  /** Takes a row through some samples, and stops at the end of each lane's record to end it. */
  private void smooth(Tile tile, int row, int first, int count) {
    tile.read(rows.get(row), first, count, lengths);
    if (tile.lateSteady) {
      tile.smooth(row, 0, count);
      return;
    }
    for (int from = 0, to = count; from < count; from = to, to = count) {
      for (int lane = 0; lane < lanes; lane++) {
        int end = lengths[lane] - first;
        if (end <= from) {
          tile.forget(row, lane);
        } else if (end < to) {
          to = end;
        }
      }
      tile.smooth(row, from, to);
    }
  }

  private int place(int row) {
    return rows.get(row).place;
  }

  private void correlate(Tile tile) {
    PairOrder.visit(used, placeOfRow, tile);
    int before = range.first() - origin - tile.start;
    for (int lane = 0; lane < lanes; lane++) {
      int past = Math.max(0, end(lane) - origin - tile.start);
      if (before > 0) {
        tile.clear(lane, 0, before);
      }
      if (past < tile.windows) {
        tile.clear(lane, past, tile.windows);
      }
    }
    tile.findCoherence();
  }

  /**
   * Applies the automatic peak rule to all lanes.
   *
   * @param gate the windows that may be the peak, inside the range
   * @param extendsEdges whether the method repeats the noise at a gap's edges all through it
   */
  public void rank(WindowRange gate, boolean extendsEdges) {
    tile().rank(fromOrigin(range), fromOrigin(gate), extendsEdges);
  }

  private WindowRange fromOrigin(WindowRange windows) {
    int first = Math.min(windows.first(), range.end());
    return new WindowRange(first - origin, windows.end() - origin);
  }

  /** Returns a lane's peak after {@link #rank}, or a window before the range if it has none. */
  public int peak(int lane) {
    return origin + tile().peaks[lane];
  }

  /** Returns a lane's mean G over its well-supported windows, after {@link #rank}. */
  public double meanG(int lane) {
    return tile().sumOfG[lane] / tile().countedInG[lane];
  }

  /** Returns a lane's mean Q, if the block ranks its windows. */
  public double meanQ(int lane) {
    return tile().sumOfQ[lane] / (end(lane) - range.first());
  }

  /** A number for each window of each lane. */
  public interface WindowValue {
    /** Returns it. */
    double of(int lane, int window);
  }

  /** Returns a mean over all of a lane's windows, summed by tiles as the other means are. */
  public double meanOf(int lane, WindowValue value) {
    double sum = 0;
    for (int start = origin; start < end(lane); start += parameters.window()) {
      double ofTile = 0;
      int end = Math.min(end(lane), start + parameters.window());
      for (int window = Math.max(start, range.first()); window < end; window++) {
        ofTile += value.of(lane, window);
      }
      sum += ofTile;
    }
    return sum / range(lane).count();
  }

  /** Returns whether single precision may have got a window of a lane wrong, or its rank. */
  public boolean isDoubtful(int lane) {
    return tile().doubtful[lane];
  }

  /** Returns the windows that were asked for. */
  public WindowRange range() {
    return range;
  }

  /** Returns those of them that a lane's record has. */
  public WindowRange range(int lane) {
    return new WindowRange(range.first(), end(lane));
  }

  private int end(int lane) {
    return range.end() - (longest - lengths[lane]);
  }

  /** Returns the windows that are computed, which start at the beginning of a tile. */
  public WindowRange computed() {
    return new WindowRange(origin, range.end());
  }

  /** Returns their number. */
  public int windows() {
    return range.end() - origin;
  }

  /** Returns G of a window. */
  public double g(int lane, int window) {
    return tile().g(lane, window - origin);
  }

  /** Returns Q of a window. */
  public double q(int lane, int window) {
    return tile().q(lane, window - origin);
  }
}
