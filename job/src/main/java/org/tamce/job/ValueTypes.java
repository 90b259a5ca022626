package org.tamce.job;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tamce.analysis.KalmanModel;
import org.tamce.analysis.MultivariateModel;
import org.tamce.analysis.Settings;
import org.tamce.analysis.WordWidths;
import org.tamce.common.Json;
import org.tamce.common.OptionValues;
import org.tamce.common.Problems;
import org.tamce.option.OptionType;

/** The text of those values of {@link JobOptions} that do not read and write their own. */
final class ValueTypes {
  static final OptionType<KalmanModel> KALMAN =
      OptionType.of(text -> kalman(numbers(text, 3, text(KalmanModel.PAPER))), ValueTypes::text);

  static final OptionType<MultivariateModel> MULTIVARIATE_KALMAN =
      OptionType.of(
          text -> {
            double[] values = numbers(text, 4, text(MultivariateModel.TUNED));
            return new MultivariateModel(kalman(values), values[3]);
          },
          ValueTypes::text);

  static final OptionType<OptionalDouble> MIN_SUPPORT =
      OptionType.of(
              text ->
                  text.equalsIgnoreCase("auto")
                      ? OptionalDouble.empty()
                      : OptionalDouble.of(OptionValues.number(text)),
              q -> q.isPresent() ? Json.compact(q.getAsDouble()) : "auto")
          .checked(q -> q.ifPresent(Settings.defaults()::withMinSupport));

  static final OptionType<WordWidths> WORD_WIDTHS = OptionType.of(ValueTypes::wordWidths);

  static final OptionType<Double> POSITIVE =
      OptionType.NUMBER.checked(
          number -> {
            if (number <= 0) {
              throw new IllegalArgumentException("it must be a number over 0");
            }
          });

  /** Items parted by commas, or none. */
  static final OptionType<List<String>> ITEMS =
      OptionType.of(
          text -> text.isEmpty() ? List.of() : OptionValues.list(text),
          items -> String.join(",", items));

  private ValueTypes() {}

  /** Reads {@code usual}, or words that differ from it, as in {@code state=10,support=16}. */
  private static WordWidths wordWidths(String text) {
    Map<WordWidths.Word, Integer> given = new EnumMap<>(WordWidths.Word.class);
    for (String item : OptionValues.list(text)) {
      if (!item.equalsIgnoreCase("usual")) {
        List<String> parts =
            OptionValues.ends(item.replace('=', ':'), "'usual', or WORD=BITS as in state=10");
        given.put(
            OptionValues.choice(parts.get(0), WordWidths.Word.values()),
            (int) OptionValues.whole(parts.get(1), 1, Long.SIZE));
      }
    }
    return WordWidths.usualWith(given);
  }

  private static KalmanModel kalman(double[] values) {
    return new KalmanModel(values[0], values[1], values[2]);
  }

  private static double[] numbers(String text, int count, String example) {
    double[] values =
        Arrays.stream(text.split(":", -1)).mapToDouble(OptionValues::number).toArray();
    if (values.length != count) {
      throw new IllegalArgumentException(Problems.quote(text) + " is not like " + example);
    }
    return values;
  }

  private static String text(KalmanModel model) {
    return Stream.of(model.phi(), model.process(), model.measurement())
        .map(Json::compact)
        .collect(Collectors.joining(":"));
  }

  private static String text(MultivariateModel model) {
    return text(model.each()) + ":" + Json.compact(model.common());
  }
}
