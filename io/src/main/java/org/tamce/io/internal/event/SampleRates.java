package org.tamce.io.internal.event;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tamce.common.MismatchException;
import org.tamce.common.Notices;
import org.tamce.common.OptionValues;
import org.tamce.io.options.Hertz;

/**
 * What an input says of its channels' sample rates.
 *
 * @param byChannel in Hz, for the channels whose rate is known
 * @param nominal whether they serve only to compare channels, as the usual rate of a board's model,
 *     or a rate from times of unknown unit, does
 */
public record SampleRates(Map<Integer, Double> byChannel, boolean nominal) {
  /** For a format that does not say. */
  public static final SampleRates UNKNOWN = new SampleRates(Map.of(), false);

  /** Measured cell widths and printed times give a rate no better than this. */
  private static final double TOLERANCE = 0.01;

  /** Returns one stated rate for all of some channels. */
  public static SampleRates of(List<Integer> channels, double rate) {
    return new SampleRates(
        channels.stream().collect(Collectors.toMap(Function.identity(), channel -> rate)), false);
  }

  /** Returns whether two rates, or two periods, are the same as far as a file can tell. */
  public static boolean agree(double one, double other) {
    return Math.abs(one - other) <= TOLERANCE * Math.max(one, other);
  }

  /** Refuses channels whose samples cannot be compared one to one. */
  public void requireEqual(List<Integer> channels) throws MismatchException {
    Map<Double, List<Integer>> groups = groups(channels);
    if (groups.size() > 1) {
      throw new MismatchException(
          "its channels have unequal sample rates ("
              + groups.entrySet().stream()
                  .map(
                      group ->
                          Hertz.text(group.getKey())
                              + " for channel "
                              + OptionValues.channelText(group.getValue()))
                  .collect(Collectors.joining("; "))
              + "); pick those of one rate with --channels");
    }
  }

  /** Returns the rate that was given, or else the one that the input states for some channels. */
  public Optional<Double> rate(List<Integer> channels, Optional<Double> given, Notices notices) {
    Map<Double, List<Integer>> groups = groups(channels);
    Optional<Double> stated =
        groups.keySet().stream().findFirst().filter(rate -> groups.size() == 1 && !nominal);
    if (given.isPresent() && stated.isPresent() && !agree(given.get(), stated.get())) {
      notices.warning(
          "its sample rate is "
              + Hertz.text(stated.get())
              + ", but --sample-rate "
              + Hertz.text(given.get())
              + " is used");
    }
    return given.or(() -> stated);
  }

  private Map<Double, List<Integer>> groups(List<Integer> channels) {
    Map<Double, List<Integer>> groups = new LinkedHashMap<>();
    for (int channel : channels) {
      Double rate = byChannel.get(channel);
      if (rate != null) {
        double first =
            groups.keySet().stream().filter(other -> agree(rate, other)).findFirst().orElse(rate);
        groups.computeIfAbsent(first, key -> new ArrayList<>()).add(channel);
      }
    }
    return groups;
  }
}
