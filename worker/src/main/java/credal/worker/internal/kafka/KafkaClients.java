package credal.worker.internal.kafka;

import credal.worker.Delivery;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.CooperativeStickyAssignor;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.KafkaShareConsumer;
import org.apache.kafka.clients.consumer.ShareConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/**
 * Makes the Kafka clients. The user's properties override our defaults, but not the few settings on
 * which a delivery promise rests.
 */
public final class KafkaClients {
  public static final Duration CLOSE_TIMEOUT = Duration.ofSeconds(3);

  /** The longest that one call may block, which keeps the poll loop turning in an outage. */
  private static final int CALL_TIMEOUT_MILLIS = 15_000;

  private static final int FETCH_BYTES = 4 << 20;

  private final WorkerSettings settings;
  private final String instance = UUID.randomUUID().toString();

  public KafkaClients(WorkerSettings settings) {
    this.settings = settings;
  }

  /** Returns what the ids of this worker's clients start with, and no other worker's do. */
  public String clientId() {
    return settings.kafka().getOrDefault("client.id", "credal") + "-" + instance.substring(0, 8);
  }

  public Admin admin(String role) {
    Map<String, Object> config = withUsers(Map.of(), role);
    config.put("request.timeout.ms", 5_000);
    config.put("default.api.timeout.ms", 5_000);
    return Admin.create(config);
  }

  public Producer<byte[], byte[]> producer() {
    Map<String, Object> defaults = new HashMap<>();
    // Only a busy worker lingers: one with nothing more to solve flushes.
    defaults.put("linger.ms", 100);
    // With more, a new partition may refuse the first batch, take the second, and never the first.
    defaults.put("max.in.flight.requests.per.connection", 1);
    defaults.put("batch.size", 64 << 10);
    defaults.put("max.request.size", settings.maxMessageBytes());
    defaults.put("buffer.memory", settings.maxMessageBytes() + (4L << 20));
    defaults.put("max.block.ms", CALL_TIMEOUT_MILLIS);
    boolean transactional = settings.delivery() == Delivery.EXACTLY_ONCE;
    if (transactional) {
      // A dead worker's open transaction holds up its partitions until it times out.
      defaults.put("transaction.timeout.ms", 10_000);
      // A transaction's replies are gathered before it begins.
      defaults.put("linger.ms", 0);
      // Back-to-back transactions are often told to retry.
      defaults.put("retry.backoff.ms", 2);
    }
    Map<String, Object> config = withUsers(defaults, "producer");
    config.put("acks", "all");
    Object prefix = config.remove("transactional.id");
    if (transactional) {
      config.put("transactional.id", (prefix == null ? settings.group() : prefix) + "-" + instance);
      config.put("enable.idempotence", true);
    }
    return new KafkaProducer<>(config, new ByteArraySerializer(), new ByteArraySerializer());
  }

  public Consumer<byte[], byte[]> groupConsumer(MetadataListener keys, PollByteLimit values) {
    Map<String, Object> config = consumerConfig("consumer");
    if (!"consumer".equalsIgnoreCase(settings.kafka().get("group.protocol"))) {
      // The classic protocol lets us choose how soon a dead worker is missed.
      config.putIfAbsent("session.timeout.ms", 10_000);
      config.putIfAbsent("heartbeat.interval.ms", 500);
      config.putIfAbsent(
          "partition.assignment.strategy", CooperativeStickyAssignor.class.getName());
    }
    config.put("group.id", settings.group());
    // Any other value would move a position that has left the log without a word.
    return new KafkaConsumer<>(withOffsetRules(config, "none"), keys, values);
  }

  /** Returns a consumer that is in no group and reads one record a poll. */
  Consumer<byte[], byte[]> singleRecordConsumer() {
    Map<String, Object> config = consumerConfig("inspector");
    config.remove("group.id");
    config.remove("group.instance.id");
    config.put("max.poll.records", 1);
    return new KafkaConsumer<>(
        withOffsetRules(config, "earliest"),
        new ByteArrayDeserializer(),
        new ByteArrayDeserializer());
  }

  public ShareConsumer<byte[], byte[]> shareConsumer(int loop, PollByteLimit values) {
    Map<String, Object> config = consumerConfig("lane-" + loop);
    // One properties file should serve every mode, but a share consumer refuses these.
    config
        .keySet()
        .removeIf(
            key ->
                key.matches(
                    "auto.offset.reset|enable.auto.commit|group.(instance.id|protocol|remote.assignor)"
                        + "|isolation.level|partition.assignment.strategy|interceptor.classes"
                        + "|session.timeout.ms|heartbeat.interval.ms"));
    config.put("group.id", settings.group());
    config.put("share.acknowledgement.mode", "explicit");
    config.put("share.acquire.mode", "record_limit");
    return new KafkaShareConsumer<>(config, values.keys(), values);
  }

  private Map<String, Object> consumerConfig(String role) {
    return withUsers(
        Map.of(
            "fetch.max.bytes",
            FETCH_BYTES,
            "fetch.max.wait.ms",
            250,
            "allow.auto.create.topics",
            false,
            "default.api.timeout.ms",
            CALL_TIMEOUT_MILLIS),
        role);
  }

  private static Map<String, Object> withOffsetRules(Map<String, Object> config, String reset) {
    config.put("enable.auto.commit", false);
    config.put("auto.offset.reset", reset);
    config.put("isolation.level", "read_committed");
    return config;
  }

  private Map<String, Object> withUsers(Map<String, Object> defaults, String role) {
    Map<String, Object> config = new HashMap<>(defaults);
    config.put("enable.metrics.push", false);
    // How soon an added partition is noticed.
    config.put("metadata.max.age.ms", 10_000);
    config.putAll(settings.kafka());
    config.put("client.id", clientId() + "-" + role);
    return config;
  }
}
