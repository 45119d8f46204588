package credal.worker.internal.pool;

import credal.worker.internal.kafka.KafkaFailures;
import credal.worker.internal.monitoring.WorkerMetrics;
import credal.worker.internal.reply.Reply;
import credal.worker.internal.reply.Responder;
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
 * {@link MemoryPlan} steps aside until a large slot is free, so it never holds a thread idle.
 */
public final class SolverPool implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(SolverPool.class);
  private static final long RECHECK_MILLIS = 10;

  private final Responder responder;
  private final InFlightLoad load;
  private final int threads;
  private final int largeSlots;
  private final Deque<RecordJob> waiting = new ArrayDeque<>();
  private final Deque<RecordJob> waitingForSlot = new ArrayDeque<>();
  private final List<CompletableFuture<Void>> ends = new ArrayList<>();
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
    for (int i = Math.min(jobs.size(), threads - busy); i > 0; i--) {
      notify();
    }
  }

  /** Takes back the jobs that match and that no thread is working on. */
  public synchronized List<RecordJob> withdraw(Predicate<RecordJob> unwanted) {
    List<RecordJob> withdrawn = new ArrayList<>();
    for (Collection<RecordJob> queue : List.of(waitingForSlot, waiting)) {
      queue.removeIf(job -> unwanted.test(job) && withdrawn.add(job));
    }
    return withdrawn;
  }

  public synchronized int busy() {
    return busy;
  }

  public synchronized boolean hasQueue() {
    return !waiting.isEmpty();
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
    for (Turn turn = next(); turn != null; turn = next()) {
      boolean outgrown = false;
      try {
        outgrown = !run(turn);
      } catch (CancellationException e) {
        LOG.debug("Gave up {}@{}", turn.job.partition, turn.job.offset);
      } finally {
        finish(turn, outgrown);
      }
    }
  }

  private boolean run(Turn turn) {
    RecordJob job = turn.job;
    ConsumerRecord<byte[], byte[]> record = job.record();
    if (record == null) {
      return true;
    }
    if (!(responder.respond(record, turn.large, job::isClosed) instanceof Reply reply)) {
      return false;
    }
    job.answer(reply);
    job.owner.answered(job);
    return true;
  }

  private synchronized @Nullable Turn next() throws InterruptedException {
    while (!closed) {
      boolean slotFree = slotsInUse < largeSlots;
      RecordJob outgrown = slotFree ? take(waitingForSlot) : null;
      RecordJob job = outgrown == null ? take(waiting) : outgrown;
      if (job != null) {
        boolean large = outgrown != null || largeSlots == threads;
        slotsInUse += large ? 1 : 0;
        addBusy(1);
        lastStart = lastChange;
        return new Turn(job, large);
      }
      wait(waiting.isEmpty() && waitingForSlot.isEmpty() ? 0 : RECHECK_MILLIS);
    }
    return null;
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

  private synchronized void finish(Turn turn, boolean outgrown) {
    addBusy(-1);
    slotsInUse -= turn.large ? 1 : 0;
    if (outgrown) {
      waitingForSlot.add(turn.job);
    }
    if (!waitingForSlot.isEmpty()) {
      notifyAll();
    }
  }

  private void addBusy(int change) {
    long now = System.nanoTime();
    busyNanos += busy * (now - lastChange);
    lastChange = now;
    busy += change;
  }

  private record Turn(RecordJob job, boolean large) {}
}
