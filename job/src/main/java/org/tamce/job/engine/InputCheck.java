package org.tamce.job.engine;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tamce.analysis.Delays;
import org.tamce.common.DataException;
import org.tamce.common.MismatchException;
import org.tamce.common.Notices;
import org.tamce.common.OptionValues;
import org.tamce.common.Text;
import org.tamce.histograms.result.ResultMetadata;
import org.tamce.io.InputOptions;
import org.tamce.io.input.Entry;
import org.tamce.io.input.EntryReader;
import org.tamce.io.input.Field;
import org.tamce.job.ChannelGroup;
import org.tamce.job.JobConfig;
import org.tamce.job.JobOptions;
import org.tamce.job.internal.columns.NtupleLayout;

/** Takes a job's layout from its first input, and holds each later one to it. */
public final class InputCheck implements InputSequence.Check {
  private final JobConfig config;
  private final JobDelays given;
  private final Notices notices;
  private Map<Integer, Double> delays = Map.of();
  private List<Integer> firstChannels = List.of();
  private List<Field> firstScalars = List.of();
  private DelayRule.Lookup lookup = entry -> Delays.none();
  private boolean started;

  /** Starts before the first input. */
  public InputCheck(JobDelays given, JobConfig config, Notices notices) {
    this.config = config;
    this.given = given;
    this.notices = notices;
  }

  @Override
  public void accept(EntryReader reader, ResultMetadata.InputIdentity source) throws DataException {
    List<Integer> channels = reader.channels();
    settle(channels);
    if (!started) {
      firstScalars = reader.fields();
    }
    checkGroups(reader, source);
    List<Integer> scored = scoredChannels(config, channels);
    if (!delays.isEmpty()) {
      requireDelays(scored, List.copyOf(delays.keySet()));
    }
    if (config.get(JobOptions.HEALTH)
        && !channels.isEmpty()
        && !Set.copyOf(channels).equals(Set.copyOf(firstChannels))) {
      throw new MismatchException(
          "--health needs the same channels in every input, and it has "
              + OptionValues.channelText(channels)
              + " where the first has "
              + OptionValues.channelText(firstChannels)
              + "; pick them with --channels");
    }
    if (!layout(reader.fields()).columns().equals(layout().columns())) {
      throw new MismatchException(
          "its kept scalars have other names or types than those of the first input");
    }
    if (channels.size() == 1) {
      notices.warning(
          source.name()
              + ": it has one channel, and coherence needs two; tamce inspect shows how to read"
              + " it");
    }
    lookup = DelayRule.of(alignedConfig(), notices).forInput(source, reader);
    given.warnOfDoubts(scored, notices);
    given.warnOfOverlap(reader, source, notices);
    started = true;
  }

  static void requireDelays(List<Integer> scored, List<Integer> known) throws MismatchException {
    List<Integer> lacking = scored.stream().filter(channel -> !known.contains(channel)).toList();
    if (!lacking.isEmpty()) {
      throw new MismatchException(
          "there is no delay for its channel "
              + OptionValues.channelText(lacking)
              + "; the delays are for "
              + OptionValues.channelText(known)
              + ", so pick those with --channels, or calibrate all");
    }
  }

  private void checkGroups(EntryReader reader, ResultMetadata.InputIdentity source)
      throws MismatchException {
    List<Integer> channels = reader.channels();
    for (ChannelGroup group : config.groups()) {
      List<Integer> absent = group.channels().stream().filter(c -> !channels.contains(c)).toList();
      if (!absent.isEmpty() && !channels.isEmpty()) {
        throw new MismatchException(
            Text.format(
                "the group %s has channel %s, but the channels that are read are %s; change --group"
                    + " or --channels",
                group.name(),
                OptionValues.channelText(absent),
                OptionValues.channelText(channels)));
      }
    }
    if (!config.groups().isEmpty()
        && config.options().has(InputOptions.TRUTH)
        && !reader.hasTruthWaveforms()) {
      notices.warning(
          source.name()
              + ": --truth is one number for each event, which is taken as the true G of the first"
              + " group; give noise-free waveforms for a truth of each group");
    }
  }

  /** Returns those of an input's channels that are scored, and so need a delay. */
  static List<Integer> scoredChannels(JobConfig config, List<Integer> channels) {
    List<ChannelGroup> groups = config.groups();
    return channels.stream()
        .filter(c -> groups.isEmpty() || groups.stream().anyMatch(g -> g.channels().contains(c)))
        .toList();
  }

  /** Returns the delays of an event of the input that was accepted last. */
  @Nullable Delays delaysOf(Entry entry) {
    return lookup.of(entry);
  }

  /** Gives a list of delays, and the columns of health, to the first channels that are met. */
  void settle(List<Integer> channels) throws MismatchException {
    NtupleLayout.checkChannels(config, channels);
    if (delays.isEmpty()) {
      delays = given.resolve(channels);
    }
    if (firstChannels.isEmpty()) {
      firstChannels = channels;
    }
  }

  /** Returns the delays by channel; none if the job has none. */
  public Map<Integer, Double> delays() {
    return delays;
  }

  /** Returns the job's configuration, with its delays by channel. */
  JobConfig alignedConfig() {
    return DelayRule.withFixed(config, delays);
  }

  NtupleLayout layout() {
    return layout(firstScalars);
  }

  private NtupleLayout layout(List<Field> scalars) {
    return new NtupleLayout(alignedConfig(), firstChannels, scalars);
  }
}
