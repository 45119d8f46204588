package credal.common.kafka;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.common.GroupState;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.PolicyViolationException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/** A user's Kafka: makes its clients, asks it questions and explains its failures. Thread safe. */
public final class Cluster implements AutoCloseable {
  private final Map<String, Object> settings;
  private final Duration patience;
  private final Admin admin;
  private final BiFunction<String, Throwable, RuntimeException> failure;

  /**
   * Takes the settings for Kafka's clients, and how long to wait for a broker's answer.
   *
   * @param failure makes the exception to throw, from its words and its cause
   */
  public Cluster(
      Map<String, String> properties,
      Duration patience,
      BiFunction<String, Throwable, RuntimeException> failure) {
    this.failure = failure;
    this.settings = new HashMap<>(properties);
    this.patience = patience;
    // One file may serve workers too, but these clients join no group and no transaction.
    settings.keySet().removeAll(List.of("group.id", "group.instance.id", "transactional.id"));
    Map<String, Object> bounded = new HashMap<>(settings);
    bounded.put("request.timeout.ms", patienceMillis());
    bounded.put("default.api.timeout.ms", patienceMillis());
    this.admin = attempt("set up Kafka's client", () -> Admin.create(bounded));
  }

  /** Returns how long to wait for a broker's answer. */
  public Duration patience() {
    return patience;
  }

  private int patienceMillis() {
    return (int) Math.min(patience.toMillis(), Integer.MAX_VALUE);
  }

  /** Returns whether the topic exists. */
  public boolean has(String topic) {
    try {
      return KafkaFutures.get(admin.describeTopics(List.of(topic)).allTopicNames())
          .containsKey(topic);
    } catch (UnknownTopicOrPartitionException e) {
      return false;
    } catch (KafkaException e) {
      throw explain(e, "describe the topic " + topic);
    }
  }

  /** Creates the topic as a worker would, unless it exists. */
  public void ensure(String topic, int partitions, int maxMessageBytes) {
    try {
      if (!has(topic)) {
        new TopicCreator(admin, partitions, maxMessageBytes).create(topic);
      }
    } catch (PolicyViolationException e) {
      throw failure.apply(TopicCreator.advice(topic, e), e);
    } catch (KafkaException e) {
      throw explain(e, "create the missing topic " + topic);
    }
  }

  /** Returns whether a consumer group or share group of this name shows any members. */
  public boolean hasMembers(String group) {
    return attempt("list the groups", () -> KafkaFutures.get(admin.listGroups().valid())).stream()
        .filter(listing -> listing.groupId().equals(group))
        .anyMatch(listing -> listing.groupState().orElse(GroupState.UNKNOWN) != GroupState.EMPTY);
  }

  /** Returns a producer, which the caller closes. */
  public Producer<byte[], byte[]> producer(int maxMessageBytes) {
    Map<String, Object> all = new HashMap<>();
    all.put("max.request.size", maxMessageBytes);
    all.put("buffer.memory", Math.max(32L << 20, maxMessageBytes + (4L << 20)));
    all.put("batch.size", 64 << 10);
    all.put("linger.ms", 0);
    // A new partition may refuse one batch and take the next, after which the first never fits.
    all.put("max.in.flight.requests.per.connection", 1);
    all.putAll(settings);
    return attempt(
        "set up Kafka's producer",
        () -> new KafkaProducer<>(all, new ByteArraySerializer(), new ByteArraySerializer()));
  }

  KafkaConsumer<byte[], byte[]> consumer() {
    Map<String, Object> all = new HashMap<>();
    all.put("fetch.max.bytes", 8 << 20);
    all.put("metadata.max.age.ms", 10_000);
    // Closing waits for the fetch in flight.
    all.put("fetch.max.wait.ms", 100);
    all.putAll(settings);
    all.put("isolation.level", "read_committed");
    all.put("auto.offset.reset", "earliest");
    all.put("enable.auto.commit", false);
    all.put("allow.auto.create.topics", false);
    all.put("default.api.timeout.ms", patienceMillis());
    all.remove("group.protocol");
    return attempt(
        "set up Kafka's consumer",
        () -> new KafkaConsumer<>(all, new ByteArrayDeserializer(), new ByteArrayDeserializer()));
  }

  /** Explains a failure to do {@code action}, such as "write to credal.problems". */
  public RuntimeException explain(Throwable error, String action) {
    return failure.apply(
        ClientFailures.explain(error, action, String.valueOf(settings.get("bootstrap.servers"))),
        error);
  }

  <T> T attempt(String action, Supplier<T> call) {
    try {
      return call.get();
    } catch (KafkaException e) {
      throw explain(e, action);
    }
  }

  @Override
  public void close() {
    admin.close(Duration.ZERO);
  }
}
