package org.tamce.batch;

/**
 * Adds the Vector API's module to the running JVM, when the launcher asks for it.
 *
 * <p>The usual way, {@code --add-modules}, puts a warning that cannot be turned off into every
 * job's log, and stops a Java runtime that lacks the module from starting at all.
 */
final class VectorModule {
  private VectorModule() {}

  static void loadIfAskedFor() {
    String module = System.getProperty("tamce.vector.module", "");
    if (!module.isEmpty()) {
      try {
        Class.forName("jdk.internal.module.Modules")
            .getMethod("loadModule", String.class)
            .invoke(null, module);
      } catch (ReflectiveOperationException | LinkageError e) {
        // The scalar kernel gives the same results, and each job's summary names its kernel.
        System.clearProperty("tamce.vector.module");
      }
    }
  }
}
