package org.tamce.histograms.result;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tamce.common.DataException;

/** Delays as a provenance and a delay file store them: two lists of the same length. */
public record DelayLists(List<Long> channels, List<Object> delays) {
  static DelayLists of(Map<Integer, Double> byChannel) {
    return new DelayLists(
        byChannel.keySet().stream().map(Long::valueOf).toList(), List.copyOf(byChannel.values()));
  }

  /** Returns the delays by channel, and refuses lists that do not give each channel one number. */
  public Map<Integer, Double> byChannel() throws DataException {
    if (channels.size() != delays.size()) {
      throw new DataException(
          "it has " + delays.size() + " delays for " + channels.size() + " channels");
    }
    Map<Integer, Double> byChannel = new LinkedHashMap<>();
    for (int i = 0; i < channels.size(); i++) {
      long channel = channels.get(i);
      if (!(delays.get(i) instanceof Number delay) || !Double.isFinite(delay.doubleValue())) {
        throw new DataException("the delay of channel " + channel + " is not a number");
      }
      if (channel != (int) channel
          || byChannel.put((int) channel, delay.doubleValue() + 0.0) != null) {
        throw new DataException("channel " + channel + " has two delays, or does not fit 32 bits");
      }
    }
    return byChannel;
  }
}
