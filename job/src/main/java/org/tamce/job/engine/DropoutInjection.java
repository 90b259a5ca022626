package org.tamce.job.engine;

import java.util.Optional;
import org.tamce.analysis.Event;
import org.tamce.io.input.Entry;
import org.tamce.job.JobConfig;
import org.tamce.job.JobOptions;
import org.tamce.simulation.generator.DropoutInjector;
import org.tamce.simulation.generator.Seeds;

/** Drops the samples that {@code --inject} asks for. For one thread. */
public final class DropoutInjection {
  private final Optional<DropoutInjector> injector;
  private final long seed;

  /** Makes a job's injection, which may drop nothing. */
  public DropoutInjection(JobConfig config) {
    injector = config.find(JobOptions.INJECT).map(DropoutInjector::new);
    seed = config.get(JobOptions.SEED);
  }

  /** Drops the same samples whenever an event is read. */
  void apply(Entry entry) {
    apply(entry.waveforms(), entry.number());
  }

  /** Does the same to a copy of the waveforms of an entry. */
  public void apply(Event event, long entry) {
    injector.ifPresent(
        dropping -> dropping.apply(event, Seeds.generator(seed, entry, Seeds.signature(event))));
  }
}
