package org.tamce.io.input;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.tamce.common.DataException;
import org.tamce.common.MismatchException;
import org.tamce.common.OptionValues;
import org.tamce.io.InputOptions;
import org.tamce.io.internal.event.Contents;
import org.tamce.io.internal.event.EventLimits;
import org.tamce.io.internal.text.Lines;
import org.tamce.io.options.Selection;
import org.tamce.option.Option;

/** Checks that the options fit an input. */
final class OptionChecks {
  private static final Set<Option<?>> OF_EVERY_FORMAT =
      Set.of(
          InputOptions.FORMAT,
          InputOptions.SAMPLE_RATE,
          InputOptions.CHANNELS,
          InputOptions.ENTRIES,
          InputOptions.SAMPLES,
          InputOptions.MISSING_VALUE,
          InputOptions.SATURATION,
          InputOptions.DECIMAL,
          InputOptions.FRIEND,
          InputOptions.FRIEND_INDEX,
          InputOptions.CUT,
          InputOptions.WEIGHT,
          InputOptions.KEEP);

  private static final Set<Option<?>> OF_FRIENDS = Set.of(InputOptions.MASK, InputOptions.TRUTH);

  private OptionChecks() {}

  static void refuseForeign(Format format, Selection given) throws MismatchException {
    for (Option<?> option : given.options().given()) {
      boolean ofFriend = given.has(InputOptions.FRIEND) && OF_FRIENDS.contains(option);
      if (!ofFriend && !OF_EVERY_FORMAT.contains(option) && !format.options().contains(option)) {
        throw new MismatchException(
            option + " does not apply to this format (" + format.description() + ")");
      }
    }
  }

  /** A config file may serve inputs of several kinds, so these options are not refused. */
  static void warnOfIdle(OpenInput input, Selection selection) throws IOException {
    if (selection.has(InputOptions.DECIMAL)
        && !(input.format().usesDecimalMark() && Lines.isText(input.first().bytes()))) {
      input.notices().warning("--decimal has no effect, as it is not a text table");
    }
    if (selection.has(InputOptions.TIME_UNIT) && !selection.has(InputOptions.TIME)) {
      input.notices().warning("--time-unit has no effect without --time");
    }
  }

  /** Returns the channels to read, and refuses those that the input lacks. */
  static List<Integer> channels(Contents contents, Selection selection) throws DataException {
    List<Integer> present = contents.channels();
    List<Integer> wanted = selection.channels().orElse(present);
    Set<Integer> known = Set.copyOf(present);
    List<Integer> absent = wanted.stream().filter(channel -> !known.contains(channel)).toList();
    if (!absent.isEmpty() && contents.events() != 0) {
      throw new MismatchException(
          "it has no channel "
              + OptionValues.channelText(absent)
              + (present.isEmpty() ? "" : "; it has " + OptionValues.channelText(present))
              + "; change --channels");
    }
    EventLimits.checkShape(wanted.size(), 0);
    return wanted;
  }
}
