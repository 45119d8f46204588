package credal.worker.internal.reply;

import credal.common.kafka.KafkaFutures;
import credal.worker.internal.kafka.KafkaClients;
import credal.worker.internal.kafka.KafkaFailures;
import credal.worker.internal.kafka.WorkerSettings;
import credal.worker.internal.support.Deadline;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.InvalidTopicException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a result may go where its sender asks. A topic is looked up first, because a
 * producer waits long for one that does not exist. Thread safe.
 */
public final class ReplyTopics implements AutoCloseable {
  /** Short, so that a topic that has been deleted is soon missed. */
  private static final Duration REMEMBER = Duration.ofSeconds(2);

  private static final int MOST_REMEMBERED = 1000;

  private final WorkerSettings settings;
  private final KafkaClients clients;
  private final Map<String, Known> known = new ConcurrentHashMap<>();
  private @Nullable Admin admin;

  public ReplyTopics(WorkerSettings settings, KafkaClients clients) {
    this.settings = settings;
    this.clients = clients;
  }

  /**
   * Returns why the sender's reply topic cannot be used, if it names one that cannot.
   *
   * @throws BrokerUnavailableException if Kafka does not say
   */
  Optional<String> objection(ReturnAddress address) {
    String topic = address.replyTopic();
    if (topic == null) {
      return Optional.empty();
    }
    boolean allowed =
        topic.equals(settings.resultsTopic())
            || settings.replyTopics().filter(it -> it.matcher(topic).matches()).isPresent();
    if (!allowed
        || topic.equals(settings.problemsTopic())
        || topic.equals(settings.deadLettersTopic())) {
      return Optional.of("is not among the worker's --reply-topics");
    }
    int partitions = partitions(topic);
    Integer partition = address.replyPartition();
    if (partitions == 0) {
      return Optional.of("does not exist, or the worker may not see it");
    }
    return partition == null || (partition >= 0 && partition < partitions)
        ? Optional.empty()
        : Optional.of("has no partition " + partition);
  }

  private int partitions(String topic) {
    Known entry = known.get(topic);
    if (entry != null && !entry.until.hasPassed()) {
      return entry.partitions;
    }
    try {
      TopicDescription description =
          KafkaFutures.get(admin().describeTopics(List.of(topic)).allTopicNames()).get(topic);
      int partitions = description == null ? 0 : description.partitions().size();
      if (known.size() >= MOST_REMEMBERED) {
        known.clear();
      }
      known.put(topic, new Known(partitions, Deadline.in(REMEMBER)));
      return partitions;
    } catch (UnknownTopicOrPartitionException | InvalidTopicException | AuthorizationException e) {
      return 0;
    } catch (KafkaException e) {
      throw new BrokerUnavailableException(e);
    }
  }

  private synchronized Admin admin() {
    if (admin == null) {
      admin = clients.admin("reply-topics");
    }
    return admin;
  }

  @Override
  public synchronized void close() {
    if (admin != null) {
      admin.close(Duration.ZERO);
    }
  }

  private record Known(int partitions, Deadline until) {}

  /** A look-up failed for a reason that should pass. */
  static final class BrokerUnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private BrokerUnavailableException(KafkaException cause) {
      super("Cannot look up a reply topic: " + KafkaFailures.cause(cause), cause);
    }
  }
}
