package credal.client.serialization;

import credal.common.kafka.ValueSerde;
import credal.schemas.DecisionResult;
import java.util.Map;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.serialization.Deserializer;
import org.jspecify.annotations.Nullable;

/** Reads results of any released version, as JSON or as Avro in any framing. */
public final class ResultDeserializer implements Deserializer<DecisionResult> {
  private ValueSerde<DecisionResult> serde = ValueSerde.results();

  /** Creates one that uses no registry until it is configured. */
  public ResultDeserializer() {}

  @Override
  public void configure(Map<String, ?> properties, boolean isKey) {
    serde = ValueSerde.results().configured(properties, isKey);
  }

  @Override
  public @Nullable DecisionResult deserialize(String topic, byte @Nullable [] value) {
    return deserialize(topic, new RecordHeaders(), value);
  }

  @Override
  public @Nullable DecisionResult deserialize(
      String topic, Headers headers, byte @Nullable [] value) {
    return value == null ? null : serde.read(topic, headers, value);
  }
}
