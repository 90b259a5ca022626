package org.tamce.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tamce.io.options.Selection;
import org.tamce.option.Range;

class InputOptionsTest {
  /** Stored results hold this text. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "missing-value -999",
        "missing-value -999.9",
        "missing-value 1e30",
        "missing-value nan",
        "saturation 0:4095",
        "saturation :16383",
        "coincidence 50000",
        "sample-rate 3.2GS/s",
        "shape 8x1024",
        "channels 0-3,9",
        "entries 5:",
        "sample-axis first",
        "time-unit ns",
        "sample-type uint16",
        "decimal comma",
        "waveforms m<int,int,int>.adc"
      })
  void keepTheUsualSpelling(String option) {
    assertThat(String.join(" ", Read.selection(option).arguments())).isEqualTo("--" + option);
  }

  @Test
  void storedOptionsAreComparedByValue() {
    assertThat(Selection.comparableValue("samples", ":100"))
        .isEqualTo(Selection.comparableValue("samples", "0:100"))
        .isNotEqualTo(Selection.comparableValue("samples", "1:100"));
    assertThat(Selection.comparableValue("samples", "not given")).isEqualTo("not given");
  }

  @Test
  void checkValuesFromJava() {
    assertThat(Selection.of(InputOptions.CHANNELS, List.of(0, 1, 2)).arguments())
        .containsExactly("--channels", "0-2");
    assertThatThrownBy(() -> Selection.of(InputOptions.ENTRIES, new Range(5, 2)))
        .hasMessage("--entries: the range 5:2 ends before it starts");
  }
}
