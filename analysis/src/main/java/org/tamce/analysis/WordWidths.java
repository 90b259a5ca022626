package org.tamce.analysis;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.tamce.analysis.fixed.FixedPoint;

/**
 * The bits of the model's words.
 *
 * @param input those of the digitiser; a sample less its pedestal has as many, and a sign
 * @param coefficient after the point, of 1 - rho and of a delay's fraction
 * @param state after the point, of the pedestal, b, x, v, the mean and the spread
 * @param support after the point, of eps_x, q and u
 * @param sum before the point, with the sign, of a window sum
 * @param result after the point, of R, G and Q
 */
public record WordWidths(int input, int coefficient, int state, int support, int sum, int result) {
  /** Enough for every recording in the validation. */
  public static final WordWidths USUAL = new WordWidths(12, 14, 12, 20, 32, 14);

  /** A word, with the most bits that 64-bit arithmetic can model. */
  public enum Word {
    INPUT(24),
    COEFFICIENT(24),
    STATE(24),
    SUPPORT(24),
    SUM(63),
    RESULT(24);

    private final int most;

    Word(int most) {
      this.most = most;
    }

    /** Returns the most bits that the word can have. */
    public int mostBits() {
      return most;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Refuses a word with no bits, or too many. */
  public WordWidths {
    int[] bits = {input, coefficient, state, support, sum, result};
    int next = 0;
    for (Word word : Word.values()) {
      if (bits[next] < 1 || bits[next] > word.most) {
        throw new IllegalArgumentException(
            word + " takes 1 to " + word.most + " bits, not " + bits[next]);
      }
      next++;
    }
  }

  /** Returns the usual widths, but for some words. */
  public static WordWidths usualWith(Map<Word, Integer> changed) {
    Map<Word, Integer> given = new EnumMap<>(Word.class);
    given.putAll(changed);
    // A wider input needs wider sums, and leaves the state less room.
    WordWidths widths = USUAL.with(Word.INPUT, given.getOrDefault(Word.INPUT, USUAL.input));
    WordWidths widest = FixedPoint.widest(widths.input, Settings.defaults().window());
    given.putIfAbsent(Word.STATE, Math.min(USUAL.state, widest.state()));
    given.putIfAbsent(Word.SUM, Math.max(USUAL.sum, widest.sum()));
    for (Map.Entry<Word, Integer> word : given.entrySet()) {
      widths = widths.with(word.getKey(), word.getValue());
    }
    return widths;
  }

  /** Returns the bits of a word. */
  public int of(Word word) {
    return switch (word) {
      case INPUT -> input;
      case COEFFICIENT -> coefficient;
      case STATE -> state;
      case SUPPORT -> support;
      case SUM -> sum;
      case RESULT -> result;
    };
  }

  /** Returns the widths with one word changed. */
  public WordWidths with(Word changed, int bits) {
    int[] all =
        Arrays.stream(Word.values()).mapToInt(word -> word == changed ? bits : of(word)).toArray();
    return new WordWidths(all[0], all[1], all[2], all[3], all[4], all[5]);
  }

  @Override
  public String toString() {
    return Arrays.stream(Word.values())
        .map(word -> word + "=" + of(word))
        .collect(Collectors.joining(","));
  }
}
