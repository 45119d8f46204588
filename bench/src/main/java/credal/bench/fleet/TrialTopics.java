package credal.bench.fleet;

import static java.nio.charset.StandardCharsets.UTF_8;

import credal.worker.Delivery;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.jspecify.annotations.Nullable;

/** Fresh topics and a fresh group for one measurement. */
final class TrialTopics implements AutoCloseable {
  private static final int PARTITIONS = 12;
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  final String bootstrapServers;
  final String group = "bench-" + UUID.randomUUID();
  final String problems;
  final String results = group + ".results";

  private final List<String> ownTopics;
  private final Admin admin;
  private final KafkaProducer<byte[], byte[]> producer;
  private int published;

  TrialTopics(String bootstrapServers) {
    this(bootstrapServers, null);
  }

  /** Reads the problems that another trial holds, again from the start. */
  TrialTopics(TrialTopics backlog) {
    this(backlog.bootstrapServers, backlog.problems);
  }

  private TrialTopics(String bootstrapServers, @Nullable String backlog) {
    this.bootstrapServers = bootstrapServers;
    problems = backlog == null ? group + ".problems" : backlog;
    ownTopics = backlog == null ? List.of(problems, results) : List.of(results);
    // One request at a time, or a new partition may take the second batch and never the first.
    Map<String, Object> settings =
        Map.of(
            "bootstrap.servers",
            bootstrapServers,
            "linger.ms",
            0,
            "batch.size",
            256 << 10,
            "max.in.flight.requests.per.connection",
            1);
    admin = Admin.create(settings);
    join(admin.createTopics(ownTopics.stream().map(TrialTopics::topic).toList()).all());
    var earliest =
        new AlterConfigOp(
            new ConfigEntry("share.auto.offset.reset", "earliest"), AlterConfigOp.OpType.SET);
    var resource = new ConfigResource(ConfigResource.Type.GROUP, group);
    join(admin.incrementalAlterConfigs(Map.of(resource, List.of(earliest))).all());
    producer = new KafkaProducer<>(settings, new ByteArraySerializer(), new ByteArraySerializer());
  }

  /** Publishes this many records, taking the values and the partitions in turn. */
  @SuppressWarnings("FutureReturnValueIgnored") // A lost record shows as a wait that times out.
  void publish(List<byte[]> values, int count) {
    for (int i = 0; i < count; i++, published++) {
      byte[] key = Integer.toString(published).getBytes(UTF_8);
      producer.send(
          new ProducerRecord<>(
              problems, published % PARTITIONS, key, values.get(published % values.size())));
    }
  }

  void flush() {
    producer.flush();
  }

  KafkaConsumer<byte[], byte[]> consumer() {
    return new KafkaConsumer<>(
        Map.of(
            "bootstrap.servers",
            bootstrapServers,
            "group.id",
            group,
            "enable.auto.commit",
            false,
            "auto.offset.reset",
            "earliest",
            "isolation.level",
            "read_committed"),
        new ByteArrayDeserializer(),
        new ByteArrayDeserializer());
  }

  KafkaConsumer<byte[], byte[]> resultReader() {
    KafkaConsumer<byte[], byte[]> reader = consumer();
    reader.assign(
        IntStream.range(0, PARTITIONS).mapToObj(i -> new TopicPartition(results, i)).toList());
    return reader;
  }

  /** Waits until the group has this many members, each with its equal part of the partitions. */
  void awaitMembers(Delivery delivery, int members) {
    await(
        () -> {
          LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
          return join(admin.listGroups().all()).stream().anyMatch(it -> it.groupId().equals(group))
              && shares(delivery).equals(Collections.nCopies(members, PARTITIONS / members));
        });
  }

  private List<Integer> shares(Delivery delivery) {
    if (delivery == Delivery.QUEUE) {
      return join(admin.describeShareGroups(List.of(group)).all()).values().stream()
          .flatMap(it -> it.members().stream())
          .map(member -> member.assignment().topicPartitions().size())
          .toList();
    }
    return join(admin.describeConsumerGroups(List.of(group)).all()).values().stream()
        .flatMap(it -> it.members().stream())
        .map(member -> member.assignment().topicPartitions().size())
        .toList();
  }

  static void await(BooleanSupplier condition) {
    long start = System.nanoTime();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - start > PATIENCE.toNanos()) {
        throw new IllegalStateException("The benchmark has waited in vain for " + PATIENCE);
      }
      LockSupport.parkNanos(Duration.ofMillis(2).toNanos());
    }
  }

  @Override
  public void close() {
    producer.close();
    join(admin.deleteTopics(ownTopics).all());
    admin.close();
  }

  private static NewTopic topic(String name) {
    return new NewTopic(name, PARTITIONS, (short) 1);
  }

  private static <T> T join(KafkaFuture<T> future) {
    return future.toCompletionStage().toCompletableFuture().join();
  }
}
