package credal.common.kafka;

import credal.json.InvalidJsonException;
import credal.json.JsonValues;
import credal.schemas.Codec;
import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import credal.schemas.Decoded;
import credal.schemas.Encoded;
import credal.schemas.Framing;
import credal.schemas.SchemaRegistry;
import credal.schemas.UndecodableException;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.config.types.Password;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.header.Headers;
import org.jspecify.annotations.Nullable;

/**
 * Writes a problem or a result as a Kafka value, and reads one as JSON or as Avro in any framing.
 *
 * @param <T> the record's class
 */
public final class ValueSerde<T extends SpecificRecord> {
  private static final long QUARTER_OF_HEAP = Runtime.getRuntime().maxMemory() / 4;

  private final Class<T> type;
  private final Codec<T> codec;
  private final Framing framing;

  private ValueSerde(Class<T> type, Codec<T> codec, Framing framing) {
    this.type = type;
    this.codec = codec;
    this.framing = framing;
  }

  public static ValueSerde<DecisionProblem> problems() {
    return new ValueSerde<>(DecisionProblem.class, Codec.problems(), Framing.SINGLE_OBJECT);
  }

  public static ValueSerde<DecisionResult> results() {
    return new ValueSerde<>(DecisionResult.class, Codec.results(), Framing.SINGLE_OBJECT);
  }

  public ValueSerde<T> withRegistry(SchemaRegistry registry) {
    return new ValueSerde<>(type, codec.withRegistry(registry), Framing.REGISTRY_PREFIX);
  }

  /** Returns the same with the registry that a Kafka client's properties name, if they name one. */
  public ValueSerde<T> configured(Map<String, ?> properties, boolean isKey) {
    if (isKey) {
      throw new ConfigException("A " + type.getSimpleName() + " is a record's value, not its key.");
    }
    Map<String, String> settings = new HashMap<>();
    properties.forEach((name, value) -> settings.put(name, text(value)));
    String urls = settings.getOrDefault("schema.registry.url", "");
    try {
      return urls.isBlank() ? this : withRegistry(SchemaRegistry.of(urls, settings));
    } catch (IllegalArgumentException e) {
      throw new ConfigException(String.valueOf(e.getMessage()));
    }
  }

  /**
   * Returns the record in the lowest format version that holds it.
   *
   * @throws RegistryUnavailableException if the registry is needed and fails
   */
  public Encoded write(String topic, T record) {
    return codec.encode(record, framing, topic);
  }

  /**
   * Returns the record, within a quarter of the heap.
   *
   * @throws SerializationException if the bytes are at fault
   * @throws RegistryUnavailableException if the registry is needed and fails
   */
  public T read(String topic, Headers headers, byte @Nullable [] value) {
    try {
      if (value != null && JsonValues.isJson(value)) {
        return JsonValues.read(value, type, QUARTER_OF_HEAP)
            .orElseThrow(() -> new SerializationException("The JSON is too large for the heap."))
            .whole();
      }
      byte[] schemaId = RecordHeaders.bytes(headers, Codec.SCHEMA_ID_HEADER);
      Decoded<T> decoded = codec.readingFrom(topic).decode(value, schemaId);
      // A result may gain details, but a problem without one of its constraints is another problem.
      if (type == DecisionProblem.class && !decoded.unknownFields().isEmpty()) {
        throw new SerializationException(
            "The problem sets fields that this release does not know: " + decoded.unknownFields());
      }
      return decoded.value();
    } catch (UndecodableException | InvalidJsonException e) {
      throw new SerializationException(e.getMessage(), e);
    }
  }

  private static String text(@Nullable Object value) {
    if (value instanceof Collection<?> items) {
      return items.stream().map(String::valueOf).collect(Collectors.joining(","));
    }
    if (value instanceof Class<?> named) {
      return named.getName();
    }
    return value instanceof Password secret ? secret.value() : Objects.toString(value, "");
  }
}
