package org.tamce.io.internal.table;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tamce.common.table.Column.VARIABLE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tamce.common.Notices;
import org.tamce.common.table.Column;
import org.tamce.common.table.NumberType;
import org.tamce.common.table.Numbers;
import org.tamce.common.table.Table;
import org.tamce.common.table.Values;
import org.tamce.io.internal.event.EventSource;
import org.tamce.io.internal.event.RawEvent;

/** Tables in memory, whose names say nothing of their values or say the opposite. */
class LayoutGuessTest {
  private static final int LENGTH = 100;

  private final Random random = new Random(1);
  private final List<Column> columns = new ArrayList<>();
  private int entries = 20;

  private static Numbers row(int length, IntToDoubleFunction value) {
    ByteBuffer bytes = ByteBuffer.allocate(8 * length);
    IntStream.range(0, length).forEach(n -> bytes.putDouble(value.applyAsDouble(n)));
    return Numbers.of(NumberType.FLOAT64, bytes.flip());
  }

  private static Values rows(int count, IntFunction<Values> row) {
    return new Values.Rows(IntStream.range(0, count).mapToObj(row).toList());
  }

  private double pulse(int n) {
    return random.nextGaussian() + 40 * Math.exp(-Math.pow((n - 40) / 6.0, 2));
  }

  private Numbers pulse() {
    return row(LENGTH, this::pulse);
  }

  private Numbers noise(int length) {
    return row(length, n -> random.nextGaussian());
  }

  private void add(String name, IntFunction<Values> entry, Integer... shape) {
    List<Values> values = IntStream.range(0, entries).mapToObj(entry).toList();
    NumberType type = name.endsWith("_id") ? NumberType.INT32 : NumberType.FLOAT64;
    columns.add(new Column(name, type, List.of(shape), entries, () -> e -> values.get((int) e)));
  }

  private void addScalar(String name, IntToDoubleFunction value) {
    add(name, entry -> Numbers.of(value.applyAsDouble(entry)));
  }

  private Table take(String name) {
    Table table = new Table(name, entries, List.copyOf(columns), List.of());
    columns.clear();
    return table;
  }

  private static List<String> guesses(Table table) throws IOException {
    return new LayoutGuess(table)
        .candidates().stream().map(one -> String.join(" ", one.options().arguments())).toList();
  }

  /** Reads a table with its only guess; each event is its channels' samples. */
  private static List<Map<Integer, double[]>> events(Table table, String guess) throws IOException {
    assertThat(guesses(table)).containsExactly(guess);
    EventSource source =
        TableEvents.open(
            table, new LayoutGuess(table).candidates().get(0).options(), Notices.IGNORED);
    List<Map<Integer, double[]>> events = new ArrayList<>();
    for (RawEvent event = source.next(); event != null; event = source.next()) {
      assertThat(event.damage()).isNull();
      Map<Integer, double[]> samples = new LinkedHashMap<>();
      event.traces().forEach(trace -> samples.put(trace.channel(), values(trace.samples())));
      events.add(samples);
    }
    return events;
  }

  private static double[] values(Values numbers) {
    double[] values = new double[((Numbers) numbers).count()];
    ((Numbers) numbers).copyTo(values);
    return values;
  }

  /** Returns a stored row, given its entry and then its index at each level. */
  private static double[] stored(Table table, int column, int entry, int... path)
      throws IOException {
    Values values = table.columns().get(column).open().read(entry);
    for (int index : path) {
      values = ((Values.Rows) values).items().get(index);
    }
    return values(values);
  }

