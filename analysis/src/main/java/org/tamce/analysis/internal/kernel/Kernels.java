package org.tamce.analysis.internal.kernel;

import java.util.concurrent.atomic.AtomicLong;

/** Chooses the kernel, once, when the first event is scored. */
public final class Kernels {
  private static final Kernel SCALAR = new ScalarKernel();
  private static final ChosenKernel CHOICE = choose();

  /** The work that the scalar kernel does in half of the time that the vector one warms up in. */
  private static final long SMALL_JOB = 200_000_000;

  private static final AtomicLong WORK = new AtomicLong();

  private record ChosenKernel(Kernel kernel, String description) {}

  private Kernels() {}

  /** Returns the kernel that works everywhere. */
  public static Kernel scalar() {
    return SCALAR;
  }

  /** Returns the vector kernel where the JVM allows it, and else the scalar one. */
  public static Kernel best() {
    return CHOICE.kernel();
  }

  /** Returns the work on an event, in samples of pairs. A channel takes as long as four pairs. */
  public static long workOf(int channels, int length) {
    return (channels * (channels - 1L) / 2 + 4L * channels) * length;
  }

  /** Returns whether some work is enough to pay for compiling the vector loops of a precision. */
  public static boolean repaysVectors(double work) {
    return work > SMALL_JOB;
  }

  /** Takes the work that is to come. If that outgrows the scalar kernel, it does so at once. */
  public static void expect(double work) {
    if (repaysVectors(work)) {
      WORK.set(SMALL_JOB + 1);
    }
  }

  /**
   * Counts some work, and returns whether this JVM has now met enough of it for the vector kernel
   * to pay: until that is compiled, it is far slower than the scalar one.
   */
  public static boolean outgrowsScalar(long work) {
    return WORK.get() > SMALL_JOB || WORK.addAndGet(work) > SMALL_JOB;
  }

  /** Returns the name of the best kernel, and for the scalar one why it was chosen. */
  public static String description() {
    return CHOICE.description();
  }

  private static ChosenKernel choose() {
    // Without the optimising compiler the Vector API is far slower than plain loops.
    String mode = System.getProperty("java.vm.info", "");
    if (mode.contains("interpreted mode") || mode.contains("emulated-client")) {
      return scalarBecause("the JVM's optimising compiler is off");
    }
    if (System.getProperty("java.vm.name", "").contains("OpenJ9")) {
      return scalarBecause("this JVM does not compile vectors");
    }
    if (!Fused.IN_HARDWARE) {
      return scalarBecause("the processor has no fused multiply-add");
    }
    try {
      Class.forName("jdk.incubator.vector.DoubleVector");
      Kernel vector =
          Class.forName(Kernels.class.getPackageName() + ".VectorKernel")
              .asSubclass(Kernel.class)
              .getDeclaredConstructor()
              .newInstance();
      return vector.lanes() < 2
          ? scalarBecause("the processor has no vector unit")
          : new ChosenKernel(vector, "vector, " + vector.lanes() + " lanes");
    } catch (ClassNotFoundException e) {
      return scalarBecause("start Java with --add-modules jdk.incubator.vector for the vector one");
    } catch (ReflectiveOperationException | LinkageError e) {
      return scalarBecause("the vector one did not load: " + e);
    }
  }

  private static ChosenKernel scalarBecause(String reason) {
    return new ChosenKernel(SCALAR, "scalar; " + reason);
  }
}
