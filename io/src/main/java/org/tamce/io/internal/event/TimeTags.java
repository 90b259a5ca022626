package org.tamce.io.internal.event;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tamce.common.Notices;
import org.tamce.common.OptionValues;
import org.tamce.io.TagUnit;
import org.tamce.io.options.Hertz;
import org.tamce.io.options.Selection;

/** Places the hits of an event by their time tags, or says once why it cannot. */
public final class TimeTags {
  private static final Pattern UNIT_IN_NAME =
      Pattern.compile("(?:_(?i:(ps|ns|us|ms|s))|(?<=[a-z])(Ps|Ns|Us|Ms))$");

  /** From one sample to the next, in the unit of the tags; NaN if it is unknown. */
  private final double period;

  private final boolean compass;
  private final IntPredicate wanted;
  private final Notices notices;
  private Optional<String> doubt;

  private TimeTags(
      Optional<TagUnit> unit, boolean compass, String hint, Selection selection, Notices notices) {
    this.compass = compass;
    this.notices = notices;
    wanted = selection.wantedChannels();
    period = unit.orElse(TagUnit.PS).period(selection.sampleRate().orElse(Double.NaN));
    if (Double.isNaN(period)) {
      doubt =
          Optional.of(
              "the hits of an event have different time tags, but all are put at sample 0; to"
                  + " place them by their tags, give --sample-rate"
                  + (unit.isEmpty() ? " and --time-unit" : hint));
    } else if (unit.isEmpty()) {
      doubt =
          Optional.of(
              "the hits are placed by their time tags, which are taken to be picoseconds; give"
                  + " their unit with --time-unit");
    } else {
      doubt = Optional.empty();
    }
  }

  /** Makes the placing for CoMPASS, whose boards may have a usual rate to suggest. */
  public static TimeTags ofCompass(Optional<Double> usual, Selection selection, Notices notices) {
    String hint = usual.map(rate -> " (usually " + Hertz.text(rate) + " on this board)").orElse("");
    return new TimeTags(Optional.of(TagUnit.PS), true, hint, selection, notices);
  }

  /** Makes the placing for a tree of hits, given the names of its times and of its samples. */
  public static TimeTags ofTree(String time, String samples, Selection selection, Notices notices) {
    boolean compass = time.equals("Timestamp") && samples.matches("Samples([./].*)?");
    Optional<TagUnit> unit =
        selection.timeUnit().or(() -> compass ? Optional.of(TagUnit.PS) : unitInName(time));
    return new TimeTags(unit, compass, "", selection, notices);
  }

  private static Optional<TagUnit> unitInName(String name) {
    Matcher ending = UNIT_IN_NAME.matcher(name);
    return ending.find()
        ? Optional.of(
            OptionValues.choice(
                ending.group().replace("_", "").toLowerCase(Locale.ROOT), TagUnit.values()))
        : Optional.empty();
  }

  /** Returns how many samples each hit comes after the earliest one that is wanted. */
  double[] offsets(List<Hit> hits) {
    Optional<Hit.Time> earliest =
        hits.stream()
            .filter(hit -> wanted.test(hit.channel()))
            .map(Hit::time)
            .reduce((one, other) -> one.after(other) > 0 ? other : one);
    double[] offsets = new double[hits.size()];
    for (int i = 0; i < hits.size() && earliest.isPresent(); i++) {
      Hit hit = hits.get(i);
      if (wanted.test(hit.channel()) && hit.time().after(earliest.get()) > 0) {
        doubt.ifPresent(notices::warning);
        doubt = Optional.empty();
        if (!Double.isNaN(period)) {
          offsets[i] = offset(hit.time(), earliest.get());
        }
      }
    }
    return offsets;
  }

  /**
   * A CoMPASS tag is a tick of the sample clock plus a fine time, which tells where between two
   * samples the signal crossed the threshold. The record starts on a tick, whatever the fine time.
   */
  private double offset(Hit.Time time, Hit.Time earliest) {
    long tick = Math.round(period);
    if (compass && tick > 1 && Math.abs(period - (double) tick) < 1e-6) {
      return (double) (Math.floorDiv(time.whole(), tick) - Math.floorDiv(earliest.whole(), tick));
    }
    return time.after(earliest) / period;
  }
}
