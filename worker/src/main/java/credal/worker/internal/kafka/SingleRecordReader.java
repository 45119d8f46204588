package credal.worker.internal.kafka;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/**
 * Reads a stretch of a partition one record at a time, to find any that Kafka's client cannot
 * unpack within the heap, such as a gigabyte of compressed zeros.
 */
public final class SingleRecordReader implements AutoCloseable {
  /** The value, by identity, that stands in for a record that could not be unpacked. */
  private static final byte[] UNREADABLE = new byte[0];

  /** As far ahead as the poll that failed can have reached. */
  private static final int POLLS_A_PARTITION = 500;

  private static final Duration POLL = Duration.ofSeconds(1);

  private final Consumer<byte[], byte[]> consumer;
  private TopicPartition partition = new TopicPartition("", 0);
  private long end;
  private int pollsLeft;

  public SingleRecordReader(KafkaClients clients) {
    consumer = clients.singleRecordConsumer();
  }

  public static boolean isStandIn(ConsumerRecord<byte[], byte[]> record) {
    return record.value() == UNREADABLE;
  }

  /** Moves to this offset, or with none to the partition's start. */
  public void seek(TopicPartition target, @Nullable OffsetAndMetadata offset) {
    partition = target;
    consumer.assign(Set.of(target));
    if (offset == null) {
      consumer.seekToBeginning(Set.of(target));
    } else {
      consumer.seek(target, offset.offset());
    }
    end = consumer.endOffsets(Set.of(target)).getOrDefault(target, 0L);
    pollsLeft = POLLS_A_PARTITION;
  }

  public boolean hasNext() {
    return pollsLeft > 0 && consumer.position(partition) < end;
  }

  /** Returns the next record or its stand-in, or nothing if none came in time. */
  public ConsumerRecords<byte[], byte[]> next() {
    pollsLeft--;
    try {
      return consumer.poll(POLL);
    } catch (OutOfMemoryError e) {
      long offset = consumer.position(partition);
      consumer.seek(partition, offset + 1);
      ConsumerRecord<byte[], byte[]> standIn =
          new ConsumerRecord<>(partition.topic(), partition.partition(), offset, null, UNREADABLE);
      return new ConsumerRecords<>(Map.of(partition, List.of(standIn)), Map.of());
    }
  }

  @Override
  public void close() {
    consumer.close(CloseOptions.timeout(KafkaClients.CLOSE_TIMEOUT));
  }
}
