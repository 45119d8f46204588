package credal.worker;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** What a worker's threads know of its state, for the health routes and for each other. */
final class Health {
  /** Well above the longest that any one call to Kafka may block. */
  private static final Duration LONGEST_TURN = Duration.ofSeconds(90);

  private final CountDownLatch stop = new CountDownLatch(1);
  private volatile Deadline nextTurn = Deadline.in(LONGEST_TURN);
  private volatile boolean brokerAnswers;
  private volatile boolean joined;
  private volatile boolean ended;

  /** Returns the moment by which a loop that has just turned must turn again. */
  static Deadline nextTurn() {
    return Deadline.in(LONGEST_TURN);
  }

  void turned() {
    nextTurn = nextTurn();
  }

  void brokerAnswers(boolean value) {
    brokerAnswers = value;
  }

  void joined(boolean value) {
    joined = value;
  }

  void ended() {
    ended = true;
  }

  void stop() {
    stop.countDown();
  }

  boolean isStopping() {
    return stop.getCount() == 0;
  }

  /** Waits this long, or less if the worker is told to stop. */
  void pause(Duration period) throws InterruptedException {
    stop.await(period.toNanos(), TimeUnit.NANOSECONDS);
  }

  boolean isLive() {
    return !ended && !nextTurn.hasPassed();
  }

  boolean isReady() {
    return brokerAnswers && joined && !isStopping() && isLive();
  }
}
