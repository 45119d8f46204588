package credal.schemas;

import credal.schemas.internal.binary.BinaryReader;
import credal.schemas.internal.binary.BinaryWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;
import org.jspecify.annotations.NullMarked;

/** A schema that records are written in, with the plan for reading it into our classes. */
@NullMarked
final class WireSchema {
  /** The length of a single-object header: two marker bytes and the fingerprint. */
  static final int HEADER_BYTES = 10;

  private static final Map<String, List<WireSchema>> RELEASED = new ConcurrentHashMap<>();

  final FormatVersion version;
  final Schema schema;
  final BinaryReader reader;
  final BinaryWriter writer;
  final byte[] header;

  WireSchema(FormatVersion version, Schema schema, Schema reader) {
    this.version = version;
    this.schema = schema;
    this.reader = new BinaryReader(schema, reader);
    this.header = header(schema);
    this.writer = new BinaryWriter(schema, Arrays.equals(header, header(reader)));
  }

  /** Returns the schema of each released version, oldest first. */
  static List<WireSchema> of(Schema reader) {
    return RELEASED.computeIfAbsent(reader.getName(), name -> load(reader));
  }

  private static List<WireSchema> load(Schema reader) {
    return Arrays.stream(FormatVersion.values())
        .map(version -> new WireSchema(version, version.schema(reader.getName()), reader))
        .toList();
  }

  static byte[] header(Schema schema) {
    return ByteBuffer.allocate(HEADER_BYTES)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put((byte) 0xC3)
        .put((byte) 0x01)
        .putLong(SchemaNormalization.parsingFingerprint64(schema))
        .array();
  }

  /** Tells whether {@code value} is a single object in this schema. */
  boolean heads(byte[] value) {
    return value.length >= HEADER_BYTES
        && Arrays.equals(value, 0, HEADER_BYTES, header, 0, HEADER_BYTES);
  }
}
