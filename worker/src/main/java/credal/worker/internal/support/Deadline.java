package credal.worker.internal.support;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** A moment on the monotonic clock. */
public record Deadline(long nanoTime) {
  private static final Duration RECHECK = Duration.ofMillis(10);

  public static Deadline in(Duration period) {
    return new Deadline(System.nanoTime() + period.toNanos());
  }

  public Deadline plus(Duration period) {
    return new Deadline(nanoTime + period.toNanos());
  }

  public long nanosLeft() {
    return nanoTime - System.nanoTime();
  }

  /** Waits for a condition that nothing signals, and returns whether it came true in time. */
  public boolean await(BooleanSupplier condition) {
    while (!condition.getAsBoolean()) {
      if (hasPassed()) {
        return false;
      }
      LockSupport.parkNanos(RECHECK.toNanos());
    }
    return true;
  }

  public boolean hasPassed() {
    return nanosLeft() <= 0;
  }
}
