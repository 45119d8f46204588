package credal.worker.internal.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import credal.worker.Delivery;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.errors.ProducerFencedException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.UnsupportedVersionException;
import org.junit.jupiter.api.Test;

class KafkaFailuresTest {
  private final WorkerSettings settings =
      new WorkerSettings(
          Map.of("bootstrap.servers", "kafka:9092", "ssl.key.password", "hunter2"),
          Delivery.EXACTLY_ONCE,
          "in",
          "out",
          "dead",
          Optional.empty(),
          "group",
          1,
          1,
          1024,
          Duration.ZERO);

  @Test
  void anOldBrokerIsNamedWithTheVersionNeeded() {
    var error = new KafkaException(new UnsupportedVersionException("non-default generationId"));
    assertThat(KafkaFailures.fatal(error, settings).orElseThrow())
        .hasMessageContainingAll("exactly-once", "Kafka 3.6", "kafka:9092");
  }

  @Test
  void outagesAndFencingPass() {
    var unresolved = new ConfigException("No resolvable bootstrap urls given in bootstrap.servers");
    assertThat(
            KafkaFailures.fatal(
                new KafkaException("Failed to create new KafkaAdminClient", unresolved), settings))
        .isEmpty();
    assertThat(KafkaFailures.fatal(new TimeoutException(), settings)).isEmpty();
    assertThat(KafkaFailures.fatal(new ProducerFencedException("timed out"), settings)).isEmpty();
  }

  @Test
  void settingsPrintNoSecret() {
    assertThat(settings.toString()).contains("kafka:9092").doesNotContain("hunter2");
  }
}
