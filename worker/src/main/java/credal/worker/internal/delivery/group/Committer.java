package credal.worker.internal.delivery.group;

import credal.worker.internal.pool.RecordJob;
import java.util.Set;
import org.apache.kafka.common.TopicPartition;

/**
 * Publishes the replies of a {@link ConsumerGroupSession} and commits its offsets: all that differs
 * between at-least-once and exactly-once delivery. The poll thread calls these methods.
 */
interface Committer extends RecordJob.Owner, AutoCloseable {
  /** Does whatever is due after a poll or a rebalance, and throws if publishing has failed. */
  void advance();

  /** Returns whether every reply that can be published has been. */
  boolean isSettled();

  /** Commits what it can, before partitions pass to another worker. */
  void commitNow();

  /** Returns the partitions from which to take no more for now. */
  default Set<TopicPartition> blocked() {
    return Set.of();
  }

  @Override
  void close();
}
