package credal.worker.internal.monitoring;

import credal.worker.internal.support.Deadline;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** What a worker's threads know of its state, for the health routes and for each other. */
public final class WorkerHealth {
  /** Well above the longest that any one call to Kafka may block. */
  private static final Duration LONGEST_TURN = Duration.ofSeconds(90);

  private final CountDownLatch stop = new CountDownLatch(1);
  private volatile Deadline nextTurn = Deadline.in(LONGEST_TURN);
  private volatile boolean brokerAnswers;
  private volatile boolean joined;
  private volatile boolean ended;

  /** Returns the moment by which a loop that has just turned must turn again. */
  public static Deadline nextTurn() {
    return Deadline.in(LONGEST_TURN);
  }

  public void bindTo(WorkerMetrics metrics) {
    metrics.gauge("ready", "1 if ready for problems, or else 0", () -> isReady() ? 1 : 0);
  }

  public void turned() {
    nextTurn = nextTurn();
  }

  public void brokerAnswers(boolean value) {
    brokerAnswers = value;
  }

  public void joined(boolean value) {
    joined = value;
  }

  public void ended() {
    ended = true;
  }

  public void stop() {
    stop.countDown();
  }

  public boolean isStopping() {
    return stop.getCount() == 0;
  }

  /** Waits this long, or less if the worker is told to stop. */
  public void pause(Duration period) throws InterruptedException {
    stop.await(period.toNanos(), TimeUnit.NANOSECONDS);
  }

  boolean isLive() {
    return !ended && !nextTurn.hasPassed();
  }

  public boolean isReady() {
    return brokerAnswers && joined && !isStopping() && isLive();
  }
}
