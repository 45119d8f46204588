package credal.worker.internal.pool;

import credal.worker.internal.kafka.KafkaFailures;
import credal.worker.internal.monitoring.WorkerMetrics;
import credal.worker.internal.reply.Disposition;
import credal.worker.internal.reply.Disposition.Retry;
import credal.worker.internal.reply.Reply;
import credal.worker.internal.reply.Responder;
import credal.worker.internal.support.Deadline;
import credal.worker.internal.support.FatalException;
import credal.worker.internal.support.Threads;
import io.micrometer.core.instrument.FunctionCounter;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Predicate;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The threads that turn jobs into replies, oldest first. A job that outgrows its small share of the
 * {@link MemoryPlan} steps aside until a large slot is free, and one that needs a service which is
 * out steps aside for a moment, so neither holds a thread idle.
 */
public final class SolverPool implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(SolverPool.class);
  private static final long RECHECK_MILLIS = 10;
  private static final Duration POSTPONEMENT = Duration.ofMillis(500);

  private final Responder responder;
  private final InFlightLoad load;
  private final int threads;
  private final int largeSlots;
  private final Deque<RecordJob> waiting = new ArrayDeque<>();
  private final Deque<RecordJob> waitingForSlot = new ArrayDeque<>();
  private final Deque<RecordJob> postponed = new ArrayDeque<>();
  private final List<CompletableFuture<Void>> ends = new ArrayList<>();
  private Deadline nextResume = Deadline.in(Duration.ZERO);
  private volatile boolean hasQueue;
  private long busyNanos;
  private int busy;
  private int slotsInUse;
  private long lastStart = System.nanoTime();
  private long lastChange = System.nanoTime();
  private boolean closed;

  public SolverPool(Responder responder, InFlightLoad load, int threads, int largeSlots) {
    this.responder = responder;
    this.load = load;
    this.threads = threads;
    this.largeSlots = largeSlots;
  }

  public void bindTo(WorkerMetrics metrics) {
    metrics.gauge("threads", "Solver threads", () -> threads);
    metrics.gauge("threads.busy", "Solver threads at work", this::busy);
    FunctionCounter.builder("credal.busy.seconds", this, SolverPool::busySeconds)
        .description("Time that solver threads have been at work, added up")
        .register(metrics.registry);
  }

  public void start() {
    for (int i = 0; i < threads; i++) {
      ends.add(Threads.start("credal-solver-" + i, this::work));
    }
  }

  /** Throws if a thread has died, since its job would otherwise hold up a partition for ever. */
  public void check() {
    try {
      ends.forEach(Threads::check);
    } catch (CompletionException e) {
      throw new FatalException("A solver thread died: " + KafkaFailures.cause(e), e);
    }
  }

  public synchronized void submit(List<RecordJob> jobs) {
    waiting.addAll(jobs);
    setHasQueue();
    for (int i = Math.min(jobs.size(), threads - busy); i > 0; i--) {
      notify();
    }
  }

  /** Takes back the jobs that match and that no thread is working on. */
  public synchronized List<RecordJob> withdraw(Predicate<RecordJob> unwanted) {
    List<RecordJob> withdrawn = new ArrayList<>();
    for (Collection<RecordJob> queue : List.of(postponed, waitingForSlot, waiting)) {
      queue.removeIf(job -> unwanted.test(job) && withdrawn.add(job));
    }
    setHasQueue();
    return withdrawn;
  }

  public synchronized int busy() {
    return busy;
  }

  public boolean hasQueue() {
    return hasQueue;
  }

  public synchronized boolean hasFreeThread() {
    return busy < threads;
  }

  /** Returns whether every thread has been on the same job for this long. */
  public synchronized boolean isStalled(Duration period) {
    return busy == threads && System.nanoTime() - lastStart > period.toNanos();
  }

  private synchronized double busySeconds() {
    addBusy(0);
    return busyNanos / 1e9;
  }

  /** Starts no more jobs. Those that are running finish, unless they are closed. */
  @Override
  public synchronized void close() {
    closed = true;
    notifyAll();
  }

  private void work() throws InterruptedException {
    Turn turn = next();
    while (turn != null) {
      turn = finishAndTakeNext(turn, run(turn));
    }
  }

  /** Returns when to try the job again, or null if it needs no other try. */
  private @Nullable Retry run(Turn turn) {
    RecordJob job = turn.job;
    ConsumerRecord<byte[], byte[]> record = job.record();
    if (record == null) {
      return null;
    }
    try {
      Disposition disposition = responder.respond(record, turn.large, job::isClosed);
      if (disposition instanceof Retry retry) {
        return retry;
      }
      job.answer((Reply) disposition);
      job.owner.answered(job);
    } catch (CancellationException e) {
      LOG.debug("Gave up {}@{}", job.partition, job.offset);
    }
    return null;
  }

  /** One step, so that a job costs its thread one turn of the lock. */
  private synchronized @Nullable Turn finishAndTakeNext(Turn turn, @Nullable Retry retry)
      throws InterruptedException {
    addBusy(-1);
    slotsInUse -= turn.large ? 1 : 0;
    if (retry == Retry.IN_LARGE_SLOT) {
      waitingForSlot.add(turn.job);
    } else if (retry == Retry.LATER) {
      postponed.add(turn.job);
    }
    if (retry != null || !waitingForSlot.isEmpty()) {
      notifyAll();
    }
    return next();
  }

  private synchronized @Nullable Turn next() throws InterruptedException {
    while (!closed) {
      resumePostponed();
      boolean slotFree = slotsInUse < largeSlots;
      RecordJob outgrown = slotFree ? take(waitingForSlot) : null;
      RecordJob job = outgrown == null ? take(waiting) : outgrown;
      setHasQueue();
      if (job != null) {
        boolean large = outgrown != null || largeSlots == threads;
        slotsInUse += large ? 1 : 0;
        addBusy(1);
        lastStart = lastChange;
        return new Turn(job, large);
      }
      wait(
          waiting.isEmpty() && waitingForSlot.isEmpty() && postponed.isEmpty()
              ? 0
              : RECHECK_MILLIS);
    }
    return null;
  }

  private void resumePostponed() {
    if (!postponed.isEmpty() && nextResume.hasPassed()) {
      waiting.addAll(postponed);
      postponed.clear();
      nextResume = Deadline.in(POSTPONEMENT);
    }
  }

  /** Writes only on a change, so that the readers' cores keep their copy. */
  private void setHasQueue() {
    if (hasQueue == waiting.isEmpty()) {
      hasQueue = !waiting.isEmpty();
    }
  }

  private @Nullable RecordJob take(Deque<RecordJob> queue) {
    if (!load.hasTooManyReplies()) {
      return queue.poll();
    }
    for (Iterator<RecordJob> jobs = queue.iterator(); jobs.hasNext(); ) {
      RecordJob job = jobs.next();
      if (job.owner.isWaitingFor(job)) {
        jobs.remove();
        return job;
      }
    }
    return null;
  }

  private void addBusy(int change) {
    long now = System.nanoTime();
    busyNanos += busy * (now - lastChange);
    lastChange = now;
    busy += change;
  }

  private record Turn(RecordJob job, boolean large) {}
}
