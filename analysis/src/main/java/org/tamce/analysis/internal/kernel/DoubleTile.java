package org.tamce.analysis.internal.kernel;

import static org.tamce.analysis.internal.kernel.DoubleNumbers.SINGLE;
import static org.tamce.analysis.internal.kernel.DoubleNumbers.intoLane;
import static org.tamce.analysis.internal.kernel.DoubleNumbers.round;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A tile's arrays, and all of its work but the inner loops, which are scalar or vector. */
abstract class DoubleTile extends Tile {
  final int window;
  final double rho;
  final double intake;
  final double epsX;
  final double epsR;

  /** In a steady tile, C_ij is vv + shift_j (perShift shift_i + pull_i) + shift_i pull_j. */
  final double perShift;

  private double pairs;
  double perPair;

  /** One over the number of terms in Q. */
  double perTerm;

  DoubleRow[] rows = {};
  int used;

  /** The samples that a row is to smooth next. */
  final double[] raw;

  // For each sample, the sum of q_i over the rows so far, and that of q_i q_j.
  final double[] supportSum;
  double[] earlyProducts;
  double[] lateProducts;

  /** Up to four sums from each sample to the anchor. */
  final double[][] suffix;

  /** For each window, the sum of the squared correlations. */
  final double[] squares;

  final DoubleWindows results;
  private @Nullable DirectWindow direct;

  DoubleTile(Parameters parameters, int lanes, DoubleWindows results) {
    super(parameters, lanes);
    this.results = results;
    window = parameters.window();
    rho = round(parameters.rho());
    intake = 1 - rho;
    epsX = round(parameters.epsX());
    epsR = round(parameters.epsR());
    perShift = -(window + 2 * epsR);
    int size = window * lanes;
    raw = new double[size];
    supportSum = new double[size];
    earlyProducts = new double[size];
    lateProducts = new double[size];
    suffix = new double[4][size];
    squares = new double[size];
  }

  /** Also adds the products of the row's support with that of the earlier rows. */
  abstract void smoothWeighted(DoubleRow row, int from, int to);

  abstract void smoothSteady(DoubleRow row, int from, int to);

  abstract void centreWeighted(DoubleRow row);

  abstract void centreSteady(DoubleRow row);

  abstract void correlateWeighted(DoubleRow i, DoubleRow j);

  abstract void correlateSteady(DoubleRow i, DoubleRow j);

  /** Writes Q of the tile's windows to the results. */
  abstract void writeSupport();

  /** Writes their G, and returns whether any is NaN. */
  abstract boolean writeCoherence();

  @Override
  final void begin(List<ChannelRow> channels, double pairs, int allWindows) { // any precision
    super.begin(channels, pairs, allWindows);
    this.pairs = round(pairs);
    perPair = DoubleEquations.perTerm(this.pairs);
    perTerm = DoubleEquations.perTerm(this.pairs * window);
    used = channels.size();
    if (rows.length < used) {
      DoubleRow[] kept = rows;
      rows = new DoubleRow[used];
      Arrays.setAll(rows, i -> i < kept.length ? kept[i] : new DoubleRow(lanes, window));
    }
    for (int i = 0; i < used; i++) {
      rows[i].begin(channels.get(i));
    }
    results.begin(allWindows);
  }

  @Override
  final void moveTo(int start, int windows, boolean steadyAhead) {
    super.moveTo(start, windows, steadyAhead);
    Arrays.fill(squares, 0);
    for (int i = 0; i < used; i++) {
      rows[i].nextTile();
    }
    if (isSteady()) {
      return;
    }
    double[] free = earlyProducts;
    earlyProducts = lateProducts;
    lateProducts = free;
    Arrays.fill(lateProducts, lateSteady ? pairs : 0);
    Arrays.fill(supportSum, 0);
    if (earlySteady || lateSteady) {
      fillSteadyWeights();
    }
  }

  /** A steady stretch has no weights, until it meets one that is not steady. */
  private void fillSteadyWeights() {
    if (earlySteady) {
      Arrays.fill(earlyProducts, pairs);
    }
    for (int i = 0; i < used; i++) {
      Arrays.fill(earlySteady ? rows[i].early.u : rows[i].late.u, 1);
      Arrays.fill(rows[i].q, 1);
      Arrays.fill(rows[i].lastWeight, 1);
    }
  }

  @Override
  final double rounding() { // any precision
    return DoubleNumbers.ROUNDING;
  }

