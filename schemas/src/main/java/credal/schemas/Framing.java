package credal.schemas;

import java.util.Objects;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** How a record names its schema, and in which version of the format. Immutable. */
@NullMarked
public final class Framing {
  /** Avro's single-object encoding, which needs no registry. */
  public static final Framing SINGLE_OBJECT = new Framing(Style.FINGERPRINT, FormatVersion.LATEST);

  /** Confluent's framing, with the schema's id before the data. */
  public static final Framing REGISTRY_PREFIX = new Framing(Style.PREFIX, FormatVersion.LATEST);

  /** Confluent's framing, with the schema's GUID in {@link Codec#SCHEMA_ID_HEADER}. */
  public static final Framing REGISTRY_HEADER = new Framing(Style.HEADER, FormatVersion.LATEST);

  enum Style {
    FINGERPRINT,
    PREFIX,
    HEADER
  }

  final Style style;
  final FormatVersion version;

  Framing(Style style, FormatVersion version) {
    this.style = style;
    this.version = version;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Framing that && style == that.style && version == that.version;
  }

  @Override
  public int hashCode() {
    return Objects.hash(style, version);
  }

  @Override
  public String toString() {
    return style + " " + version;
  }
}
