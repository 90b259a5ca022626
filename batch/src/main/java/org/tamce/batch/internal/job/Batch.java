package org.tamce.batch.internal.job;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.tamce.analysis.Analyzer;
import org.tamce.analysis.Event;
import org.tamce.analysis.Method;
import org.tamce.analysis.Result;
import org.tamce.analysis.Series;
import org.tamce.analysis.Settings;
import org.tamce.analysis.Status;
import org.tamce.histograms.model.Row;
import org.tamce.histograms.model.RowSink;
import org.tamce.histograms.model.TupleColumn;
import org.tamce.io.input.Entry;
import org.tamce.io.internal.event.Field;
import org.tamce.io.internal.fadc.Auger;
import org.tamce.io.options.InputOption;
import org.tamce.simulation.Dropout;

/** One thread's events between their reading and their rows, and the memory to score them in. */
final class Batch {
  /** The widest kernel's lanes: a batch that is a multiple of this leaves none of them idle. */
  private static final int LANES = 8;

  private static final int MOST_EVENTS = 64;
  private static final long USUAL_SAMPLES = 1 << 15;
  private static final long MOST_SAMPLES = 1 << 20;

  private final Recipe recipe;
  private final List<Analyzer> analyzers;
  private final Analyzer truthAnalyzer;
  private final Optional<Dropout.Injector> injector;
  private final int signalStart;
  private final int signalStop;
  private final List<Entry> pool = new ArrayList<>();
  private final int[] files = new int[MOST_EVENTS];
  private final double[][] truths;
  private final List<Probe> probes;
  private final Row[][] probed;
  private List<Entry> entries = List.of();
  private List<List<Result>> results = List.of();

  Batch(Recipe recipe, List<Integer> channels, List<Field> fields) {
    this.recipe = recipe;
    probes = recipe.additions().probes(recipe.estimators().each(), channels, recipe.seed());
    probed = new Row[probes.size()][MOST_EVENTS];
    for (int probe = 0; probe < probed.length; probe++) {
      List<TupleColumn> columns = probes.get(probe).columns();
      Arrays.setAll(probed[probe], event -> new Row(columns));
    }
    analyzers = recipe.estimators().each().stream().map(Analyzer::new).toList();
    truths = new double[analyzers.size()][MOST_EVENTS];
    truthAnalyzer = Analyzer.forTruth(recipe.settings());
    injector = recipe.dropout().map(Dropout.Injector::new);
    List<String> names = fields.stream().map(Field::name).toList();
    signalStart = names.indexOf(Auger.SIGNAL_START);
    signalStop = names.indexOf(Auger.SIGNAL_STOP);
  }

  /** Reads the next events, and returns false if there were none. */
  boolean fill(Feed feed) throws IOException {
    int count = 0;
    long samples = 0;
    while (count < MOST_EVENTS && samples < (count % LANES == 0 ? USUAL_SAMPLES : MOST_SAMPLES)) {
      if (count == pool.size()) {
        pool.add(new Entry());
      }
      Entry entry = pool.get(count);
      if (!feed.next(entry)) {
        break;
      }
      samples += (long) entry.waveforms().channelCount() * entry.waveforms().length();
      files[count++] = feed.index();
    }
    entries = pool.subList(0, count);
    feed.showProgress();
    return count > 0;
  }

  void score() {
    if (recipe.selection().has(InputOption.TRUTH)) {
      takeGivenTruth();
    } else if (injector.isPresent()) {
      for (int method = 0; method < truths.length; method++) {
        List<Result> complete = analyze(analyzers.get(method), Entry::waveforms);
        for (int i = 0; i < entries.size(); i++) {
          truths[method][i] = complete.get(i).g();
        }
      }
    }
    injector.ifPresent(
        dropping ->
            entries.forEach(entry -> recipe.inject(dropping, entry.waveforms(), entry.number())));
    results = analyzers.stream().map(analyzer -> analyze(analyzer, Entry::waveforms)).toList();
    for (int probe = 0; probe < probed.length; probe++) {
      for (int i = 0; i < entries.size(); i++) {
        probes
            .get(probe)
            .measure(entries.get(i), results.get(0).get(i), gate(entries.get(i)), probed[probe][i]);
      }
    }
  }