  @Test
  void rampsConstantsIdsTimesAndFourVectorsAreNoWaveforms() throws IOException {
    add("adc", e -> rows(4, c -> row(LENGTH, n -> 0.1 * n + e)), 4, LENGTH);
    add("wave", e -> row(LENGTH, n -> e), LENGTH);
    add("ch0", e -> row(LENGTH, n -> (37 * n + e) % LENGTH), LENGTH);
    add("ch1", e -> row(LENGTH, n -> n * n + e), LENGTH);
    add("gains", e -> row(LENGTH, n -> Math.sin(n * n)), LENGTH);
    add("fired", e -> row(LENGTH, n -> random.nextInt(2)), LENGTH);
    add("a", e -> noise(60 + 3 * e), VARIABLE);
    add("b", e -> noise(60 + 3 * e), VARIABLE);
    add("p4", e -> rows(LENGTH, k -> fourVector()), LENGTH, 4);
    Table table = take("t");
    assertThat(guesses(table)).isEmpty();
    assertThat(new LayoutGuess(table).passedOver())
        .contains(
            "adc is a ramp, as a time axis is",
            "wave is constant",
            "ch0 is a list of ids",
            "ch1 is sorted",
            "gains is the same in every entry",
            "fired is a list of flags");
  }

  private Numbers fourVector() {
    double[] momentum = values(noise(3));
    double energy = Math.sqrt(Arrays.stream(momentum).map(p -> p * p).sum() + 0.02);
    return row(4, k -> k < 3 ? momentum[k] : energy);
  }

  @Test
  void valuesOutweighNames() throws IOException {
    for (int c = 1; c <= 2; c++) {
      add("t" + c, e -> pulse(), LENGTH);
      add("w" + c, e -> row(LENGTH, n -> n), LENGTH);
    }
    assertThat(guesses(take("t"))).containsExactly("--waveforms t*");
  }

  @Test
  void pureNoiseIsFound() throws IOException {
    add("north", e -> noise(LENGTH), VARIABLE);
    add("south", e -> noise(LENGTH), VARIABLE);
    assertThat(guesses(take("t"))).containsExactly("--waveforms north,south");
    add("data", e -> rows(3, c -> noise(LENGTH)), VARIABLE, VARIABLE);
    assertThat(guesses(take("t"))).containsExactly("--waveforms data");
  }

  @Test
  void markedGapsDoNotHideWaveforms() throws IOException {
    for (double marker : new double[] {-999, 65535, Double.NaN}) {
      add(
          "z",
          e -> rows(3, c -> row(LENGTH, n -> random.nextInt(3) == 0 ? marker : pulse(n))),
          3,
          LENGTH);
      assertThat(guesses(take("t"))).containsExactly("--waveforms z");
    }
  }

  @Test
  void channelIsLeftOutOnlyIfItIsAlwaysEmptyOrARamp() throws IOException {
    entries = 300;
    add("ch0", e -> pulse(), VARIABLE);
    add("ch1", e -> noise(0), VARIABLE);
    add("ch2", e -> noise(e == 251 ? LENGTH : 0), VARIABLE);
    assertThat(guesses(take("t"))).containsExactly("--waveforms ch* --channels 0,2");
    add("data", e -> rows(3, c -> c == 0 ? row(LENGTH, n -> n) : pulse()), 3, LENGTH);
    assertThat(guesses(take("t"))).containsExactly("--waveforms data --channels 1-2");
  }

  @Test
  void pulseShowsTheSampleAxisAndNoiseLeavesBothOpen() throws IOException {
    add("data", e -> rows(LENGTH, n -> row(32, c -> pulse(n))), LENGTH, 32);
    Table table = take("t");
    double[] read = events(table, "--waveforms data --sample-axis first").get(3).get(7);
    assertThat(requireNonNull(read)[50]).isEqualTo(stored(table, 0, 3, 50)[7]);
    add("data", e -> rows(200, c -> pulse()), 200, LENGTH);
    assertThat(guesses(take("t"))).containsExactly("--waveforms data");
    add("data", e -> rows(LENGTH, n -> noise(32)), LENGTH, 32);
    assertThat(guesses(take("t")))
        .containsExactlyInAnyOrder("--waveforms data", "--waveforms data --sample-axis first");
  }

  @Test
  void flatArrayMayBeInterleaved() throws IOException {
    add("data", e -> row(4 * LENGTH, k -> pulse(k / 4) + 30 * (k % 4)), 4 * LENGTH);
    addScalar("nch", e -> 4);
    Table table = take("t");
    double[] read =
        events(table, "--waveforms data --shape 4x100 --sample-axis first").get(0).get(3);
    assertThat(requireNonNull(read)[10]).isEqualTo(stored(table, 0, 0)[43]);
  }

