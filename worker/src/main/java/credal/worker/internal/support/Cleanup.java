package credal.worker.internal.support;

import java.util.ArrayDeque;
import java.util.Deque;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Closes things in reverse order. One that fails neither skips the rest nor hides an error. */
public final class Cleanup implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Cleanup.class);

  private final Deque<AutoCloseable> steps = new ArrayDeque<>();

  public void add(AutoCloseable step) {
    steps.push(step);
  }

  @Override
  public void close() {
    while (!steps.isEmpty()) {
      try {
        steps.pop().close();
      } catch (Exception e) {
        LOG.debug("Could not close cleanly", e);
      }
    }
  }
}
