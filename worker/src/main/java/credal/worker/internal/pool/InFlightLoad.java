package credal.worker.internal.pool;

import credal.worker.internal.monitoring.WorkerMetrics;
import credal.worker.internal.support.Deadline;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/** Counts what a worker holds, and tells its consumers when to stop taking more. Thread safe. */
public final class InFlightLoad {
  /** Enough to keep the threads busy from one poll to the next on the quickest problems. */
  private static final int UNSOLVED_A_THREAD = 500;

  private final long maxBytes;
  private final long maxUnsolved;
  private final AtomicInteger records = new AtomicInteger();
  private final AtomicInteger unsolved = new AtomicInteger();
  private final AtomicLong problemBytes = new AtomicLong();
  private final AtomicLong replyBytes = new AtomicLong();
  private volatile boolean awaited;

  public InFlightLoad(long maxBytes, int threads) {
    this.maxBytes = maxBytes;
    this.maxUnsolved = (long) UNSOLVED_A_THREAD * (threads + 1);
  }

  public void bindTo(WorkerMetrics metrics) {
    metrics.gauge("held.records", "Problems and replies in this worker's memory", this::records);
    metrics.gauge("held.bytes", "Size of the problems and replies held", this::bytes);
  }

  void addProblem(long bytes) {
    records.incrementAndGet();
    unsolved.incrementAndGet();
    problemBytes.addAndGet(bytes);
  }

  void removeProblem(long bytes) {
    records.decrementAndGet();
    unsolved.decrementAndGet();
    problemBytes.addAndGet(-bytes);
    announceRoom();
  }

  void addReply(long bytes) {
    records.incrementAndGet();
    replyBytes.addAndGet(bytes);
  }

  void removeReply(long bytes) {
    records.decrementAndGet();
    replyBytes.addAndGet(-bytes);
    announceRoom();
  }

  public int records() {
    return records.get();
  }

  public long bytes() {
    return problemBytes.get() + replyBytes.get();
  }

  public long replyBytes() {
    return replyBytes.get();
  }

  public long maxBytes() {
    return maxBytes;
  }

  /** Small problems can have large results, so solving pauses too while these pile up. */
  boolean hasTooManyReplies() {
    return replyBytes.get() >= maxBytes;
  }

  /** Returns whether more records may be taken, waiting at most this long for it. */
  public synchronized boolean awaitRoom(Duration patience) throws InterruptedException {
    Deadline deadline = Deadline.in(patience);
    awaited = true;
    while (!hasRoom() && !deadline.hasPassed()) {
      TimeUnit.NANOSECONDS.timedWait(this, deadline.nanosLeft());
      awaited = true;
    }
    return hasRoom();
  }

  public boolean hasRoom() {
    return unsolved.get() < maxUnsolved && bytes() < maxBytes;
  }

  private void announceRoom() {
    if (awaited && hasRoom()) {
      synchronized (this) {
        awaited = false;
        notifyAll();
      }
    }
  }
}
