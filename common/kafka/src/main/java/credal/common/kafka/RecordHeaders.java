package credal.common.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.jspecify.annotations.Nullable;

/** Reads the headers of results and dead letters, which anyone may have written. */
public final class RecordHeaders {
  /** Ties a result to its problem. */
  public static final String CORRELATION_ID = "kafka_correlationId";

  private RecordHeaders() {}

  /** Returns the value of the last header of this name, if any. */
  public static byte @Nullable [] bytes(Headers headers, String name) {
    Header header = headers.lastHeader(name);
    return header == null ? null : header.value();
  }

  /** Returns a header as text. */
  public static Optional<String> text(ConsumerRecord<?, ?> record, String name) {
    return Optional.ofNullable(bytes(record.headers(), name))
        .map(value -> new String(value, UTF_8));
  }

  /** Returns a header that holds a big-endian int or long. */
  public static Optional<Long> number(ConsumerRecord<?, ?> record, String name) {
    return Optional.ofNullable(bytes(record.headers(), name))
        .filter(value -> value.length == Integer.BYTES || value.length == Long.BYTES)
        .map(ByteBuffer::wrap)
        .map(value -> value.remaining() == Long.BYTES ? value.getLong() : value.getInt());
  }

  /** Returns why a worker, or in queue mode the broker, made this dead letter. */
  public static String cause(ConsumerRecord<?, ?> deadLetter) {
    return text(deadLetter, "kafka_dlt-exception-message")
        .or(() -> text(deadLetter, "__dlq.errors.message"))
        .orElse("No cause was recorded.");
  }
}
