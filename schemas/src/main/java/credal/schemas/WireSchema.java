package credal.schemas;

import credal.schemas.internal.binary.BinaryReader;
import credal.schemas.internal.binary.BinaryWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** A schema that records are written in, with the plan for reading it into our classes. */
@NullMarked
final class WireSchema {
  /** The length of a single-object header: two marker bytes and the fingerprint. */
  static final int HEADER_BYTES = 10;

  private static final Map<String, List<WireSchema>> RELEASED = new ConcurrentHashMap<>();

  final FormatVersion version;
  final Schema schema;
  final BinaryReader reader;
  final byte[] header;
  private final BinaryWriter writer;

  WireSchema(FormatVersion version, Schema schema, Schema reader) {
    this.version = version;
    this.schema = schema;
    this.reader = new BinaryReader(schema, reader);
    this.header = header(schema);
    this.writer = new BinaryWriter(schema, reader);
  }

  /** Returns the schema of each released version, oldest first. */
  static List<WireSchema> of(Schema reader) {
    return RELEASED.computeIfAbsent(reader.getName(), name -> load(reader));
  }

  /**
   * Returns the way to read a schema from a registry. One that was never released belongs to the
   * earliest version that has all the fields it shares with ours, and is answered in that version.
   */
  static WireSchema forWriter(Schema writer, Schema reader) {
    byte[] header = header(writer);
    for (WireSchema released : of(reader)) {
      if (Arrays.equals(released.header, header)) {
        return released;
      }
    }
    Set<String> shared = addFields(writer, new HashSet<>());
    shared.retainAll(addFields(reader, new HashSet<>()));
    FormatVersion version =
        of(reader).stream()
            .filter(released -> addFields(released.schema, new HashSet<>()).containsAll(shared))
            .map(released -> released.version)
            .findFirst()
            .orElse(FormatVersion.LATEST);
    return new WireSchema(version, writer, reader);
  }

  private static Set<String> addFields(Schema schema, Set<String> names) {
    switch (schema.getType()) {
      case UNION -> schema.getTypes().forEach(branch -> addFields(branch, names));
      case ARRAY -> addFields(schema.getElementType(), names);
      case MAP -> addFields(schema.getValueType(), names);
      case RECORD -> {
        for (Schema.Field field : schema.getFields()) {
          if (names.add(schema.getName() + "." + field.name())) {
            addFields(field.schema(), names);
          }
        }
      }
      default -> {}
    }
    return names;
  }

  private static List<WireSchema> load(Schema reader) {
    return Arrays.stream(FormatVersion.values())
        .map(version -> new WireSchema(version, version.schema(reader.getName()), reader))
        .toList();
  }

  private static byte[] header(Schema schema) {
    return ByteBuffer.allocate(HEADER_BYTES)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put((byte) 0xC3)
        .put((byte) 0x01)
        .putLong(SchemaNormalization.parsingFingerprint64(schema))
        .array();
  }

  /** Returns the record after the prefix, or nothing if they pass {@code maxBytes}. */
  Optional<Encoded> encode(Object record, byte[] prefix, byte @Nullable [] schemaId, int maxBytes) {
    return writer
        .toBytes(prefix, record, maxBytes)
        .map(value -> new Encoded(value, schemaId, version));
  }

  /** Tells whether {@code value} is a single object in this schema. */
  boolean heads(byte[] value) {
    return value.length >= HEADER_BYTES
        && Arrays.equals(value, 0, HEADER_BYTES, header, 0, HEADER_BYTES);
  }
}
