package org.tamce.io.internal.scope;

import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What stands above one column of an oscilloscope's table, and what that says of the column.
 *
 * @param texts its cells in the last header rows, such as a name and a unit
 */
public record ScopeHeadings(List<String> texts) {
  private static final Pattern AXIS =
      Pattern.compile(
          "(?i)#?\\s*(x|x-axis|t|n|i|nr|no\\.?|#|index|idx|sample|samples"
              + "|sample[ _]?(no|number|index)"
              + "|bin|sequence|point|points|time.*|zeit.*|temps.*|seconds?"
              + "|\\(?[munpµμ]?s\\)?)(\\s*[(\\[].*|_[munp]?s)?");
  private static final Pattern NUMBERED =
      Pattern.compile("(?i)(?:c|ch|chan|channel|ampl|pmt|adc)?[ _]?(\\d{1,6})(?:\\D.*)?");
  private static final Pattern NUMBER_OR_DATE = Pattern.compile(".*\\d[.,]\\d.*|\\d+[-/:]\\w.*");
  private static final Pattern LETTERED = Pattern.compile("(?i)channel ([a-z])\\b.*");
  private static final Pattern DERIVED =
      Pattern.compile(
          "(?i)(math ?\\d*|(ref|reference|func|function|mem|memory|ma) ?\\d+)([ _(\\[].*)?"
              + "|.* peak detect");
  private static final Pattern LOGIC_LINE = Pattern.compile("(?i)(\\w+_)?d\\d+");

  /** Returns the heading that names the column, for messages. */
  String name() {
    return texts.stream()
        .filter(text -> DERIVED.matcher(text).matches() || LOGIC_LINE.matcher(text).matches())
        .findFirst()
        .orElse(channelName());
  }

  /** Returns the channel's number. PicoScope's channels A, B and C are 0, 1 and 2. */
  public OptionalInt number() {
    // A label of the user's may stand above the scope's own name for the channel.
    List<String> names = saysChannel() ? List.of(channelName()) : texts;
    for (String name : names) {
      Matcher numbered = NUMBERED.matcher(name);
      if (numbered.matches() && !NUMBER_OR_DATE.matcher(name).matches()) {
        return OptionalInt.of(Integer.parseInt(numbered.group(1)));
      }
      Matcher lettered = LETTERED.matcher(name);
      if (lettered.matches()) {
        return OptionalInt.of(Character.toLowerCase(lettered.group(1).charAt(0)) - 'a');
      }
    }
    return OptionalInt.empty();
  }

  /** Returns whether a heading starts as CH1 or Channel A do. */
  boolean saysChannel() {
    return !channelName().isEmpty();
  }

  private String channelName() {
    return texts.stream()
        .filter(text -> text.matches("(?i)ch(an|annel)?[ _]?\\d.*|channel [a-z]\\b.*"))
        .reduce("", (earlier, later) -> later);
  }

  /** Returns whether a heading names a time or an index. */
  boolean saysAxis() {
    return texts.stream().anyMatch(AXIS.asMatchPredicate());
  }

  /** Returns whether a heading names a stored reference, a computed trace or an envelope. */
  public boolean saysDerived() {
    return isNamed(DERIVED);
  }

  /** Returns whether a heading is one that a mixed-signal scope gives its digital inputs. */
  boolean saysLogicLine() {
    return isNamed(LOGIC_LINE);
  }

  private boolean isNamed(Pattern name) {
    return (saysChannel() ? List.of(channelName()) : texts)
        .stream().anyMatch(name.asMatchPredicate());
  }

  /** Returns whether this names another view of a channel, as ch1_raw does of ch1. */
  boolean repeats(ScopeHeadings other) {
    return other.saysChannel()
        && number().equals(other.number())
        && channelName().length() > other.channelName().length()
        && channelName().startsWith(other.channelName());
  }
}
