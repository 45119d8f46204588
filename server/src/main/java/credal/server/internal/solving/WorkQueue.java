package credal.server.internal.solving;

import credal.server.internal.memory.Allowance;
import credal.server.internal.memory.HeapPlan;
import credal.server.internal.message.RefusalException;
import credal.server.internal.message.Reply;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/**
 * Runs a bounded number of requests, first within the small allowance. Those that outgrow it start
 * again in a large slot, and wait for one apart from the rest. Thread safe.
 */
public final class WorkQueue implements AutoCloseable {
  private final HeapPlan plan;
  private final int capacity;
  private final Semaphore places;
  private final ThreadPoolExecutor threads;
  private final ThreadPoolExecutor largeSlots;

  /** Takes how many requests may be in hand, running or waiting. */
  public WorkQueue(HeapPlan plan, int threads, int capacity) {
    this.plan = plan;
    this.capacity = capacity;
    places = new Semaphore(capacity);
    this.threads = pool(threads, "credal-solver");
    largeSlots = pool(plan.largeSlots(), "credal-large-solver");
  }

  private static ThreadPoolExecutor pool(int size, String name) {
    return new ThreadPoolExecutor(
        size, size, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), new DaemonThreads(name));
  }

  /** Returns how many requests are in hand. */
  public int size() {
    return capacity - places.availablePermits();
  }

  /**
   * Queues a request's work, unless the queue is full.
   *
   * @param clientLeft completes if the reply is no longer wanted
   */
  CompletionStage<Reply> submit(
      Function<Allowance, CompletionStage<Reply>> work, CompletableFuture<?> clientLeft) {
    if (!places.tryAcquire()) {
      throw new RefusalException(
          503, "The server's queue is full, with " + capacity + " requests. Try again shortly.");
    }
    Task task = new Task(work, clientLeft);
    CompletionStage<Reply> reply = task.reply.whenComplete((done, failure) -> places.release());
    task.queueOn(threads);
    return reply;
  }

  @Override
  public void close() {
    threads.shutdownNow();
    largeSlots.shutdownNow();
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Every outcome goes to the reply.
  private final class Task implements Runnable {
    final CompletableFuture<Reply> reply = new CompletableFuture<>();
    private final Function<Allowance, CompletionStage<Reply>> work;
    private final CompletableFuture<?> clientLeft;
    private boolean inLargeSlot;

    Task(Function<Allowance, CompletionStage<Reply>> work, CompletableFuture<?> clientLeft) {
      this.work = work;
      this.clientLeft = clientLeft;
    }

    void queueOn(ThreadPoolExecutor pool) {
      if (pool.isShutdown()) {
        reply.completeExceptionally(new RefusalException(503, "The server is stopping."));
        return;
      }
      pool.execute(this);
      clientLeft.thenRun(
          () -> {
            if (pool.remove(this)) {
              reply.cancel(false);
            }
          });
    }

    @Override
    public void run() {
      try {
        work.apply(inLargeSlot ? plan.large() : plan.small())
            .whenComplete(
                (done, failure) -> {
                  if (failure == null) {
                    reply.complete(done);
                  } else {
                    reply.completeExceptionally(failure);
                  }
                });
      } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
        if (!inLargeSlot && e instanceof RefusalException refusal && refusal.code() == 413) {
          inLargeSlot = true;
          queueOn(largeSlots);
        } else {
          reply.completeExceptionally(e);
        }
      }
    }
  }
}
