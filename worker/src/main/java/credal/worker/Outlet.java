package credal.worker;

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
final class Outlet implements AutoCloseable {
  /** A producer whose thread has died, as for want of memory, does not even time its sends out. */
  private static final Duration LONGEST_SILENCE = Duration.ofMinutes(1);

  private final Producer<byte[], byte[]> producer;
  private final WorkerMetrics metrics;
  private final Queue<Failure> failures = new ConcurrentLinkedQueue<>();
  private final AtomicInteger unacknowledged = new AtomicInteger();
  private final LongAdder acknowledged = new LongAdder();
  private final Semaphore hurries = new Semaphore(0);
  private final CompletableFuture<Void> flusher;
  private volatile boolean closed;
  private long lastAcknowledged;
  private Deadline patience = Deadline.in(LONGEST_SILENCE);

  Outlet(Producer<byte[], byte[]> producer, WorkerMetrics metrics) {
    this.producer = producer;
    this.metrics = metrics;
    flusher = Threads.start("credal-flush", this::flushWhenHurried);
  }

  /** Sends what the producer is gathering now, since no more is about to join it. */
  void hurry() {
    hurries.release();
  }

  @Override
  public void close() {
    closed = true;
    hurry();
  }

  /** A flush waits for the broker, which no solver thread should. */
  private void flushWhenHurried() throws InterruptedException {
    while (!closed) {
      hurries.acquire();
      hurries.drainPermits();
      producer.flush();
    }
  }

  /** Sends a job's reply. Once the broker has it, closes the job and calls back. Never throws. */
  @SuppressWarnings("FutureReturnValueIgnored") // The callback has the outcome.
  void publish(Job job, Consumer<Job> delivered) {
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
              metrics.delivered(reply, job.timestamp);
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
  void mendFailures() {
    Threads.check(flusher);
    for (Failure failure = failures.poll(); failure != null; failure = failures.poll()) {
      Exception error = failure.error;
      failure.job.answer(failure.reply.after(error).orElseThrow(() -> new KafkaException(error)));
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

  boolean isEmpty() {
    return unacknowledged.get() == 0;
  }

  private record Failure(Job job, Reply reply, Consumer<Job> delivered, Exception error) {}
}
