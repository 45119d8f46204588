package credal.worker.internal.support;

import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import org.slf4j.Logger;

/**
 * Logs a lasting fault twice a minute, however often it is met, and only a few different ones, so
 * that no sender can flood the log. Thread safe.
 */
public final class ThrottledLog {
  private static final Duration QUIET = Duration.ofSeconds(30);
  private static final int MOST_MESSAGES = 10;

  private final Logger log;
  private final Set<String> recent = new HashSet<>();
  private Deadline repeat = Deadline.in(Duration.ZERO);

  public ThrottledLog(Logger log) {
    this.log = log;
  }

  public synchronized void warn(String message) {
    if (repeat.hasPassed()) {
      recent.clear();
      repeat = Deadline.in(QUIET);
    }
    if (recent.size() < MOST_MESSAGES && recent.add(message)) {
      log.warn("{}", message);
    }
  }
}
