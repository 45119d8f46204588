package credal.worker.internal.reply;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import credal.worker.Delivery;
import credal.worker.internal.kafka.KafkaClients;
import credal.worker.internal.kafka.WorkerSettings;
import credal.worker.internal.monitoring.DeadLetterReason;
import credal.worker.internal.monitoring.WorkerMetrics;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.InvalidRecordException;
import org.junit.jupiter.api.Test;

/**
 * Brokers that validate records against a registry refuse values, which Apache Kafka never does.
 */
class RefusedReplyTest {
  private static final Exception INVALID = new InvalidRecordException("No schema id");

  private final WorkerSettings settings =
      new WorkerSettings(
          Map.of(),
          Delivery.AT_LEAST_ONCE,
          "in",
          "out",
          "dead",
          Optional.empty(),
          "group",
          1,
          1,
          1024,
          Duration.ZERO);
  private final ConsumerRecord<byte[], byte[]> record =
      new ConsumerRecord<>("in", 2, 7, null, new byte[3]);

  @Test
  void aResultThatIsRefusedBecomesADeadLetterThatNamesItsProblem() {
    try (WorkerMetrics metrics = new WorkerMetrics(settings, Duration.ofSeconds(1));
        ReplyTopics topics = new ReplyTopics(settings, new KafkaClients(settings))) {
      var target =
          new ReplyTarget(
              "id", ReturnAddress.of(record), new ResultFormat.Json(), RecordOrigin.of(record));
      Reply result = new ResultReplies(settings, topics, metrics).pastLimit(target);

      Reply letter = result.after(INVALID).orElseThrow();

      assertThat(letter.record().topic()).isEqualTo("dead");
      assertThat(letter.outcome()).isEqualTo(DeadLetterReason.REFUSED);
      assertThat(letter.record().headers().lastHeader("kafka_dlt-exception-message").value())
          .asString(UTF_8)
          .contains("The topic out refused", "No schema id");
    }
  }

  @Test
  void aDeadLetterGainsAKeyAndThenLosesItsValue() {
    Reply letter =
        new DeadLetterReplies(settings)
            .of(record, DeadLetterReason.UNDECODABLE, Exception.class, "Junk.");

    Reply keyed = letter.after(INVALID).orElseThrow();
    Reply emptied = keyed.after(INVALID).orElseThrow();

    assertThat(keyed.record().key()).asString(UTF_8).isEqualTo("in-2@7");
    assertThat(keyed.record().value()).hasSize(3);
    assertThat(emptied.record().value()).isNull();
    assertThat(emptied.after(INVALID)).isEmpty();
  }
}
