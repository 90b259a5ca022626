package org.tamce.job.engine;

import java.util.Arrays;
import java.util.List;
import org.tamce.common.MismatchException;
import org.tamce.common.OptionValues;
import org.tamce.histograms.result.ResultMetadata;
import org.tamce.io.input.EntryReader;
import org.tamce.job.DelaySource;
import org.tamce.job.JobConfig;

/** Gives each event the delays of its half. */
record HalfRule(DelaySource.ByHalf delays, JobConfig config) implements DelayRule {
  @Override
  public Lookup forInput(ResultMetadata.InputIdentity source, EntryReader reader)
      throws MismatchException {
    List<Integer> known = Arrays.stream(delays.first().channels()).boxed().toList();
    List<Integer> lacking =
        InputCheck.scoredChannels(config, reader.channels()).stream()
            .filter(channel -> !known.contains(channel))
            .toList();
    if (!lacking.isEmpty()) {
      throw new MismatchException(
          "its channel "
              + OptionValues.channelText(lacking)
              + " was in none of the events that the delays were found from; pick "
              + OptionValues.channelText(known)
              + " with --channels, or score this input by itself");
    }
    return entry -> DelaySource.ByHalf.of(entry.number()) == 0 ? delays.first() : delays.second();
  }
}
