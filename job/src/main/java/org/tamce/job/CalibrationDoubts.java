package org.tamce.job;

import java.util.ArrayList;
import java.util.List;
import org.tamce.analysis.Calibration;
import org.tamce.analysis.ChannelTiming;
import org.tamce.common.OptionValues;

/** The warnings of a calibration: one for each kind of peak that cannot be trusted. */
final class CalibrationDoubts {
  private CalibrationDoubts() {}

  static List<String> of(Calibration calibration) {
    List<String> warnings = new ArrayList<>();
    for (ChannelTiming.Quality quality : ChannelTiming.Quality.values()) {
      List<Integer> channels =
          calibration.channels().stream()
              .filter(timing -> timing.quality() == quality)
              .map(ChannelTiming::channel)
              .toList();
      String cause = cause(quality, calibration);
      if (!channels.isEmpty() && !cause.isEmpty()) {
        warnings.add(
            (channels.size() == 1 ? "channel " : "each of the channels ")
                + OptionValues.channelText(channels)
                + ": "
                + cause);
      }
    }
    return warnings;
  }

  private static String cause(ChannelTiming.Quality quality, Calibration calibration) {
    return switch (quality) {
      case REFERENCE, GOOD -> "";
      case NOISE ->
          "its peak is no better than noise, so its delay means nothing; pool more events that"
              + " share a pulse, raise --max-lag, or pick another --reference";
      case EDGE -> "its peak is at the edge of the lags; raise --max-lag";
      case AMBIGUOUS ->
          "another peak is nearly as high, as for a periodic signal; narrow --max-lag, or give"
              + " --inverted";
      case NO_DATA ->
          "it is flat, or never observed together with channel "
              + calibration.reference()
              + "; its delay is set to 0";
    };
  }
}
