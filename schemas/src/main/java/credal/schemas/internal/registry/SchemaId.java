package credal.schemas.internal.registry;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A schema's name in Confluent's framing: 0 and a 4-byte id, or 1 and a 16-byte GUID. */
public sealed interface SchemaId {
  /** Reads the id that starts a value or fills a header. */
  static Optional<SchemaId> startOf(byte @Nullable [] bytes) {
    if (bytes == null || bytes.length < Serial.BYTES) {
      return Optional.empty();
    }
    ByteBuffer in = ByteBuffer.wrap(bytes);
    byte magic = in.get();
    if (magic == 0) {
      return Optional.of(new Serial(in.getInt()));
    }
    return magic == 1 && bytes.length >= Guid.BYTES
        ? Optional.of(new Guid(new UUID(in.getLong(), in.getLong())))
        : Optional.empty();
  }

  byte[] toBytes();

  /** Returns where a registry serves the schema. */
  String path();

  record Serial(int id) implements SchemaId {
    static final int BYTES = 5;

    @Override
    public byte[] toBytes() {
      return ByteBuffer.allocate(BYTES).put((byte) 0).putInt(id).array();
    }

    @Override
    public String path() {
      return "/schemas/ids/" + id;
    }

    @Override
    public String toString() {
      return "schema id " + id;
    }
  }

  record Guid(UUID guid) implements SchemaId {
    static final int BYTES = 17;

    @Override
    public byte[] toBytes() {
      return ByteBuffer.allocate(BYTES)
          .put((byte) 1)
          .putLong(guid.getMostSignificantBits())
          .putLong(guid.getLeastSignificantBits())
          .array();
    }

    @Override
    public String path() {
      return "/schemas/guids/" + guid;
    }

    @Override
    public String toString() {
      return "schema GUID " + guid;
    }
  }
}
