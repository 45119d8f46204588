package credal.worker.internal.kafka;

import credal.common.kafka.KafkaFutures;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;

/**
 * Which topics a session started on. A topic that is deleted and created again keeps its name but
 * not its id, and no position in the old one means anything in the new. Thread safe.
 */
public final class TopicIds {
  private final Admin admin;
  private final String cluster;
  private final Map<String, Uuid> ids;

  TopicIds(Admin admin, String cluster, Map<String, Uuid> ids) {
    this.admin = admin;
    this.cluster = cluster;
    this.ids = ids;
  }

  static Optional<Uuid> lookUp(Admin admin, String topic) {
    try {
      return KafkaFutures.get(admin.describeTopics(List.of(topic)).allTopicNames())
          .values()
          .stream()
          .map(TopicDescription::topicId)
          .findAny();
    } catch (UnknownTopicOrPartitionException e) {
      return Optional.empty();
    } catch (TopicAuthorizationException e) {
      throw new TopicAuthorizationException(Set.of(topic));
    }
  }

  public String cluster() {
    return cluster;
  }

  public Uuid of(String topic) {
    return Objects.requireNonNull(ids.get(topic));
  }

  /** Asks the broker whether the topic is still the same, and returns what has become of it. */
  public Optional<TopicChangedException> change(String topic) {
    Optional<Uuid> now = lookUp(admin, topic);
    if (now.isEmpty()) {
      return Optional.of(TopicChangedException.deleted(topic));
    }
    return now.filter(id -> !id.equals(of(topic))).map(id -> TopicChangedException.replaced(topic));
  }
}
