package credal.worker;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.common.KafkaException;

/** Publishes replies as they come, outside any transaction. Thread safe. */
final class Outlet {
  private final Producer<byte[], byte[]> producer;
  private final WorkerMetrics metrics;
  private final Queue<Failure> failures = new ConcurrentLinkedQueue<>();
  private final AtomicInteger unacknowledged = new AtomicInteger();

  Outlet(Producer<byte[], byte[]> producer, WorkerMetrics metrics) {
    this.producer = producer;
    this.metrics = metrics;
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
    for (Failure failure = failures.poll(); failure != null; failure = failures.poll()) {
      Exception error = failure.error;
      failure.job.answer(failure.reply.after(error).orElseThrow(() -> new KafkaException(error)));
      publish(failure.job, failure.delivered);
      unacknowledged.decrementAndGet();
    }
  }

  boolean isEmpty() {
    return unacknowledged.get() == 0;
  }

  private record Failure(Job job, Reply reply, Consumer<Job> delivered, Exception error) {}
}
