package org.tamce.io.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tamce.common.Notices;
import org.tamce.common.table.Column;
import org.tamce.common.table.NumberType;
import org.tamce.common.table.Numbers;
import org.tamce.common.table.Table;
import org.tamce.io.InputOptions;
import org.tamce.io.SampleAxis;
import org.tamce.io.options.Selection;

/** Four channels with one signal and equal pedestals, which no step between channels betrays. */
class FlatOrderTest {
  private static List<String> warnings(boolean interleaved, double noise, Selection given)
      throws IOException {
    Random random = new Random(1);
    ByteBuffer bytes = ByteBuffer.allocate(8 * 400 * 8);
    for (int k = 0; bytes.hasRemaining(); k++) {
      int sample = interleaved ? k % 400 / 4 : k % 100;
      bytes.putDouble(500 + 40 * Math.sin(sample / 4.0) + noise * random.nextGaussian());
    }
    List<Numbers> entries = Numbers.of(NumberType.FLOAT64, bytes.flip()).rows(8, 400);
    Column flat =
        new Column("adc", NumberType.FLOAT64, List.of(400), 8, () -> e -> entries.get((int) e));
    Selection found =
        Selection.parse(Map.of(InputOptions.WAVEFORMS, "adc", InputOptions.SHAPE, "4x100"));
    List<String> warnings = new ArrayList<>();
    TableOptions.checked(
        new Table("t", 8, List.of(flat), List.of()),
        given,
        given.orElse(found),
        Notices.of(warnings::add, warnings::add));
    return warnings;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1, 3, 10, 100})
  void interleavedChannelsAreNotSplitSilently(double noise) throws IOException {
    assertThat(warnings(true, noise, Selection.NONE))
        .singleElement()
        .asString()
        .contains("--sample-axis first");
    assertThat(warnings(true, noise, Selection.of(InputOptions.SAMPLE_AXIS, SampleAxis.LAST)))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1, 3})
  void smoothChannelsInTurnNeedNoWarning(double noise) throws IOException {
    assertThat(warnings(false, noise, Selection.NONE)).isEmpty();
  }
}
