package credal.worker.internal.reply;

import static java.nio.charset.StandardCharsets.UTF_8;

import credal.worker.internal.kafka.WorkerSettings;
import credal.worker.internal.monitoring.DeadLetterReason;
import credal.worker.internal.support.Text;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.jspecify.annotations.Nullable;

/** Wraps records that do not decode, with the headers that Spring Kafka's tools expect. */
final class DeadLetterReplies {
  private static final int LONGEST_CAUSE = 600;

  private final WorkerSettings settings;

  DeadLetterReplies(WorkerSettings settings) {
    this.settings = settings;
  }

  /** Returns the dead letter. If too large, it loses first its value and then all else of size. */
  Reply of(
      ConsumerRecord<byte[], byte[]> record, DeadLetterReason reason, Class<?> type, String cause) {
    String shortCause = Text.shorten(cause, LONGEST_CAUSE);
    List<Header> original = List.of(record.headers().toArray());
    byte[] key = record.key();
    Supplier<Reply> least =
        () -> {
          ReturnAddress address = ReturnAddress.of(record).shortened();
          String note = Text.shorten(cause, 200) + " Too large to copy: see the original record.";
          return reply(
              address.key(), null, with(address.carried(), record, type, note), reason, null);
        };
    Supplier<Reply> withoutValue =
        () -> {
          String note = shortCause + " Its value is too large to copy: see the original record.";
          return reply(key, null, with(original, record, type, note), reason, least);
        };
    byte[] value = reason == DeadLetterReason.UNREADABLE ? null : record.value();
    return reply(key, value, with(original, record, type, shortCause), reason, withoutValue);
  }

  private Reply reply(
      byte @Nullable [] key,
      byte @Nullable [] value,
      List<Header> headers,
      DeadLetterReason reason,
      @Nullable Supplier<Reply> smaller) {
    return new Reply(
        new ProducerRecord<>(settings.deadLettersTopic(), null, key, value, headers),
        reason,
        smaller,
        null);
  }

  private List<Header> with(
      List<Header> first, ConsumerRecord<?, ?> origin, Class<?> type, String cause) {
    List<Header> headers = new ArrayList<>(first);
    headers.add(text("original-topic", origin.topic()));
    headers.add(
        bytes("original-partition", ByteBuffer.allocate(4).putInt(origin.partition()).array()));
    headers.add(bytes("original-offset", ByteBuffer.allocate(8).putLong(origin.offset()).array()));
    headers.add(
        bytes("original-timestamp", ByteBuffer.allocate(8).putLong(origin.timestamp()).array()));
    headers.add(text("original-timestamp-type", origin.timestampType().toString()));
    headers.add(text("original-consumer-group", settings.group()));
    headers.add(text("exception-fqcn", type.getName()));
    headers.add(text("exception-message", cause));
    return headers;
  }

  private static Header text(String name, String value) {
    return bytes(name, value.getBytes(UTF_8));
  }

  private static Header bytes(String name, byte[] value) {
    return new RecordHeader("kafka_dlt-" + name, value);
  }
}
