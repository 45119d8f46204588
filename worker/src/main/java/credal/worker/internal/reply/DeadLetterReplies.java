package credal.worker.internal.reply;

import static java.nio.charset.StandardCharsets.UTF_8;

import credal.worker.internal.kafka.WorkerSettings;
import credal.worker.internal.monitoring.DeadLetterReason;
import credal.worker.internal.support.Text;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.jspecify.annotations.Nullable;

/** Wraps records that get no result, with the headers that Spring Kafka's tools expect. */
final class DeadLetterReplies {
  private static final int LONGEST_CAUSE = 600;

  private final WorkerSettings settings;

  DeadLetterReplies(WorkerSettings settings) {
    this.settings = settings;
  }

  /** Returns a copy of the record, with its origin and the cause in further headers. */
  Reply of(
      ConsumerRecord<byte[], byte[]> record, DeadLetterReason reason, Class<?> type, String cause) {
    byte[] value = reason == DeadLetterReason.UNREADABLE ? null : record.value();
    Cause why = new Cause(RecordOrigin.of(record), ReturnAddress.of(record), reason, type, cause);
    return reply(record.key(), value, List.of(record.headers().toArray()), why, "");
  }

  /** Returns the dead letter for a result that cannot be published. Its problem is gone by now. */
  Reply ofRefusedResult(ReplyTarget target, Exception error, String cause) {
    ReturnAddress address = target.address();
    Cause why =
        new Cause(target.origin(), address, DeadLetterReason.REFUSED, error.getClass(), cause);
    return reply(address.key(), null, address.carried(), why, " See the original record.");
  }

  /** If too large, a letter loses first its value and then all else of size. */
  private Reply reply(
      byte @Nullable [] key,
      byte @Nullable [] value,
      List<Header> headers,
      Cause why,
      String note) {
    Supplier<Reply> smaller =
        value == null
            ? () -> least(key, why)
            : () ->
                reply(
                    key,
                    null,
                    headers,
                    why,
                    " Its value is too large to copy: see the original record.");
    Function<Exception, Reply> ifInvalid = null;
    if (key == null) {
      // A compacted topic takes no record without a key.
      ifInvalid = error -> reply(why.originAsKey(), value, headers, why, note);
    } else if (value != null) {
      ifInvalid =
          error ->
              reply(
                  key,
                  null,
                  headers,
                  why,
                  " This topic refused its value: see the original record.");
    }
    String message = Text.shorten(why.text, LONGEST_CAUSE) + note;
    return new Reply(
        record(key, value, headers, why, message), why.reason, smaller, null, ifInvalid);
  }

  private Reply least(byte @Nullable [] key, Cause why) {
    ReturnAddress address = why.address.shortened();
    String message = Text.shorten(why.text, 200) + " Too large to copy: see the original record.";
    byte[] shortKey = address.key() == null ? key : address.key();
    return new Reply(
        record(shortKey, null, address.carried(), why, message),
        why.reason,
        null,
        null,
        key == null ? error -> least(why.originAsKey(), why) : null);
  }

  private ProducerRecord<byte[], byte[]> record(
      byte @Nullable [] key,
      byte @Nullable [] value,
      List<Header> first,
      Cause why,
      String message) {
    RecordOrigin origin = why.origin;
    List<Header> headers = new ArrayList<>(first);
    headers.add(text("original-topic", origin.topic()));
    headers.add(
        bytes("original-partition", ByteBuffer.allocate(4).putInt(origin.partition()).array()));
    headers.add(bytes("original-offset", ByteBuffer.allocate(8).putLong(origin.offset()).array()));
    headers.add(
        bytes("original-timestamp", ByteBuffer.allocate(8).putLong(origin.timestamp()).array()));
    headers.add(text("original-timestamp-type", origin.timestampType().toString()));
    headers.add(text("original-consumer-group", settings.group()));
    headers.add(text("exception-fqcn", why.type.getName()));
    headers.add(text("exception-message", message));
    return new ProducerRecord<>(settings.deadLettersTopic(), null, key, value, headers);
  }

  private static Header text(String name, String value) {
    return bytes(name, value.getBytes(UTF_8));
  }

  private static Header bytes(String name, byte[] value) {
    return new RecordHeader("kafka_dlt-" + name, value);
  }

  private record Cause(
      RecordOrigin origin,
      ReturnAddress address,
      DeadLetterReason reason,
      Class<?> type,
      String text) {
    byte[] originAsKey() {
      return origin.toString().getBytes(UTF_8);
    }
  }
}