  @Override
  final void read(ChannelRow channel, int first, int count, int[] lengths) {
    int from = Math.max(0, Math.min(count, -first));
    Arrays.fill(raw, 0, from * lanes, Double.NaN);
    int shared = lanes % 4 == 0 ? count : from;
    for (int length : lengths) {
      shared = Math.max(from, Math.min(shared, length - first));
    }
    for (int lane = 0; lane < lanes && from < shared; lane += 4) {
      readFourLanes(channel, lane, first, from, shared);
    }
    for (int lane = 0; lane < lanes && shared < count; lane++) {
      int end = Math.max(shared, Math.min(count, lengths[lane] - first));
      readLane(channel, lane, first, shared, end);
      // A steady stretch expects no NaN, and what it has past a record is in no window.
      var pedestal = channel.pedestals[lane];
      double outside = lateSteady ? intoLane(pedestal, pedestal) : Double.NaN;
      for (int n = end; n < count; n++) {
        raw[n * lanes + lane] = outside;
      }
    }
  }

  private void readLane(ChannelRow channel, int lane, int first, int from, int to) {
    var samples = channel.samples[lane];
    var pedestal = channel.pedestals[lane];
    for (int n = from; n < to; n++) {
      raw[n * lanes + lane] = intoLane(samples[first + n], pedestal);
    }
  }

  /** Does the work of four calls of readLane, where the number of lanes allows it. */
  void readFourLanes(ChannelRow channel, int lane, int first, int from, int to) {
    for (int next = lane; next < lane + 4; next++) {
      readLane(channel, next, first, from, to);
    }
  }

  @Override
  final void smooth(int row, int from, int to) {
    if (lateSteady) {
      smoothSteady(rows[row], from, to);
    } else {
      smoothWeighted(rows[row], from, to);
    }
  }

  @Override
  final void forget(int row, int lane) {
    rows[row].b[lane] = 0;
    rows[row].q[lane] = 0;
  }

  @Override
  final void setStates(int row, int lane, AlignedStates states, int first, int count) {
    var x = states.x[row];
    var u = states.u[row];
    DoubleRow.DoubleStretch late = rows[row].late;
    for (int n = 0; n < count; n++) {
      late.x[n * lanes + lane] = round(x[first + n]);
      late.u[n * lanes + lane] = round(u[first + n]);
    }
  }

  @Override
  final void centre(int row) {
    if (isSteady()) {
      centreSteady(rows[row]);
    } else {
      centreWeighted(rows[row]);
    }
  }

  @Override
  final void findSupport(boolean withSizes) {
    results.full[start / window] = isSteady();
    if (!isSteady()) {
      writeSupport();
      if (withSizes) {
        results.measure(this);
      }
    }
  }

  @Override
  public final void correlate(int i, int j) {
    if (isSteady()) {
      correlateSteady(rows[i], rows[j]);
    } else {
      correlateWeighted(rows[i], rows[j]);
    }
  }

  @Override
  final void clear(int lane, int from, int to) {
    for (int n = from; n < to; n++) {
      squares[n * lanes + lane] = 0;
    }
    results.clear(this, lane, from, to);
  }

  @Override
  final void findCoherence() {
    if (!writeCoherence()) {
      return;
    }
    for (int at = 0; at < windows * lanes; at++) {
      if (Double.isNaN(squares[at])) {
        if (SINGLE) {
          doubtful[at % lanes] = true;
        } else {
          results.coherence[start * lanes + at] =
              DoubleEquations.coherence(squaresInTwoPasses(at), perPair);
        }
      }
    }
  }

  private double squaresInTwoPasses(int at) {
    if (direct == null || direct.x.length < used) {
      direct = new DirectWindow(parameters, used);
    }
    int size = window * lanes;
    for (int i = 0; i < used; i++) {
      for (int n = 0, k = at; k < at + size; n++, k += lanes) {
        DoubleRow.DoubleStretch stretch = k < size ? rows[i].early : rows[i].late;
        direct.x[i][n] = stretch.x[k % size];
        direct.u[i][n] = isSteady() ? 1 : stretch.u[k % size];
      }
    }
    return round(direct.squares(used));
  }

  @Override
  final void survey(int from) {
    results.survey(this, from);
  }

  @Override
  final void rank(WindowRange range, WindowRange gate, boolean extendsEdges) {
    results.rank(this, range, gate, extendsEdges);
  }

  @Override
  final double g(int lane, int at) { // any precision
    return results.coherence[at * lanes + lane];
  }

  @Override
  final void setG(int lane, int at, double g) { // any precision
    results.coherence[at * lanes + lane] = round(g);
  }

  @Override
  final double q(int lane, int at) { // any precision
    return results.full[at / window] ? 1 : results.support[at * lanes + lane];
  }
}
