package org.tamce.analysis;

import org.tamce.analysis.internal.Kernel;
import org.tamce.analysis.internal.Level;

/** An event with the levels of its channels. */
final class Measured {
  final Event event;
  final Level[] levels;
  final int liveChannels;
  final double live;

  Measured(Event event, LevelMeter meter, Kernel kernel) {
    this.event = event;
    levels = new Level[event.channelCount()];
    int observed = 0;
    int withSamples = 0;
    for (int row = 0; row < levels.length; row++) {
      levels[row] = meter.measure(event.samples(row), event.length(), kernel);
      observed += levels[row].observed();
      withSamples += levels[row].observed() > 0 ? 1 : 0;
    }
    liveChannels = withSamples;
    live = observed == 0 ? 0 : (double) observed / (levels.length * event.length());
  }
}
