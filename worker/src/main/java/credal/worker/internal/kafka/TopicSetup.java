package credal.worker.internal.kafka;

import credal.common.kafka.KafkaFutures;
import credal.common.kafka.TopicCreator;
import credal.worker.internal.support.Deadline;
import credal.worker.internal.support.FatalException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.PolicyViolationException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Creates the topics that are missing, and leaves the others as they are. */
public final class TopicSetup {
  private static final Logger LOG = LoggerFactory.getLogger(TopicSetup.class);
  private static final Duration PROPAGATION = Duration.ofSeconds(10);

  private final Admin admin;
  private final WorkerSettings settings;

  public TopicSetup(Admin admin, WorkerSettings settings) {
    this.admin = admin;
    this.settings = settings;
  }

  /** Makes sure of the worker's three topics, and returns which they are. */
  public TopicIds ensureAll() {
    Map<String, Uuid> ids = new LinkedHashMap<>();
    settings.topics().forEach(topic -> ids.put(topic, ensure(topic)));
    warnIfCompacted(settings.problemsTopic());
    return new TopicIds(admin, KafkaFutures.get(admin.describeCluster().clusterId()), ids);
  }

  /** Returns the topic's id. */
  public Uuid ensure(String topic) {
    return TopicIds.lookUp(admin, topic).orElseGet(() -> create(topic));
  }

  private Uuid create(String topic) {
    try {
      new TopicCreator(admin, settings.partitions(), settings.maxMessageBytes()).create(topic);
    } catch (PolicyViolationException e) {
      throw new FatalException(TopicCreator.advice(topic, e), e);
    } catch (AuthorizationException e) {
      throw new FatalException(
          "The topic \""
              + topic
              + "\" does not exist, and the worker may not create it ("
              + e.getMessage()
              + "). Create it, or give the worker's Kafka user the Create permission.",
          e);
    }
    // Brokers hear of a new topic a moment after its creation is acknowledged.
    Deadline.in(PROPAGATION).await(() -> TopicIds.lookUp(admin, topic).isPresent());
    return TopicIds.lookUp(admin, topic).orElseThrow(() -> TopicChangedException.deleted(topic));
  }

  private void warnIfCompacted(String topic) {
    ConfigResource resource = new ConfigResource(ConfigResource.Type.TOPIC, topic);
    try {
      for (Config config :
          KafkaFutures.get(admin.describeConfigs(List.of(resource)).all()).values()) {
        ConfigEntry policy = config.get(TopicConfig.CLEANUP_POLICY_CONFIG);
        if (policy != null && String.valueOf(policy.value()).contains("compact")) {
          LOG.warn(
              "The topic {} is compacted, so Kafka may drop an unanswered problem when a later one"
                  + " has its key. Set cleanup.policy=delete, or give each problem its own key.",
              topic);
        }
      }
    } catch (KafkaException e) {
      LOG.debug("Cannot read the settings of {}: {}", topic, KafkaFailures.cause(e));
    }
  }
}
