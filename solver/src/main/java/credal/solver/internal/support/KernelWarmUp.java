package credal.solver.internal.support;

/**
 * Sends most of a vector kernel's first calls on long rows to the plain kernel, which must give the
 * same bits. Until the JIT has compiled it, vector code is tens of times slower than a plain loop.
 * The few calls that it keeps are enough to get it compiled.
 */
final class KernelWarmUp {
  /** Short rows never branch off, so that the JIT leaves the plain kernel out of their code. */
  private static final int LONG_ROW = 512;

  private static final long NANOS = 2_000_000_000;
  private static final int CALLS_PER_VECTOR_CALL = 64;

  // Threads may race on these, which only moves a few calls to the other kernel.
  private long start;
  private int calls;
  private boolean over;

  /** Tells whether a call on rows of this length should go to the plain kernel. */
  boolean prefersPlain(int length) {
    return length >= LONG_ROW && !over && isPlainTurn();
  }

  private boolean isPlainTurn() {
    long now = System.nanoTime();
    if (calls++ == 0) {
      start = now;
    }
    over = now - start > NANOS;
    return calls % CALLS_PER_VECTOR_CALL != 0;
  }
}
