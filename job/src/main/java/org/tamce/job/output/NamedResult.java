package org.tamce.job.output;

import java.util.List;
import org.tamce.histograms.result.ResultMetadata;
import org.tamce.io.input.UrlStorage;
import org.tamce.job.JobConfig;
import org.tamce.job.engine.DelayRule;

/**
 * A result whose rows have all been seen, ready to be summarised and drawn.
 *
 * @param storage from which its inputs can be read again
 */
public record NamedResult(
    String name, ResultStatistics statistics, ResultMetadata metadata, UrlStorage storage) {
  /** Makes a stored result, whose URLs are the file's word and not the user's. */
  public NamedResult(String name, ResultStatistics statistics, ResultMetadata metadata) {
    this(name, statistics, metadata, new UrlStorage());
  }

  /** Returns a name for a result that has no file of its own. */
  static String nameOf(ResultMetadata metadata) {
    int others = metadata.inputs().size() - 1;
    return others < 0
        ? "no input"
        : metadata.inputs().get(0).name() + (others > 0 ? " and " + others + " more" : "");
  }

  /** Returns the configuration that a result has stored. Release 0.1 kept the delays apart. */
  public static JobConfig configOf(ResultMetadata metadata) {
    return DelayRule.withFixed(JobConfig.fromOptions(metadata.settings()), metadata.delays());
  }

  /** Returns the terms of its job's cut, and then those of any further one. */
  public List<CutStep> cutFlow() {
    return statistics.rowCuts().steps(config());
  }

  /** Returns the configuration of its job. */
  public JobConfig config() {
    return configOf(metadata);
  }
}
