package org.tamce.job.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tamce.analysis.Delays;
import org.tamce.analysis.Event;
import org.tamce.common.DataException;
import org.tamce.common.MismatchException;
import org.tamce.common.Notices;
import org.tamce.histograms.result.ResultMetadata;
import org.tamce.histograms.result.Warnings;
import org.tamce.io.TagUnit;
import org.tamce.io.input.Entry;
import org.tamce.io.input.EntryReader;
import org.tamce.job.JobConfig;
import org.tamce.job.JobOptions;

/**
 * Adds each event's own delays, from {@code --event-delays}, to those of another rule. Only their
 * differences count, so that arrival times can have any origin.
 */
final class OwnDelayRule implements DelayRule {
  private final DelayRule common;
  private final JobConfig config;
  private final Notices notices;

  OwnDelayRule(DelayRule common, JobConfig config, Notices notices) {
    this.common = common;
    this.config = config;
    this.notices = notices;
  }

  @Override
  public Lookup forInput(ResultMetadata.InputIdentity source, EntryReader reader)
      throws DataException {
    TagUnit unit = config.get(JobOptions.EVENT_DELAY_UNIT);
    double period = unit.period(reader.sampleRate().orElse(Double.NaN));
    if (Double.isNaN(period)) {
      throw new MismatchException(
          "--event-delays in "
              + unit
              + " need a sample rate, which it does not state; give"
              + " --sample-rate");
    }
    return new OfInput(
        common.forInput(source, reader),
        source.name(),
        InputCheck.scoredChannels(config, reader.channels()),
        period,
        reader.selection().missingValue());
  }

  private final class OfInput implements Lookup {
    private final Lookup base;
    private final String name;
    private final List<Integer> channels;
    private final double period;
    private final double missing;

    OfInput(Lookup base, String name, List<Integer> channels, double period, double missing) {
      this.base = base;
      this.name = name;
      this.channels = channels;
      this.period = period;
      this.missing = missing;
    }

    @Override
    public @Nullable Delays of(Entry entry) {
      Delays shared = base.of(entry);
      List<Integer> live = liveChannels(entry.waveforms());
      if (shared == null || live.isEmpty()) {
        return shared;
      }
      double origin = stored(entry, live.get(0));
      Map<Integer, Double> delays = new LinkedHashMap<>();
      boolean allEqual = live.size() > 1;
      for (int channel : channels) {
        double own = live.contains(channel) ? (stored(entry, channel) - origin) / period : 0;
        double delay = shared.forChannel(channel) + own;
        if (Double.isNaN(own)) {
          warn(
              entry,
              "lacks a channel's value, or has NaN or the --missing-value, are not scored (status"
                  + " 7)");
          return null;
        }
        if (Math.abs(own) >= entry.waveforms().length() || Math.abs(delay) > Event.MAX_LENGTH) {
          warn(
              entry,
              "has values that differ by more than the record's length are not scored (status 7);"
                  + " check --event-delay-unit");
          return null;
        }
        allEqual &= own == 0;
        delays.put(channel, delay);
      }
      if (allEqual) {
        warn(
            entry,
            "has one value for all channels are scored; if it marks a failed reconstruction, remove"
                + " them with --cut");
      }
      return StoredDelays.asDelays(delays);
    }

    private double stored(Entry entry, int channel) {
      double value = entry.ownDelay(channel);
      // A value such as -999.9 is a different number once it is stored as a float.
      return value == missing || value == (float) missing ? Double.NaN : value;
    }

    /** A channel without samples needs no arrival time. */
    private List<Integer> liveChannels(Event event) {
      return IntStream.range(0, event.channelCount())
          .filter(row -> IntStream.range(0, event.length()).anyMatch(n -> event.isObserved(row, n)))
          .mapToObj(event::channel)
          .filter(channels::contains)
          .toList();
    }

    private void warn(Entry entry, String what) {
      notices.warning(
          Warnings.firstSeenIn(
              name + ", entry " + entry.number(), "events in which --event-delays " + what));
    }
  }
}
