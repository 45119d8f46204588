package credal.common.kafka;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.CreateTopicsOptions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.InvalidConfigurationException;
import org.apache.kafka.common.errors.InvalidRequestException;
import org.apache.kafka.common.errors.PolicyViolationException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Creates a topic with room for large records, or with as much as the cluster allows. */
public final class TopicCreator {
  /** Room beside the largest value for its key, its headers and its batch. */
  public static final int ENVELOPE_BYTES = 64 << 10;

  private static final Logger LOG = LoggerFactory.getLogger(TopicCreator.class);
  private static final String SIZE = TopicConfig.MAX_MESSAGE_BYTES_CONFIG;

  /** Keeps a small compressed record from swelling in a reader. Kafka has it since 4.4. */
  private static final String UNPACKED_SIZE = TopicConfig.MAX_DECOMPRESSED_MESSAGE_BYTES_CONFIG;

  private final Admin admin;
  private final int partitions;
  private final int maxMessageBytes;

  public TopicCreator(Admin admin, int partitions, int maxMessageBytes) {
    this.admin = admin;
    this.partitions = partitions;
    this.maxMessageBytes = maxMessageBytes;
  }

  /** Words a refusal that does not concern the record size. */
  public static String advice(String topic, PolicyViolationException refusal) {
    return "The topic \"%s\" does not exist, and the cluster's policy refuses to create it (%s)."
            .formatted(topic, refusal.getMessage())
        + " Create it yourself, or choose other --partitions or another name.";
  }

  /**
   * Creates the topic, unless another client does so first.
   *
   * @throws KafkaException if the cluster refuses it whatever its record size
   */
  public void create(String topic) {
    try {
      String wanted = Integer.toString(maxMessageBytes);
      if (!succeeds(topic, Map.of(SIZE, wanted, UNPACKED_SIZE, wanted), false)
          && !succeeds(topic, Map.of(SIZE, wanted), false)) {
        createSmaller(topic);
      }
    } catch (TopicExistsException e) {
      LOG.debug("Another client created {} first", topic);
    }
  }

  /** A policy does not say what it allows, so this halves the range with trial requests. */
  private void createSmaller(String topic) {
    int allowed = 0;
    int refused = maxMessageBytes;
    while (refused - allowed > 1) {
      int size = allowed + (refused - allowed) / 2;
      if (succeeds(topic, Map.of(SIZE, Integer.toString(size)), true)) {
        allowed = size;
      } else {
        refused = size;
      }
    }
    request(topic, allowed == 0 ? Map.of() : Map.of(SIZE, Integer.toString(allowed)), false);
    LOG.warn(
        "The cluster does not allow {}={}, so the new topic {} takes {}. Larger problems and"
            + " results will be TOO_LARGE.",
        SIZE,
        maxMessageBytes,
        topic,
        allowed == 0 ? "the cluster's default size" : "at most " + allowed + " bytes a record");
  }

  private boolean succeeds(String topic, Map<String, String> config, boolean trial) {
    try {
      request(topic, config, trial);
      return true;
    } catch (PolicyViolationException | InvalidRequestException e) {
      return false;
    } catch (InvalidConfigurationException e) {
      // Its subclasses, such as a missing permission, have nothing to do with these settings.
      if (e.getClass() != InvalidConfigurationException.class) {
        throw e;
      }
      return false;
    }
  }

  private void request(String topic, Map<String, String> config, boolean trial) {
    NewTopic request = new NewTopic(topic, Optional.of(partitions), Optional.empty());
    CreateTopicsOptions options = new CreateTopicsOptions().validateOnly(trial);
    KafkaFutures.get(admin.createTopics(List.of(request.configs(config)), options).all());
  }
}
