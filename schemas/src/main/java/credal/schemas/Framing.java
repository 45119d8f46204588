package credal.schemas;

import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/**
 * How a record names its schema. The constants write the lowest format version that holds a record.
 * A {@link Decoded} record's framing equals one of them, but writes a result in that record's
 * version, so that its sender can read it. Immutable.
 */
@NullMarked
public final class Framing {
  /** Avro's single-object encoding, which needs no registry. */
  public static final Framing SINGLE_OBJECT = new Framing(Style.FINGERPRINT, null);

  /** Confluent's framing, with the schema's id before the data. */
  public static final Framing REGISTRY_PREFIX = new Framing(Style.PREFIX, null);

  /** Confluent's framing, with the schema's GUID in {@link Codec#SCHEMA_ID_HEADER}. */
  public static final Framing REGISTRY_HEADER = new Framing(Style.HEADER, null);

  enum Style {
    FINGERPRINT,
    PREFIX,
    HEADER
  }

  final Style style;
  final @Nullable FormatVersion version;

  Framing(Style style, @Nullable FormatVersion version) {
    this.style = style;
    this.version = version;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Framing that && style == that.style;
  }

  @Override
  public int hashCode() {
    return style.hashCode();
  }

  @Override
  public String toString() {
    return version == null ? style.name() : style + " " + version;
  }
}
