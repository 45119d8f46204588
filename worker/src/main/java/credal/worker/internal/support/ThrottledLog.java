package credal.worker.internal.support;

import java.time.Duration;
import org.slf4j.Logger;

/** Logs a lasting fault twice a minute, however often it is met. Thread safe. */
public final class ThrottledLog {
  private static final Duration QUIET = Duration.ofSeconds(30);

  private final Logger log;
  private String last = "";
  private Deadline repeat = Deadline.in(Duration.ZERO);

  public ThrottledLog(Logger log) {
    this.log = log;
  }

  public synchronized void warn(String message) {
    if (!message.equals(last) || repeat.hasPassed()) {
      log.warn("{}", message);
      last = message;
      repeat = Deadline.in(QUIET);
    }
  }
}
