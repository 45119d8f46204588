package credal.worker.internal.reply;

import credal.json.JsonValues;
import credal.json.ParsedRecord;
import credal.schemas.Codec;
import credal.schemas.DecisionResult;
import credal.schemas.Framing;
import credal.schemas.UndecodableException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How a result is written: as its problem was. */
sealed interface ResultFormat {
  /** Does now whatever encoding for this topic would ask of the schema registry. */
  default void register(String topic) {}

  /** Returns the result's bytes, unless they would pass {@code maxBytes}. */
  Optional<Value> encode(DecisionResult result, String topic, int maxBytes);

  /** Reads back what {@link #encode} wrote, unless it no longer fits the heap. */
  Optional<DecisionResult> decode(Value value, String topic);

  /** A record's value, and any header that names its schema. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Value(byte[] bytes, byte @Nullable [] schemaId) {}

  /** Avro, in the framing and the format version of the problem. */
  record Avro(Codec<DecisionResult> codec, Framing framing) implements ResultFormat {
    @Override
    public void register(String topic) {
      codec.register(framing, topic);
    }

    @Override
    public Optional<Value> encode(DecisionResult result, String topic, int maxBytes) {
      return codec
          .encode(result, framing, topic, maxBytes)
          .map(encoded -> new Value(encoded.value(), encoded.schemaIdHeader().orElse(null)));
    }

    @Override
    public Optional<DecisionResult> decode(Value value, String topic) {
      try {
        return Optional.of(codec.readingFrom(topic).decode(value.bytes, value.schemaId).value());
      } catch (UndecodableException e) {
        return Optional.empty();
      }
    }
  }

  /** The JSON that {@code credal solve --json} prints. */
  record Json() implements ResultFormat {
    @Override
    public Optional<Value> encode(DecisionResult result, String topic, int maxBytes) {
      return JsonValues.write(result, maxBytes).map(bytes -> new Value(bytes, null));
    }

    @Override
    public Optional<DecisionResult> decode(Value value, String topic) {
      return JsonValues.read(
              value.bytes, DecisionResult.class, Runtime.getRuntime().maxMemory() / 4)
          .map(ParsedRecord::whole);
    }
  }
}
