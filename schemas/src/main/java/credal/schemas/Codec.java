package credal.schemas;

import credal.schemas.SchemaRegistry.Registered;
import credal.schemas.internal.binary.BoundedDecoder;
import credal.schemas.internal.binary.MemoryLimitException;
import credal.schemas.internal.registry.SchemaId;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/**
 * Turns problems or results into the values of Kafka records, and back. Thread safe.
 *
 * <p>Decoding trusts nothing: it refuses a count that the bytes cannot hold, bytes left over, and a
 * record that would take too much memory, each before any large allocation.
 *
 * @param <T> the record's class
 */
@NullMarked
public final class Codec<T extends SpecificRecord> {
  /** The Kafka header in which Confluent's framing may name a value's schema. */
  public static final String SCHEMA_ID_HEADER = "__value_schema_id";

  private static final long QUARTER_OF_HEAP = Runtime.getRuntime().maxMemory() / 4;

  private final Class<T> type;
  private final Schema reader;
  private final List<WireSchema> released;
  private final @Nullable SchemaRegistry registry;
  private final @Nullable String subject;

  private Codec(
      Class<T> type, Schema reader, @Nullable SchemaRegistry registry, @Nullable String subject) {
    this.type = type;
    this.reader = reader;
    this.released = WireSchema.of(reader);
    this.registry = registry;
    this.subject = subject;
  }

  /** Returns the codec for problems. */
  public static Codec<DecisionProblem> problems() {
    return new Codec<>(DecisionProblem.class, DecisionProblem.SCHEMA$, null, null);
  }

  /** Returns the codec for results. */
  public static Codec<DecisionResult> results() {
    return new Codec<>(DecisionResult.class, DecisionResult.SCHEMA$, null, null);
  }

  /** Returns a codec that also speaks Confluent's framing. */
  public Codec<T> withRegistry(SchemaRegistry registry) {
    return new Codec<>(type, reader, registry, subject);
  }

  /**
   * Returns a codec that knows which topic it decodes. A registry can then find a schema that was
   * registered for that topic in a named context.
   */
  public Codec<T> readingFrom(String topic) {
    return new Codec<>(type, reader, registry, topic + "-value");
  }

  /**
   * Returns {@code record} in Avro's single-object encoding, in the lowest version that holds it.
   */
  public byte[] encode(T record) {
    return encode(record, Framing.SINGLE_OBJECT, "").value();
  }

  /**
   * Encodes {@code record} for {@code topic}. A registry's framing registers the schema under the
   * subject {@code topic-value}, unless it is there already. If the registry refuses it, a later
   * version's is tried.
   *
   * @throws RegistryUnavailableException if the registry is needed and fails
   */
  public Encoded encode(T record, Framing framing, String topic) {
    return encode(record, framing, topic, Integer.MAX_VALUE).orElseThrow();
  }

  /**
   * Encodes {@code record} for {@code topic}, or gives up as soon as it passes {@code maxBytes}.
   *
   * @throws RegistryUnavailableException if the registry is needed and fails
   */
  public Optional<Encoded> encode(T record, Framing framing, String topic, int maxBytes) {
    FormatVersion version = versionFor(record, framing);
    if (framing.style == Framing.Style.FINGERPRINT) {
      WireSchema wire = from(version).get(0);
      return wire.encode(record, wire.header, null, maxBytes);
    }
    Registered entry = registered(topic, version);
    return framing.style == Framing.Style.PREFIX
        ? entry.wire().encode(record, entry.ids().forPrefix().toBytes(), null, maxBytes)
        : entry.wire().encode(record, new byte[0], entry.ids().forHeader().toBytes(), maxBytes);
  }

  /**
   * Does now whatever encoding for {@code topic} in this framing needs of the registry.
   *
   * @throws RegistryUnavailableException if the registry is needed and fails
   */
  public void register(Framing framing, String topic) {
    if (framing.style != Framing.Style.FINGERPRINT) {
      registered(topic, Objects.requireNonNullElse(framing.version, FormatVersion.LATEST));
    }
  }

  /** A result may lose details that its reader never knew, but a problem must lose nothing. */
  private FormatVersion versionFor(T record, Framing framing) {
    FormatVersion asked = framing.version;
    if (asked != null && record instanceof DecisionResult) {
      return asked;
    }
    FormatVersion lowest = LowestVersion.of(record);
    return asked == null || asked.compareTo(lowest) < 0 ? lowest : asked;
  }

