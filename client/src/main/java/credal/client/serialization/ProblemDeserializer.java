package credal.client.serialization;

import credal.common.kafka.ValueSerde;
import credal.schemas.DecisionProblem;
import java.util.Map;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.serialization.Deserializer;
import org.jspecify.annotations.Nullable;

/** Reads problems of any released version, as JSON or as Avro in any framing. */
public final class ProblemDeserializer implements Deserializer<DecisionProblem> {
  private ValueSerde<DecisionProblem> serde = ValueSerde.problems();

  /** Creates one that uses no registry until it is configured. */
  public ProblemDeserializer() {}

  @Override
  public void configure(Map<String, ?> properties, boolean isKey) {
    serde = ValueSerde.problems().configured(properties, isKey);
  }

  @Override
  public @Nullable DecisionProblem deserialize(String topic, byte @Nullable [] value) {
    return deserialize(topic, new RecordHeaders(), value);
  }

  @Override
  public @Nullable DecisionProblem deserialize(
      String topic, Headers headers, byte @Nullable [] value) {
    return value == null ? null : serde.read(topic, headers, value);
  }
}
