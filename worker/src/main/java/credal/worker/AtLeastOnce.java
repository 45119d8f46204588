package credal.worker;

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
final class AtLeastOnce implements Committer {
  private static final Logger LOG = LoggerFactory.getLogger(AtLeastOnce.class);
  private static final Duration COMMIT_INTERVAL = Duration.ofMillis(250);
  private static final Duration ACKNOWLEDGEMENT = Duration.ofSeconds(1);
  private static final Duration COMMIT_TIMEOUT = Duration.ofSeconds(3);

  private final Consumer<byte[], byte[]> consumer;
  private final SolverPool pool;
  private final Outlet outlet;
  private final Ledger ledger;
  private Map<TopicPartition, OffsetAndMetadata> committed = Map.of();
  private Deadline nextCommit = Deadline.in(COMMIT_INTERVAL);
  private @Nullable AuthorizationException refusal;

  AtLeastOnce(
      Pipeline pipeline,
      Consumer<byte[], byte[]> consumer,
      Producer<byte[], byte[]> producer,
      Ledger ledger) {
    this.pool = pipeline.pool();
    this.consumer = consumer;
    this.outlet = new Outlet(producer, pipeline.metrics());
    this.ledger = ledger;
  }

  @Override
  public void answered(Job job) {
    outlet.publish(job, ledger::settle);
    if (!pool.hasQueue()) {
      outlet.hurry();
    }
  }

  @Override
  public void advance() {
    outlet.mendFailures();
    if (refusal != null) {
      throw refusal;
    }
    if (nextCommit.hasPassed()) {
      nextCommit = Deadline.in(COMMIT_INTERVAL);
      Map<TopicPartition, OffsetAndMetadata> offsets = ledger.delivered();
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
    return outlet.isEmpty();
  }

  @Override
  public void commitNow() {
    outlet.hurry();
    // What is on its way out would otherwise be answered again by the next owner.
    List<Job> sent = ledger.answeredRun().jobs();
    Deadline.in(ACKNOWLEDGEMENT).await(() -> sent.stream().allMatch(Job::isClosed));
    try {
      consumer.commitSync(ledger.delivered(), COMMIT_TIMEOUT);
    } catch (KafkaException e) {
      LOG.warn("Could not commit, so some problems may be answered twice: {}", Failures.cause(e));
    }
  }

  @Override
  public void close() {
    outlet.close();
  }
}
