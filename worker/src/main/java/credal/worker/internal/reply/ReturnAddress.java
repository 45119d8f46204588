package credal.worker.internal.reply;

import static java.nio.charset.StandardCharsets.UTF_8;

import credal.common.kafka.RecordHeaders;
import credal.worker.internal.support.Text;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;
import org.jspecify.annotations.Nullable;

/**
 * What a record says of who sent it and where they await the answer.
 *
 * @param key the record's key
 * @param carried the headers to echo. Only these: others, such as a schema id, would mislabel it.
 * @param replyTopic from Spring Kafka's {@code kafka_replyTopic}
 * @param replyPartition from Spring Kafka's {@code kafka_replyPartition}
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and a copy of each key would cost.
record ReturnAddress(
    byte @Nullable [] key,
    List<Header> carried,
    @Nullable String replyTopic,
    @Nullable Integer replyPartition) {

  private static final List<String> CARRIED =
      List.of("kafka_correlationId", "traceparent", "tracestate");
  private static final int SHORT_BYTES = 128;

  static ReturnAddress of(ConsumerRecord<byte[], byte[]> record) {
    if (!record.headers().iterator().hasNext()) {
      return new ReturnAddress(record.key(), List.of(), null, null);
    }
    List<Header> carried = new ArrayList<>(CARRIED.size());
    for (String name : CARRIED) {
      Header header = record.headers().lastHeader(name);
      if (header != null) {
        carried.add(header);
      }
    }
    byte[] topic = RecordHeaders.bytes(record.headers(), "kafka_replyTopic");
    byte[] partition = RecordHeaders.bytes(record.headers(), "kafka_replyPartition");
    return new ReturnAddress(
        record.key(),
        carried,
        topic == null ? null : Text.shorten(new String(topic, UTF_8), 250),
        partition == null || partition.length != 4 ? null : ByteBuffer.wrap(partition).getInt());
  }

  /** Returns the same with nothing long in it, for a reply that must fit any topic. */
  ReturnAddress shortened() {
    return new ReturnAddress(
        key == null ? null : Arrays.copyOf(key, Math.min(key.length, SHORT_BYTES)),
        carried.stream().filter(h -> h.value() == null || h.value().length <= SHORT_BYTES).toList(),
        replyTopic,
        replyPartition);
  }

  ReturnAddress withoutReplyTopic() {
    return new ReturnAddress(key, carried, null, null);
  }
}
