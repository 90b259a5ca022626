package org.tamce.common.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The loops for whole runs agree with the conversion of single numbers. */
class NumbersCopyTest {
  @ParameterizedTest
  @EnumSource(NumberType.class)
  void runIsConvertedAsItsNumbersAre(NumberType type) {
    byte[] bytes = new byte[8192];
    new Random(1).nextBytes(bytes);
    Arrays.fill(bytes, 100, 120, (byte) 0);
    for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
      Numbers run = new Numbers(type, ByteBuffer.wrap(bytes).order(order), 3, 1003);
      double[] copy = new double[run.count()];
      run.copyTo(copy);

      assertThat(copy).isEqualTo(IntStream.range(0, run.count()).mapToDouble(run::real).toArray());
    }
  }
}