  /** A given truth is a coherence, which a share of channels over a threshold does not estimate. */
  private void takeGivenTruth() {
    List<Result> clean = analyze(truthAnalyzer, Entry::truth);
    for (int method = 0; method < truths.length; method++) {
      boolean comparable = recipe.estimators().each().get(method).method() != Method.COINCIDENCE;
      for (int i = 0; i < entries.size(); i++) {
        double truth =
            entries.get(i).truth().channelCount() > 0 ? clean.get(i).g() : entries.get(i).trueG();
        truths[method][i] = comparable ? truth : Double.NaN;
      }
    }
  }

  private List<Result> analyze(Analyzer by, Function<Entry, Event> part) {
    if (!recipe.signalGate()) {
      return by.analyze(entries.stream().map(part).toList());
    }
    return entries.stream()
        .map(entry -> by.analyze(part.apply(entry), gate(entry).from(), gate(entry).to()))
        .toList();
  }

  /** With a signal gate, any window that touches the signal; any at all if the file gives none. */
  private Probe.Gate gate(Entry entry) {
    Settings settings = recipe.settings();
    long start = recipe.signalGate() ? Math.min(entry.field(signalStart), Event.MAX_LENGTH) : -1;
    long stop = recipe.signalGate() ? Math.min(entry.field(signalStop), Event.MAX_LENGTH) : -1;
    if (start < 0 || stop < start) {
      return new Probe.Gate(settings.gateFrom(), settings.gateTo());
    }
    // The file counts from the start of the record, and the windows from that of --samples.
    long skipped = recipe.selection().samples().from();
    return stop < skipped
        ? new Probe.Gate(Event.MAX_LENGTH, Integer.MAX_VALUE)
        : new Probe.Gate(
            (int) Math.max(0, start - skipped - settings.window() + 1), (int) (stop - skipped) + 1);
  }

  void writeRows(Row row, RowSink sink) throws IOException {
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      Result result =
          entry.damage() == null
              ? results.get(0).get(i)
              : Result.unscored(Status.DAMAGED, Double.NaN, 0);
      int column = identify(row, i);
      row.setBits(column++, result.status().code());
      column = setReport(row, column, result);
      row.setReal(column++, result.meanG());
      row.setReal(column++, result.meanQ());
      row.setReal(column++, result.live());
      row.setBits(column++, result.channels());
      column = setTruth(row, column, 0, i);
      for (int method = 0; method < results.size() && results.size() > 1; method++) {
        column = setTruth(row, setReport(row, column, results.get(method).get(i)), method, i);
      }
      for (Row[] cells : probed) {
        for (int cell = 0; cell < cells[i].columns().size(); cell++) {
          row.setBits(column++, cells[i].bits(cell));
        }
      }
      for (int field = 0; column < row.columns().size(); field++) {
        row.setBits(column++, entry.field(field));
      }
      sink.add(row);
    }
  }

  void writeSeries(Row row, RowSink sink) throws IOException {
    for (int i = 0; i < entries.size(); i++) {
      Series series = analyzers.get(0).series(entries.get(i).waveforms());
      int column = identify(row, i);
      for (int window : series.windows()) {
        row.setBits(column, window);
        row.setReal(column + 1, series.g(window));
        row.setReal(column + 2, series.q(window));
        sink.add(row);
      }
    }
  }

  /** Sets the columns that say which event a row is of, and returns the next. */
  private int identify(Row row, int i) {
    row.setBits(0, files[i]);
    row.setBits(1, entries.get(i).number());
    row.setBits(2, entries.get(i).id());
    return 3;
  }

  private static int setReport(Row row, int column, Result result) {
    row.setReal(column, result.g());
    row.setReal(column + 1, result.q());
    row.setBits(column + 2, result.peak());
    return column + 3;
  }

  private int setTruth(Row row, int column, int method, int i) {
    if (!recipe.hasTruth()) {
      return column;
    }
    row.setReal(column, truths[method][i]);
    row.setReal(column + 1, results.get(method).get(i).g() - truths[method][i]);
    return column + 2;
  }
}
