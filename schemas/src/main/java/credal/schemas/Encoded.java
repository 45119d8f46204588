package credal.schemas;

import java.util.Optional;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** A record ready for the wire. The arrays are the caller's own. */
@NullMarked
public final class Encoded {
  private final byte[] value;
  private final byte @Nullable [] schemaIdHeader;
  private final FormatVersion version;

  Encoded(byte[] value, byte @Nullable [] schemaIdHeader, FormatVersion version) {
    this.version = version;
    this.value = value;
    this.schemaIdHeader = schemaIdHeader;
  }

  /** Returns the Kafka record's value. */
  public byte[] value() {
    return value;
  }

  /** Returns the format version that the value is written in, from 1. */
  public int formatVersion() {
    return version.number();
  }

  /** Returns what to send as {@link Codec#SCHEMA_ID_HEADER}, if the framing uses it. */
  public Optional<byte[]> schemaIdHeader() {
    return Optional.ofNullable(schemaIdHeader);
  }
}
