package credal.cli.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;

/**
 * The thread's processor time, which other programs on the machine barely disturb. Where the system
 * counts that only in coarse ticks, this is the wall clock instead.
 */
final class Clock {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
  private static final long COARSEST_TICK = 50_000;
  private static final boolean PROCESSOR_TIME = hasFineTicks();

  private Clock() {}

  static long nanos() {
    return PROCESSOR_TIME ? THREADS.getCurrentThreadCpuTime() : System.nanoTime();
  }

  static String kind() {
    return PROCESSOR_TIME ? "processor time" : "wall-clock time";
  }

  private static boolean hasFineTicks() {
    if (!THREADS.isCurrentThreadCpuTimeSupported() || !THREADS.isThreadCpuTimeEnabled()) {
      return false;
    }
    for (int attempt = 0; attempt < 100; attempt++) {
      long before = THREADS.getCurrentThreadCpuTime();
      long tick = THREADS.getCurrentThreadCpuTime() - before;
      if (tick > 0 && tick < COARSEST_TICK) {
        return true;
      }
    }
    return false;
  }
}
