package credal.worker.internal.reply;

import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.record.TimestampType;

/** Where a record stands in the problems topic. */
record RecordOrigin(
    String topic, int partition, long offset, long timestamp, TimestampType timestampType) {
  static RecordOrigin of(ConsumerRecord<?, ?> record) {
    return new RecordOrigin(
        record.topic(),
        record.partition(),
        record.offset(),
        record.timestamp(),
        record.timestampType());
  }

  /** Returns a name such as {@code credal.problems-3@17}, for a record that has no other. */
  @Override
  public String toString() {
    return topic + "-" + partition + "@" + offset;
  }
}
