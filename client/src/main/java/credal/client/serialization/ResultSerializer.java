package credal.client.serialization;

import credal.common.kafka.ValueSerde;
import credal.schemas.DecisionResult;
import java.util.Map;
import org.apache.kafka.common.serialization.Serializer;
import org.jspecify.annotations.Nullable;

/** Writes results in Avro's single-object encoding, or with a registry in Confluent's framing. */
public final class ResultSerializer implements Serializer<DecisionResult> {
  private ValueSerde<DecisionResult> serde = ValueSerde.results();

  /** Creates one that uses no registry until it is configured. */
  public ResultSerializer() {}

  @Override
  public void configure(Map<String, ?> properties, boolean isKey) {
    serde = ValueSerde.results().configured(properties, isKey);
  }

  @Override
  public byte @Nullable [] serialize(String topic, @Nullable DecisionResult record) {
    return record == null ? null : serde.write(topic, record).value();
  }
}
