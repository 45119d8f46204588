package credal.worker.internal.delivery;

import credal.worker.internal.monitoring.WorkerMetrics;
import credal.worker.internal.pool.RecordJob;
import credal.worker.internal.reply.Reply;
import credal.worker.internal.support.Deadline;
import credal.worker.internal.support.Threads;
import java.time.Duration;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.TimeoutException;

/** Publishes replies as they come, outside any transaction. Any thread may publish. */
public final class ReplyPublisher implements AutoCloseable {
  /** A producer whose thread has died, as for want of memory, does not even time its sends out. */
  private static final Duration LONGEST_SILENCE = Duration.ofMinutes(1);

  private final Producer<byte[], byte[]> producer;
  private final WorkerMetrics metrics;
  private final Queue<Failure> failures = new ConcurrentLinkedQueue<>();
  private final AtomicInteger unacknowledged = new AtomicInteger();
  private final LongAdder acknowledged = new LongAdder();
  private final Semaphore flushRequests = new Semaphore(0);
  private final CompletableFuture<Void> flusher;
  private volatile boolean closed;
  private long lastAcknowledged;
  private Deadline patience = Deadline.in(LONGEST_SILENCE);

  public ReplyPublisher(Producer<byte[], byte[]> producer, WorkerMetrics metrics) {
    this.producer = producer;
    this.metrics = metrics;
    flusher = Threads.start("credal-flush", this::flushOnRequest);
  }

  /** Sends what the producer is gathering now, since no more is about to join it. */
  public void flushSoon() {
    flushRequests.release();
  }

  @Override
  public void close() {
    closed = true;
    flushSoon();
  }

  /** A flush waits for the broker, which no solver thread should. */
  private void flushOnRequest() throws InterruptedException {
    while (!closed) {
      flushRequests.acquire();
      flushRequests.drainPermits();
      producer.flush();
    }
  }

  /** Sends a job's reply. Once the broker has it, closes the job and calls back. Never throws. */
  @SuppressWarnings("FutureReturnValueIgnored") // The callback has the outcome.
  public void publish(RecordJob job, Consumer<RecordJob> delivered) {
    Reply reply = job.reply();
    if (reply == null) {
      return;
    }
    unacknowledged.incrementAndGet();
    try {
      producer.send(
          reply.record(),
          (metadata, error) -> {
            if (error == null) {
              metrics.delivered(reply.outcome(), job.timestamp);
              job.close();
              delivered.accept(job);
              acknowledged.increment();
              unacknowledged.decrementAndGet();
            } else {
              failures.add(new Failure(job, reply, delivered, error));
            }
          });
    } catch (RuntimeException | OutOfMemoryError e) {
      failures.add(new Failure(job, reply, delivered, new KafkaException(e)));
    }
  }

  /**
   * Sends a stand-in for each reply that was refused. The producer's own thread must not, since a
   * send can wait for that very thread.
   *
   * @throws KafkaException if a send failed for any other reason
   */
  public void resendRefused() {
    Threads.check(flusher);
    for (Failure failure = failures.poll(); failure != null; failure = failures.poll()) {
      Exception error = failure.error;
      if (!isForAnotherRecord(error)) {
        failure.job.answer(failure.reply.after(error).orElseThrow(() -> new KafkaException(error)));
      }
      publish(failure.job, failure.delivered);
      unacknowledged.decrementAndGet();
    }
    long total = acknowledged.sum();
    if (isEmpty() || total != lastAcknowledged) {
      lastAcknowledged = total;
      patience = Deadline.in(LONGEST_SILENCE);
    } else if (patience.hasPassed()) {
      throw new TimeoutException("The producer has stopped answering");
    }
  }

  /** A broker refuses a whole batch for one record, and the others get an error with no type. */
  private static boolean isForAnotherRecord(Exception error) {
    return String.valueOf(error.getMessage()).contains("because it was part of a batch");
  }

  public boolean isEmpty() {
    return unacknowledged.get() == 0;
  }

  private record Failure(
      RecordJob job, Reply reply, Consumer<RecordJob> delivered, Exception error) {}
}
