package org.tamce.analysis.internal;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;

/**
 * Calls a kernel through handles, which the compiler cannot see through. If it merges several
 * vector loops into their caller, it runs out of room and keeps the last one's vectors on the heap.
 * That halves the speed, and on Java 25 it happens in some runs and not in others.
 */
final class CompiledApart implements Kernel {
  private final int lanes;
  private final MethodHandle smooth;
  private final MethodHandle align;
  private final MethodHandle centre;
  private final MethodHandle correlate;
  private final MethodHandle finish;

  CompiledApart(Kernel kernel) throws ReflectiveOperationException {
    lanes = kernel.lanes();
    smooth = handle(kernel, "smooth");
    align = handle(kernel, "align");
    centre = handle(kernel, "centre");
    correlate = handle(kernel, "correlate");
    finish = handle(kernel, "finish");
  }

  private static MethodHandle handle(Kernel kernel, String name)
      throws ReflectiveOperationException {
    for (Method method : kernel.getClass().getMethods()) {
      if (method.getName().equals(name)) {
        return MethodHandles.lookup().unreflect(method).bindTo(kernel);
      }
    }
    throw new NoSuchMethodException(name);
  }

  @Override
  public int lanes() {
    return lanes;
  }

  @Override
  public void smooth(Block block) {
    try {
      smooth.invokeExact(block);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  @Override
  public void align(Block block, int row, int from, int to, int whole, double fraction) {
    try {
      align.invokeExact(block, row, from, to, whole, fraction);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  @Override
  public void centre(Block block, int row, int start, int windows) {
    try {
      centre.invokeExact(block, row, start, windows);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  @Override
  public void correlate(Block block, int i, int j, int start, int windows) {
    try {
      correlate.invokeExact(block, i, j, start, windows);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  @Override
  public void finish(Block block, int start, int windows, double pairs) {
    try {
      finish.invokeExact(block, start, windows, pairs);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  /** A kernel throws no checked exception. */
  private static RuntimeException unchecked(Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
    return (RuntimeException) failure;
  }
}
