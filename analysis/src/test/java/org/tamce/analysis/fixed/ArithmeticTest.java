package org.tamce.analysis.fixed;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ArithmeticTest {
  private final Random random = new Random(1);

  private long number(int bits) {
    return random.nextLong() >> (Long.SIZE - 1 - random.nextInt(bits));
  }

  private static long nearestWithTiesUpward(BigInteger numerator, BigInteger denominator) {
    return new BigDecimal(numerator.shiftLeft(1).add(denominator))
        .divide(new BigDecimal(denominator.shiftLeft(1)), 0, RoundingMode.FLOOR)
        .longValueExact();
  }

  @Test
  void productsAndQuotientsAreExactUntilTheirOneRounding() {
    for (int trial = 0; trial < 20_000; trial++) {
      int shift = 1 + random.nextInt(24);
      long a = number(30);
      long b = number(31 + shift);
      long divisor = Math.abs(number(61)) + 1;
      long dividend = number(Math.min(62, 120 - shift - Long.numberOfLeadingZeros(divisor)));

      assertThat(Arithmetic.multiply(a, b, shift))
          .isEqualTo(
              nearestWithTiesUpward(
                  BigInteger.valueOf(a).multiply(BigInteger.valueOf(b)),
                  BigInteger.ONE.shiftLeft(shift)));
      assertThat(Arithmetic.divide(dividend, shift, divisor))
          .isEqualTo(
              nearestWithTiesUpward(
                  BigInteger.valueOf(dividend).shiftLeft(shift), BigInteger.valueOf(divisor)));
    }
  }

  @Test
  void rootsAreRoundedDown() {
    for (int trial = 0; trial < 20_000; trial++) {
      long near = Math.abs(number(31));
      long square =
          trial % 2 == 0 ? Math.abs(number(63)) : Math.max(0, near * near - random.nextInt(2));

      assertThat(Arithmetic.root(square)).isEqualTo(BigInteger.valueOf(square).sqrt().longValue());
    }
  }

  @Test
  void onlyWhatDoesNotFitIsClippedAndCounted() {
    Arithmetic arithmetic = new Arithmetic();

    assertThat(LongStream.of(7, -7, 8, -900).map(value -> arithmetic.clip(value, 3)))
        .containsExactly(7L, -7L, 7L, -7L);
    assertThat(arithmetic.overflows()).isEqualTo(2);
  }
}
