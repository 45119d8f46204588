package credal.client.serialization;

import credal.common.kafka.ValueSerde;
import credal.schemas.DecisionProblem;
import java.util.Map;
import org.apache.kafka.common.serialization.Serializer;
import org.jspecify.annotations.Nullable;

/** Writes problems in Avro's single-object encoding, or with a registry in Confluent's framing. */
public final class ProblemSerializer implements Serializer<DecisionProblem> {
  private ValueSerde<DecisionProblem> serde = ValueSerde.problems();

  /** Creates one that uses no registry until it is configured. */
  public ProblemSerializer() {}

  @Override
  public void configure(Map<String, ?> properties, boolean isKey) {
    serde = ValueSerde.problems().configured(properties, isKey);
  }

  @Override
  public byte @Nullable [] serialize(String topic, @Nullable DecisionProblem record) {
    return record == null ? null : serde.write(topic, record).value();
  }
}
