package credal.schemas;

import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** A record whose decoded form would take more memory than was allowed. */
@NullMarked
public final class TooLargeException extends UndecodableException {
  private static final long serialVersionUID = 1;

  private final Framing.Style style;
  private final @Nullable FormatVersion version;

  TooLargeException(long maxHeapBytes, Framing framing) {
    super(
        "Decoded, the record would take more than the "
            + maxHeapBytes
            + " bytes of memory allowed for one. A larger heap (-Xmx in JAVA_OPTS) allows more.");
    this.style = framing.style;
    this.version = framing.version;
  }

  /** Returns how the record came, and so how to answer it. */
  public Framing framing() {
    return new Framing(style, version);
  }
}
