package org.tamce.job.engine;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tamce.analysis.Delays;
import org.tamce.common.DataException;
import org.tamce.common.Notices;
import org.tamce.histograms.result.ResultMetadata;
import org.tamce.io.InputOptions;
import org.tamce.io.input.Entry;
import org.tamce.io.input.EntryReader;
import org.tamce.job.DelaySource;
import org.tamce.job.JobConfig;
import org.tamce.job.JobOptions;

/**
 * Gives each event its delays. A rule follows from the configuration alone, whose {@link
 * DelaySource} is stored and sent as text. The same rule therefore holds in every shard, in Spark's
 * tasks, and in a report that reads the events again.
 */
public interface DelayRule {
  /**
   * Returns the rule for the events of one input. Inputs are told apart by their fingerprints,
   * because their indices change when results are merged.
   *
   * @throws DataException if the input lacks something that the rule needs
   */
  Lookup forInput(ResultMetadata.InputIdentity source, EntryReader reader) throws DataException;

  /** The delays of one input's events. For one thread. */
  interface Lookup {
    /** Returns an event's delays, or null if it has none and cannot be scored. */
    @Nullable Delays of(Entry entry);
  }

  /** Returns the rule of a configuration whose delays have been read, and given to channels. */
  static DelayRule of(JobConfig config, Notices notices) {
    DelayRule common = common(config, notices);
    return config.options().has(InputOptions.EVENT_DELAYS)
        ? new OwnDelayRule(common, config, notices)
        : common;
  }

  private static DelayRule common(JobConfig config, Notices notices) {
    if (config.find(JobOptions.DELAYS).orElse(null) instanceof DelaySource.ByInterval table) {
      return new IntervalRule(table, config, notices);
    }
    if (config.find(JobOptions.DELAYS).orElse(null) instanceof DelaySource.ByHalf halves) {
      return new HalfRule(halves, config);
    }
    Delays fixed = config.settings().get(0).delays();
    return (source, reader) -> entry -> fixed;
  }

  /**
   * Returns whether {@code --delays} is one number for each channel. Any other source stays in the
   * configuration as it is, and {@link #of} must know it.
   */
  static boolean isFixed(JobConfig config) {
    DelaySource source = config.find(JobOptions.DELAYS).orElse(null);
    return source == null
        || source instanceof DelaySource.FromFile
        || source instanceof DelaySource.InOrder
        || source instanceof DelaySource.ByChannel;
  }

  /** Returns a configuration with its fixed delays by channel; one whose delays vary is kept. */
  static JobConfig withFixed(JobConfig config, Map<Integer, Double> delays) {
    return isFixed(config) ? config.withDelays(StoredDelays.asDelays(delays)) : config;
  }
}
