package org.tamce.analysis.internal.kernel;

import org.tamce.analysis.Precision;

/**
 * The inner loops of the estimator, scalar or vector.
 *
 * <p>All kernels do the same operations in the same order, so that a result is the same to the bit
 * on any processor and in any lane.
 */
public abstract class Kernel {
  private final String family;

  /** The family is the first word in the names of the kernel's classes. */
  Kernel(String family) {
    this.family = family;
  }

  /** Returns the number of events in a block in double precision. */
  public abstract int lanes();

  /** Returns that number for either precision. */
  abstract int lanes(Precision precision);

  /** Counts the observed samples, or returns -1 if one lies further from a centre. */
  public abstract int countWithin(double[] samples, int length, double centre, double reach);

  /** Returns the sum of the samples' magnitudes. Its last bits depend on the kernel. */
  public abstract double sumOfMagnitudes(double[] samples, int length);

  /** The classes for single precision are made by the build, so the sources do not name them. */
  final Tile newTile(Parameters parameters, Precision precision) {
    String name = family + (precision == Precision.SINGLE ? "FloatTile" : "DoubleTile");
    try {
      return Class.forName(Kernel.class.getPackageName() + "." + name)
          .asSubclass(Tile.class)
          .getDeclaredConstructor(Parameters.class)
          .newInstance(parameters);
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new LinkageError("this build has no working " + name + "; build it with Maven", e);
    }
  }
}
