package org.tamce.io.internal.scope;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tamce.common.bytes.InputFile;

/**
 * What the name of an oscilloscope's file of one channel says.
 *
 * @param acquisition the rest of the name, which the files of one trigger share
 * @param counter the scope's own count of its files, where the name is known to hold one
 */
public record ScopeFileName(int channel, String acquisition, OptionalLong counter) {
  /** LeCroy puts nothing between the channel, the user's title and the counter. */
  private static final String AFTER_LECROY_LETTER = "(\\d)(.*(\\d{5})\\.\\w+)(?i:\\.gz)?";

  private static final Pattern LECROY = Pattern.compile("C" + AFTER_LECROY_LETTER);
  private static final Pattern LECROY_DERIVED = Pattern.compile("[FMZ]" + AFTER_LECROY_LETTER);
  private static final Pattern CHANNEL =
      Pattern.compile("(?:(?<![a-z])c|ch|chan|channel)[_ ]?(\\d{1,3})(?!\\d)");
  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

  /** Reads a name, if it holds a channel. */
  public static Optional<ScopeFileName> of(String name) {
    Matcher lecroy = LECROY.matcher(name);
    if (lecroy.matches()) {
      return Optional.of(
          new ScopeFileName(
              Integer.parseInt(lecroy.group(1)),
              "*" + lecroy.group(2).toLowerCase(Locale.ROOT),
              OptionalLong.of(Long.parseLong(lecroy.group(3)))));
    }
    String plain = name.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    return last(CHANNEL, plain)
        .map(
            match ->
                new ScopeFileName(
                    Integer.parseInt(match.group(1)),
                    plain.substring(0, match.start()) + "*" + plain.substring(match.end()),
                    OptionalLong.empty()));
  }

  /** Returns whether a name is LeCroy's for a computed, stored or zoomed trace. */
  public static boolean isDerived(String name) {
    return LECROY_DERIVED.matcher(name).matches();
  }

  /** Returns the number of the event that some files hold, or zero if their names have none. */
  public static long event(List<InputFile> files) {
    return of(files.get(0).name())
        .map(name -> name.counter().orElse(files.size() > 1 ? name.lastNumber() : 0))
        .orElse(0L);
  }

  /** Returns the last number in the name besides the channel, or else zero. */
  private long lastNumber() {
    return last(NUMBER, acquisition).map(match -> Long.parseLong(match.group())).orElse(0L);
  }

  private static Optional<MatchResult> last(Pattern pattern, String text) {
    return pattern.matcher(text).results().reduce((earlier, later) -> later);
  }
}
