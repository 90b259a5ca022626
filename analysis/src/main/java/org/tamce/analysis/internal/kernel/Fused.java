package org.tamce.analysis.internal.kernel;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/**
 * {@link Math#fma}, to the same bits on any processor. Without the instruction, the JDK computes it
 * in decimal, a thousand times slower. Here it is then made of exact sums and products, by Boldo
 * and Melquiond's rounding to odd.
 */
final class Fused {
  static final boolean IN_HARDWARE = isEvidentlyFast() || jvmHasInstruction();

  /** Splits a double into two halves, whose products are exact. */
  private static final double SPLITTER = 0x1p27 + 1;

  /** Between this and its inverse, no part of a product underflows or overflows. */
  private static final double SMALLEST = 0x1p-450;

  private Fused() {}

  /** Returns a b + c, rounded once. */
  static double fma(double a, double b, double c) {
    return IN_HARDWARE ? Math.fma(a, b, c) : inSoftware(a, b, c);
  }

  static float fma(float a, float b, float c) {
    return IN_HARDWARE ? Math.fma(a, b, c) : inSoftware(a, b, c);
  }

  static double inSoftware(double a, double b, double c) {
    double product = a * b;
    if (a == 0 || b == 0) {
      return product + c;
    }
    if (!isModerate(a) || !isModerate(b) || !(Math.abs(c) < Samples.LARGEST)) {
      return Math.fma(a, b, c);
    }
    double highA = highHalf(a);
    double highB = highHalf(b);
    double lowA = a - highA;
    double lowB = b - highB;
    double productError = highA * highB - product + highA * lowB + lowA * highB + lowA * lowB;
    double sum = product + c;
    return sum + sumRoundedToOdd(errorOfSum(product, c, sum), productError);
  }

  static float inSoftware(float a, float b, float c) {
    return (float) sumRoundedToOdd((double) a * b, c);
  }

  private static boolean isModerate(double value) {
    return Math.abs(value) > SMALLEST && Math.abs(value) < 1 / SMALLEST;
  }

  private static double highHalf(double value) {
    double scaled = SPLITTER * value;
    return scaled - (scaled - value);
  }

  private static double errorOfSum(double a, double b, double sum) {
    double partOfB = sum - a;
    return (a - (sum - partOfB)) + (b - partOfB);
  }

  /** An inexact sum gets an odd last bit, so that a later rounding cannot take it for a tie. */
  private static double sumRoundedToOdd(double a, double b) {
    double sum = a + b;
    double error = errorOfSum(a, b, sum);
    if (!(Math.abs(error) > 0) || (Double.doubleToRawLongBits(sum) & 1) == 1) {
      return sum;
    }
    return error > 0 ? Math.nextUp(sum) : Math.nextDown(sum);
  }

  /** Asking the JVM loads many classes. In decimal, this sum has hundreds of digits. */
  private static boolean isEvidentlyFast() {
    for (int attempt = 1; attempt <= 5; attempt++) {
      long start = System.nanoTime();
      double sum = Math.fma(1e-150 * attempt, 1e-150, 1e300);
      if (System.nanoTime() - start < 1000 && sum > 0) {
        return true;
      }
    }
    return false;
  }

  private static boolean jvmHasInstruction() {
    try {
      HotSpotDiagnosticMXBean jvm =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return jvm != null && Boolean.parseBoolean(jvm.getVMOption("UseFMA").getValue());
    } catch (IllegalArgumentException | LinkageError e) {
      return false;
    }
  }
}
