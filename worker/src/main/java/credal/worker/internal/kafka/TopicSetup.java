package credal.worker.internal.kafka;

import credal.worker.internal.support.FatalException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.InvalidConfigurationException;
import org.apache.kafka.common.errors.PolicyViolationException;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Creates the topics that are missing, and leaves the others as they are. */
public final class TopicSetup {
  private static final Logger LOG = LoggerFactory.getLogger(TopicSetup.class);

  private final Admin admin;
  private final WorkerSettings settings;

  public TopicSetup(Admin admin, WorkerSettings settings) {
    this.admin = admin;
    this.settings = settings;
  }

  public void ensure(String topic) {
    if (exists(topic)) {
      return;
    }
    String limit = Integer.toString(settings.maxMessageBytes());
    try {
      create(
          topic,
          Map.of(
              TopicConfig.MAX_MESSAGE_BYTES_CONFIG, limit,
              TopicConfig.MAX_DECOMPRESSED_MESSAGE_BYTES_CONFIG, limit));
    } catch (InvalidConfigurationException e) {
      // An older broker cannot limit the size after decompression.
      create(topic, Map.of(TopicConfig.MAX_MESSAGE_BYTES_CONFIG, limit));
    }
  }

  private boolean exists(String topic) {
    try {
      return KafkaFutures.get(admin.describeTopics(List.of(topic)).allTopicNames())
          .containsKey(topic);
    } catch (UnknownTopicOrPartitionException e) {
      return false;
    } catch (TopicAuthorizationException e) {
      throw new TopicAuthorizationException(Set.of(topic));
    }
  }

  private void create(String topic, Map<String, String> config) {
    NewTopic request =
        new NewTopic(topic, Optional.of(settings.partitions()), Optional.empty()).configs(config);
    try {
      KafkaFutures.get(admin.createTopics(List.of(request)).all());
    } catch (TopicExistsException e) {
      LOG.debug("Another client created {} first", topic);
    } catch (AuthorizationException | PolicyViolationException e) {
      throw new FatalException(
          "The topic \""
              + topic
              + "\" does not exist, and the worker may not create it ("
              + e.getMessage()
              + "). Create it, or give the worker's Kafka user the Create permission.",
          e);
    }
  }
}
