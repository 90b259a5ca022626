package org.tamce.job.engine;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tamce.analysis.CrossCalibration;
import org.tamce.analysis.CrossCalibrator;
import org.tamce.analysis.Delays;
import org.tamce.common.Notices;
import org.tamce.common.OptionValues;
import org.tamce.common.Text;
import org.tamce.common.UsageException;
import org.tamce.io.InputOptions;
import org.tamce.io.input.Input;
import org.tamce.job.ChannelGroup;
import org.tamce.job.DelaySource;
import org.tamce.job.GroupSource;
import org.tamce.job.JobConfig;
import org.tamce.job.JobListener;
import org.tamce.job.JobOptions;
import org.tamce.job.RunOptions;
import org.tamce.option.OptionSet;

/**
 * Replaces {@code --delays auto} and {@code --group auto} with the delays and groups that a job's
 * first events give. The rest of the job, its provenance and Spark's tasks see only those.
 */
public final class SelfCalibration {
  private static final CalibrationSample.Budget OF_A_JOB =
      new CalibrationSample.Budget(2000, 1 << 22);

  private static final CalibrationSample.Budget OF_A_PREVIEW =
      new CalibrationSample.Budget(256, 1 << 19);

  /** Delays are rounded to this part of a sample, so that shards on any processor agree. */
  private static final double STEPS_IN_A_SAMPLE = 1000;

  /** The estimator's smoothing hides a delay under this many samples. */
  private static final double NOTICEABLE = 1;

  private SelfCalibration() {}

