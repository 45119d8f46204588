package credal.worker;

import java.time.Duration;
import org.slf4j.Logger;

/** Logs a lasting fault twice a minute, however often it is met. Thread safe. */
final class Complaints {
  private static final Duration QUIET = Duration.ofSeconds(30);

  private final Logger log;
  private String last = "";
  private Deadline repeat = Deadline.in(Duration.ZERO);

  Complaints(Logger log) {
    this.log = log;
  }

  synchronized void warn(String message) {
    if (!message.equals(last) || repeat.hasPassed()) {
      log.warn("{}", message);
      last = message;
      repeat = Deadline.in(QUIET);
    }
  }
}
