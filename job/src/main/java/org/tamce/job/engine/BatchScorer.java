package org.tamce.job.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.tamce.analysis.Analyzer;
import org.tamce.analysis.Event;
import org.tamce.analysis.Result;
import org.tamce.analysis.Series;
import org.tamce.analysis.Settings;
import org.tamce.io.InputOptions;
import org.tamce.io.input.Entry;
import org.tamce.io.input.Field;
import org.tamce.job.Gate;
import org.tamce.job.JobConfig;
import org.tamce.job.JobOptions;
import org.tamce.job.internal.columns.ScoredEvent;

/** Scores events with each of a job's methods, and finds their truths. For one thread. */
final class BatchScorer {
  private final List<Settings> methods;
  private final List<Analyzer> analyzers;
  private final Analyzer truthAnalyzer;
  private final boolean truthIsGiven;
  private final boolean injects;
  private final DropoutInjection injection;
  private final EventGates gates;

  BatchScorer(JobConfig config, List<Field> fields) {
    methods = config.settings();
    analyzers = methods.stream().map(Analyzer::new).toList();
    truthAnalyzer = Analyzer.forTruth(methods.get(0));
    truthIsGiven = config.options().has(InputOptions.TRUTH);
    injects = config.options().has(JobOptions.INJECT);
    injection = new DropoutInjection(config);
    gates = new EventGates(config, fields);
  }

  List<ScoredEvent> score(EventBatch batch) {
    List<Entry> entries = batch.entries();
    double[][] truths = truths(entries);
    entries.forEach(injection::apply);
    Result[][] results = new Result[entries.size()][methods.size()];
    for (int method = 0; method < methods.size(); method++) {
      List<Result> scored = analyze(analyzers.get(method), entries, Entry::waveforms);
      for (int i = 0; i < entries.size(); i++) {
        results[i][method] = scored.get(i);
      }
    }
    List<ScoredEvent> events = new ArrayList<>(entries.size());
    for (int i = 0; i < entries.size(); i++) {
      events.add(
          new ScoredEvent(
              batch.file(i), entries.get(i), gates.of(entries.get(i)), results[i], truths[i]));
    }
    return events;
  }

  /** Returns G[n] and Q[n] by the first method, of an event that has been scored. */
  Series series(Entry entry) {
    return analyzers.get(0).series(entry.waveforms());
  }

  /** Returns the true G by event and method. Under injection, it is that of the complete record. */
  private double[][] truths(List<Entry> entries) {
    double[][] truths = new double[entries.size()][methods.size()];
    if (truthIsGiven) {
      List<Result> clean = analyze(truthAnalyzer, entries, Entry::truth);
      for (int i = 0; i < entries.size(); i++) {
        Entry entry = entries.get(i);
        double truth = entry.truth().channelCount() > 0 ? clean.get(i).g() : entry.trueG();
        // A given truth is a coherence, which a count of channels over a threshold does not
        // estimate.
        Arrays.setAll(
            truths[i], method -> methods.get(method).method().isCorrelation() ? truth : Double.NaN);
      }
    } else if (injects) {
      for (int method = 0; method < methods.size(); method++) {
        List<Result> complete = analyze(analyzers.get(method), entries, Entry::waveforms);
        for (int i = 0; i < entries.size(); i++) {
          truths[i][method] = complete.get(i).g();
        }
      }
    }
    return truths;
  }

  private List<Result> analyze(
      Analyzer analyzer, List<Entry> entries, Function<Entry, Event> part) {
    if (!gates.vary()) {
      return analyzer.analyze(entries.stream().map(part).toList());
    }
    return entries.stream()
        .map(
            entry -> {
              Gate.Windows gate = gates.of(entry);
              return analyzer.analyze(part.apply(entry), gate.from(), gate.to());
            })
        .toList();
  }
}
