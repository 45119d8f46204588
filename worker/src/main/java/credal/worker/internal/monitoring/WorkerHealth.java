package credal.worker.internal.monitoring;

import credal.worker.internal.support.Deadline;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** What a worker's threads know of its state, for the health routes and for each other. */
public final class WorkerHealth {
  /** Well above the longest that any one call to Kafka may block. */
  private static final Duration LONGEST_TURN = Duration.ofSeconds(90);

  /** Work that waits for the registry is tried far more often than this. */
  private static final Duration REGISTRY_FAULT_LASTS = Duration.ofSeconds(5);

  private final CountDownLatch stop = new CountDownLatch(1);
  private volatile Deadline nextTurn = Deadline.in(LONGEST_TURN);
  private volatile @Nullable String kafkaFault = "It has not reached Kafka yet.";
  private volatile String registryFault = "";
  private volatile Deadline registryFaultEnds = Deadline.in(Duration.ZERO);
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

  /** Says what keeps the worker from using Kafka, or with null that nothing does. */
  public void kafkaFault(@Nullable String cause) {
    kafkaFault = cause;
  }

  public void registryFault(String cause) {
    registryFault = cause;
    registryFaultEnds = Deadline.in(REGISTRY_FAULT_LASTS);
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
    return whyNotReady().isEmpty();
  }

  Optional<String> whyNotReady() {
    if (isStopping() || !isLive()) {
      return Optional.of(isStopping() ? "It is stopping." : "Its poll loop has stopped.");
    }
    return Optional.ofNullable(kafkaFault)
        .or(() -> joined ? Optional.empty() : Optional.of("It is joining its group."))
        .or(() -> registryFaultEnds.hasPassed() ? Optional.empty() : Optional.of(registryFault));
  }
}
