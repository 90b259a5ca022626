package org.tamce.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A channel's last hit has no later one that would show its time tag to be corrupt. */
class LastTimeTagTest {
  private static final long FAR = 1L << 52;

  @TempDir Path folder;

  private Read read(long lastOfFirst, long lastOfSecond) throws IOException {
    StringBuilder text = new StringBuilder("BOARD;CHANNEL;TIMETAG;ENERGY;FLAGS;SAMPLES\n");
    for (int event = 1; event <= 8; event++) {
      for (int channel = 0; channel < 2; channel++) {
        long tag = event < 8 ? event * 1_000_000L : channel == 0 ? lastOfFirst : lastOfSecond;
        text.append("0;" + channel + ";" + tag + ";100;0x4000;10;11;12;13\n");
      }
    }
    return Read.of("", Files.writeString(folder.resolve("DataR_run.csv"), text));
  }

  @Test
  void farFutureTagIsDamage() throws IOException {
    Read read = read(8_000_000, FAR);
    assertThat(read.entries()).hasSize(8);
    assertThat(read.damage()).singleElement().asString().contains("channel 1", "out of step");
  }

  @Test
  void lateHitIsKeptIfItIsNearOrHasCompany() throws IOException {
    assertThat(read(8_000_000, 200_000_000).damage()).isEmpty();
    assertThat(read(FAR, FAR).damage()).isEmpty();
  }
}
