package credal.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;

/** Reads committed replies, and files them under their correlation id, or else their key. */
final class ReplyReader implements AutoCloseable {
  static final String CORRELATION = "kafka_correlationId";

  private final KafkaConsumer<byte[], byte[]> consumer;
  private final Map<String, List<ConsumerRecord<byte[], byte[]>>> replies = new HashMap<>();

  ReplyReader(String bootstrapServers, Set<TopicPartition> partitions) {
    consumer =
        new KafkaConsumer<>(
            Map.of(
                "bootstrap.servers",
                bootstrapServers,
                "isolation.level",
                "read_committed",
                "auto.offset.reset",
                "earliest",
                "fetch.max.wait.ms",
                50),
            new ByteArrayDeserializer(),
            new ByteArrayDeserializer());
    consumer.assign(partitions);
  }

  /** Reads all that has arrived, and returns all so far. */
  synchronized Map<String, List<ConsumerRecord<byte[], byte[]>>> read() {
    boolean more = true;
    while (more) {
      var records = consumer.poll(Duration.ofMillis(20));
      records.forEach(r -> replies.computeIfAbsent(name(r), unused -> new ArrayList<>()).add(r));
      more = records.count() >= 100;
    }
    return replies;
  }

  synchronized boolean hasReached(Map<TopicPartition, Long> ends) {
    read();
    return ends.entrySet().stream()
        .allMatch(end -> consumer.position(end.getKey()) >= end.getValue());
  }

  private static String name(ConsumerRecord<byte[], byte[]> reply) {
    Header correlation = reply.headers().lastHeader(CORRELATION);
    byte[] name = correlation == null ? reply.key() : correlation.value();
    return name == null ? reply.topic() : new String(name, UTF_8);
  }

  @Override
  public synchronized void close() {
    consumer.close(CloseOptions.timeout(Duration.ZERO));
  }
}
