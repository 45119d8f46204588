package credal.solver.internal.support;

import java.util.concurrent.atomic.AtomicInteger;

/** Counts the threads busy in one solver, so that helpers take only cores that would be idle. */
public final class Cores {
  private final int limit;
  private final AtomicInteger busy = new AtomicInteger();

  public Cores(int limit) {
    this.limit = limit;
  }

  public int limit() {
    return limit;
  }

  /** Counts a caller's own thread, which never waits for a core. */
  public void enter() {
    busy.incrementAndGet();
  }

  public void leave() {
    busy.decrementAndGet();
  }

  boolean enterIfIdle() {
    int now = busy.get();
    return now < limit && !Jit.needsCore(now) && busy.compareAndSet(now, now + 1);
  }

  boolean crowded() {
    return busy.get() > limit;
  }

  /** A JVM's first long problem ends sooner if the last core is left to the JIT compiler. */
  static final class Jit {
    private static final int PROCESSORS = Runtime.getRuntime().availableProcessors();

    /** This class is loaded when help is first sought. */
    private static final long BUSY_UNTIL = System.nanoTime() + 700_000_000;

    private Jit() {}

    static boolean needsCore(int busy) {
      return busy + 1 >= PROCESSORS && System.nanoTime() - BUSY_UNTIL < 0;
    }
  }
}
