package org.tamce.io.internal.fadc;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tamce.common.bytes.InputFile;
import org.tamce.io.internal.files.RunFile;

/** The channel in the name of a WaveDump file: wave3, CH3, or TR_0_1 for an x742's trigger. */
public final class ChannelFileName {
  private static final Pattern CHANNEL =
      Pattern.compile("(?i)(?:wave|ch|channel)_?(\\d{1,4})(?!\\d)");
  private static final Pattern TRIGGER = Pattern.compile("(?i)TR_(\\d)_(\\d)");
  private static final Pattern EITHER =
      Pattern.compile(CHANNEL.pattern() + "|" + TRIGGER.pattern());
  private static final int FIRST_TRIGGER_CHANNEL = 100;
  private static final int CHANNELS_PER_GROUP = 8;

  private ChannelFileName() {}

  /** Returns how a file joins the others of its run, if its name has a channel. */
  public static Optional<RunFile> part(InputFile file) {
    return RunFile.fromName(file, EITHER);
  }

  /** Returns the channel in a file's name. */
  static OptionalInt channel(InputFile file) {
    OptionalInt trigger = trigger(file.name());
    return trigger.isPresent() ? trigger : RunFile.numberInName(file, CHANNEL);
  }

  /**
   * Returns the id of a file's only channel. The header is believed before the name, except that an
   * x742's binary headers count within a group, in which the trigger is the ninth channel.
   */
  static int id(InputFile file, int inHeader) {
    int named = channel(file).orElse(inHeader);
    return trigger(file.name()).isPresent() || named % CHANNELS_PER_GROUP == inHeader
        ? named
        : inHeader;
  }

  /** Returns the id of the trigger that some text names. */
  public static OptionalInt trigger(String text) {
    Matcher trigger = TRIGGER.matcher(text);
    return trigger.find()
        ? OptionalInt.of(
            FIRST_TRIGGER_CHANNEL
                + 2 * Integer.parseInt(trigger.group(1))
                + Integer.parseInt(trigger.group(2)))
        : OptionalInt.empty();
  }
}
