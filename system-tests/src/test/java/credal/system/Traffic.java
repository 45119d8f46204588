package credal.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import credal.schemas.Codec;
import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import credal.schemas.UndecodableException;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/** A test's own topics on a broker, with plain Kafka clients to write and read them. */
final class Traffic implements AutoCloseable {
  static final int PARTITIONS = 4;
  static final int ROOMY = 17 << 20;

  final String bootstrapServers;
  final TopicNames names = TopicNames.fresh();
  final Admin admin;
  final ReplyReader reader;
  final Set<TopicPartition> replyPartitions = new HashSet<>();
  private final Map<String, Object> settings;
  private KafkaProducer<byte[], byte[]> producer;

  Traffic(String bootstrapServers) {
    this(bootstrapServers, ROOMY, Map.of());
  }

  /** Limits the reply topics to these bytes a message, and changes the producer's settings. */
  Traffic(String bootstrapServers, int maxReplyBytes, Map<String, Object> producerSettings) {
    this.bootstrapServers = bootstrapServers;
    admin = Admin.create(Map.of("bootstrap.servers", bootstrapServers));
    create(names.problems(), ROOMY);
    replyPartitions.addAll(create(names.results(), maxReplyBytes));
    replyPartitions.addAll(create(names.deadLetters(), maxReplyBytes));
    reader = new ReplyReader(bootstrapServers, replyPartitions);
    settings = new HashMap<>(producerSettings);
    settings.put("bootstrap.servers", bootstrapServers);
    // With more, a new partition may refuse the first batch, take the second, and never the first.
    settings.put("max.in.flight.requests.per.connection", 1);
    settings.putIfAbsent("max.request.size", ROOMY);
    renewProducer();
  }

  /** Starts a producer that knows nothing of topics as they were. */
  void renewProducer() {
    if (producer != null) {
      producer.close();
    }
    producer = new KafkaProducer<>(settings, new ByteArraySerializer(), new ByteArraySerializer());
  }

  void flush() {
    producer.flush();
  }

  Set<TopicPartition> create(String topic, int maxBytes) {
    NewTopic request =
        new NewTopic(topic, Optional.of(PARTITIONS), Optional.empty())
            .configs(Map.of("max.message.bytes", Integer.toString(maxBytes)));
    get(admin.createTopics(List.of(request)).all());
    return partitions(topic);
  }

  /** Deletes a topic, and waits until the broker no longer lists it. */
  void delete(String topic) {
    get(admin.deleteTopics(List.of(topic)).all());
    await()
        .atMost(WorkerProcess.PATIENCE)
        .until(() -> !get(admin.listTopics().names()).contains(topic));
  }

  void setOnTopic(String topic, String name, String value) {
    set(new ConfigResource(ConfigResource.Type.TOPIC, topic), name, value);
  }

  void setOnGroup(String name, String value) {
    set(new ConfigResource(ConfigResource.Type.GROUP, names.group()), name, value);
  }

  private void set(ConfigResource resource, String name, String value) {
    var change = new AlterConfigOp(new ConfigEntry(name, value), AlterConfigOp.OpType.SET);
    get(admin.incrementalAlterConfigs(Map.of(resource, List.of(change))).all());
  }

  static Set<TopicPartition> partitions(String topic) {
    return IntStream.range(0, PARTITIONS)
        .mapToObj(i -> new TopicPartition(topic, i))
        .collect(Collectors.toSet());
  }

  Map<String, String> kafka() {
    return Map.of("bootstrap.servers", bootstrapServers);
  }

  /** Returns a record whose key and correlation id are both this name. */
  ProducerRecord<byte[], byte[]> record(String name, Integer partition, byte[] value) {
    var record = new ProducerRecord<>(names.problems(), partition, name.getBytes(UTF_8), value);
    record.headers().add(ReplyReader.CORRELATION, name.getBytes(UTF_8));
    return record;
  }

  ProducerRecord<byte[], byte[]> record(DecisionProblem problem) {
    return record(problem.getId(), null, Codec.problems().encode(problem));
  }

  Future<RecordMetadata> send(ProducerRecord<byte[], byte[]> record) {
    return producer.send(record);
  }

  /** Publishes a record, and waits for the reply under its correlation id. */
  ConsumerRecord<byte[], byte[]> ask(ProducerRecord<byte[], byte[]> record) {
    get(send(record));
    return awaitReply(
        new String(record.headers().lastHeader(ReplyReader.CORRELATION).value(), UTF_8));
  }

  ConsumerRecord<byte[], byte[]> awaitReply(String name) {
    await("the reply to " + name)
        .atMost(WorkerProcess.PATIENCE)
        .pollInterval(Duration.ofMillis(10))
        .until(() -> hasReply(name));
    return reader.read().get(name).get(0);
  }

  boolean hasReply(String name) {
    return reader.read().containsKey(name);
  }

  static DecisionResult result(ConsumerRecord<byte[], byte[]> reply) {
    try {
      return Codec.results().decode(reply.value()).value();
    } catch (UndecodableException e) {
      throw new AssertionError("Not a result: " + reply.headers(), e);
    }
  }

  static String header(ConsumerRecord<byte[], byte[]> reply, String name) {
    return new String(reply.headers().lastHeader(name).value(), UTF_8);
  }

  static <T> T get(Future<T> future) {
    try {
      return future.get();
    } catch (ExecutionException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void close() {
    producer.close(Duration.ZERO);
    reader.close();
    admin.close(Duration.ZERO);
  }
}
