package credal.cli;

/**
 * Makes the Vector API available to the solver. The usual way, {@code --add-modules}, has the JVM
 * print a warning that no flag turns off, and fails on a runtime that lacks the module.
 */
final class VectorModule {
  private VectorModule() {}

  /** Returns whether it worked. If not, the solver takes its plain path, to the same answers. */
  static boolean load() {
    try {
      // The JDK loads its own agents' modules so. Our jar's manifest exports the package.
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, "jdk.incubator.vector");
      return true;
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }
}