  private Registered registered(String topic, FormatVersion lowest) {
    if (registry == null) {
      throw new IllegalStateException("A registry's framing needs withRegistry(...).");
    }
    return registry.register(topic + "-value", from(lowest));
  }

  private List<WireSchema> from(FormatVersion lowest) {
    return released.subList(lowest.number() - 1, released.size());
  }

  /** Decodes a value that has no {@link #SCHEMA_ID_HEADER}, within a quarter of the heap. */
  public Decoded<T> decode(byte @Nullable [] value) throws UndecodableException {
    return decode(value, null);
  }

  /** Decodes a value, given its {@link #SCHEMA_ID_HEADER} if any, within a quarter of the heap. */
  public Decoded<T> decode(byte @Nullable [] value, byte @Nullable [] schemaIdHeader)
      throws UndecodableException {
    return decode(value, schemaIdHeader, QUARTER_OF_HEAP);
  }

  /**
   * Decodes a value, given its {@link #SCHEMA_ID_HEADER} if any.
   *
   * @throws TooLargeException if the record would take more than {@code maxHeapBytes}
   * @throws UndecodableException if the bytes are at fault
   * @throws RegistryUnavailableException if the registry is needed and fails
   */
  public Decoded<T> decode(
      byte @Nullable [] value, byte @Nullable [] schemaIdHeader, long maxHeapBytes)
      throws UndecodableException {
    if (value == null || value.length == 0) {
      throw refusal(value == null ? "The record has no value." : "The value is empty.");
    }
    for (WireSchema wire : released) {
      if (wire.heads(value)) {
        return read(wire, Framing.Style.FINGERPRINT, value, WireSchema.HEADER_BYTES, maxHeapBytes);
      }
    }
    Optional<SchemaId> inHeader = SchemaId.startOf(schemaIdHeader);
    if (inHeader.isPresent()) {
      return read(wireSchemaOf(inHeader.get()), Framing.Style.HEADER, value, 0, maxHeapBytes);
    }
    try {
      SchemaId id = SchemaId.startOf(value).orElseThrow(() -> unframed(value));
      return read(wireSchemaOf(id), Framing.Style.PREFIX, value, id.toBytes().length, maxHeapBytes);
    } catch (UndecodableException e) {
      // A bare problem with no id starts with a zero, just as a registry's prefix does.
      throw isBare(value, maxHeapBytes)
          ? refusal("The value looks like bare Avro, with nothing to name its schema.")
          : e;
    }
  }

  private Decoded<T> read(WireSchema wire, Framing.Style style, byte[] value, int from, long limit)
      throws UndecodableException {
    Framing framing = new Framing(style, wire.version);
    BoundedDecoder in = new BoundedDecoder(value, from, limit);
    try {
      T record = type.cast(wire.reader.read(in));
      return new Decoded<>(record, framing, in.spent(), in.unknownFields());
    } catch (MemoryLimitException e) {
      throw new TooLargeException(limit, framing);
    } catch (IOException e) {
      throw new UndecodableException(
          "The value is not a valid %s (near byte %s): %s."
              .formatted(type.getSimpleName(), in.position(), e.getMessage()));
    }
  }

  private WireSchema wireSchemaOf(SchemaId id) throws UndecodableException {
    if (registry == null) {
      throw refusal(
          "The value looks like Confluent's schema registry framing ("
              + id
              + "), but no registry is set here: --schema-registry URL would read it.");
    }
    return registry.wireSchema(id, subject, reader);
  }

  private boolean isBare(byte[] value, long limit) {
    return released.stream().anyMatch(version -> isBare(value, limit, version));
  }

  private boolean isBare(byte[] value, long limit, WireSchema version) {
    try {
      read(version, Framing.Style.FINGERPRINT, value, 0, limit);
      return true;
    } catch (UndecodableException e) {
      return false;
    }
  }

  private UndecodableException unframed(byte[] value) {
    return new UndecodableException(FramingDiagnosis.describe(value, reader.getName()));
  }

  private UndecodableException refusal(String cause) {
    return new UndecodableException(cause + FramingDiagnosis.howToSend(reader.getName()));
  }
}
