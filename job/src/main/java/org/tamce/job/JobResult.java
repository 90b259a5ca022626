package org.tamce.job;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tamce.analysis.Status;
import org.tamce.common.Text;
import org.tamce.histograms.Histogram;
import org.tamce.histograms.Moments;
import org.tamce.histograms.result.Columns;
import org.tamce.io.input.PassedOver;
import org.tamce.job.engine.JobLog;
import org.tamce.job.output.NamedResult;
import org.tamce.job.output.ResultTotals;
import org.tamce.job.output.SummaryText;

/** What a {@link Job} or a {@link MergeJob} gave. Its rows are in its files, and not here. */
public final class JobResult {
  private final ResultTotals totals;
  private final List<Histogram> histograms;
  private final List<Separation> separations;
  private final Provenance provenance;
  private final List<Path> files;
  private final List<String> warnings;
  private final boolean damaged;
  private final List<List<String>> summary;

  JobResult(NamedResult result, List<PassedOver> passedOver, List<Path> files, JobLog log) {
    totals = result.statistics().totals();
    histograms = result.statistics().histograms();
    separations =
        result.statistics().signal().map(signal -> signal.separations()).orElse(List.of());
    provenance = new Provenance(result.metadata());
    this.files = List.copyOf(files);
    warnings = log.warnings();
    damaged = log.hasDamage();
    summary = SummaryText.of(result, passedOver, files);
  }

  /** Returns the number of events, scored or not. */
  public long events() {
    return totals.rows();
  }

  /** Returns the number of events with a status. */
  public long events(Status status) {
    return totals.count(status.code());
  }

  /** Returns the mean G of the scored events, with any weights; NaN if there is none. */
  public double meanG() {
    return mean(Columns.G);
  }

  /** Returns their mean Q. */
  public double meanQ() {
    return mean(Columns.Q);
  }

  /** Returns their mean bias; NaN without a truth. */
  public double meanBias() {
    return mean(Columns.BIAS);
  }

  private double mean(String column) {
    Moments moments = totals.means().get(column);
    return moments == null || moments.weight() == 0 ? Double.NaN : moments.meanY();
  }

  /** Returns the histograms. */
  public List<Histogram> histograms() {
    return histograms;
  }

  /**
   * Returns how well a cut selects the {@link JobOptions#SIGNAL}: for the plain G first, and then
   * for each method and group. It is empty without that option, or if a class has no events.
   */
  public List<Separation> separations() {
    return separations;
  }

  /** Returns how the result came about. */
  public Provenance provenance() {
    return provenance;
  }

  /** Returns the files that were written. */
  public List<Path> files() {
    return files;
  }

  /** Returns the first 200 warnings. */
  public List<String> warnings() {
    return warnings;
  }

  /** Returns whether damaged input was left out. The warnings name it. */
  public boolean hasDamage() {
    return damaged;
  }

  /** Returns the summary that the command prints: a heading and a text for each line. */
  public List<List<String>> summary() {
    return summary;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JobResult that && values().equals(that.values());
  }

  @Override
  public int hashCode() {
    return values().hashCode();
  }

  private List<Object> values() {
    return List.of(histograms, separations, provenance, files, warnings, damaged, summary);
  }

  /** Returns the summary as lines of text. */
  @Override
  public String toString() {
    return Text.table("", summary);
  }
}
