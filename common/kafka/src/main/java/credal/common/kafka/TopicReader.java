package credal.common.kafka;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;

/** Reads the committed records of one topic, in no group. For one thread at a time. */
public final class TopicReader implements AutoCloseable {
  private static final Duration POLL = Duration.ofMillis(100);

  private final Cluster cluster;
  private final String topic;
  private final KafkaConsumer<byte[], byte[]> consumer;

  /** Prepares to read from the topic's beginning. */
  public TopicReader(Cluster cluster, String topic) {
    this.cluster = cluster;
    this.topic = topic;
    this.consumer = cluster.consumer();
  }

  /** Passes over all that is there now. The topic must exist. */
  public void skipToEnd() {
    cluster.attempt(action(), this::ends).forEach(consumer::seek);
  }

  /** Hands over each record that is there now, and returns. The topic must exist. */
  public void readToEnd(Consumer<ConsumerRecord<byte[], byte[]>> handler) {
    Map<TopicPartition, Long> ends = cluster.attempt(action(), this::ends);
    while (cluster.attempt(action(), () -> isBefore(ends))) {
      List<ConsumerRecord<byte[], byte[]>> records = poll();
      records.forEach(handler);
      if (records.isEmpty()) {
        // Polling alone would wait for ever on a broker that has gone.
        cluster.attempt(action(), this::ends);
      }
    }
  }

  /** Returns the next records, or none after a moment. */
  public List<ConsumerRecord<byte[], byte[]>> poll() {
    return cluster.attempt(
        action(),
        () -> {
          List<ConsumerRecord<byte[], byte[]>> records = new ArrayList<>();
          if (assignAll()) {
            consumer.poll(POLL).forEach(records::add);
          }
          return records;
        });
  }

  private boolean isBefore(Map<TopicPartition, Long> ends) {
    return ends.entrySet().stream()
        .anyMatch(end -> consumer.position(end.getKey()) < end.getValue());
  }

  private Map<TopicPartition, Long> ends() {
    // Brokers hear of a new topic a moment after its creation is acknowledged.
    long start = System.nanoTime();
    while (!assignAll()) {
      if (System.nanoTime() - start > cluster.patience().toNanos()) {
        throw new TimeoutException("The topic has no partitions.");
      }
    }
    return consumer.endOffsets(consumer.assignment());
  }

  /** Takes on any new partitions, from their start. Pauses and returns false if there are none. */
  private boolean assignAll() {
    Set<TopicPartition> all = new HashSet<>(consumer.assignment());
    try {
      consumer
          .partitionsFor(topic)
          .forEach(info -> all.add(new TopicPartition(topic, info.partition())));
    } catch (TimeoutException brokerAway) {
      return !all.isEmpty();
    }
    if (all.isEmpty()) {
      LockSupport.parkNanos(POLL.toNanos());
    } else if (!all.equals(consumer.assignment())) {
      consumer.assign(all);
    }
    return !all.isEmpty();
  }

  private String action() {
    return "read the topic " + topic;
  }

  @Override
  public void close() {
    consumer.close(CloseOptions.timeout(Duration.ZERO));
  }
}
