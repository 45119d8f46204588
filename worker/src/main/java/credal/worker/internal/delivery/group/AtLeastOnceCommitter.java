package credal.worker.internal.delivery.group;

import credal.worker.internal.delivery.ReplyPublisher;
import credal.worker.internal.delivery.WorkerContext;
import credal.worker.internal.kafka.KafkaFailures;
import credal.worker.internal.pool.RecordJob;
import credal.worker.internal.pool.SolverPool;
import credal.worker.internal.support.Deadline;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.AuthorizationException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Publishes each reply at once, and commits offsets only up to what the broker has acknowledged.
 */
final class AtLeastOnceCommitter implements Committer {
  private static final Logger LOG = LoggerFactory.getLogger(AtLeastOnceCommitter.class);
  private static final Duration COMMIT_INTERVAL = Duration.ofMillis(250);
  private static final Duration ACKNOWLEDGEMENT = Duration.ofSeconds(1);
  private static final Duration COMMIT_TIMEOUT = Duration.ofSeconds(3);

  private final Consumer<byte[], byte[]> consumer;
  private final SolverPool pool;
  private final ReplyPublisher publisher;
  private final OffsetTracker tracker;
  private Map<TopicPartition, OffsetAndMetadata> committed = Map.of();
  private Deadline nextCommit = Deadline.in(COMMIT_INTERVAL);
  private @Nullable AuthorizationException refusal;

  AtLeastOnceCommitter(
      WorkerContext context,
      Consumer<byte[], byte[]> consumer,
      Producer<byte[], byte[]> producer,
      OffsetTracker tracker) {
    this.pool = context.pool();
    this.consumer = consumer;
    this.publisher = new ReplyPublisher(producer, context.metrics());
    this.tracker = tracker;
  }

  @Override
  public void answered(RecordJob job) {
    publisher.publish(job, delivered -> {});
    if (!pool.hasQueue()) {
      publisher.flushSoon();
    }
  }

  @Override
  public void advance() {
    publisher.resendRefused();
    if (refusal != null) {
      throw refusal;
    }
    if (nextCommit.hasPassed()) {
      nextCommit = Deadline.in(COMMIT_INTERVAL);
      Map<TopicPartition, OffsetAndMetadata> offsets = tracker.delivered();
      if (!offsets.isEmpty() && !offsets.equals(committed)) {
        consumer.commitAsync(offsets, (unused, error) -> onCommit(offsets, error));
      }
    }
  }

  /** A commit that loses a race with a rebalance is simply made again at the next interval. */
  private void onCommit(Map<TopicPartition, OffsetAndMetadata> offsets, @Nullable Exception error) {
    if (error == null) {
      committed = offsets;
    } else if (error instanceof AuthorizationException denied) {
      refusal = denied;
    }
  }

  @Override
  public boolean isSettled() {
    return publisher.isEmpty();
  }

  @Override
  public void commitNow() {
    publisher.flushSoon();
    // What is on its way out would otherwise be answered again by the next owner.
    List<RecordJob> sent = tracker.answeredRun().jobs();
    Deadline.in(ACKNOWLEDGEMENT).await(() -> sent.stream().allMatch(RecordJob::isClosed));
    try {
      consumer.commitSync(tracker.delivered(), COMMIT_TIMEOUT);
    } catch (KafkaException e) {
      LOG.warn(
          "Could not commit, so some problems may be answered twice: {}", KafkaFailures.cause(e));
    }
  }

  @Override
  public void close() {
    publisher.close();
  }
}
