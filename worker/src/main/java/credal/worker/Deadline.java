package credal.worker;

import java.time.Duration;

/** A moment on the monotonic clock. */
record Deadline(long nanoTime) {
  static Deadline in(Duration period) {
    return new Deadline(System.nanoTime() + period.toNanos());
  }

  long nanosLeft() {
    return nanoTime - System.nanoTime();
  }

  boolean hasPassed() {
    return nanosLeft() <= 0;
  }
}
