package credal.worker.internal.delivery.queue;

import credal.common.kafka.KafkaFutures;
import credal.worker.internal.kafka.KafkaFailures;
import credal.worker.internal.kafka.TopicSetup;
import credal.worker.internal.kafka.WorkerSettings;
import credal.worker.internal.support.Deadline;
import credal.worker.internal.support.FatalException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.FinalizedVersionRange;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.InvalidConfigurationException;
import org.apache.kafka.common.errors.InvalidRequestException;
import org.apache.kafka.common.errors.PolicyViolationException;
import org.apache.kafka.common.errors.TimeoutException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Prepares a share group, whose defaults would lose problems in two ways: it starts at the latest
 * record, and silently drops one that has been delivered too often.
 */
public final class ShareGroupSetup {
  private static final Logger LOG = LoggerFactory.getLogger(ShareGroupSetup.class);

  /** The metadata version of Kafka 4.2, the first that can renew a record's lock. */
  private static final int KAFKA_4_2 = 28;

  private static final String START = "share.auto.offset.reset";
  private static final String RENEWAL = "share.renew.acknowledge.enable";
  private static final String DEAD_LETTERS = "errors.deadletterqueue.topic.name";

  /** What a broker requires such a topic's name to start with, unless set otherwise. */
  private static final String USUAL_PREFIX = "dlq.";

  private final Admin admin;
  private final WorkerSettings settings;
  private final ConfigResource group;

  public ShareGroupSetup(Admin admin, WorkerSettings settings) {
    this.admin = admin;
    this.settings = settings;
    this.group = new ConfigResource(ConfigResource.Type.GROUP, settings.group());
  }

  public void run() {
    requireSupport();
    try {
      Config config = describe(group);
      if (isUnset(config, START)) {
        set(group, Map.of(START, "earliest"));
        awaitStartSetting();
      }
      offer(config, "share.isolation.level", "read_committed");
      offer(config, "share.delivery.count.limit", "10");
      if (isUnset(config, DEAD_LETTERS)) {
        keepUndeliverables(config);
      }
      warnIfLocksCannotBeRenewed(config);
    } catch (AuthorizationException e) {
      throw new FatalException(
          "The worker's Kafka user lacks a permission: DescribeConfigs on the group \""
              + settings.group()
              + "\", and AlterConfigs unless "
              + START
              + " is already set there. Without that setting, queue mode would skip every problem"
              + " published so far.",
          e);
    }
  }

  private void requireSupport() {
    Map<String, FinalizedVersionRange> features =
        KafkaFutures.get(admin.describeFeatures().featureMetadata()).finalizedFeatures();
    if (level(features, "metadata.version") < KAFKA_4_2) {
      throw KafkaFailures.tooOld(settings, "its metadata.version is older");
    }
    if (level(features, "share.version") < 1) {
      throw KafkaFailures.tooOld(settings, "its share.version feature is 0");
    }
  }

  /**
   * A setting takes a moment to reach the brokers, and the first fetch fixes the start for good.
   */
  private void awaitStartSetting() {
    if (!Deadline.in(Duration.ofSeconds(10)).await(() -> !isUnset(describe(group), START))) {
      throw new TimeoutException("The group's " + START + " has not reached the broker");
    }
  }

  private static void warnIfLocksCannotBeRenewed(Config config) {
    ConfigEntry renewal = config.get(RENEWAL);
    if (renewal != null && "false".equalsIgnoreCase(String.valueOf(renewal.value()).strip())) {
      LOG.warn(
          "The group has {}=false, so a problem that outlasts share.record.lock.duration.ms will be"
              + " solved and answered again. Set it to true, or make the lock longer than"
              + " --time-limit.",
          RENEWAL);
    }
  }

  private void keepUndeliverables(Config config) {
    String own = settings.deadLettersTopic();
    boolean kept =
        config.get(DEAD_LETTERS) != null
            && (sendUndeliverablesTo(own) || sendUndeliverablesTo(USUAL_PREFIX + own));
    if (!kept) {
      LOG.warn(
          "The group has no {}, so the broker will drop a problem whose every delivery fails. That"
              + " setting needs Kafka 4.4, and AlterConfigs on the group and on the topic.",
          DEAD_LETTERS);
    }
  }

  private boolean sendUndeliverablesTo(String topic) {
    try {
      new TopicSetup(admin, settings).ensure(topic);
      set(
          new ConfigResource(ConfigResource.Type.TOPIC, topic),
          Map.of(TopicConfig.ERRORS_DEADLETTERQUEUE_GROUP_ENABLE_CONFIG, "true"));
      set(group, Map.of(DEAD_LETTERS, topic, "errors.deadletterqueue.copy.record.enable", "true"));
      LOG.info("The broker will copy a problem whose every delivery fails to {}", topic);
      return true;
    } catch (FatalException
        | InvalidConfigurationException
        | InvalidRequestException
        | PolicyViolationException e) {
      LOG.debug("Cannot use {} for the broker's dead letters: {}", topic, KafkaFailures.cause(e));
      return false;
    }
  }

  /** Makes a setting that helps, unless the operator has chosen or the broker objects. */
  private void offer(Config config, String name, String value) {
    try {
      if (config.get(name) == null) {
        LOG.info("This broker has no {} for a group, so its own setting holds", name);
      } else if (isUnset(config, name)) {
        set(group, Map.of(name, value));
      }
    } catch (InvalidConfigurationException | InvalidRequestException | PolicyViolationException e) {
      LOG.warn("Could not set {}={} on the group: {}", name, value, KafkaFailures.cause(e));
    }
  }

  private Config describe(ConfigResource resource) {
    return KafkaFutures.get(admin.describeConfigs(List.of(resource)).all())
        .getOrDefault(resource, new Config(List.of()));
  }

  private void set(ConfigResource resource, Map<String, String> values) {
    List<AlterConfigOp> changes =
        values.entrySet().stream()
            .map(
                it ->
                    new AlterConfigOp(
                        new ConfigEntry(it.getKey(), it.getValue()), AlterConfigOp.OpType.SET))
            .toList();
    KafkaFutures.get(admin.incrementalAlterConfigs(Map.of(resource, changes)).all());
  }

  private static boolean isUnset(Config config, String name) {
    ConfigEntry entry = config.get(name);
    return entry == null || entry.source() != ConfigEntry.ConfigSource.DYNAMIC_GROUP_CONFIG;
  }

  private static int level(Map<String, FinalizedVersionRange> features, String name) {
    FinalizedVersionRange range = features.get(name);
    return range == null ? 0 : range.maxVersionLevel();
  }
}
