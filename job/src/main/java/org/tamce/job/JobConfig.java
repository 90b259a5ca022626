package org.tamce.job;

import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tamce.analysis.Delays;
import org.tamce.analysis.Precision;
import org.tamce.analysis.Settings;
import org.tamce.common.Problems;
import org.tamce.common.Text;
import org.tamce.job.engine.ConfigFile;
import org.tamce.job.engine.ImpliedOptions;
import org.tamce.job.internal.columns.FixedPointColumns;
import org.tamce.job.internal.columns.NtupleLayout;
import org.tamce.option.Option;
import org.tamce.option.OptionSet;

/**
 * All that decides the rows of a result, apart from its inputs. Immutable and serialisable: start
 * from {@link #defaults} and set the {@link JobOptions} that differ.
 *
 * <p>Each method refuses a wrong value, or options that contradict each other, with an {@link
 * IllegalArgumentException} that names the option.
 */
public final class JobConfig implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  private final transient OptionSet values;
  private final transient List<Settings> settings;

  private JobConfig(OptionSet values) {
    this.values = values;
    settings = get(JobOptions.METHOD).stream().map(commonSettings()::withMethod).toList();
    find(JobOptions.FIXED_POINT)
        .ifPresent(widths -> FixedPointColumns.check(widths, settings.get(0)));
    NtupleLayout.checkGroupNames(this);
    ImpliedOptions.binning(values);
  }

  /** Returns the configuration in which no option is given. */
  public static JobConfig defaults() {
    return new JobConfig(OptionSet.EMPTY);
  }

  /** Returns the configuration that some options give. Those that are not a job's are left out. */
  public static JobConfig of(OptionSet options) {
    return new JobConfig(options.only(JobOptions.ALL));
  }

  /** Reads options by their names without dashes, as {@link #toOptions} gives them. */
  public static JobConfig fromOptions(Map<String, String> options) {
    List<String> known = JobOptions.ALL.stream().map(Option::name).toList();
    Map<String, List<String>> texts = new HashMap<>();
    options.forEach(
        (name, text) -> {
          if (!known.contains(name)) {
            throw new IllegalArgumentException(
                Problems.quote(name)
                    + " is not an option of a job"
                    + Text.suggestion(name, known, ""));
          }
          texts.put(name, List.of(text));
        });
    return new JobConfig(OptionSet.parse(JobOptions.ALL, texts));
  }

  /**
   * Reads a config file. Its options for calibrations and for outputs are passed over.
   *
   * @throws IOException if it cannot be read, or is not JSON
   */
  public static JobConfig read(Path file) throws IOException {
    List<Option<?>> others =
        Stream.concat(Job.OPTIONS.stream(), CalibrationJob.OPTIONS.stream()).toList();
    return new JobConfig(
        OptionSet.parse(JobOptions.ALL, ConfigFile.read(file, JobOptions.ALL, others)));
  }

  private Settings commonSettings() {
    Settings common =
        Settings.defaults()
            .withBaseline(get(JobOptions.BASELINE))
            .withRho(get(JobOptions.RHO))
            .withWindow(get(JobOptions.WINDOW))
            .withEpsX(get(JobOptions.EPS_X))
            .withPrecision(get(JobOptions.PRECISION))
            .withStatistic(get(JobOptions.STATISTIC))
            .withKalman(get(JobOptions.KALMAN))
            .withMultivariateKalman(get(JobOptions.MULTIVARIATE_KALMAN))
            .withCoincidence(get(JobOptions.THRESHOLD), get(JobOptions.THRESHOLD_GATE));
    if (get(JobOptions.GATE) instanceof Gate.Windows gate) {
      common = common.withGate(gate.from(), gate.to());
    }
    if (find(JobOptions.DELAYS).orElse(null) instanceof DelaySource.ByChannel known) {
      common = common.withDelays(known.delays());
    }
    OptionalDouble least = get(JobOptions.MIN_SUPPORT);
    return least.isPresent() ? common.withMinSupport(least.getAsDouble()) : common;
  }

  /** Returns the configuration with an option's value. */
  public <T> JobConfig with(Option<T> option, T value) {
    return new JobConfig(values.with(option.requireIn(JobOptions.ALL), value));
  }

  /** Returns the configuration in which an option is not given. */
  public JobConfig without(Option<?> option) {
    return new JobConfig(values.without(option));
  }

  /** Returns the configuration with delays by channel. */
  public JobConfig withDelays(Delays delays) {
    return delays.equals(Delays.none())
        ? without(JobOptions.DELAYS)
        : with(JobOptions.DELAYS, new DelaySource.ByChannel(delays));
  }

  /** Returns the configuration with some groups of channels; with none, all are scored together. */
  public JobConfig withGroups(List<ChannelGroup> groups) {
    return groups.isEmpty()
        ? without(JobOptions.GROUP)
        : with(JobOptions.GROUP, new GroupSource.Named(groups));
  }

  /** Returns the groups of channels that are known; none if all channels are scored together. */
  public List<ChannelGroup> groups() {
    return find(JobOptions.GROUP).orElse(null) instanceof GroupSource.Named named
        ? named.groups()
        : List.of();
  }

  /** Returns an option's value, or else its default, if it has one. */
  public <T> Optional<T> find(Option<T> option) {
    return values.find(option);
  }

  /**
   * Returns an option's value, or else its default.
   *
   * @throws java.util.NoSuchElementException if it has neither
   */
  public <T> T get(Option<T> option) {
    return values.get(option);
  }

  /** Returns the options that were given. */
  public OptionSet options() {
    return values;
  }

  /** Returns the estimator's settings for each method. They hold delays that are by channel. */
  public List<Settings> settings() {
    return settings;
  }

  /** Returns a warning for each option that was given and can have no effect. */
  public List<String> warnings() {
    return values.warnings(JobOptions.ALL);
  }

  /** Returns the value or the default of every option that applies, by name. */
  public Map<String, String> toOptions() {
    Map<String, String> options =
        values.toText(
            JobOptions.ALL.stream()
                .filter(option -> option.whyNotApplicable(values).isEmpty())
                .toList());
    // These ask for nothing, and results that were made with and without them must merge.
    options.remove(JobOptions.SURROGATES.name(), "0");
    options.remove(JobOptions.PRECISION.name(), Precision.DOUBLE.toString());
    options.remove(JobOptions.SHARD.name(), Shard.WHOLE.toString());
    return options;
  }

  /** Returns the text of a config file that gives this configuration. */
  public String toJson() {
    return ConfigFile.text(toOptions());
  }

  /** Two configurations are equal if they give the same {@link #toOptions}. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JobConfig that && toOptions().equals(that.toOptions());
  }

  @Override
  public int hashCode() {
    return toOptions().hashCode();
  }

  @Override
  public String toString() {
    return toOptions().toString();
  }

  /** The names and texts of options stay valid in later releases, as classes need not. */
  private record SerialForm(Map<String, String> options) implements Serializable {
    @Serial
    private Object readResolve() {
      return fromOptions(options);
    }
  }

  @Serial
  private Object writeReplace() {
    return new SerialForm(values.toText());
  }

  @Serial
  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw new InvalidObjectException("a JobConfig is stored as its options");
  }
}