  /**
   * Returns a configuration in which nothing is left to be found. It names what was not trusted.
   */
  public static JobConfig resolve(JobConfig config, List<Input> inputs, int threads, JobLog log)
      throws IOException {
    boolean groups = config.find(JobOptions.GROUP).orElse(null) instanceof GroupSource.AutoGroups;
    boolean delays =
        config.find(JobOptions.DELAYS).map(DelaySource.AutoDelays.class::isInstance).orElse(groups);
    if (!groups && !delays) {
      return config;
    }
    if (config.options().has(InputOptions.EVENT_DELAYS)) {
      throw new UsageException(
          "--event-delays cannot go with --delays auto or --group auto, which take each delay as"
              + " fixed; give the groups, and the cables' delays from a pulser");
    }
    JobConfig resolved = groups ? config.without(JobOptions.GROUP) : config;
    resolved = delays ? resolved.without(JobOptions.DELAYS) : resolved;
    CalibrationSample sample = new CalibrationSample(inputs, resolved, OF_A_JOB, threads, log);
    Optional<CrossCalibrator> calibrator = sample.calibrator();
    String fallback =
        Stream.of(
                delays ? "all delays are 0" : "", groups ? "all channels are scored together" : "")
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(", and "));
    if (calibrator.isEmpty()) {
      log.warning(
          "the job cannot calibrate itself " + whyNoSample(config, sample) + ", so " + fallback);
      return resolved;
    }
    CrossCalibration found = groups ? calibrator.get().groups() : calibrator.get().finish();
    String basis = "in the first " + Text.count(sample.events(), "event");
    if (found.sets().isEmpty()) {
      log.warning("no pair of channels has a clear peak " + basis + ", so " + fallback);
      return resolved;
    }
    if (groups) {
      warnOfUngrouped(found, sample.channels(), basis, log);
      resolved = resolved.withGroups(named(found.sets()));
    } else {
      warnOfUntied(found, config.groups(), sample.channels(), basis, log);
    }
    return delays ? resolved.with(JobOptions.DELAYS, byHalf(found, resolved.groups())) : resolved;
  }

  private static String whyNoSample(JobConfig config, CalibrationSample sample) {
    List<String> cut = config.get(InputOptions.CUT);
    if (cut.isEmpty()) {
      return "without an input that has several events";
    }
    return Text.format(
        "with %s passing --cut '%s'",
        sample.events() == 0 ? "no event" : "only " + Text.count(sample.events(), "event"),
        InputOptions.CUT.type().format(cut));
  }

  /** Returns the options, by name, that a quick look at some inputs finds to be of use. */
  public static Map<String, String> suggestion(JobConfig config, List<Input> inputs)
      throws IOException {
    int threads = OptionSet.EMPTY.get(RunOptions.THREADS);
    CalibrationSample sample =
        new CalibrationSample(
            inputs, config, OF_A_PREVIEW, threads, new JobLog(JobListener.NONE, false));
    Map<String, String> options = new LinkedHashMap<>();
    CrossCalibration found = sample.calibrator().map(CrossCalibrator::groups).orElse(null);
    if (found != null && !found.sets().isEmpty()) {
      Delays delays = found.forFirstHalf();
      boolean split = found.sets().get(0).size() < sample.channels().size();
      if (split
          || sample.channels().stream()
              .anyMatch(c -> Math.abs(delays.forChannel(c)) >= NOTICEABLE)) {
        options.put(JobOptions.DELAYS.name(), DelaySource.auto().toString());
      }
      if (split) {
        options.put(JobOptions.GROUP.name(), GroupSource.auto().toString());
      }
    }
    return options;
  }

  /** The largest group comes first, as it fills the plain columns. */
  private static List<ChannelGroup> named(List<List<Integer>> sets) {
    List<ChannelGroup> groups = new ArrayList<>();
    sets.stream()
        .sorted(Comparator.comparingInt(set -> -set.size()))
        .forEachOrdered(set -> groups.add(new ChannelGroup("group" + (groups.size() + 1), set)));
    return groups;
  }

  private static void warnOfUngrouped(
      CrossCalibration found, List<Integer> channels, String basis, Notices notices) {
    List<Integer> left =
        channels.stream().filter(c -> found.sets().stream().noneMatch(s -> s.contains(c))).toList();
    List<Integer> weak = left.stream().filter(c -> !found.withoutPeak().contains(c)).toList();
    List<String> reasons = new ArrayList<>();
    if (!found.withoutPeak().isEmpty()) {
      reasons.add(OptionValues.channelText(found.withoutPeak()) + " (no clear peak " + basis + ")");
    }
    if (!weak.isEmpty()) {
      reasons.add(OptionValues.channelText(weak) + " (peaks much lower than those within a group)");
    }
    if (!left.isEmpty()) {
      notices.warning(
          "these channels are in no group, and are not scored: " + String.join(" and ", reasons));
    }
  }

  private static void warnOfUntied(
      CrossCalibration found,
      List<ChannelGroup> groups,
      List<Integer> channels,
      String basis,
      Notices notices) {
    if (!found.withoutPeak().isEmpty()) {
      notices.warning(
          "these channels have no clear peak "
              + basis
              + ", so their delay is 0: "
              + OptionValues.channelText(found.withoutPeak()));
    }
    for (List<Integer> together :
        groups.isEmpty()
            ? List.of(channels)
            : groups.stream().map(ChannelGroup::channels).toList()) {
      List<List<Integer>> parts = parts(together, found);
      if (parts.size() > 1) {
        notices.warning(
            "no clear peak ties channels "
                + parts.stream().map(OptionValues::channelText).collect(Collectors.joining(" to "))
                + ", so the delay between these sets is unknown; score them apart with --group");
      }
    }
  }

  /** Divides some channels by the sets that they are in. */
  private static List<List<Integer>> parts(List<Integer> channels, CrossCalibration found) {
    return found.sets().stream()
        .map(set -> channels.stream().filter(set::contains).toList())
        .filter(part -> !part.isEmpty())
        .toList();
  }

  /** Each group gets its own reference, unless a channel is in two. */
  private static DelaySource byHalf(CrossCalibration found, List<ChannelGroup> groups) {
    List<Integer> members = groups.stream().flatMap(group -> group.channels().stream()).toList();
    Map<Integer, Integer> references = new HashMap<>();
    if (Set.copyOf(members).size() == members.size()) {
      for (ChannelGroup group : groups) {
        parts(group.channels(), found)
            .forEach(part -> part.forEach(channel -> references.put(channel, part.get(0))));
      }
    }
    return new DelaySource.ByHalf(
        rounded(found.forFirstHalf(), members, references),
        rounded(found.forSecondHalf(), members, references));
  }

  private static Delays rounded(
      Delays delays, List<Integer> members, Map<Integer, Integer> references) {
    Map<Integer, Double> kept = new LinkedHashMap<>();
    for (int channel : delays.channels()) {
      Integer reference = references.get(channel);
      double delay =
          delays.forChannel(channel) - (reference == null ? 0 : delays.forChannel(reference));
      if (members.isEmpty() || members.contains(channel)) {
        kept.put(channel, (double) Math.round(delay * STEPS_IN_A_SAMPLE) / STEPS_IN_A_SAMPLE);
      }
    }
    return StoredDelays.asDelays(kept);
  }
}
