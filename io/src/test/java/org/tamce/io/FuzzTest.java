package org.tamce.io;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tamce.io.input.Formats;

/** The quick, seeded form of the fuzzing: nothing but an error that names the file may come out. */
class FuzzTest {
  private static final int[] AWKWARD = {
    0, -1, 1, 255, 1 << 24, 1 << 30, Integer.MAX_VALUE, Integer.MIN_VALUE
  };

  @ParameterizedTest
  @MethodSource("org.tamce.io.input.Formats#names")
  void damagedFilesEndInAnAnswer(String format, @TempDir Path folder) throws IOException {
    SplittableRandom random = new SplittableRandom(Formats.names().indexOf(format));
    List<byte[]> seeds = FuzzSeeds.of(format);
    for (int round = 0; round < 400; round++) {
      Path file =
          Files.write(folder.resolve("file"), mutated(seeds.get(round % seeds.size()), random));
      assertThatCode(() -> ParserFuzzer.read(format, file))
          .as("round %d", round)
          .doesNotThrowAnyException();
    }
  }

  private static byte[] mutated(byte[] seed, SplittableRandom random) {
    byte[] bytes =
        Arrays.copyOf(seed, random.nextInt(5) == 0 ? random.nextInt(8, seed.length) : seed.length);
    for (int changes = random.nextInt(4); changes >= 0; changes--) {
      int at =
          random.nextInt(random.nextBoolean() ? bytes.length - 4 : Math.min(120, bytes.length - 4));
      if (random.nextBoolean()) {
        bytes[at] = (byte) random.nextInt(256);
      } else {
        ByteOrder order = random.nextBoolean() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        ByteBuffer.wrap(bytes).order(order).putInt(at, AWKWARD[random.nextInt(AWKWARD.length)]);
      }
    }
    return bytes;
  }
}
