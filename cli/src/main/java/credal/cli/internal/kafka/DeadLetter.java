package credal.cli.internal.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import credal.common.kafka.RecordHeaders;
import credal.common.text.Wording;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;

/** A record of the dead letters topic, as {@code credal results} prints it. */
record DeadLetter(ConsumerRecord<byte[], byte[]> record) {
  /** Returns a line for people. */
  String text() {
    String origin =
        topic()
            .map(topic -> topic + " partition " + shown("partition") + " offset " + shown("offset"))
            .orElse("unknown origin");
    String key = key() == null ? "no key" : "key " + key();
    int bytes = record.value() == null ? 0 : record.value().length;
    return Wording.printable(
        "%s (%s, %s bytes): %s".formatted(origin, key, bytes, RecordHeaders.cause(record)));
  }

  /** Returns a line of JSON, with the original bytes in Base64. */
  String json() {
    return JsonNodeFactory.instance
        .objectNode()
        .put("topic", topic().orElse(null))
        .put("partition", origin("partition").orElse(null))
        .put("offset", origin("offset").orElse(null))
        .put("key", key())
        .put("cause", RecordHeaders.cause(record))
        .put("value", record.value())
        .toString();
  }

  private @Nullable String key() {
    return record.key() == null ? null : new String(record.key(), UTF_8);
  }

  private Optional<String> topic() {
    return RecordHeaders.text(record, "kafka_dlt-original-topic")
        .or(() -> RecordHeaders.text(record, "__dlq.errors.topic"));
  }

  /** Workers write these numbers in binary, as Spring does; brokers write them as text. */
  private Optional<Long> origin(String part) {
    return RecordHeaders.number(record, "kafka_dlt-original-" + part)
        .or(
            () ->
                RecordHeaders.text(record, "__dlq.errors." + part)
                    .filter(text -> text.matches("\\d{1,18}"))
                    .map(Long::valueOf));
  }

  private String shown(String part) {
    return origin(part).map(String::valueOf).orElse("?");
  }
}
