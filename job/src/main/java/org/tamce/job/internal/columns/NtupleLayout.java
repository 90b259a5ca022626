package org.tamce.job.internal.columns;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.tamce.analysis.fixed.FixedPoint;
import org.tamce.common.MismatchException;
import org.tamce.common.Text;
import org.tamce.histograms.model.TupleColumn;
import org.tamce.histograms.result.Columns;
import org.tamce.histograms.result.HealthColumns;
import org.tamce.io.InputOptions;
import org.tamce.io.input.Field;
import org.tamce.job.JobConfig;
import org.tamce.job.JobOptions;
import org.tamce.job.engine.ImpliedOptions;

/** The columns of a job's ntuple, as groups in their order. */
public final class NtupleLayout {
  private final List<ColumnGroup> groups = new ArrayList<>();
  private final List<TupleColumn> columns;
  private final boolean health;

  /** Lays out the columns for inputs with some channels and kept scalars. */
  public NtupleLayout(JobConfig config, List<Integer> channels, List<Field> scalars) {
    RowLayout layout = new RowLayout();
    health = config.get(JobOptions.HEALTH);
    add(true, () -> new IdentityColumns(layout));
    add(true, () -> new ResultColumns(layout));
    addTruthAndMethods(layout, config);
    add(config.find(JobOptions.SURROGATES).orElse(0) > 0, () -> new PValueColumns(layout, config));
    add(config.options().has(JobOptions.FIXED_POINT), () -> new FixedPointColumns(layout, config));
    List<String> cut = config.get(InputOptions.CUT);
    add(!cut.isEmpty(), () -> new CutColumn(layout, cut.size()));
    add(config.options().has(InputOptions.WEIGHT), () -> new WeightColumn(layout));
    addPeakTimes(layout, config);
    add(health, () -> new ChannelColumns(layout, config, channels));
    add(!scalars.isEmpty(), () -> new KeptColumns(layout, scalars));
    columns = layout.columns();
  }

  /** Returns the layout as far as it is known before any input is open. */
  public static NtupleLayout withoutInput(JobConfig config) {
    return new NtupleLayout(config, List.of(), List.of());
  }

  private void add(boolean wanted, Supplier<ColumnGroup> group) {
    if (wanted) {
      groups.add(group.get());
    }
  }

  private void addTruthAndMethods(RowLayout layout, JobConfig config) {
    boolean truth =
        config.options().has(JobOptions.INJECT) || config.options().has(InputOptions.TRUTH);
    List<ColumnSet> ofGroups = ColumnSet.ofGroups(config);
    for (ColumnSet set : ColumnSet.all(config)) {
      add(ofGroups.contains(set), () -> new GroupStatusColumn(layout, set));
      add(!set.equals(ColumnSet.PLAIN), () -> new MethodColumns(layout, set));
      add(truth, () -> new TruthColumns(layout, set));
    }
  }

  private void addPeakTimes(RowLayout layout, JobConfig config) {
    ImpliedOptions.nanosecondsPerSample(config)
        .ifPresent(
            period -> {
              groups.add(new PeakTimeColumn(layout, ColumnSet.PLAIN, period));
              ColumnSet.ofGroups(config)
                  .forEach(set -> groups.add(new PeakTimeColumn(layout, set, period)));
            });
  }

  /** Refuses groups whose columns would have the names of a method's, or of another group's. */
  public static void checkGroupNames(JobConfig config) {
    Set<String> names = new HashSet<>();
    for (ColumnSet set : ColumnSet.all(config)) {
      if (!names.add(set.suffix())) {
        throw new IllegalArgumentException(
            "--group: the column "
                + set.name(Columns.G)
                + " would stand twice; give the group a name that does not end in a method's");
      }
    }
  }

  /** Refuses more channels than the groups of a job can take. */
  public static void checkChannels(JobConfig config, List<Integer> channels)
      throws MismatchException {
    if (config.get(JobOptions.HEALTH)) {
      requireAtMost(HealthColumns.MOST_CHANNELS, channels, "--health");
    }
    if (config.options().has(JobOptions.FIXED_POINT)) {
      requireAtMost(FixedPoint.MOST_CHANNELS, channels, "the fixed-point model");
    }
  }

  private static void requireAtMost(int most, List<Integer> channels, String what)
      throws MismatchException {
    if (channels.size() > most) {
      throw new MismatchException(
          Text.format(
              "it has %d channels, and %s takes %d; pick some with --channels",
              channels.size(), what, most));
    }
  }

  /** Returns the columns. */
  public List<TupleColumn> columns() {
    return columns;
  }

  /** Returns whether a name is that of one of the job's own columns, for any channels. */
  public boolean couldHave(String name) {
    return Columns.isOwn(name)
        || TupleColumn.indexOf(columns, name) >= 0
        || (health && HealthColumns.isColumnName(name));
  }

  /** Returns the axes that the groups need, by column. */
  public Map<String, String> axes() {
    Map<String, String> axes = new LinkedHashMap<>();
    groups.forEach(group -> axes.putAll(group.axes()));
    return axes;
  }

  /** Returns a writer of whole rows, for one thread. */
  public ColumnGroup.Writer newWriter() {
    List<ColumnGroup.Writer> writers = groups.stream().map(ColumnGroup::newWriter).toList();
    return (event, row) -> {
      for (ColumnGroup.Writer writer : writers) {
        writer.write(event, row);
      }
    };
  }
}