  @Test
  void stationsKeepTheirIdsWhenOthersAreAbsent() throws IOException {
    add("data", e -> rows(2, s -> rows(3, c -> pulse())), VARIABLE, VARIABLE, VARIABLE);
    add("station_id", e -> row(2, s -> s == 0 ? 7 : e % 2), VARIABLE);
    Table table = take("t");
    Map<Integer, double[]> event = events(table, "--waveforms data --channel-id station_id").get(1);
    assertThat(event.keySet()).containsExactly(700, 701, 702, 100, 101, 102);
    assertThat(event.get(102)).isEqualTo(stored(table, 0, 1, 1, 2));
  }

  @Test
  void entriesOfBoardsAreJoined() throws IOException {
    add("adc", e -> rows(2, c -> pulse()), 2, LENGTH);
    addScalar("event", e -> Math.floorDiv(e, 2));
    addScalar("board", e -> e % 2);
    Table table = take("t");
    List<Map<Integer, double[]>> events =
        events(table, "--waveforms adc --event-id event --board-id board");
    assertThat(events).hasSize(10);
    assertThat(events.get(4).keySet()).containsExactly(0, 1, 100, 101);
    assertThat(events.get(4).get(100)).isEqualTo(stored(table, 0, 9, 0));
  }

  @Test
  void samplesAreDividedIntoEventsByNumberOrByTime() throws IOException {
    entries = 3 * LENGTH;
    for (String key : List.of("event-id event", "time t")) {
      addScalar("top", e -> pulse(e % LENGTH));
      addScalar("bottom", e -> pulse(e % LENGTH));
      addScalar("t", e -> 2e-9 * (e % LENGTH));
      if (key.startsWith("event")) {
        addScalar("event", e -> Math.floorDiv(e, LENGTH));
      }
      Table table = take("t");
      List<Map<Integer, double[]>> events =
          events(table, "--waveforms top,bottom --sample-axis entry --" + key);
      assertThat(events).hasSize(3);
      assertThat(events.get(2).get(1)).hasSize(LENGTH).startsWith(stored(table, 1, 2 * LENGTH));
    }
  }

  @Test
  void sampleEntriesMayNameTheirChannel() throws IOException {
    entries = 4 * LENGTH;
    addScalar("adc", e -> pulse(e / 2 % LENGTH));
    addScalar("event", e -> Math.floorDiv(e, 2 * LENGTH));
    addScalar("channel", e -> 5 + e % 2);
    Table table = take("t");
    String guess = "--waveforms adc --sample-axis entry --event-id event --channel-id channel";
    assertThat(events(table, guess).get(1).get(6))
        .hasSize(LENGTH)
        .startsWith(stored(table, 0, 2 * LENGTH + 1));
  }

  @Test
  void ntupleOfChargesHasNoWaveforms() throws IOException {
    entries = 500;
    addScalar("adc0", e -> random.nextGaussian());
    addScalar("adc1", e -> random.nextGaussian());
    addScalar("time", e -> e * e);
    assertThat(guesses(take("t"))).isEmpty();
  }

  @Test
  void treesOfChannelsAreMatchedByEventNumberIfOneHasMissedAnEvent() throws IOException {
    List<Table> trees = new ArrayList<>();
    for (int tree = 0; tree < 3; tree++) {
      int missed = tree == 1 ? 4 : 20;
      entries = tree == 1 ? 19 : 20;
      add("samples", e -> pulse(), LENGTH);
      addScalar("event", e -> e < missed ? e : e + 1);
      trees.add(take("pmt" + (10 + tree)));
    }
    List<Map<Integer, double[]>> events =
        events(ChannelTrees.join("pmt*", trees), "--waveforms samples --event-id event");
    assertThat(events).hasSize(20);
    assertThat(events.get(4).keySet()).containsExactlyInAnyOrder(10, 12);
    assertThat(events.get(19).get(11)).isEqualTo(stored(trees.get(1), 0, 18));
  }
}
