package org.tamce.job.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.tamce.analysis.Analyzer;
import org.tamce.analysis.Event;
import org.tamce.analysis.Result;
import org.tamce.analysis.Series;
import org.tamce.analysis.Settings;
import org.tamce.analysis.Status;
import org.tamce.io.InputOptions;
import org.tamce.io.input.Entry;
import org.tamce.io.input.Field;
import org.tamce.job.Gate;
import org.tamce.job.JobConfig;
import org.tamce.job.JobOptions;
import org.tamce.job.internal.columns.AnalyzerCache;
import org.tamce.job.internal.columns.ScoredEvent;
import org.tamce.job.internal.columns.ScoredGroup;

/**
 * Scores each group of the events' channels with each of a job's methods, and finds their truths.
 * For one thread.
 */
final class BatchScorer {
  private final List<Settings> methods;
  private final List<AnalyzerCache<Analyzer>> analyzers;
  private final AnalyzerCache<Analyzer> truthAnalyzer;
  private final boolean truthIsGiven;
  private final boolean injects;
  private final DropoutInjection injection;
  private final EventGates gates;

  /** Each gives one group's channels of some events. */
  private final List<UnaryOperator<List<Event>>> groups = new ArrayList<>();

  BatchScorer(JobConfig config, List<Field> fields) {
    methods = config.settings();
    analyzers = methods.stream().map(each -> new AnalyzerCache<>(each, Analyzer::new)).toList();
    truthAnalyzer = new AnalyzerCache<>(methods.get(0), Analyzer::forTruth);
    truthIsGiven = config.options().has(InputOptions.TRUTH);
    injects = config.options().has(JobOptions.INJECT);
    injection = new DropoutInjection(config);
    gates = new EventGates(config, fields);
    config.groups().forEach(group -> groups.add(new GroupCopies(group)::of));
    if (groups.isEmpty()) {
      groups.add(UnaryOperator.identity());
    }
  }

  List<ScoredEvent> score(EventBatch batch) {
    List<Entry> entries = batch.entries();
    List<double[][]> truths = groups.stream().map(group -> truths(batch, group)).toList();
    entries.forEach(injection::apply);
    List<List<ScoredGroup>> scored = new ArrayList<>();
    for (int group = 0; group < groups.size(); group++) {
      scored.add(score(batch, groups.get(group).apply(batch.waveforms()), truths.get(group)));
    }
    List<ScoredEvent> events = new ArrayList<>(entries.size());
    for (int i = 0; i < entries.size(); i++) {
      List<ScoredGroup> ofEvent = new ArrayList<>(groups.size());
      for (List<ScoredGroup> group : scored) {
        ofEvent.add(group.get(i));
      }
      Entry entry = entries.get(i);
      events.add(new ScoredEvent(batch.file(i), entry, gates.of(entry), batch.delays(i), ofEvent));
    }
    return events;
  }

  private List<ScoredGroup> score(EventBatch batch, List<Event> events, double[][] truths) {
    List<Result[]> byMethod = analyzers.stream().map(each -> analyze(each, batch, events)).toList();
    List<ScoredGroup> scored = new ArrayList<>(events.size());
    for (int i = 0; i < events.size(); i++) {
      Result[] results = new Result[methods.size()];
      Status status = batch.status(i);
      for (int method = 0; method < results.length; method++) {
        results[method] =
            status == Status.SCORED
                ? byMethod.get(method)[i]
                : Result.unscored(status, Double.NaN, 0);
      }
      scored.add(new ScoredGroup(events.get(i), results, truths[i]));
    }
    return scored;
  }

  /** Returns G[n] and Q[n] of the first group by the first method. */
  Series series(ScoredEvent event) {
    return analyzers.get(0).get(event.delays()).series(event.first().waveforms());
  }

  /** Returns the true G by event and method. Under injection, it is that of the complete record. */
  private double[][] truths(EventBatch batch, UnaryOperator<List<Event>> group) {
    List<Entry> entries = batch.entries();
    double[][] truths = new double[entries.size()][methods.size()];
    if (truthIsGiven) {
      List<Event> events = group.apply(entries.stream().map(Entry::truth).toList());
      Result[] clean = analyze(truthAnalyzer, batch, events);
      for (int i = 0; i < entries.size(); i++) {
        // One stored number cannot be the truth of several groups, so it goes to the first.
        double stored = group.equals(groups.get(0)) ? entries.get(i).trueG() : Double.NaN;
        double truth = events.get(i).channelCount() > 0 ? clean[i].g() : stored;
        // A given truth is a coherence, which a count of channels over a threshold does not
        // estimate.
        Arrays.setAll(
            truths[i], method -> methods.get(method).method().isCorrelation() ? truth : Double.NaN);
      }
    } else if (injects) {
      List<Event> events = group.apply(batch.waveforms());
      for (int method = 0; method < methods.size(); method++) {
        Result[] complete = analyze(analyzers.get(method), batch, events);
        for (int i = 0; i < entries.size(); i++) {
          truths[i][method] = complete[i].g();
        }
      }
    }
    return truths;
  }

  /** Events with equal delays go to their analyzer together, so that they fill its lanes. */
  private Result[] analyze(AnalyzerCache<Analyzer> cache, EventBatch batch, List<Event> events) {
    Result[] results = new Result[events.size()];
    batch
        .positionsByDelays()
        .forEach(
            (delays, positions) -> {
              Analyzer analyzer = cache.get(delays);
              if (gates.vary()) {
                for (int i : positions) {
                  Gate.Windows gate = gates.of(batch.entries().get(i));
                  results[i] = analyzer.analyze(events.get(i), gate.from(), gate.to());
                }
              } else {
                Iterator<Result> scored =
                    analyzer.analyze(positions.stream().map(events::get).toList()).iterator();
                positions.forEach(i -> results[i] = scored.next());
              }
            });
    return results;
  }
}
